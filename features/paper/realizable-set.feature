Feature: The realizable set

  "Realizable" means the closed set here, with the beams on its boundary, as in the paper's inequalities and in its
  Example 3.1.

  @claim:convex-cone
  Scenario Outline: Positive combinations of states on the boundary are realizable, for <model> and the weights <a> and <b>
    Given the closure <model>
    And 100 seeded states on the boundary
    Then they are on the boundary
    When they are combined in pairs with the weights <a> and <b>
    Then they are realizable
    And this is recorded as "combinations, <model>"

    Examples:
      | model | a    | b     |
      | M2    | 0.3  | 0.7   |
      | M5    | 1e6  | 1e-6  |
      | HM2   | 2    | 5     |
      | MM3   | 1e-9 | 0.001 |

  @claim:convex-cone
  Scenario: Two densities have the same moments
    Given the closure M2
    And the moments of the density "1.5"
    Then the moments are (3, 0, 1) within 1e-14, because only round-off is left
    Given the moments of the density "1.5 + (5 * mu^3 - 3 * mu) / 2"
    Then the moments are (3, 0, 1) within 1e-14, because only round-off is left

  @claim:ansatz-space
  Scenario Outline: Interior states have an entropy ansatz, for <model>
    Closer to the boundary, a beam can fall between the nodes of the default quadrature, which then cannot hold it.

    Given the closure <model>
    And 100 seeded states with an isotropic share of at least 0.05
    Then they are in the interior
    And the residual of the ansatz is at most 2e-9, because the optimiser stops at 1e-9 and the density is then rescaled
    And this is recorded as "largest residual in the interior, <model>"

    Examples:
      | model |
      | M2    |
      | M4    |

  @claim:ansatz-space
  Scenario: A beam meets the paper's inequalities, but has no ansatz
    Under every positive density, 1 - mu has a positive mean.

    Given the moments (1, 1, 1)
    Then the expression "min(u0 - abs(u1), u0 * u2 - u1^2)" is between 0 and 0
    And they are on the boundary
    And the mean of the polynomial (1, -1) is exactly 0
    And this is recorded as "mean of 1 - μ at (1, 1, 1)"

  @claim:m2-realizable-set
  Scenario: The printed inequalities admit a vector that is not realizable
    Given the moments (1, 0, 2)
    Then the expression "u0 - abs(u1)" is between 1 and 1
    And the expression "u0 * u2 - u1^2" is between 2 and 2
    But they are not realizable
    And this is recorded as "the vector (1, 0, 2)", where the paper has "realizable"
    And the violated condition is "u2 <= u0"
    And the mean of the polynomial (1, 0, -1) is exactly -1

  @claim:m2-realizable-set
  Scenario: With u2 <= u0 added, the inequalities are right
    Given the closure M2
    And all normalised moments from -1.5 to 1.5 in steps of 0.125
    Then the number of states misjudged by "min(min(u0 - abs(u1), u0 * u2 - u1^2), u0 - u2)" is exactly 0
    And this is recorded as "grid points misjudged, of 625, with u₂ ≤ u₀ added"

  @claim:largest-distances
  Scenario Outline: The largest distance to the boundary is <largest> for <model>
    No state can be further in. The set lies between the parallel planes where 1 + T_N and 1 - T_N have the mean 0, with
    T_N the Chebyshev polynomial, and these are 2, 1 and 0.4 apart. The bounds below allow 1e-15 for round-off.

    Given the closure <model>
    And the normalised moments (<centre>)
    Then the distance to the boundary is between <just below> and <just above>
    And this is recorded as "largest distance, <model>", where the paper has "<largest>"
    Given 500 seeded states with an isotropic share of at least 0.3
    Then the distance to the boundary is between 0 and <just above>

    Examples:
      | model | centre     | largest | just below        | just above        |
      | M1    | 0          | 1       | 0.999999999999999 | 1.000000000000001 |
      | M2    | 0, 0.5     | 0.5     | 0.499999999999999 | 0.500000000000001 |
      | M3    | 0, 0.44, 0 | 0.2     | 0.199999999999999 | 0.200000000000001 |
