Feature: Stiff sources limit the explicit step, and not the IMEX step

  @claim:stiffness-free-step
  Scenario: The same 28 steps serve for every absorption and scattering
    Given the case "plane-source"
    And 30 cells
    When it is solved for every combination of:
      | medium.collision  | isotropic, laplace-beltrami |
      | medium.scattering | 0, 1, 1e4, 1e8              |
      | medium.absorption | 0, 1, 1e4, 1e8              |
    Then the number of steps is exactly 28
    And every cell is realizable at every stage
    And the mass imbalance is at most 1e-12

  @claim:stiffness-free-step
  Scenario: Steps of a million collision times still converge, to a limit that only the collisions give
    Streaming tilts the wave by mu cos(x - t), and the source is isotropic. So only the collisions keep the wave
    isotropic, to 1e-8. Without them it is no solution, and the error stays.

    Given the case "stiff wave":
      """
      model = "M2"
      domain = { left = "-pi", right = "pi", cells = 40 }
      time = { final = 0.5, cfl = 1 }
      initial.psi = "2 + sin(x)"
      boundary.periodic = true
      exact.psi = "2 + sin(x - t)"
      constants.sigma = 1e8

      [medium]
      collision = "laplace-beltrami"
      scattering = "sigma"
      absorption = 2
      source = "2 * (2 + sin(x - t)) - cos(x - t)"
      """
    When it is solved on 50, 100, 200 cells
    Then the L1 order is between 0.9 and 1.1
    And this is recorded as "L1 order of a wave that needs the collisions, σs = 1e8"
    Given "sigma" set to "0"
    When it is solved on 50, 100, 200 cells
    Then the L1 order is between -0.5 and 0.5
    And this is recorded as "L1 order of the same wave, σs = 0"

  @claim:stiffness-free-step
  Scenario Outline: The explicit scheme fails where IMEX passes with the same step, with <operator> scattering
    Given the case "plane-source"
    And 30 cells
    And the settings:
      | model             | <model>    |
      | medium.collision  | <operator> |
      | medium.scattering | 1e4        |
    When it is solved
    Then every cell is realizable at every stage
    Given "time.scheme" set to "explicit"
    When it is attempted
    Then the first unrealizable step is exactly 2

    Examples:
      | operator         | model |
      | isotropic        | M1    |
      | laplace-beltrami | M2    |

  @claim:explicit-cfl
  Scenario: With isotropic scattering, the step 1 / (1/dx + absorption + scattering) is realizable
    The states are well inside the set. At the bound an explicit step subtracts nearly all of a cell, which would
    magnify round-off enough to take a beam out.

    Given the case "two states":
      """
      model = "M1"
      constants = { dx = 0.125, total = 40, share = 0 }
      domain = { left = -1, right = 1, cells = "2 / dx" }
      time = { scheme = "explicit", cfl = "1 / (1 + total * dx)", final = "6 / (1 / dx + total)" }
      medium = { absorption = "share * total", scattering = "(1 - share) * total" }
      initial.psi = "0.1 + step(x) * exp(3 * mu)"
      boundary.periodic = true
      """
    When it is solved for every combination of:
      | model | M1, M2, M3, K2 |
      | total | 1, 40, 1e4     |
      | share | 0, 0.5, 1      |
    Then the number of steps is exactly 6
    And every cell is realizable at every stage
    And the mass imbalance is at most 1e-12

  @claim:explicit-cfl
  Scenario: In an absorber, a step 0.1 % above that bound takes a beam out of the set
    Given the case "stress/one-beam.toml"
    And the settings:
      | time.scheme       | explicit              |
      | medium.absorption | 40                    |
      | time.cfl          | 1.001 / (1 + 40 * dx) |
    When it is attempted
    Then the first unrealizable step is exactly 1

  @claim:explicit-cfl
  Scenario: With Laplace-Beltrami, a hundredth of that bound is still too long
    Given the case "stress/one-beam.toml"
    And the settings:
      | model             | M2                    |
      | time.scheme       | explicit              |
      | medium.collision  | laplace-beltrami      |
      | medium.scattering | 40                    |
      | time.cfl          | 0.01 / (1 + 40 * dx)  |
      | initial.psi       | exp(1e6 * (mu - 1))   |
      | boundary.periodic | true                  |
    When it is attempted
    Then the first unrealizable step is exactly 1
