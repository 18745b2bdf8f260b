Feature: The exact solution meets the transient benchmarks
  No grid is involved, so each published value must come out to the digits that can be trusted.

  # W. Bennett and R. McClarren, wbennett39/transport_benchmarks at 0cb7e3d, benchmarks/benchmarks.hdf5.
  Scenario Outline: The density of <case> at t = <time>
    Given the case "<case>"
    And "time.final" set to "<time>"
    When it is solved exactly to <tolerance> at x = <points>
    Then the density is <values> within 2e-7, because the values and their x are in single precision

    Examples: Quick ones
      | case         | time | tolerance | points                  | values                                        |
      | square-pulse | 1    | 1e-7      | 0, 0.25, 0.9375, 1.4375 | 0.62668437, 0.5938198, 0.2209735, 0.013431498 |
      | plane-pulse  | 1    | 1e-7      | 0, 0.640128, 0.98019606 | 0.6754654, 0.45112354, 0.20535941             |

    @slow
    Examples: On meshes
      | case            | time | tolerance | points                 | values                             |
      | gaussian-pulse  | 1    | 2e-7      | 0, 0.5387755, 1.077551 | 0.5365924, 0.40753138, 0.13575056  |
      | gaussian-source | 1    | 2e-7      | 0, 0.5, 1.1428572      | 0.7807071, 0.41730973, 0.03751225  |
      | square-source   | 1    | 1e-6      | 0, 0.960192            | 0.88987756, 0.06792196             |

    @study
    Examples: Later
      | case            | time | tolerance | points                  | values                                 |
      | gaussian-pulse  | 5    | 5e-7      | 0, 2.240448, 4.480896   | 0.20385364, 0.09105642, 0.004772257    |
      | square-pulse    | 5    | 1e-7      | 0, 3.520704, 5.2810564  | 0.23150268, 0.027047504, 0.00026655552 |
      | plane-pulse     | 5    | 1e-7      | 0, 3.2006402, 4.80096   | 0.23460893, 0.03916195, 0.0016901239   |
      | gaussian-source | 5    | 1e-7      | 0, 2.1764352, 4.3528705 | 1.975317, 0.2252316, 0.0034649         |
      | square-source   | 5    | 1e-7      | 0, 1.760352, 3.520704   | 2.2581446, 0.41891363, 0.026705928     |

  # B. Ganapol's benchmark as the MC/DC team evaluated it: mcdc-project/mcdc-vvp at 1515f42, azurv1_sub and azurv1_super.
  Scenario Outline: AZURV1 with c = <c>, from t = <from> to <to>
    Given the case "azurv1"
    And "c" set to "<c>"
    Then the tally from t = <from> to <to> between x = <edges> is <values> within <tolerance>, because the table agrees with Ganapol's formula that well

    @slow
    Examples: Late
      | c   | from | to | edges                          | values        | tolerance |
      | 0.9 | 19   | 20 | 0.713930348259, 0.917910447761 | 0.01489089056 | 2e-8      |
      | 1.1 | 19   | 20 | 2.345771144279, 2.549751243781 | 0.6402655277  | 2e-8      |

    @study
    Examples: Early, also in bins that the front crosses
      | c   | from | to | edges                                          | values                     | tolerance |
      | 0.9 | 4    | 5  | 0.509950248756, 0.713930348259                 | 0.1434717769               | 2e-8      |
      | 0.9 | 0    | 1  | -0.101990049751, 0.101990049751                | 1.721476681                | 3e-6      |
      | 1.1 | 1    | 2  | 0.917910447761, 1.121890547264, 1.325870646766 | 0.2698670401, 0.1584367739 | 3e-6      |
