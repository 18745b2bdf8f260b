Feature: The manufactured solution is what the paper says it is

  The wave only shifts in time, so one time shows all its values. Averages over 1280 cells stand for point values.

  Background:
    Given the case "manufactured"
    And 1280 cells

  @claim:manufactured-setup
  Scenario Outline: It solves the equation with a source that is not negative, for K = <K>
    Given "K" set to "<K>"
    Then the exact solution solves the transport equation to 1e-10, because fourth-order differences with a step of 1e-3 are good to about 1e-12
    And the source is not negative
    And the largest exact density rounds to 1.0000
    And the exact phi1 ranges from <least> to <largest>

    Examples:
      | K  | least | largest |
      | 2  | 0.313 | 0.672   |
      | 25 | 0.958 | 0.962   |

  @claim:manufactured-mean-moments
  Scenario Outline: Its mean normalised moments are the printed ones, for K = <K>
    Given "K" set to "<K>"
    Then the exact normalised moments have the means (<means>)

    Examples:
      | K  | means               |
      | 2  | 0.515, 0.463, 0.333 |
      | 25 | 0.960, 0.923, 0.889 |

  @claim:manufactured-distances
  Scenario Outline: They lie further from the boundary than printed, for K = <K>
    Given "K" set to "<K>"
    Then the relative distance of those means rounds to <ours> %, where the paper prints <paper> %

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
