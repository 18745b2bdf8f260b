Feature: Ganapol's plane pulse
  A pulse in an isotropic scatterer has an exact density, so the distance to it includes the error of the model.

  Scenario: Our evaluation of the exact density has the reference values
    Given the case "ganapol"
    Then the density of Ganapol's pulse at x = 0, 0.5, 0.9 matches "ganapol-density" within 5e-9, because the values have 8 decimals

  @slow
  Scenario: The error of M_N falls as the order rises
    Given the case "ganapol"
    When it is solved for every combination of:
      | model | M1, M3, M7 |
    Then the L1 distance to Ganapol's density falls from each run to the next
    And the density beside the density of Ganapol's pulse is plotted
    And the L1 distance to Ganapol's density matches "ganapol-distances-entropy" within 5e-4, because the values have 3 decimals

  @slow
  Scenario: The error of P_N falls as the order rises
    Given the case "ganapol"
    When it is solved for every combination of:
      | model | P3, P7, P15, P31 |
    Then the L1 distance to Ganapol's density falls from each run to the next
    And the density beside the density of Ganapol's pulse is plotted
    When it is solved for every combination of:
      | model | P7, P31 |
    Then the L1 distance to Ganapol's density matches "ganapol-distances-polynomial" within 5e-4, because the values have 3 decimals

  @study @alone
  Scenario: Error against cost, for docs/models.md
    Given the case "ganapol"
    When it is solved for every combination of:
      | model | M1, M2, M3, M5, M7, M13, P1, P3, P7, P15, P31, P99, HM1, HM2, HM3, HM5, MM1, MM2, MM3, MM5, K1, K2, K3, K7, QMOM3, QMOM7 |
    Then mass balances to 1e-12
    And the L1 distance to Ganapol's density against the CPU time is plotted
