Feature: The entropy closure

  The seeded states are beams with an isotropic part. From a share of 0.05 on, the default quadrature resolves them up to M5, so
  no regularisation is needed.

  @claim:entropy-ansatz
  Scenario Outline: The <model> ansatz has the given moments and the least entropy
    Given the closure <model>
    And 100 seeded states with an isotropic share of at least 0.05
    Then the residual of the ansatz is at most 2e-9, because the optimiser stops at 1e-9 and the density is then rescaled
    And the excess entropy of 10 seeded densities with the same moments is at least -1e-13, because round-off can lower a 0 that far
    And this is recorded as "excess entropy of other densities, <model>"

    Examples:
      | model |
      | M1    |
      | M3    |
      | M5    |

  @claim:mn-hyperbolic
  Scenario Outline: The waves of <model> are no faster than the particles
    Given the closure <model>
    And 100 seeded states with an isotropic share of at least 0.05
    Then the eigenvalues of the flux Jacobian are between -1 and 1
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
    Then the eigenvalues of the flux Jacobian are (-0.8611363116, -0.3399810436, 0.3399810436, 0.8611363116) within 1e-7, because central differences of relative size 1e-4 leave a few 1e-8

  @claim:mn-hyperbolic
  Scenario: Close to a beam the fastest wave approaches the speed 1 from below
    Given the normalised moments (0.99)
    Then the eigenvalues of the flux Jacobian are between 0.96 and 1

  @claim:mn-symmetric-hyperbolic
  Scenario Outline: In its multipliers, <model> is a symmetric system with a positive definite time derivative
    The system reads (du/dalpha) alpha_t + (dF/dalpha) alpha_x = s. Both matrices come from differences of the closure.

    Given the closure <model>
    And 50 seeded states with an isotropic share of at least 0.05
    Then the asymmetry of the system in the multipliers is at most 3e-5, because central differences leave 1e-8, over a least eigenvalue of down to 3e-4
    And this is recorded as "asymmetry of ∂u/∂α and ∂F/∂α, <model>"
    And the least eigenvalue of the symmetriser is above 3e-5, because the differences cannot tell a smaller one from 0
    And this is recorded as "eigenvalues of the scaled ∂u/∂α, <model>"

    Examples:
      | model |
      | M1    |
      | M2    |
      | M3    |
      | M5    |

  @claim:entropy-flux-pair
  Scenario Outline: The entropy of <model> has a flux
    Given the closure <model>
    And 50 seeded states with an isotropic share of at least 0.05
    Then the incompatibility of the entropy and its flux is at most 1e-6, because central differences of relative size 1e-4 leave 1e-8 times a third derivative
    And this is recorded as "largest gap, <model>"

    Examples:
      | model |
      | M1    |
      | M3    |
