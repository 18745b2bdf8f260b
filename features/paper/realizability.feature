@claim:imex-realizable
Feature: The IMEX scheme keeps moments realizable up to CFL 1

  Every cell is tested after each transport stage and each source stage, before the closure can regularise it.
  The stress cases take fixed steps, so a CFL number of 1 means exactly dt = dx.

  Scenario Outline: No cell leaves the set in <case>
    Given the case "stress/<case>.toml"
    And unresolved data are allowed
    When it is solved for every combination of:
      | model             | M1, M2, M3, M4, M5          |
      | medium.collision  | isotropic, laplace-beltrami |
      | time.cfl          | 0.45, 1                     |
      | medium.scattering | 0, 1, 1e8                   |
      | medium.absorption | 0, 1e8 * step(x)            |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    Examples:
      | case        |
      | beams       |
      | near-vacuum |

  Scenario: No cell leaves the set from random states
    Given the case "stress/periodic.toml"
    And seeded random initial states
    When it is solved for every combination of:
      | model             | M1, M2, M3, M4, M5          |
      | medium.collision  | isotropic, laplace-beltrami |
      | time.cfl          | 0.9, 1                      |
      | medium.scattering | 0, 1e-3, 1e4                |
      | medium.absorption | 0, 10                       |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

  Scenario Outline: The bound is sharp: at CFL <cfl> a beam leaves the set of <model>
    Given the case "stress/one-beam.toml"
    And unresolved data are allowed
    And the model <model>
    When it is solved
    Then every cell is realizable at every stage
    Given "time.cfl" set to "<cfl>"
    And any CFL number is allowed
    When it is attempted
    Then the first unrealizable step is exactly 1
    And it fails with "not realizable"

    Examples:
      | model | cfl    |
      | M1    | 1.0001 |
      | M3    | 1.0001 |

  Scenario: A CFL number above 1 is refused unless it is asked for
    Given the case "stress/one-beam.toml"
    And "time.cfl" set to "1.0001"
    When it is attempted
    Then it is refused with "only realizable up to 1"
