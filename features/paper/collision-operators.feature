Feature: The collision operators

  The kernel 0.5 + 0.1 mu nu (5 mu^2 + 5 nu^2 - 6) is 1/2 + 0.2 (P1(mu) P3(nu) + P3(mu) P1(nu)). It is positive, symmetric
  and normalised, and it couples the first Legendre mode to the third.

  @claim:collision-properties
  Scenario Outline: Collisions conserve mass and dissipate entropy: <name>
    Given the closure M2
    And <operator>
    And 100 seeded states with an isotropic share of at least 0.02
    Then collisions conserve their mass
    And collisions do not raise the entropy of their ansatz
    And this is recorded as "entropy's rate, <name>"

    Examples:
      | name             | operator                                                     |
      | Laplace-Beltrami | the Laplace-Beltrami operator                                |
      | isotropic        | isotropic scattering                                         |
      | kernel           | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:collision-properties
  Scenario Outline: Beams stay non-negative as far as 31 moments can tell: <name>
    These operators map polynomials to polynomials of no higher degree, so the moments are those of the kinetic solution.

    Given the closure P30
    And <operator>
    And 50 seeded states on the boundary
    When they follow the reduced equation until t = 0.001
    Then they are realizable
    Given 50 seeded states on the boundary
    When one implicit Euler step of size 0.001 is taken
    Then they are realizable

    Examples:
      | name             | operator                                                     |
      | Laplace-Beltrami | the Laplace-Beltrami operator                                |
      | isotropic        | isotropic scattering                                         |
      | kernel           | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:collision-linear
  Scenario Outline: The operator is linear in the moments of <model>: <name>
    Given the closure <model>
    And <operator>
    And 50 seeded states with an isotropic share of at least 0.05
    Then their rates of change add up in pairs within 1e-13, because only round-off is left

    Examples:
      | name                               | model | operator                                                     |
      | Laplace-Beltrami                   | M3    | the Laplace-Beltrami operator                                |
      | isotropic scattering               | M3    | isotropic scattering                                         |
      | a kernel that depends on the angle | M1    | the kernel "0.5 + 0.3 * mu * nu"                             |
      | a kernel within the basis's span   | M3    | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:collision-linear
  Scenario: A kernel that reaches beyond the basis is not linear in the moments of M1
    The rate of phi1 is -phi1 + (2/15) <P3 psi>. For psi proportional to exp(a mu), phi1 = coth(a) - 1/a and
    <P3 psi> = phi1 - 5 (1 - 3 phi1/a)/a, which gives the numbers below. A linear operator would have 0 at phi1 = 0,
    and at 0.8 twice its rate at 0.4.

    Given the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
    And the normalised moments (0)
    Then the normalised moments change at (0) within 2e-9, because the optimiser stops at 1e-9
    Given the normalised moments (0.4)
    Then the normalised moments change at (-0.3974787222) within 2e-9, because the optimiser stops at 1e-9
    And this is recorded as "rate of φ₁ at 0.4"
    Given the normalised moments (0.8)
    Then the normalised moments change at (-0.7626690859) within 2e-9, because the optimiser stops at 1e-9
    And this is recorded as "at 0.8", where the paper has "twice the rate at 0.4"
