Feature: Every family of models
  The references come from a separate implementation of the same scheme, with 48 Gauss-Legendre nodes per half range.

  Scenario Outline: <model> agrees with a separate implementation on <case>
    Given the case "<case>"
    And the model <model>
    When it is solved
    Then the result matches "<case>.<model>" within 1e-6 of the largest density, because the two differ in quadrature and tolerance
    And mass balances to 1e-12

    Examples: Isotropic scattering
      | case         | model |
      | layered-slab | M2    |
      | layered-slab | M5    |
      | layered-slab | P7    |
      | layered-slab | HM1   |
      | layered-slab | MM2   |
      | layered-slab | K2    |
      | layered-slab | QMOM3 |

    Examples: Laplace-Beltrami (MM2 is in paper/mixed-moments.feature)
      | case                | model |
      | layered-slab-peaked | M2    |
      | layered-slab-peaked | K2    |
      | plane-source        | P3    |

  @slow
  Scenario: High orders survive the plane source
    A NaN in any cell would fail both checks.

    Given the case "plane-source"
    When it is solved for every combination of:
      | model | M13, P99 |
    Then mass balances to 1e-12
    And the asymmetry is at most 1e-6

  Scenario Outline: A combination that makes no sense is refused: <reason>
    Given the case "layered-slab-peaked"
    And the model <model>
    And "<key>" set to "<value>"
    When it is attempted
    Then it is refused with "<reason>"

    Examples:
      | model | key                   | value            | reason                   |
      | HM2   | medium.collision      | laplace-beltrami | ansatz jumps at mu = 0   |
      | MM2   | time.scheme           | strang           | diagonal in the model's  |
      | QMOM2 | time.scheme           | imex             | odd                      |
      | P99   | closure.nodes         | 48               | quadrature nodes for P99 |

  Scenario: Atoms have no nodes at which to reconstruct
    Given the case "plane-source"
    And the model K2
    And "domain.reconstruction" set to "linear"
    When it is attempted
    Then it is refused with "needs an entropy model or P_N"

  @slow
  Scenario Outline: The built-in case <case> stays realizable and balances mass
    Given the case "<case>"
    And <cells> cells
    When it is solved for every combination of:
      | model | M1, M3, MM2 |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    Examples:
      | case        | cells |
      | two-beams   | 40    |
      | source-beam | 60    |
      | reed        | 40    |
