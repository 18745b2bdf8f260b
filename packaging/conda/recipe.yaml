# For rattler-build. packaging/release fills in the version, address and checksum of the archive that it has built.
package:
  name: slabcheck
  version: "@version@"

source:
  url: "@url@"
  sha256: "@sha256@"

build:
  noarch: generic
  script:
    - mkdir -p "$PREFIX/share/slabcheck" "$PREFIX/bin"
    - cp -R bin lib docs examples reports README.md "$PREFIX/share/slabcheck/"
    - ln -s ../share/slabcheck/bin/slabcheck "$PREFIX/bin/slabcheck"

requirements:
  run:
    - __unix
    - openjdk >=17

tests:
  - script:
      - slabcheck exact van-de-hulst --cells 4

about:
  summary: Verification and reproducibility suite for kinetic moment models in slab geometry
  license: MIT
  license_file:
    - LICENSE
    - licences/
