Feature: Where the plane source lies in the realizable set

  The least distances are found ahead of the front, before t = 0.06, where only the scheme's diffusion has carried
  mass. So they depend on the grid and on the CFL number.

  Background:
    Given the case "plane-source"

  @claim:plane-least-distances @slow
  Scenario Outline: At the paper's size, <model> stays further from the boundary than printed
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the map of the relative distance is plotted
    And the least relative distance matches "plane-source-least-distances" to a relative 1e-4, because the closure's tolerance of 1e-9 is 1e-4 of the smallest distance
    And the ratio of the least relative distance to the printed <printed> rounds to <ratio>

    Examples:
      | model | printed   | ratio |
      | M1    | 0.0039    | 5.3   |
      | M2    | 2.2147e-5 | 24    |
      | M3    | 9.0981e-7 | 39    |

  @claim:plane-least-distances
  Scenario Outline: <model> on <cells> cells at CFL <cfl> with scattering <scattering> agrees with a separate implementation
    Given the settings:
      | model             | <model>      |
      | domain.cells      | <cells>      |
      | time.cfl          | <cfl>        |
      | time.final        | <final>      |
      | medium.scattering | <scattering> |
    When it is solved with <frames> frames
    Then the least relative distance matches "plane-source-least-distances" to a relative 1e-4, because the closure's tolerance of 1e-9 is 1e-4 of the smallest distance

    Examples: A coarser grid
      | model | cells | cfl  | scattering | final | frames |
      | M1    | 1000  | 0.45 | 1          | 1     | 100    |
      | M2    | 1000  | 0.45 | 1          | 1     | 100    |
      | M3    | 1000  | 0.45 | 1          | 1     | 100    |

    @slow
    Examples: Twice the scattering stands for the operator without its half; the first ten frames hold the minimum
      | model | cells | cfl  | scattering | final | frames |
      | M1    | 10000 | 0.45 | 2          | 0.1   | 10     |
      | M2    | 10000 | 0.45 | 2          | 0.1   | 10     |
      | M3    | 10000 | 0.45 | 2          | 0.1   | 10     |

    @slow
    Examples: The largest CFL number
      | model | cells | cfl | scattering | final | frames |
      | M1    | 10000 | 1   | 1          | 1     | 100    |

  @claim:m2-histogram
  Scenario Outline: On <cells> cells, M2 keeps to the lower half of the set, and a stream leads to the isotropic state
    The isotropic state lies 0.1 above the filled part. A bin is 0.007 wide, and the stream is sampled by few cells.

    Given the model M2
    And <cells> cells
    When it is solved with 100 frames
    Then the greatest height in the histogram is below 0.5
    And this is recorded as "greatest height in the set, from 0 to 1, on <cells> cells"
    And the gap between the isotropic state and the histogram is below 0.03, because that is a few bins, and far less than the 0.1 without a stream
    And this is recorded as "widest gap on the way to the isotropic state, on <cells> cells"

    Examples:
      | cells |
      | 1000  |

    @slow
    Examples: The paper's size
      | cells |
      | 10000 |

  Rule: The values depend on the grid, but a tenth of the paper's cells shows the same picture

    Background:
      Given 1000 cells

    @claim:m1-distance
    Scenario: On 1000 cells, the distance of M1 is small only near the front
      Given the model M1
      When it is solved with 100 frames
      Then the least relative distance is below 0.1
      And the least relative distance over 0.3 from the front is at least 0.1, because the front, 0.1 wide on 10000 cells, spreads with the root of the cell width

    @claim:plane-distance-ordering
    Scenario: On 1000 cells, the least distance falls as the order rises
      Given the model M2
      When it is solved with 100 frames
      Then the ratio of the least relative distance to that of M1 is between 0 and 0.5
      And the ratio of the least relative distance to that of M3 is above 2

    @claim:plane-interior-distances
    Scenario: On 1000 cells, M2 comes closer to the boundary than M1 also behind the front
      Given the model M2
      When it is solved with 100 frames
      Then the ratio of the least relative distance within |x| < 0.8 t to that of M1 is between 0 and 0.5

    @claim:m2-avoids-centre
    Scenario: On 1000 cells, M2 stays away from the state of largest distance
      Given the model M2
      When it is solved with 100 frames
      Then the largest relative distance is below 0.75
