name: release

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B verify
      - run: packaging/release
        env:
          RELEASE_URL: ${{ github.server_url }}/${{ github.repository }}/releases/download/${{ github.ref_name }}
      - name: The tag must name the version that was built
        run: test -f "target/release/slabcheck-${GITHUB_REF_NAME#v}.jar"
      - run: .ci/install-test
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes target/release/*
        env:
          GH_TOKEN: ${{ github.token }}
