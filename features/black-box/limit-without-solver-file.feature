Feature: The limit of a solver that reads case files is the exact solution
  This is the limit test for a command that takes {case} and has no solver file. Its cases have only the keys of
  format 1, and it declines with status 77 what it lacks. The grids are 20, 40, 80 and 160 cells, and finer ones follow
  until an error of 1 % in any term would show.

  Moment models have no agreed condition at an open end, and right limits differ there by 11 %. So a problem with inflow
  has a manufactured solution within the model's own family, for which every consistent condition is exact.

  Background:
    Given a solver that has no solver file

  @first
  Scenario: The plumbing is sound
    Given the first model that the solver takes of P3, M2, M3, P2, K2, QMOM3, MM2, P7, P1, M1, HM1
    Then the result needs no other scale, direction or basis

  Scenario Outline: The model's own solution: <model>
    The data have a part that only the next richer model would see.

    Given the first model that the solver takes of <model>
    Then the limit for "periodic, smooth" is exact within 3 uncertainties

    Examples:
      | model |
      | P1    |
      | P2    |
      | P3    |
      | P4    |
      | P5    |
      | P7    |
      | P12   |
      | M1    |
      | M2    |
      | M3    |
      | M4    |
      | M5    |
      | K1    |
      | K2    |
      | K3    |
      | QMOM3 |
      | QMOM5 |
      | HM1   |
      | HM2   |
      | MM1   |
      | MM2   |

  Scenario Outline: Each family's ends and operators: <words> with <models>
    Given the first model that the solver takes of <models>
    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                          | models             |
      | inflow, layers, time-dependent | P3, P2, P7, P1, P5 |
      | mirror                         | P7, P5, P3, P2, P1 |
      | laplace-beltrami               | P7, P5, P3, P2, P1 |
      | kernel                         | P7, P5, P3, P2, P1 |
      | inflow, layers, time-dependent | M2, M1, M3         |
      | mirror                         | M3, M2, M1         |
      | laplace-beltrami               | M3, M2, M1         |
      | kernel                         | M3, M2, M1         |
      | inflow, layers, time-dependent | K2, K1, K3         |
      | mirror                         | K3, K2, K1         |
      | laplace-beltrami               | K3, K2, K1         |
      | kernel                         | K2, K3, K1         |
      | inflow, layers, time-dependent | QMOM3, QMOM5       |
      | mirror                         | QMOM3, QMOM5       |
      | laplace-beltrami               | QMOM3, QMOM5       |
      | inflow, layers, time-dependent | HM1, HM2           |
      | mirror                         | HM1, HM2           |
      | kernel                         | HM1, HM2           |
      | inflow, layers, time-dependent | MM2, MM1           |
      | mirror                         | MM2, MM1           |
      | laplace-beltrami               | MM2, MM1           |

  Scenario Outline: The data and the rates: <words>
    A stiff problem is held to 0.25 % only, since no time step resolves it, and one with vacuum to 11 %.

    Given the first model that the solver takes of P3, P1, P7, P5, P2, M2, M1, M3, K2, QMOM3, MM2, HM1
    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                     |
      | time-dependent            |
      | zero-at-first             |
      | uniform                   |
      | periodic, layers          |
      | left mirror, right inflow |
      | left inflow, right mirror |
      | vacuum                    |
      | pulse                     |
      | weak                      |
      | strong                    |
      | stiff                     |

  @slow
  Scenario: The diffusion limit is a finding
    Given the first model that the solver takes of P1, P3, P2, P7, M1, M2, M3, K2, QMOM3, MM2, HM1
    Then the error in the diffusion limit is reported for scattering * dx = 0.25, 1, 4, 16
