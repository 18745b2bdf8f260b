@slow
Feature: Our own solver passes the limit test
  This is a sample of what any other solver is put through. The whole of it runs with

      slabcheck verify features/black-box/limit-without-solver-file.feature

  Scenario Outline: The scheme's limit is the exact solution: <words> with <model>
    Given the first model that the solver takes of <model>
    Then the limit for "<words>" is exact within 3 uncertainties

    Examples:
      | words                          | model |
      | mirror, kernel                 | P3    |
      | inflow, layers, time-dependent | M2    |

  Scenario: The scheme is not asymptotic-preserving
    Its own diffusion is of order dx, and outweighs the true one of 1/(3 scattering) in a thick medium.

    Given the first model that the solver takes of P1
    Then the error in the diffusion limit is large for scattering * dx = 0.25, 1, 4, 16
