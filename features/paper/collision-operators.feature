Feature: The collision operators

  The kernel 0.5 + 0.1 mu nu (5 mu^2 + 5 nu^2 - 6) is 1/2 + 0.2 (P1(mu) P3(nu) + P3(mu) P1(nu)). It is positive, symmetric
  and normalised, and it couples the first Legendre mode to the third.

  @claim:collision-properties
  Scenario Outline: Collisions conserve mass and dissipate entropy: <name>
    Given the closure M2
    And <operator>
    And 100 seeded states with an isotropic share of at least 0.02
    Then the relative rate of the mass is at most 1e-15, because only round-off is left
    And the rate of the entropy is at most 1e-13, because round-off can lift a 0 that far
    And this is recorded as "entropy's rate, <name>"

    Examples:
      | name             | operator                                                     |
      | Laplace-Beltrami | the Laplace-Beltrami operator                                |
      | isotropic        | isotropic scattering                                         |
      | kernel           | the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)" |

  @claim:collision-properties
  Scenario Outline: Beams stay non-negative as far as 31 moments can tell: <name>
    Each operator maps the polynomials of degree up to 30 to such polynomials, although the kernel takes P1 to P3. So the
    first 31 moments obey a closed system, and are those of the kinetic solution.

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
    Where it can, the solver takes the operator for linear. So its rates are also held to the definition, applied to the
    ansatz, which assumes no such thing.

    Given the closure <model>
    And <operator>
    And 50 seeded states with an isotropic share of at least 0.05
    Then the gap between C(u + v) and C(u) + C(v) is at most 1e-13, because only round-off is left
    And the gap to the operator's definition is at most 1e-8, because the optimiser stops at 1e-9 and no slope is above 9
    And this is recorded as "gap between the linear operator and its definition, <model>, <name>"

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
    Then the rates of the normalised moments are (0) within 2e-9, because the optimiser stops at 1e-9
    Given the normalised moments (0.4)
    Then the rates of the normalised moments are (-0.3974787222) within 2e-9, because the optimiser stops at 1e-9
    And this is recorded as "rate of φ₁ at 0.4"
    Given the normalised moments (0.8)
    Then the rates of the normalised moments are (-0.7626690859) within 2e-9, because the optimiser stops at 1e-9
    And this is recorded as "rate of φ₁ at 0.8", where the paper has "twice the rate at 0.4"

  @claim:collision-lipschitz
  Scenario Outline: A linear operator has one slope everywhere: <name>, <model>
    With the factor 1/2, Laplace-Beltrami changes u_k at (k (k - 1) u_(k-2) - k (k + 1) u_k)/2, so its slope is N^2.
    Isotropic scattering changes u2 at u0/3 - u2.

    Given the closure <model>
    And <operator>
    And 20 seeded states with an isotropic share of at least 1e-3
    Then the slope of the collision operator is "<slope>" to a relative 1e-7, because differences of 1e-7 magnify round-off to 1e-8
    And this is recorded as "Lipschitz constant, <model>, <name>"

    Examples:
      | name             | model | operator                      | slope |
      | Laplace-Beltrami | M3    | the Laplace-Beltrami operator | 9     |
      | isotropic        | M3    | isotropic scattering          | 4 / 3 |

  @claim:collision-lipschitz
  Scenario: The smooth kernel is not linear for M1, but its slope stays bounded up to the beam
    u1 changes at -u1 + (2/15) <P3 psi>. The derivative of <P3 psi> is the least-squares line through P3 with the weight
    psi, which is a mean of chords. The tangent 6 mu - 5 at the beam has the largest intercept, and no chord has a slope
    below -3/2. So the operator's slope is at most (2/15) 5 + 1 + (2/15) (3/2) < 1.87, and tends to 13/15 at the beam.

    Given the closure M1 on 200 nodes per half range, to 1e-13
    And the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"
    And 20 seeded states with an isotropic share of at least 1e-3
    Then the slope of the collision operator is at most 1.87
    And this is recorded as "slope, M1, smooth kernel"
    Given the normalised moments (0.999)
    Then the slope of the collision operator is "13 / 15" within 1e-4, because the chords differ from the tangent by the width 0.001, which drops out of this sum

  @claim:collision-lipschitz
  Scenario Outline: A kernel with a kink has no Lipschitz constant for M2: the slope at phi2 = <phi2>
    This kernel is positive, symmetric and normalised too. The ansatz is a narrow Gaussian, so u2 changes at
    u0/4 + sqrt(2 u0 u2/pi)/6 - u2. Its derivatives by u0 and u2 add up to the slope below, which has no bound.

    Given the closure M2 on 400 nodes per half range, to 1e-13
    And the kernel "0.5 + (abs(mu) - 0.5) * (abs(nu) - 0.5)"
    And the normalised moments (0, <phi2>)
    Then the slope of the collision operator is "sqrt(2 / pi) * (1 / sqrt(<phi2>) + sqrt(<phi2>)) / 12 - 3 / 4" to a relative 1e-3, because the optimiser's 1e-13 is a thousandth of the smallest difference
    And this is recorded as "slope, M2, kernel with a kink, φ₂ = <phi2>"

    Examples:
      | phi2 |
      | 1e-4 |
      | 1e-6 |
