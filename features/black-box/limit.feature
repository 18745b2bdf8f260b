Feature: The solver's limit is the exact solution
  These scenarios are for a solver with a solver file. Each problem is drawn from the seed. It has the words of its row,
  every other term that the solver supports, and nothing symmetric. A row that the solver file rules out is left out.

  The problem is solved on 40, 80, 160 and 320 cells. The first 8 cosine coefficients of each moment are extrapolated
  twice, and the difference between the last two extrapolations is the uncertainty. Finer grids follow until an error
  of 0.2 % in any term would show, and to confirm a miss. A solver of order 0 is compared cell by cell, within its
  accuracy and 5 standard errors.

  Background:
    Given a solver that has a solver file

  @first
  Scenario: The plumbing is sound
    Then the result needs no other scale, direction or basis

  Scenario Outline: The terms and the ends: <words>
    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                                |
      | steady                               |
      | transient                            |
      | steady, left vacuum                  |
      | steady, right vacuum                 |
      | steady, left mirror, right inflow    |
      | steady, left inflow, right mirror    |
      | steady, periodic                     |
      | steady, mirror                       |
      | steady, left beam                    |
      | steady, right beam                   |
      | transient, inflow, time-dependent    |
      | transient, left vacuum               |
      | transient, right vacuum              |
      | transient, left mirror, right inflow |
      | transient, left inflow, right mirror |
      | transient, periodic, layers          |
      | transient, mirror                    |
      | transient, left beam                 |
      | transient, right beam                |

  Scenario Outline: The collisions: <words>
    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                       |
      | steady, kernel              |
      | steady, laplace-beltrami    |
      | steady, multiplication      |
      | transient, kernel           |
      | transient, laplace-beltrami |
      | transient, multiplication   |

  Scenario Outline: The data and the rates: <words>
    A stiff transient is held to 0.25 % only, since no time step resolves it.

    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                                     |
      | steady, uniform                           |
      | steady, smooth                            |
      | steady, inflow, manufactured              |
      | steady, void                              |
      | steady, weak                              |
      | steady, strong                            |
      | steady, stiff                             |
      | transient, uniform                        |
      | transient, smooth, periodic               |
      | transient, inflow, manufactured           |
      | transient, smooth, inflow, manufactured   |
      | transient, time-dependent                 |
      | transient, zero-at-first                  |
      | transient, pulse                          |
      | transient, void                           |
      | transient, weak                           |
      | transient, strong                         |
      | transient, stiff                          |

  @slow
  Scenario: The diffusion limit is a finding
    Then the error in the diffusion limit is reported for scattering * dx = 0.25, 1, 4, 16
