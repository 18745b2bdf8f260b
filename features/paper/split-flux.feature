@claim:split-flux-from-moments
Feature: The numerical flux of half and mixed moments

  One cell holds psi = 1 + mu^2 + mu^3, which is no model's ansatz, and the others are empty. After one step at CFL 1,
  each neighbour holds the flux through its face. Where that flux comes from the moments alone, it is that of psi itself,
  whatever the closure makes of them: to the right, the integral of mu^(k + 1) psi from 0 to 1.

  Background:
    Given the case "one full cell":
      """
      model = "HM1"
      domain = { left = -2.5, right = 2.5, cells = 5 }
      time = { final = 1, cfl = 1 }
      initial.psi = "step(0.5 - abs(x)) * (1 + mu^2 + mu^3)"
      boundary.periodic = true
      """

  Scenario Outline: The flux of u<k> is the next moment of <model>, on each half range
    Given the model <model>
    When it is solved
    Then the u<k> at x = 1 is "1 / (<k> + 2) + 1 / (<k> + 4) + 1 / (<k> + 5)" within 1e-8, because the optimiser stops at 1e-9 of a density of 2.7
    And this is recorded as "flux of u<k> to the right, <model>"
    And the u<k> at x = -1 is "(-1)^<k> * (1 / (<k> + 2) + 1 / (<k> + 4) - 1 / (<k> + 5))" within 1e-8, because the optimiser stops at 1e-9 of a density of 2.7

    Examples:
      | model | k |
      | HM1   | 0 |
      | MM1   | 0 |
      | HM2   | 0 |
      | HM2   | 1 |
      | MM2   | 0 |
      | MM2   | 1 |

  Scenario Outline: The flux of the highest moment of <model> is the closure's
    The second density adds a Legendre polynomial of the right half range, of degree N + 1. That changes no moment, but it
    changes the density's own flux of u<N>. The model's flux stays, so it cannot be right for both.

    Given the model <model>
    When it is solved
    Then the u<N> at x = 1 does not round to <own flux>
    And this is recorded as "flux of u<N> to the right, <model>, where the density's own is <own flux>"
    And the result changes by at most 1e-8 of the largest density with the settings:
      | initial.psi | step(0.5 - abs(x)) * (1 + mu^2 + mu^3 + step(mu) * (<polynomial>)) |

    Examples:
      | model | N | own flux | polynomial                          |
      | HM1   | 1 | 0.70000  | 6 * mu^2 - 6 * mu + 1               |
      | MM1   | 1 | 0.70000  | 6 * mu^2 - 6 * mu + 1               |
      | HM2   | 2 | 0.559524 | 20 * mu^3 - 30 * mu^2 + 12 * mu - 1 |
