@same-scheme
Feature: The solver gives the digits of the paper's scheme
  These scenarios are for a solver that means to follow every convention of docs/method.md.
  The references come from a separate implementation in NumPy.

  Scenario Outline: The result matches a separate implementation's
    Given the case "<case>"
    And the model <model>
    And <cells> cells
    And a failure would point to the conventions: the flux, the ghost cells, the number of steps and the time of the sources
    When it is solved
    Then the result matches "<case>.<model>" within 1e-6 of the largest density, because the two differ only in quadrature and the closure's tolerance

    Examples:
      | case                | model | cells |
      | plane-source        | M1    | 200   |
      | plane-source        | M2    | 200   |
      | plane-source        | M3    | 200   |
      | plane-source        | P3    | 200   |
      | layered-slab        | M2    | 80    |
      | layered-slab        | M5    | 80    |
      | layered-slab        | P7    | 80    |
      | layered-slab        | K2    | 80    |
      | layered-slab        | QMOM3 | 80    |
      | layered-slab        | HM1   | 80    |
      | layered-slab        | MM2   | 80    |
      | layered-slab-peaked | M2    | 80    |
      | layered-slab-peaked | K2    | 80    |
      | layered-slab-peaked | MM2   | 80    |

  Scenario Outline: The error on the manufactured solution matches a separate implementation's
    The errors are those of the reference "manufactured-errors-end".

    Given the case "manufactured"
    And <cells> cells
    And a failure would point to the time of the sources, which is the end of the step, and their cell averages
    When it is solved
    Then the L1 error is <error> within 1e-6, because the two differ only in quadrature and the closure's tolerance

    Examples:
      | cells | error       |
      | 40    | 2.309479e-2 |
      | 80    | 1.171470e-2 |
