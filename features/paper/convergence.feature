Feature: Convergence on the manufactured solution, and Table 1

  The paper's equation takes absorption and source at the end of a step. Its table comes out when they are taken at
  the start, in equal steps at CFL 0.45.

  Background:
    Given the case "manufactured"

  @claim:first-order @slow
  Scenario Outline: The scheme as written is of first order, for K = <K>
    Given "K" set to "<K>"
    When it is solved on 40, 80, 160, 320, 640 cells
    Then every L1 order is between 0.9 and 1.1
    And every maximum order is between 0.85 and 1.1
    And the L1 order is between 0.98 and 1.02
    And the maximum order is between 0.98 and 1.02
    And no moments are regularised

    Examples:
      | K  |
      | 2  |
      | 25 |

  @claim:table-errors @slow
  Scenario Outline: The scheme as written has smaller errors than the table, for K = <K>
    Given "K" set to "<K>"
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the L1 errors match "manufactured-errors-end" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the maximum errors match "manufactured-errors-end" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the L1 errors are <L1 ratios> times those in "paper-table1"
    And the maximum errors are <maximum ratios> times those in "paper-table1"

    Examples:
      | K  | L1 ratios                    | maximum ratios               |
      | 2  | 0.43, 0.43, 0.43, 0.43, 0.43 | 0.38, 0.39, 0.40, 0.40, 0.40 |
      | 25 | 0.23, 0.24, 0.25, 0.25, 0.24 | 0.17, 0.19, 0.19, 0.20, 0.20 |

  @claim:table-errors @slow
  Scenario Outline: Coefficients from the start of the step give the table, but for L1 on fine grids, for K = <K>
    Given the settings:
      | K                 | <K>   |
      | time.coefficients | start |
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the errors are plotted against "paper-table1", also with "time.coefficients" set to "end"
    And the L1 errors match "manufactured-errors-start" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the maximum errors match "manufactured-errors-start" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the maximum errors have the 4 digits printed in "paper-table1"
    And the L1 errors are <L1 ratios> times those in "paper-table1"
    And the maximum orders are within 0.005 of those in "paper-table1-orders", because two decimals are printed
    And the L1 orders are within 0.04 of those in "paper-table1-orders", because a gap of 2.7 % in one error moves an order by 0.04
    When it is solved on 40, 80 cells
    Then the L1 errors have the 4 digits printed in "paper-table1"

    Examples:
      | K  | L1 ratios                              |
      | 2  | 1.0000, 1.0000, 1.0005, 1.0018, 1.0077 |
      | 25 | 1.0000, 1.0001, 0.9993, 0.9948, 0.9735 |

  @claim:regularisation-limits-convergence @slow
  Scenario: K = 100 needs no regularisation, and converges
    Given "K" set to "100"
    When it is solved on 40, 80, 160 cells
    Then no moments are regularised
    And the L1 order is between 0.9 and 1.1

  @claim:regularisation-limits-convergence @slow
  Scenario: K = 1000 is narrower than the quadrature, is regularised, and does not converge
    Given the settings:
      | K | 1000                                    |
      | b | log((1 - exp(-2 * (K - 1))) / (K - 1)) |
    When it is solved on 20, 40, 80 cells
    Then some moments are regularised
    And the L1 order is between -1.1 and 0.1

  @claim:regularisation-limits-convergence @slow
  Scenario: With 100 nodes on each half range, K = 1000 converges again
    Given the settings:
      | K             | 1000                                    |
      | b             | log((1 - exp(-2 * (K - 1))) / (K - 1)) |
      | closure.nodes | 100                                     |
    When it is solved on 40, 80, 160 cells
    Then no moments are regularised
    And the L1 order is between 0.9 and 1.1

  @claim:regularisation-limits-convergence
  Scenario: The paper's form of b overflows for K = 2000, which is not mistaken for an error of 0
    Given "K" set to "2000"
    When it is attempted
    Then it is refused with "overflow"
