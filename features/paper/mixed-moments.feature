@claim:mixed-laplace-beltrami
Feature: Mixed moments with the Laplace-Beltrami operator
  The operator needs the ansatz at mu = 0, so the implicit step is nonlinear, and section 6 asks why it works.
  docs/mixed-moments.md proves that the step has a realizable solution. These scenarios find it where the quadrature
  resolves it, and look for a second.

  Scenario Outline: The operator is unbounded on states of density 1, so it is not Lipschitz-continuous
    The ansatz of (1, e, -e) is exp(-|mu|/2e)/4e but for terms of size exp(-1/2e), so u1+ changes at the rate 1/4e - 2e.

    Given the closure MM1 on 200 nodes per half range, to 1e-9
    And the Laplace-Beltrami operator with the factor 1
    And the moments (1, <e>, -<e>)
    Then the rate of moment 1 is <rate> to a relative 1e-6, because the closure meets e to 1e-9

    Examples:
      | e     | rate    |
      | 0.01  | 24.98   |
      | 0.001 | 249.998 |

  @slow
  Scenario: The plane source runs, although its first step fills a half range that is almost empty
    Given the case "plane-source"
    And 100 cells
    When it is solved for every combination of:
      | model | MM1, MM2, MM4 |
    Then every cell is realizable at every stage
    And the number of regularisations is exactly 0
    And the mass imbalance is at most 1e-12

  Scenario: A layered slab agrees with a separate implementation
    Given the case "layered-slab-peaked"
    And the model MM2
    When it is solved
    Then the result matches "layered-slab-peaked.MM2" within 1e-6 of the largest density, because the two closures differ in quadrature and tolerance

  Scenario: A short step into an empty half range is narrower than 20 nodes resolve, and is regularised
    Given the closure MM2 on 20 nodes per half range, to 1e-9
    And the Laplace-Beltrami operator with the factor 1
    And the moments (1, 0, 0, -0.5, 0.34)
    When they try an implicit step of size 1e-5
    Then the number of unsound implicit steps is exactly 0
    And the defect of the implicit steps above 0 is between 1e-8 and 1e-6

  Scenario: With 40 nodes the same step is solved
    Given the closure MM2 on 40 nodes per half range, to 1e-9
    And the Laplace-Beltrami operator with the factor 1
    And the moments (1, 0, 0, -0.5, 0.34)
    When they try an implicit step of size 1e-5
    Then the defect of the implicit steps above 0 is at most 2e-9, because it and the closure each stop at 1e-9
    And the spread of the implicit steps above 0 is at most 2e-9, because it and the closure each stop at 1e-9

  Scenario Outline: A short search solves every step above 0.003 from all starts, and counts the shorter ones that miss
    A beam spreads to a width of about sqrt(2h), and 20 nodes are up to 0.08 apart: steps below 0.003 may be regularised.

    Given the closure MM<order> on 20 nodes per half range, to 1e-9
    And the Laplace-Beltrami operator with the factor 1
    When 100 seeded states near the boundary take implicit steps of 1e-6 to 1e6, from 3 starts each
    Then the number of unsound implicit steps is exactly 0
    And the defect of the implicit steps above 0.003 is at most 1e-7, because the operator magnifies the closure's 1e-9
    And the spread of the implicit steps above 0.003 is at most 1e-7, because the operator magnifies the closure's 1e-9
    And the number of implicit steps with a defect above 1e-7 is recorded as "steps of 100 that miss their equation on 20 nodes, MM<order>", where the paper has "no count"
    And the longest implicit step with a defect above 1e-7 is recorded as "longest step that misses on 20 nodes, MM<order>"

    Examples:
      | order |
      | 1     |
      | 2     |
      | 3     |

  @slow
  Scenario Outline: A short search finds the Jacobian far from singular
    The determinant tends to 1 for short steps, and a second solution needs a state where it is 0.

    Then the least determinant in 10 descents of 200 moves at order <order> is at least 0.999

    Examples:
      | order |
      | 2     |
      | 3     |

  @study
  Scenario Outline: A long search solves every step above 3e-5 from all starts, and counts the shorter ones that miss
    With 200 nodes, which are up to 0.008 apart, a beam is resolved from about h = 3e-5 on.

    Given the closure MM<order> on 200 nodes per half range, to 1e-12
    And the Laplace-Beltrami operator with the factor 1
    When 600 seeded states near the boundary take implicit steps of 1e-12 to 1e12, from 4 starts each
    Then the number of unsound implicit steps is exactly 0
    And the defect of the implicit steps above 3e-5 is at most 1e-7, because a step near that size may still be regularised by that much
    And the spread of the implicit steps above 3e-5 is at most 1e-7, because a step near that size may still be regularised by that much
    And the number of implicit steps with a defect above 1e-7 is recorded as "steps of 600 that miss their equation on 200 nodes, MM<order>"
    And the longest implicit step with a defect above 1e-7 is recorded as "longest step that misses on 200 nodes, MM<order>"

    Examples:
      | order |
      | 1     |
      | 2     |
      | 3     |
      | 4     |
      | 6     |

  @study
  Scenario Outline: A long search finds the Jacobian far from singular
    Then the least determinant in 200 descents of 500 moves at order <order> is at least 0.999

    Examples:
      | order |
      | 1     |
      | 2     |
      | 3     |
      | 4     |
      | 5     |
      | 6     |
