Feature: Stiff sources are damped
  The rates are 10,000, some hundred times what an explicit source step can follow at the transport step.
  A solver may treat them implicitly or exactly, or shorten its step.

  Scenario Outline: A uniform state reaches its equilibrium
    Given the case "cases/stiff-<term>.toml"
    And the model <model>
    And a failure would point to a source step that is explicit, or does not damp stiff modes
    When it is solved
    Then the result matches the exact solution within 1e-6 of the largest density, because only the closure's tolerance and the printed digits err

    Examples:
      | term             | model |
      | isotropic        | M3    |
      | isotropic        | P3    |
      | isotropic        | K2    |
      | isotropic        | HM1   |
      | laplace-beltrami | M3    |
      | laplace-beltrami | P3    |
      | laplace-beltrami | QMOM3 |
      | laplace-beltrami | MM2   |
      | kernel           | M3    |
      | absorption       | M2    |
      | absorption       | P3    |

  Scenario Outline: A beam stops in a dense medium
    Given the case "cases/beam-stiff-<collision>.toml"
    And the model <model>
    And a failure would point to a source step that is explicit, or does not damp stiff modes
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 1.00000003 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the total flux is 0 within 1e-4, because each of at least 4 steps divides it by 100 or more
    And the centre of mass is 0 within 0.03, because it can move for one step, which is at most a cell

    Examples:
      | collision        | model |
      | isotropic        | M1    |
      | isotropic        | M3    |
      | laplace-beltrami | M2    |
      | laplace-beltrami | P3    |
      | laplace-beltrami | K2    |
