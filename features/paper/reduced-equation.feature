Feature: Realizability of the reduced equation

  Without space, the moments obey du/dt = C(u). States on the boundary are the hardest start, since any outward error
  shows. The kernel 0.5 + 0.1 mu nu (5 mu^2 + 5 nu^2 - 6) couples the Legendre modes 1 and 3, so that C is not linear at
  the orders 1 and 2. With it, the flow is integrated numerically.

  @claim:integral-explicit-holds
  Scenario Outline: An explicit step of size <dt> with isotropic scattering keeps the boundary of <model> in the set
    Given the closure <model>
    And isotropic scattering
    And 100 seeded states on the boundary
    When one explicit Euler step of size <dt> is taken
    Then they are realizable

    Examples:
      | model | dt    |
      | M2    | 1e-12 |
      | M2    | 0.5   |
      | M2    | 1     |
      | M5    | 0.999 |
      | HM2   | 0.999 |
      | MM2   | 0.999 |

  @claim:integral-explicit-holds
  Scenario Outline: So does a step of size 1 with a kernel, for <model>
    Given the closure <model>
    And the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
    And 50 seeded states <states>
    When one explicit Euler step of size 1 is taken
    Then they are realizable
    And this is recorded as "states after Δt = 1 with a kernel, <model>"

    Examples:
      | model | states                                   |
      | K2    | on the boundary                          |
      | M2    | with an isotropic share of at least 1e-3 |
      | HM1   | with an isotropic share of at least 1e-3 |
      | MM2   | with an isotropic share of at least 1e-3 |

  @claim:integral-explicit-holds
  Scenario: A longer step can leave the set
    Given the normalised moments (1, 1)
    And isotropic scattering
    When one explicit Euler step of size 1.5 is taken
    Then the normalised moments are exactly (-0.5, 0)
    And they are not realizable
    And this is recorded as "(1, 1) after Δt = 1.5 with isotropic scattering"

  @claim:exact-flow-realizable
  Scenario Outline: The flow takes the boundary of <model> into the interior: <name>
    Given the closure <model>
    And <operator>
    And 50 seeded states on the boundary
    When they follow the reduced equation until t = 1e-6
    Then they are realizable
    When they follow the reduced equation until t = 0.1
    Then they are in the interior
    And this is recorded as "states at t = 0.1, <name>, <model>"

    Examples:
      | name             | model | operator                                                     |
      | Laplace-Beltrami | M2    | the Laplace-Beltrami operator                                |
      | Laplace-Beltrami | M5    | the Laplace-Beltrami operator                                |
      | isotropic        | MM2   | isotropic scattering                                         |
      | nonlinear kernel | K2    | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:kinetic-moments-solve-reduced
  Scenario: The proof has a gap: a density and its ansatz can collide differently
    The proof takes the moments of the kinetic solution to solve the reduced equation. The density 1/2 + (7/20) P3 has an
    isotropic M1 ansatz, which is at rest. P3 holds that density exactly, and its first moment moves at 1/75.

    Given the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
    And the closure M1
    And the moments of the density "0.5 + 0.35 * (5 * mu^3 - 3 * mu) / 2"
    Then the rates of the Legendre moments are (0, 0) within 2e-9, because the optimiser stops at 1e-9
    Given the closure P3
    And the moments of the density "0.5 + 0.35 * (5 * mu^3 - 3 * mu) / 2"
    Then the rates of the Legendre moments are (0, 0.0133333333, 0, -0.1) within 1e-10, because 1/75 is rounded to ten places

  @claim:implicit-realizable
  Scenario Outline: An implicit step of size <dt> takes the boundary of <model> into the interior
    Given the closure <model>
    And the Laplace-Beltrami operator
    And 50 seeded states on the boundary
    When one implicit Euler step of size <dt> is taken
    Then they are in the interior

    Examples:
      | model | dt    |
      | M2    | 1e-12 |
      | M2    | 1e-6  |
      | M2    | 1     |
      | M2    | 1e6   |
      | M2    | 1e12  |
      | M3    | 0.01  |
      | M5    | 1e-12 |
      | M5    | 1e12  |

  @claim:implicit-realizable
  Scenario Outline: The beam that explicit steps lose stays inside, at the step <dt>
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator with the factor 1
    When one implicit Euler step of size <dt> is taken
    Then they are in the interior
    And this is recorded as "(1, 1) after Δt = <dt>"

    Examples:
      | dt    |
      | 1e-12 |
      | 1e12  |

  @claim:implicit-realizable
  Scenario: The implicit step from that beam is (1/(1 + dt), (1 + dt)/(1 + 3 dt))
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator
    When one implicit Euler step of size 3 is taken
    Then the normalised moments are exactly (0.25, 0.4)

  @claim:implicit-realizable
  Scenario Outline: Integral operators stay inside too, for <model> at the step <dt>
    Given the closure <model>
    And <operator>
    And 50 seeded states <states>
    When one implicit Euler step of size <dt> is taken
    Then they are in the interior

    Examples:
      | model | dt    | states                                   | operator                                                     |
      | M3    | 1e-12 | on the boundary                          | isotropic scattering                                         |
      | M3    | 1e12  | on the boundary                          | isotropic scattering                                         |
      | K2    | 0.01  | on the boundary                          | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |
      | M1    | 1     | with an isotropic share of at least 1e-3 | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |
      | M2    | 1e12  | with an isotropic share of at least 1e-3 | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:implicit-fixed-point
  Scenario: Just below the step 1/6, Banach's iteration finds the implicit step
    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator with the factor 1
    When an implicit step of size 0.16 is sought by 200 fixed-point iterations
    Then the normalised moments are (0.757576, 0.673469) within 1e-4, because an error of 0.33 has shrunk by 0.96 in each iteration
    And this is recorded as "φ after 200 iterations, Δt = 0.16"

  @claim:implicit-fixed-point
  Scenario: Just above it the iteration diverges, though the step exists
    The iteration multiplies the second Legendre mode's error by -6 dt, so no norm makes it a contraction.

    Given the normalised moments (1, 1)
    And the Laplace-Beltrami operator with the factor 1
    When an implicit step of size 0.17 is sought by 200 fixed-point iterations
    Then the expression "u2" is between 18 and 19
    And this is recorded as "φ₂ after 200 iterations, Δt = 0.17"
    Given the normalised moments (1, 1)
    When one implicit Euler step of size 0.17 is taken
    Then the normalised moments are (0.746269, 0.663366) within 1e-6, because 1/1.34 and 1.34/2.02 are rounded
    And this is recorded as "φ after the implicit step itself, Δt = 0.17"
    And they are in the interior
