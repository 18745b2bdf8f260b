@claim:plane-least-distances
Feature: The least distances of the plane source

  They are found ahead of the front, before t = 0.06, where only the scheme's diffusion has carried mass. So they
  depend on the grid and on the CFL number.

  Background:
    Given the case "plane-source"

  @slow
  Scenario Outline: At the paper's size, <model> stays further from the boundary than printed
    Given the model <model>
    And 10000 cells
    When it is solved with 100 frames
    Then the relative distance is mapped over space and time
    And the least relative distance matches "plane-source-least-distances" to a relative 1e-4, because the closure's tolerance of 1e-9 is 1e-4 of the smallest distance
    And the least relative distance is <ratio> times the printed <printed>

    Examples:
      | model | printed   | ratio |
      | M1    | 0.0039    | 5.3   |
      | M2    | 2.2147e-5 | 24    |
      | M3    | 9.0981e-7 | 39    |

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
