Feature: The reduced equation with the Laplace-Beltrami operator

  The paper defines the operator with the factor 1/2, and works its Example 3.1 with the factor 1. Each rate and time step
  is computed twice: in fractions from the definition, and by the solver, which must agree to round-off.

  @claim:lb-legendre-decay
  Scenario: The Legendre modes are eigenfunctions
    Given the Legendre moments (1, 1, 1, 1, 1, 1)
    And the Laplace-Beltrami operator with the factor 1
    Then the rates of the Legendre moments are exactly (0, -2, -6, -12, -20, -30)
    And this is recorded as "rates of the modes 0 to 5", where the paper has "-i(i + 1)"

  @claim:lb-legendre-decay
  Scenario: With the operator as defined in section 2 they decay half as fast
    Given the Legendre moments (1, 1, 1, 1, 1, 1)
    And the Laplace-Beltrami operator
    Then the rates of the Legendre moments are exactly (0, -1, -3, -6, -10, -15)
    And this is recorded as "with the factor ½"
    When they follow the reduced equation until t = 0.1
    Then the Legendre moments are "exp(-i * (i + 1) / 2 * 0.1)" within 1e-15, because only round-off is left

  @claim:lb-legendre-decay
  Scenario: A beam relaxes to the isotropic state
    Given the normalised moments (1, 1, 1, 1)
    And the Laplace-Beltrami operator with the factor 1
    When they follow the reduced equation until t = 10
    Then the normalised moments are (0, 0.333333333, 0, 0.2) within 3e-9, because the slowest mode is left with exp(-20)

  @claim:lb-projection @claim:kinetic-moments-solve-reduced
  Scenario Outline: The moments of <model> follow those of the kinetic solution
    The kinetic equation is solved by finite volumes in mu, with no use of Legendre polynomials. The density has two
    peaks, and is the ansatz of none of these models.

    Given the closure <model>
    And the Laplace-Beltrami operator with the factor 1
    And the moments of the density "exp(4 * mu) + 20 * exp(-20 * (mu + 0.4)^2)"
    When they follow the reduced equation until t = 0.1
    Then the gap to the kinetic solution is at most 1e-7, because cells of width 0.01 leave a few times its fourth power
    And this is recorded as "gap to the kinetic solution at t = 0.1, <model>"

    Examples:
      | model |
      | M1    |
      | K2    |
      | P3    |
      | M5    |

  @claim:lb-vector-field
  Scenario Outline: The field is (0, -2 u1, 2 u0 - 6 u2) at (<u>)
    The field is linear, so three independent states fix it.

    Given the moments (<u>)
    And the Laplace-Beltrami operator with the factor 1
    Then the rates of the moments are exactly (<rate>)

    Examples:
      | u        | rate      |
      | 1, 0, 0  | 0, 0, 2   |
      | 3, 0, 1  | 0, 0, 0   |
      | 4, -2, 3 | 0, 4, -10 |

  @claim:lb-vector-field
  Scenario Outline: At (<phi1>, 1) the field is tangent to the boundary
    The tangent there is the line where (mu - phi1)^2 has the mean 0.

    Given the normalised moments (<phi1>, 1)
    And the Laplace-Beltrami operator with the factor 1
    Then the rates of the normalised moments are exactly (<rate>)
    And this is recorded as "field at (<phi1>, 1)"
    And the mean of the polynomial (<square>) is exactly 0
    And the rate of the mean of the polynomial (<square>) is exactly 0

    Examples:
      | phi1 | rate   | square   |
      | 1    | -2, -4 | 1, -2, 1 |
      | -1   | 2, -4  | 1, 2, 1  |

  @claim:lb-vector-field
  Scenario: Figure 1, with an explicit step that leaves the set and an implicit one that stays
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator with the factor 1
    Then the vector field with Euler steps of size 0.2 is plotted
    When one explicit Euler step of size 0.2 is taken
    Then they are not realizable
    Given the normalised moments (1, 1)
    When one implicit Euler step of size 0.2 is taken
    Then they are in the interior

  @claim:lb-explicit-fails
  Scenario Outline: One explicit step of size <dt> takes the beam at <mu> out of the realizable set
    The witness is (mu - phi1)^2, whose mean is phi2 - phi1^2 = -4 dt^2. Doubles lose it below dt = 1e-8.

    Given the normalised moments (<mu>, 1)
    And the Laplace-Beltrami operator with the factor 1
    When one explicit Euler step of size <dt> is taken
    Then the normalised moments are exactly (<phi1>, <phi2>)
    And they are not realizable
    And the mean of the witness polynomial is exactly <defect>

    Examples:
      | mu | dt    | phi1            | phi2           | defect |
      | 1  | 1     | -1              | -3             | -4     |
      | 1  | 0.1   | 0.8             | 0.6            | -0.04  |
      | 1  | 1e-2  | 0.98            | 0.96           | -4e-4  |
      | 1  | 1e-4  | 0.9998          | 0.9996         | -4e-8  |
      | 1  | 1e-6  | 0.999998        | 0.999996       | -4e-12 |
      | 1  | 1e-8  | 0.99999998      | 0.99999996     | -4e-16 |
      | 1  | 1e-10 | 0.9999999998    | 0.9999999996   | -4e-20 |
      | 1  | 1e-12 | 0.999999999998  | 0.999999999996 | -4e-24 |
      | -1 | 1     | 1               | -3             | -4     |
      | -1 | 1e-3  | -0.998          | 0.996          | -4e-6  |
      | -1 | 1e-9  | -0.999999998    | 0.999999996    | -4e-18 |
      | -1 | 1e-12 | -0.999999999998 | 0.999999999996 | -4e-24 |

  @claim:lb-explicit-fails
  Scenario: With the factor 1/2 the same happens at half the pace
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator
    When one explicit Euler step of size 0.2 is taken
    Then the normalised moments are exactly (0.8, 0.6)
    And the violated condition is "u0*u2 >= u1^2"

  @claim:lb-explicit-fails
  Scenario: The defect is far below round-off for the smallest step
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator with the factor 1
    When one explicit Euler step of size 1e-12 is taken
    Then the mean of the witness polynomial is exactly -4e-24
    And this is recorded as "φ₂ - φ₁² at Δt = 1e-12", where the paper has "-4Δt²"

  @claim:lb-no-explicit-scheme
  Scenario Outline: Heun's method keeps the whole M2 set at the step <dt>
    The step is linear, so it keeps the set if it keeps every beam. For the image of a beam, both phi2 - phi1^2 and
    1 - phi2 are linear in mu^2, so the beams at 0 and 1 decide.

    Given the Laplace-Beltrami operator with the factor 1
    And the normalised moments (0, 0)
    When one Heun step of size <dt> is taken
    Then the normalised moments are exactly (<from 0>)
    And they are realizable
    Given the normalised moments (1, 1)
    When one Heun step of size <dt> is taken
    Then the normalised moments are exactly (<from 1>)
    And they are realizable
    And this is recorded as "Heun, M2, Δt = <dt>"

    Examples:
      | dt    | from 0      | from 1             |
      | 0.01  | 0, 0.0194   | 0.9802, 0.9612     |
      | 0.333 | 0, 0.000666 | 0.555778, 0.998668 |

  @claim:lb-no-explicit-scheme
  Scenario: Beyond the step 1/3 it does not
    Given the normalised moments (0, 0)
    And the Laplace-Beltrami operator with the factor 1
    When one Heun step of size 0.334 is taken
    Then the normalised moments are exactly (0, -0.001336)
    And they are not realizable
    And this is recorded as "Heun, M2, Δt = 0.334"

  @claim:lb-no-explicit-scheme
  Scenario Outline: The <method> method fails for <model>, whose order exceeds its stages
    The operator lowers the power of 1 - mu by at most one. So after s stages from the beam at 1, (1 - mu)^(s + 1) still
    has the mean 0, which of all realizable states only that beam has. This holds for every step size.

    Given the Laplace-Beltrami operator with the factor 1
    And the normalised moments (<beam>)
    When one <method> step of size 1e-9 is taken
    Then they are not realizable
    Given the normalised moments (<beam>)
    When one <method> step of size 0.01 is taken
    Then the mean of the polynomial (<power of 1 - mu>) is exactly 0
    And they are not realizable
    And this is recorded as "<method>, <model>, Δt = 0.01"

    Examples:
      | method                | model | beam          | power of 1 - mu       |
      | Heun                  | M3    | 1, 1, 1       | 1, -3, 3, -1          |
      | classical Runge-Kutta | M5    | 1, 1, 1, 1, 1 | 1, -5, 10, -10, 5, -1 |
