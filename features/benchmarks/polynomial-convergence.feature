Feature: Convergence of P_N

  @slow
  Scenario Outline: <model> converges at first order to a solution that is linear in mu, with Laplace-Beltrami scattering
    Given the case "linear wave":
      """
      model = "<model>"

      [domain]
      left = "-pi"
      right = "pi"
      cells = 40

      [time]
      final = "0.09 * pi"  # 4, 8 and 16 steps at CFL 0.45, so that the step halves with the cells

      [medium]
      collision = "laplace-beltrami"
      absorption = 4
      scattering = 1
      source = "(mu^2 - 1) * cos(x - t) + 4 * (3 + (1 + mu) * sin(x - t)) + mu * sin(x - t)"

      [initial]
      psi = "3 + (1 + mu) * sin(x)"

      [boundary]
      periodic = true

      [exact]
      psi = "3 + (1 + mu) * sin(x - t)"
      """
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 0.9 and 1.1

    Examples:
      | model |
      | P1    |
      | P7    |
