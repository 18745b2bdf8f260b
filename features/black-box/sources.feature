Feature: Collisions, absorption and sources act at the right rates
  A uniform state does not move, so these cases test the right-hand side alone, against exact solutions.
  No explicit transport step is longer than a cell is wide. Euler's method, explicit or implicit,
  follows a mode that decays at the rate r to within 0.2 r dt of its amplitude.
  The limit test is sharper, but cannot see a last step that is too short, since that error falls with the step.

  Scenario Outline: Each Legendre mode decays at its own rate
    Given a solver that knows problems by name alone
    And the case "cases/relaxation-<collision>.toml"
    And the model <model>
    And a failure would point to the operator's eigenvalues and its factor 1/2, and that the table holds monomial moments
    When it is solved
    Then the result matches the exact solution within 2e-4 of the largest density, because Euler's method errs by up to 1e-4 at dt = 0.001

    Examples:
      | collision        | model |
      | isotropic        | M3    |
      | isotropic        | P3    |
      | isotropic        | K2    |
      | isotropic        | QMOM3 |
      | isotropic        | HM1   |
      | isotropic        | MM2   |
      | laplace-beltrami | M3    |
      | laplace-beltrami | P3    |
      | laplace-beltrami | K2    |
      | laplace-beltrami | QMOM3 |
      | laplace-beltrami | MM2   |
      | kernel           | M3    |
      | kernel           | P3    |
      | kernel           | K2    |

  Scenario Outline: Absorption and an anisotropic source act on every moment
    Given a solver that knows problems by name alone
    And the case "cases/absorption-and-source.toml"
    And the model <model>
    And a failure would point to the source's moments, which are integrals over [-1, 1] with no 1/2, and the absorption
    When it is solved
    Then the result matches the exact solution within 1e-3 of the largest density, because Euler's method with splitting errs by less than dt = 0.001

    Examples:
      | model |
      | M1    |
      | M2    |
      | P3    |
      | HM1   |

  Scenario Outline: The run ends at the final time
    Given the case "cases/clock.toml"
    And the model <model>
    And a failure would point to the last time step, the source's factor and the closure's tolerance
    When it is solved
    Then the result matches the exact solution within 1e-6 of the largest density, because only the closure's tolerance and the printed digits err

    Examples:
      | model |
      | M1    |
      | M3    |
      | P3    |
