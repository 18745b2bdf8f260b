Feature: The plane source

  The paper states neither the CFL number nor the operator of this test. The case takes CFL 0.45, which gives its
  Table 1, and the Laplace-Beltrami operator as its section 2 defines it.

  Background:
    Given the case "plane-source"

  @claim:plane-symmetry
  Scenario Outline: The profile of <model> is that of a separate implementation
    Given the model <model>
    When it is solved
    Then the result matches "plane-source.<model>" within 1e-9 of the largest density, because that is the closure's tolerance
    And every cell is realizable at every stage

    Examples:
      | model |
      | M1    |
      | M2    |
      | M3    |

  @claim:plane-symmetry
  Scenario: A slab twice as wide gives the same result
    On this coarse grid the scheme's diffusion carries a density of 1e-4 to the ends, so this is a harder test than the
    paper's size.

    Given 240 cells
    When it is solved for every combination of:
      | model | M1, M2, M3 |
    Then the result changes by at most 1e-7 of the largest density with the settings:
      | domain.right | 2.4  |
      | domain.left  | -2.4 |
      | domain.cells | 480  |

  @claim:plane-symmetry @slow
  Scenario Outline: At the paper's size, <model> is symmetric and keeps its mass
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the map of the density is plotted
    And the asymmetry is at most 1e-8
    And mass balances to 1e-12
    And the number of regularisations is exactly 0

    Examples:
      | model |
      | M1    |
      | M2    |
      | M3    |

  @claim:m1-distance @slow
  Scenario: The distance of M1 is small only near the front
    Given the model M1
    And 10000 cells
    When it is solved with 100 frames
    Then the map of phi1 is plotted
    And the number of states not 1 - |phi1| from the boundary is exactly 0
    And the least relative distance is below 0.1
    And this is recorded as "least distance of M1, anywhere"
    And the least relative distance over 0.1 from the front is at least 0.1
    And this is recorded as "least distance of M1, over 0.1 from the front"

  @claim:plane-distance-ordering @slow
  Scenario Outline: <model> comes closer to the boundary than <lower>
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the ratio of the least relative distance to that of <lower> is below 0.1
    And this is recorded as "least distance of <model> over that of <lower>"

    Examples:
      | model | lower |
      | M2    | M1    |
      | M3    | M2    |

  @claim:plane-interior-distances @slow
  Scenario Outline: <model> comes closer to the boundary than M1 also behind the front
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the ratio of the least relative distance within |x| < 0.8 t to that of M1 is below 0.5
    And this is recorded as "least distance of <model> over that of M1, in |x| < 0.8 t"

    Examples:
      | model |
      | M2    |
      | M3    |

  @claim:m2-avoids-centre @slow
  Scenario Outline: <model> stays away from the state of largest distance
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the histogram of the normalised moments is plotted
    And the largest relative distance rounds to <largest>
    And this is recorded as "largest distance, <model>", where the paper has "below 1"

    Examples: A separate implementation finds the same two values
      | model | largest |
      | M2    | 0.694   |
      | M3    | 0.932   |
