Feature: What the entropy closure gains over the polynomial one

  @claim:pn-negative-density
  Scenario Outline: A free-streaming pulse: the least density of <model>
    Given the case "streaming pulse":
      """
      model = "<model>"
      domain = { left = -1.2, right = 1.2, cells = 400 }
      time.final = 0.5
      initial.psi = "1e-8 + exp(-(x / 0.05)^2) * exp(30 * (mu - 1))"
      boundary = { left = 1e-8, right = 1e-8 }
      """
    When it is solved
    Then the density is plotted
    And the least density is between <low> and <high>

    Examples: A separate implementation finds -1.48e-2 and 8.7e-9
      | model | low       | high      |
      | P3    | -1.485e-2 | -1.475e-2 |
      | M3    | 8.65e-9   | 8.75e-9   |

  @claim:mn-entropy-dissipation
  Scenario Outline: In a closed slab the entropy of <model> falls, with <operator> scattering
    Given the case "closed slab":
      """
      model = "<model>"
      domain = { left = -1, right = 1, cells = 24 }
      time = { final = 1, cfl = 1 }
      medium = { collision = "<operator>", scattering = 1 }
      initial.psi = "0.01 + step(0.5 - abs(x)) * exp(-5 * (mu - x)^2)"
      boundary.periodic = true
      """
    Then the total entropy falls from each stage to the next
    And this is recorded as "total entropy over all stages, <model>"
    And the total entropy is plotted

    Examples:
      | model | operator         |
      | M1    | laplace-beltrami |
      | M2    | isotropic        |
      | M3    | laplace-beltrami |
      | M5    | isotropic        |
