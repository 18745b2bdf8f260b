Feature: The scheme with other bases and closures

  Each model gets a periodic wave that its ansatz can represent, so that the only error is the scheme's.

  Background:
    Given the case "wave":
      """
      model = "QMOM1"

      [domain]
      left = "-pi"
      right = "pi"
      cells = 40

      [time]
      final = "0.09 * pi"  # 4, 8 and 16 steps at CFL 0.45, so that the step halves with the cells

      [medium]
      absorption = 4
      source = "(mu - 1) * cos(x - t) + 4 * (2 + sin(x - t))"

      [initial]
      psi = "2 + sin(x)"

      [boundary]
      periodic = true

      [exact]
      psi = "2 + sin(x - t)"
      """

  @claim:other-bases
  Scenario Outline: <model> converges at first order to an exponential with a <flaw> at mu = 0
    Given the model <model>
    And the settings:
      | initial.psi   | exp(sin(x) * <shape>)                                             |
      | exact.psi     | exp(sin(x - t) * <shape>)                                         |
      | medium.source | exp(sin(x - t) * <shape>) * ((mu - 1) * cos(x - t) * <shape> + 4) |
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 0.9 and 1.1
    And the number of regularisations is exactly 0

    Examples:
      | model | flaw | shape                             |
      | HM1   | jump | (2 * step(mu) - 1 - mu)           |
      | HM2   | jump | (2 * step(mu) - 1 - mu * abs(mu)) |
      | MM1   | kink | (1 - 2 * abs(mu))                 |
      | MM2   | kink | (1 - 2 * abs(mu) + mu^2)          |

  @claim:other-closures
  Scenario Outline: <model> converges at first order to beams that are their own ansatz
    QMOM holds any (N + 1)/2 beams. Kershaw's ansatz mixes the two principal representations; the weights below are that
    mixture for the normalised moments (0.5), (0, 0.5) and (0, 0.25, 0).

    Given the model <model>
    And it is confined to beams at mu = <directions> with the weights <weights>
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 0.9 and 1.1

    Examples:
      | model | directions          | weights       |
      | K1    | -1, 0.5, 1          | 1, 8, 3       |
      | K2    | -1, -0.5, 0.5, 1    | 1, 2, 2, 1    |
      | K3    | -1, -0.5, 0, 0.5, 1 | 1, 6, 6, 6, 1 |
      | QMOM1 | 0.6                 | 1             |
      | QMOM3 | -0.7, 0.4           | 1, 2          |
      | QMOM5 | -0.7, 0.2, 0.9      | 1, 2, 3       |

  @claim:other-closures
  Scenario: So does Kershaw on the boundary of the set, where its atoms merge
    Given the model K4
    And it is confined to beams at mu = -0.7, 0.4 with the weights 1, 2
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 0.9 and 1.1
