Feature: The solver converges to exact solutions
  Each case is periodic or mirrored, and has a smooth solution that the model represents exactly.
  So the error is the scheme's alone, and must fall at its order, which --expect-order gives.
  The final time of the files in cases/ is 9 widths of a coarse cell, so that the usual CFL numbers halve the step exactly.

  Background:
    A solver that takes any case gets the limit test instead, which is far sharper.

    Given a solver that knows problems by name alone

  Scenario Outline: The paper's manufactured solution, without scattering
    Given the case "manufactured"
    And the model <model>
    And 80 cells
    And a failure would point to the source term, then the closure
    When it is solved on 80, 160 cells
    Then the error falls at the expected order
    And the result matches the exact solution within 0.08 of the largest density, because that is a cell's width, and the slopes are about 1

    Examples:
      | model |
      | M1    |
      | M3    |
      | HM1   |
      | MM2   |

  Scenario Outline: An entropy model with scattering that varies in space and time
    Given the case "cases/entropy-wave-<collision>.toml"
    And the model <model>
    And a failure would point to the coefficients' place and time, the collision operator and the closure
    When it is solved on 80, 160 cells
    Then the error falls at the expected order
    And the result matches the exact solution within 0.08 of the largest density, because that is a cell's width, and the slopes are about 1

    Examples:
      | collision        | model |
      | isotropic        | M2    |
      | isotropic        | HM1   |
      | laplace-beltrami | M2    |
      | laplace-beltrami | MM2   |
      | kernel           | M2    |

  Scenario Outline: A polynomial, Kershaw or QMOM closure
    Given the case "cases/<case>.toml"
    And the model <model>
    And a failure would point to the source term, the collision operator, the closure and the ghost cells
    When it is solved on 80, 160 cells
    Then the error falls at the expected order
    And the result matches the exact solution within 0.08 of the largest density, because that is a cell's width, and the slopes are about 1

    Examples:
      | case                             | model |
      | polynomial-wave-isotropic        | P2    |
      | polynomial-wave-laplace-beltrami | P3    |
      | polynomial-wave-mirrored         | P1    |
      | kershaw-wave                     | K2    |
      | qmom-wave                        | QMOM3 |
