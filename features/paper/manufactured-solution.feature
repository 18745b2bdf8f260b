Feature: The manufactured solution is what the paper says it is

  The wave only shifts in time, so one time shows all its values. Averages over 1280 cells stand for point values.

  Background:
    Given the case "manufactured"
    And 1280 cells

  @claim:manufactured-setup
  Scenario Outline: It solves the equation with a source that is not negative, for K = <K>
    Given "K" set to "<K>"
    Then the residual of exact.psi is at most 1e-10, because fourth-order differences with a step of 1e-3 are good to about 1e-12
    And the source is at least 0
    And the largest exact density rounds to 1.0000
    And this is recorded as "largest density, K = <K>", where the paper has "1"
    And the least exact phi1 rounds to <least>
    And this is recorded as "least φ₁, K = <K>", where the paper has "<least>"
    And the largest exact phi1 rounds to <largest>
    And this is recorded as "largest φ₁, K = <K>", where the paper has "<largest>"

    Examples:
      | K  | least | largest |
      | 2  | 0.313 | 0.672   |
      | 25 | 0.958 | 0.962   |

  @claim:manufactured-mean-moments
  Scenario Outline: Its mean normalised moments are the printed ones, for K = <K>
    Given "K" set to "<K>"
    Then the exact mean normalised moments round to (<means>)
    And this is recorded as "mean φ, K = <K>", where the paper has "(<means>)"

    Examples:
      | K  | means               |
      | 2  | 0.515, 0.463, 0.333 |
      | 25 | 0.960, 0.923, 0.889 |

  @claim:manufactured-distances
  Scenario Outline: They lie further from the boundary than printed, for K = <K>
    Given "K" set to "<K>"
    Then the exact distance of the mean moments in percent rounds to <ours>
    And this is recorded as "relative distance in percent, K = <K>", where the paper has "<paper>"
    And the exact distance of the mean moments in percent does not round to <paper>

    Examples: A separate implementation finds the same two values
      | K  | ours    | paper  |
      | 2  | 35.47   | 5.016  |
      | 25 | 0.01595 | 0.0006 |

  @claim:manufactured-any-basis
  Scenario Outline: It also solves the moment system of <model>
    Given the model <model>
    When it is solved on 40, 80, 160 cells
    Then the L1 order is between 0.95 and 1.05

    Examples:
      | model |
      | M1    |
      | M5    |
      | HM1   |
      | MM1   |
