Feature: The exact solution meets the steady benchmarks
  No grid is involved, so each published value must come out to the digits that can be trusted.

  # These values were computed with 192 directions each way by an eigen-decomposition that is exact in x.
  # They are from a separate implementation, and not published.
  Scenario: Reed's problem, converged
    Given the case "reed-steady"
    When it is solved exactly
    Then the density is plotted
    When it is solved exactly to 1e-10 with 2 moments at x = 1.9, 2, 4, 5.5, 8
    Then the density is 0.9995055085, 0.5009925721, 1.1063817673, 1.9410586710, 0.2225046963 within 6e-11, because they have ten decimals
    And the right outflow is 0.1321443861 within 6e-11, because it has ten decimals

  # J. Warsa (2002). His table is often taken for the converged solution, which is 0.1 % higher.
  Scenario: Reed's problem in S8 has Warsa's density in the void
    Given the case "reed-steady"
    When it is solved exactly as S8 to 1e-11 at x = 4
    Then the density is 1.105109108062394 within 2e-11, because that is the tolerance asked for

  # H. van de Hulst, Multiple Light Scattering (1980), vol. 1 pp. 256-257 and vol. 2 p. 424.
  Scenario Outline: Van de Hulst's slab of thickness <thickness> with g = <g>
    Given the case "van-de-hulst"
    And the settings:
      | thickness | <thickness> |
      | g         | <g>         |
    When it is solved exactly at x = 0
    Then the left outflow is <reflected> within 5e-6, because it has five decimals
    And the right outflow is <transmitted> within 5e-6, because it has five decimals

    Examples:
      | thickness | g   | reflected | transmitted |
      | 1         | 0   | 0.48652   | 0.49163     |
      | 4         | 0.5 | 0.61996   | 0.30605     |

  # Fluxes of DISORT 4.0.99 over the incoming flux, from LDEO-CREW/Pythonic-DISORT at 04f1e56, tests 4b and 4c.
  Scenario Outline: Haze L under a beam with the cosine <mu0>
    Given the case "haze-l"
    And "mu0" set to "<mu0>"
    When it is solved exactly at x = 0
    Then the left outflow is <reflected> within 1e-6, because DISORT's values have six decimals
    And the right outflow is <transmitted> within 1e-6, because DISORT's values have six decimals

    Examples:
      | mu0 | reflected | transmitted |
      | 1   | 0.039364  | 0.850291    |
      | 0.5 | 0.14355   | 0.646728    |

  # u1 is constant and u2 = u1 (x + q) up to its sign, so the surface shows Hopf's q. There u0 is √3 times the outflow.
  Scenario: Milne's problem has Hopf's constant
    Given the case "milne"
    When it is solved exactly to 1e-12 with 3 moments at x = 0
    Then the ratio of the u2 to the left outflow is 0.710446089598763 within 4e-10, because both may be off by 2e-12, and the outflow is 0.01
    And the ratio of the density to the left outflow is 1.732050807568877 within 6e-10, because both may be off by 2e-12, and the outflow is 0.01

  # A unit beam on a half space leaves Chandrasekhar's H as the density at the surface. The mirror stands for the depth.
  Scenario: A normal beam on a pure scatterer gives H(1)
    Given the case "milne"
    And the settings:
      | boundary.left.beam | 1      |
      | boundary.right     | mirror |
    When it is solved exactly to 1e-11 at x = 0
    Then the density is 2.9078105291 within 6e-11, because it has ten decimals
