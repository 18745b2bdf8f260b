Feature: Scattering kernels

  Background:
    Given the case "layered-slab"
    And "medium.collision" set to "kernel"

  @slow
  Scenario Outline: The constant kernel is isotropic scattering, for <model>
    Given the model <model>
    And "medium.kernel" set to "0.5"
    When it is solved
    Then the result matches "layered-slab.<model>" within 1e-6 of the largest density, because the two differ in quadrature and tolerance

    Examples:
      | model |
      | MM2   |
      | K2    |

  @slow
  Scenario: A kernel that makes the implicit step nonlinear keeps mass and realizability, however stiff
    It couples P1 and P3, and none of these models has P3 among its moments.

    Given "medium.kernel" set to "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
    And 20 cells
    When it is solved for every combination of:
      | model             | M1, M2, HM1, MM2, K2 |
      | medium.scattering | 1, 1e12              |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

  Scenario Outline: <model> converges to an exact solution with that kernel
    With psi = exp(a mu), the kernel's gain is 0.5 m0 + 0.1 mu (5 mu^2 - 6) m1 + 0.5 mu m3 for the moments m of psi.
    Here a = 1, and the source makes psi exact. It is an entropy ansatz that no polynomial basis holds.

    Given the case "kernel wave":
      """
      model = "<model>"

      [constants]
      m0 = "2 * sinh(1)"
      m1 = "2 * exp(-1)"
      m3 = "16 * exp(-1) - 2 * exp(1)"

      [domain]
      left = "-pi"
      right = "pi"
      cells = 20

      [time]
      final = 0.5

      [medium]
      collision = "kernel"
      kernel = "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
      scattering = 2
      absorption = 8
      source = "(mu - 1) * cos(x - t) * exp(mu) + (2 + sin(x - t)) * (10 * exp(mu) - m0 - 0.2 * mu * (5 * mu^2 - 6) * m1 - mu * m3)"

      [initial]
      psi = "(2 + sin(x)) * exp(mu)"

      [boundary]
      periodic = true

      [exact]
      psi = "(2 + sin(x - t)) * exp(mu)"
      """
    When it is solved on 40, 80 cells
    Then the L1 order is between 0.9 and 1.1

    Examples:
      | model |
      | M1    |
      | MM1   |

  Scenario Outline: A kernel is refused if it is <fault>
    Given "medium.kernel" set to "<kernel>"
    When it is attempted
    Then it is refused with "<words>"

    Examples:
      | fault          | kernel              | words                                   |
      | negative       | 0.5 + 1.5 * mu * nu | at mu = -0.35, nu = 0.99                |
      | not symmetric  | 0.5 + mu / 4        | not symmetric                           |
      | not normalised | 1                   | its integral over mu in [-1, 1] is 2.0  |
