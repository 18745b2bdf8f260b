Feature: The entropy closure

  The seeded states are beams with an isotropic part. From a share of 0.05 on, the default quadrature resolves them up to M5, so
  no regularisation is needed.

  @claim:entropy-ansatz
  Scenario Outline: The <model> ansatz has the given moments and the least entropy
    Given the closure <model>
    And 100 seeded states with an isotropic share of at least 0.05
    Then their ansatz has the same moments within 2e-9, because the optimiser stops at 1e-9 and the density is then rescaled
    And 10 seeded densities with the same moments have no less entropy than the ansatz
    And this is recorded as "densities with less entropy, <model>"

    Examples:
      | model |
      | M1    |
      | M3    |
      | M5    |

  @claim:mn-hyperbolic
  Scenario Outline: The waves of <model> are no faster than the particles
    Given the closure <model>
    And 100 seeded states with an isotropic share of at least 0.05
    Then the flux Jacobian has real eigenvalues between -1 and 1
    And this is recorded as "eigenvalues, <model>"

    Examples:
      | model |
      | M1    |
      | M2    |
      | M3    |
      | M5    |

  @claim:mn-hyperbolic
  Scenario: In the isotropic state the wave speeds are the Gauss-Legendre nodes
    Given the Legendre moments (1, 0, 0, 0)
    Then the flux Jacobian has the eigenvalues (-0.8611363116, -0.3399810436, 0.3399810436, 0.8611363116) within 1e-7, because central differences of relative size 1e-4 leave a few 1e-8

  @claim:mn-hyperbolic
  Scenario: Close to a beam the fastest wave approaches the speed 1 from below
    Given the normalised moments (0.99)
    Then the flux Jacobian has real eigenvalues between 0.96 and 1

  @claim:entropy-flux-pair
  Scenario Outline: The entropy of <model> has a flux
    Given the closure <model>
    And 50 seeded states with an isotropic share of at least 0.05
    Then the entropy and its flux are compatible with the moment system within 1e-6, because central differences of relative size 1e-4 leave 1e-8 times a third derivative
    And this is recorded as "largest gap, <model>"

    Examples:
      | model |
      | M1    |
      | M3    |
