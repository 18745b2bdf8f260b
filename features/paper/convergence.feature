Feature: Convergence on the manufactured solution, and Table 1

  The paper's equation (4.1) takes absorption and source at the end of a step. Most of its table comes out when they
  are taken at the start, in equal steps at CFL 0.45.

  Background:
    Given the case "manufactured"

  @claim:first-order @slow
  Scenario Outline: The scheme as written is of first order, for K = <K>
    Given "K" set to "<K>"
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the L1 orders are between 0.9 and 1.1
    And the maximum orders are between 0.85 and 1.1
    And the L1 order is between 0.98 and 1.02
    And the maximum order is between 0.98 and 1.02
    And the number of regularisations is exactly 0

    Examples:
      | K  |
      | 2  |
      | 25 |

  @claim:table-errors-as-written @slow
  Scenario Outline: The scheme as written has smaller errors than the table, for K = <K>
    Given "K" set to "<K>"
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the L1 errors match "manufactured-errors-end" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the maximum errors match "manufactured-errors-end" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the ratios of the L1 errors to those in "paper-table1" round to <L1 ratios>
    And the ratios of the maximum errors to those in "paper-table1" round to <maximum ratios>

    Examples:
      | K  | L1 ratios                    | maximum ratios               |
      | 2  | 0.43, 0.43, 0.43, 0.43, 0.43 | 0.38, 0.39, 0.40, 0.40, 0.40 |
      | 25 | 0.23, 0.24, 0.25, 0.25, 0.24 | 0.17, 0.19, 0.19, 0.20, 0.20 |

  @claim:table-errors @slow
  Scenario Outline: Coefficients from the start of the step give the maximum errors, and the L1 errors on coarse grids, for K = <K>
    Given the settings:
      | K                 | <K>   |
      | time.coefficients | start |
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the L1 errors beside "paper-table1" and the L1 errors for time.coefficients = end are plotted
    And the maximum errors beside "paper-table1" and the maximum errors for time.coefficients = end are plotted
    And the maximum errors match "manufactured-errors-start" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the maximum errors match "paper-table1" to 4 digits, because so many are printed
    And the ratios of the maximum errors to those in "paper-table1" are 1 within 5e-4, because four digits are printed
    And the maximum orders match "paper-table1-orders" within 0.005, because two decimals are printed
    When it is solved on 40, 80 cells
    Then the L1 errors match "paper-table1" to 4 digits, because so many are printed

    Examples:
      | K  |
      | 2  |
      | 25 |

  @claim:table-errors-fine-l1 @slow
  Scenario Outline: They miss the L1 errors on fine grids, for K = <K>
    Given the settings:
      | K                 | <K>   |
      | time.coefficients | start |
    When it is solved on 40, 80, 160, 320, 640 cells
    Then the L1 errors match "manufactured-errors-start" to a relative 1e-5, because the closure's tolerance of 1e-9 is 1e-5 of the smallest error
    And the ratios of the L1 errors to those in "paper-table1" round to <L1 ratios>
    And the L1 orders match "paper-table1-orders" within 0.04, because a gap of 2.7 % in one error moves an order by 0.04

    Examples:
      | K  | L1 ratios                              |
      | 2  | 1.0000, 1.0000, 1.0005, 1.0018, 1.0077 |
      | 25 | 1.0000, 1.0001, 0.9993, 0.9948, 0.9735 |

  @claim:table-errors @slow
  Scenario: They predict the maximum error of a row that the paper does not print
    The paper's source comments out a row for 1280 cells. No setting was chosen with it in view.

    Given "time.coefficients" set to "start"
    When it is solved on 1280 cells
    Then the maximum error matches "paper-table1-unprinted" to 4 digits, because the source has so many
    And this is recorded as "maximum error on 1280 cells, K = 2, predicted", where the paper has "7.810e-4, in its source only"

  @claim:table-errors-fine-l1 @slow
  Scenario: They miss the L1 error of that row
    Given "time.coefficients" set to "start"
    When it is solved on 1280 cells
    Then the ratio of the L1 error to those in "paper-table1-unprinted" rounds to 0.987

  @claim:regularisation-limits-convergence @slow
  Scenario: K = 100 needs no regularisation, and converges
    Given "K" set to "100"
    When it is solved on 40, 80, 160 cells
    Then the number of regularisations is exactly 0
    And the L1 order is between 0.9 and 1.1

  @claim:regularisation-limits-convergence @slow
  Scenario: K = 1000 is narrower than the quadrature, is regularised, and does not converge
    Given the settings:
      | K | 1000                                    |
      | b | log((1 - exp(-2 * (K - 1))) / (K - 1)) |
    When it is solved on 20, 40, 80 cells
    Then the number of regularisations is at least 1
    And the L1 order is between -1.1 and 0.1

  @claim:regularisation-limits-convergence @slow
  Scenario: With 100 nodes on each half range, K = 1000 converges again
    Given the settings:
      | K             | 1000                                    |
      | b             | log((1 - exp(-2 * (K - 1))) / (K - 1)) |
      | closure.nodes | 100                                     |
    When it is solved on 40, 80, 160 cells
    Then the number of regularisations is exactly 0
    And the L1 order is between 0.9 and 1.1

  @claim:regularisation-limits-convergence
  Scenario: The paper's form of b overflows for K = 2000, which is not mistaken for an error of 0
    Given "K" set to "2000"
    When it is attempted
    Then it is refused with "overflow"
