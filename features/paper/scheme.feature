Feature: The split step is the paper's IMEX step

  @claim:splitting-equivalent
  Scenario Outline: Transport and then the implicit source step solve equation (4.1): <case>, <model>, <operator>
    Given the case "<case>"
    And the settings:
      | model             | <model>        |
      | domain.cells      | 24             |
      | time.final        | 0.5            |
      | medium.collision  | <operator>     |
      | medium.scattering | 3 + sin(x + t) |
      | closure.tolerance | 1e-11          |
    Then the residual of the unsplit equation for <operator> scattering is at most 1e-10, because each of two closures may leave a residual of 1e-11 in three cells

    Examples:
      | case         | model | operator         |
      | manufactured | M3    | laplace-beltrami |
      | manufactured | M2    | isotropic        |
      | layered-slab | M2    | laplace-beltrami |

  @claim:implicit-step-local
  Scenario: However stiff the sources, one step carries a pulse no further than the next cell
    Given the case "pulse in one cell":
      """
      model = "M3"
      domain = { left = 0, right = 7, cells = 7 }
      time = { final = 1, cfl = 1 }
      initial.delta = { x = 3.5, weight = 1 }
      boundary.periodic = true
      """
    When it is solved for every combination of:
      | medium.collision  | isotropic, laplace-beltrami |
      | medium.scattering | 1, 1e8                      |
    Then the number of steps is exactly 1
    And the density at x = 4.5 is 0.5 within 1e-9, because a quarter of an isotropic cell leaves to each side, up to the closure's tolerance
    And the density at x = 5.5 is 0 within 0, because nothing can reach that cell
    And the density at x = 1.5 is 0 within 0, because nothing can reach that cell
