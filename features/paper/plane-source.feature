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
    Then the density is mapped over space and time
    And the result is symmetric to 1e-8
    And mass balances to 1e-12
    And no moments are regularised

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
    Then phi1 is mapped over space and time
    And a step of 1 - |phi1| away from 0 takes each M1 state to the boundary
    And the relative distance is below 0.1 only within 0.1 of the front |x| = t

  @claim:plane-distance-ordering @slow
  Scenario Outline: <model> comes closer to the boundary than <lower>
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the least relative distance is less than 0.1 times that of <lower>

    Examples:
      | model | lower |
      | M2    | M1    |
      | M3    | M2    |

  @claim:plane-interior-distances @slow
  Scenario Outline: <model> comes closer to the boundary than M1 also behind the front
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then within |x| < 0.8 t, the least relative distance is less than 0.5 times that of M1

    Examples:
      | model |
      | M2    |
      | M3    |

  @claim:m2-avoids-centre @slow
  Scenario Outline: <model> stays away from the state of largest distance
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the normalised moments are drawn as a histogram
    And the largest relative distance rounds to <largest>

    Examples: A separate implementation finds the same two values
      | model | largest |
      | M2    | 0.694   |
      | M3    | 0.932   |
