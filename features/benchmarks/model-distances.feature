Feature: How far the models are from the transport equation
  The rest of the suite shows that the scheme converges to each model. This measures the models' own error, for
  docs/models.md. It is no claim of the paper's. Each model runs on two grids, whose difference shows the grid's share.

  Scenario: On Ganapol's pulse, of mass 1, the distance is that to his formula
    Given the case "ganapol"
    When it is solved for every combination of:
      | model        | P1, P3 |
      | domain.cells | 30, 60 |
    Then the ratio of the distance from the transport equation to 1e-5 to the L1 distance to Ganapol's density is 1 within 1e-4, because the reference is good to 1e-5
    And the distance from the transport equation to 1e-4 by model is plotted

  @study
  Scenario Outline: The models on <case>
    With 40 nodes an entropy model holds the beams to 0.1 %, and only the two ghost cells are regularised.

    Given the case "<case>"
    And "closure.nodes" set to "<nodes>"
    When it is solved for every combination of:
      | model        | P1, P3, P7, P15, P31, M1, M2, M3, M5, M7, K1, K2, K3, K5, K7, HM1, HM2, HM3, MM1, MM2, MM3 |
      | domain.cells | <cells>                                                                                    |
    Then the distance from the transport equation to 1e-4 by model is plotted
    And the number of regularisations is recorded as "regularisations, <case>"
    And the mass imbalance is at most 1e-9, because the runs have thousands of steps
    And the number of warnings is exactly 0

    Examples:
      | case        | cells      | nodes |
      | ganapol     | 1200, 2400 |       |
      | two-beams   | 400, 800   | 40    |
      | source-beam | 600, 1200  | 40    |

  @study
  Scenario: The mass left of each point, on Ganapol's pulse
    A model carries the uncollided particles in spikes, so its L1 distance grows as the grid lets them sharpen. Running
    sums are less disturbed.

    Given the case "ganapol"
    When it is solved for every combination of:
      | model        | P1, P3, P7, P15, P31, M1, M2, M3, M5, M7, K1, K2, K3, K5, K7, HM1, HM2, HM3, MM1, MM2, MM3 |
      | domain.cells | 1200, 2400                                                                                 |
    Then the largest gap to Ganapol's mass left of each edge by model is plotted
    And the number of regularisations is exactly 0
