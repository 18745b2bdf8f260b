@study
Feature: The search for settings that give the numbers which do not reproduce

  Each row changes something that the paper leaves open. The numbers in the tables are this suite's own, recorded so
  that a change shows; docs/findings.md discusses them. "classical" is the usual way to code the step: Newton's method
  stops at the tolerance given, and its residual stays in the cell. "absolute" applies that tolerance to the moments
  as they are, and not to those of density 1. "regularise" lists the values of r, in place of the closure's own.

  @claim:manufactured-distances
  Scenario: Other ways to measure the two distances of section 5.1
    A scale of 1.41421356 is half the diameter of the set, in place of the largest distance 0.2. "points" replaces the
    set by the convex hull of so many beams. A negative distance lies outside.

    Given the case "manufactured"
    And 1280 cells
    Then each list of changes gives:
      | changes                      | exact distance of the mean moments in percent for K = 2 | exact distance of the mean moments in percent for K = 25 |
      |                              | 35.47                                                   | 0.016                                                    |
      | mean=normalised              | 41.81                                                   | 0.016                                                    |
      | mean=of-distances            | 33.55                                                   | 0.016                                                    |
      | mean=least-distance          | 12.10                                                   | 0.014                                                    |
      | basis=legendre               | 41.13                                                   | 0.017                                                    |
      | basis=with-density           | 35.44                                                   | 0.016                                                    |
      | decimals=3                   | 35.43                                                   | -0.028                                                   |
      | decimals=4                   | 35.47                                                   | -5.0e-3                                                  |
      | points=10                    | 34.31                                                   | -3.4                                                     |
      | points=20                    | 35.25                                                   | -0.62                                                    |
      | points=40                    | 35.45                                                   | 0.013                                                    |
      | points=100                   | 35.46                                                   | 0.016                                                    |
      | scale=1                      | 7.095                                                   | 3.2e-3                                                   |
      | scale=1.41421356             | 5.017                                                   | 2.3e-3                                                   |
      | scale=1.41421356; decimals=4 | 5.016                                                   | -7.0e-4                                                  |
      | scale=1.41421356; points=20  | 4.985                                                   | -0.087                                                   |
      | scale=1.41421356; points=40  | 5.013                                                   | 1.8e-3                                                   |
      | scale=1.41421356; points=100 | 5.015                                                   | 2.2e-3                                                   |
    And the number of rows with the values (5.016, 0.0006) is exactly 0

  @claim:table-errors-fine-l1
  Scenario: The errors on 640 cells for K = 2
    Given the case "manufactured"
    And the settings:
      | domain.cells      | 640   |
      | time.coefficients | start |
    Then each list of changes gives:
      | changes                 | L1 error for K = 2 | maximum error for K = 2 |
      |                         | 3.470e-3           | 1.554e-3                |
      | time.cfl=0.44           | 3.395e-3           | 1.522e-3                |
      | time.steps=fixed        | 3.475e-3           | 1.554e-3                |
      | closure.nodes=6         | 3.470e-3           | 1.554e-3                |
      | classical=1e-6          | 3.470e-3           | 1.554e-3                |
      | classical=1e-6 absolute | 3.471e-3           | 1.554e-3                |
      | classical=1e-5          | 3.471e-3           | 1.554e-3                |
      | classical=1e-4          | 3.475e-3           | 1.554e-3                |
    And the number of rows with the values (3.444e-3, 1.554e-3) is exactly 0

  @claim:table-errors-fine-l1
  Scenario: The errors on 640 cells for K = 25
    Given the case "manufactured"
    And the settings:
      | K                 | 25    |
      | domain.cells      | 640   |
      | time.coefficients | start |
    Then each list of changes gives:
      | changes                 | L1 error for K = 25 | maximum error for K = 25 |
      |                         | 4.532e-4            | 1.684e-4                 |
      | time.steps=fixed        | 4.535e-4            | 1.683e-4                 |
      | closure.nodes=14        | 4.532e-4            | 1.684e-4                 |
      | closure.nodes=40        | 4.532e-4            | 1.684e-4                 |
      | classical=1e-6          | 4.531e-4            | 1.684e-4                 |
      | classical=1e-6 absolute | 4.531e-4            | 1.684e-4                 |
      | classical=3e-6          | 4.551e-4            | 1.684e-4                 |
      | classical=5e-6          | 4.586e-4            | 1.684e-4                 |
      | classical=1e-5          | 4.709e-4            | 1.684e-4                 |
    And the number of rows with the values (4.655e-4, 1.684e-4) is exactly 0

  @claim:plane-least-distances
  Scenario: The least distances of the plane source, up to t = 0.1
    The cells are as wide as the paper's, on the part of the slab that the pulse reaches by then.

    Given the case "plane-source"
    And the settings:
      | domain.left  | -0.15 |
      | domain.right | 0.15  |
      | domain.cells | 1250  |
      | time.final   | 0.1   |
    Then each list of changes with 10 frames gives:
      | changes                                                      | least relative distance of M1 | least relative distance of M2 | least relative distance of M3 |
      |                                                              | 0.0205                        | 5.28e-4                       | 3.58e-5                       |
      | frames=926                                                   | 0.0204                        | 5.27e-4                       | 3.53e-5                       |
      | time.cfl=0.1                                                 | 0.0225                        | 6.93e-4                       | 5.05e-5                       |
      | time.cfl=0.9                                                 | 0.0159                        | 2.61e-4                       | 1.29e-5                       |
      | time.cfl=1                                                   | 0.015                         | 2.11e-4                       | 8.35e-6                       |
      | medium.scattering=2                                          | 0.0257                        | 8.10e-4                       | 6.55e-5                       |
      | medium.collision=isotropic                                   | 0.0205                        | 5.71e-4                       | 5.32e-4                       |
      | medium.collision=isotropic; time.cfl=1                       | 0.015                         | 3.54e-4                       | 5.46e-4                       |
      | initial.psi=1e-4; boundary.left=1e-4; boundary.right=1e-4    | 0.0282                        | 1.26e-3                       | 2.02e-4                       |
      | initial.psi=1e-16; boundary.left=1e-16; boundary.right=1e-16 | 0.0160                        | 2.83e-4                       | 1.25e-5                       |
      | closure.nodes=40                                             | 0.0205                        | 5.28e-4                       | 3.58e-5                       |
      | closure.nodes=12                                             | 0.0203                        | 5.35e-4                       | 3.54e-5                       |
      | closure.nodes=10                                             | 0.018                         | 5.9e-4                        | 2.9e-5                        |
      | closure.nodes=8                                              | 9.0e-3                        | 6.3e-4                        | 7.2e-6                        |
      | closure.nodes=7                                              | 5.3e-3                        | 5.4e-4                        | 6.5e-6                        |
      | closure.nodes=10; time.cfl=0.9                               | 8.9e-3                        | 2.9e-4                        | 3.1e-6                        |
      | closure.nodes=8; time.cfl=0.9                                | 4.1e-3                        | 2.6e-4                        | 3.6e-6                        |
      | closure.nodes=8; time.cfl=1                                  | 4.0e-3                        | 2.4e-4                        | 1.4e-6                        |
      | closure.nodes=8; time.cfl=0.99                               | 3.9e-3                        | 2.3e-4                        | 1.4e-6                        |
      | closure.nodes=8; time.cfl=0.99; regularise=1e-6 1e-5 1e-4    | 3.9e-3                        | 2.1e-4                        | 1.4e-6                        |
      | closure.nodes=8; time.cfl=0.99; regularise=1e-2              | 3.9e-3                        | 4.4e-4                        | 2.2e-6                        |
      | closure.nodes=9; time.cfl=0.99                               | 5.2e-3                        | 2.4e-4                        | 1.1e-6                        |
      | closure.nodes=6                                              | 3.1e-3                        | 4.2e-4                        | 3.1e-5                        |
      | closure.tolerance=1e-6                                       | 0.0205                        | 5.27e-4                       | 3.58e-5                       |
      | classical=1e-6                                               | 0.0205                        | 5.28e-4                       | 3.58e-5                       |
      | classical=1e-6 absolute                                      | 0.019                         | outside                       | outside                       |
    And the number of rows with the values (0.0039, 2.2147e-5, 9.0981e-7) is exactly 0

  @claim:plane-least-distances
  Scenario: The least distances of the plane source, at full size
    With 20 nodes the rest of the run adds no smaller value. With a coarse quadrature it can add a slightly smaller one.

    Given the case "plane-source"
    And 10000 cells
    Then each list of changes with 100 frames gives:
      | changes                                | least relative distance of M1 | least relative distance of M2 | least relative distance of M3 |
      | time.cfl=1                             | 0.015                         | 2.11e-4                       | 8.36e-6                       |
      | medium.collision=isotropic             | 0.0205                        | 5.71e-4                       | 5.32e-4                       |
      | medium.collision=isotropic; time.cfl=1 | 0.015                         | 3.54e-4                       | 5.46e-4                       |
      | closure.nodes=8; time.cfl=1            | 4.0e-3                        | 2.2e-4                        | 1.4e-6                        |
