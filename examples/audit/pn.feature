Feature: The P_N equations

  Background:
    Given the case "beam":
      """
      model = "P1"
      domain = { left = -2, right = 2, cells = 100 }
      time.final = 1
      initial.psi = "exp(-50 * x^2) * 5 * mu^4 * step(mu)"
      boundary.periodic = true
      """

  @claim:mass
  Scenario Outline: The mass stays sqrt(pi/50)
    Given the model <model>
    And "medium.scattering" set to "1"
    When it is solved
    Then the mass is 0.25066283 within 1e-8, because that is its last digit
    And this is recorded as "final mass of <model>"

    Examples:
      | model |
      | P1    |
      | P7    |

  @claim:speeds
  Scenario: P3 has the speeds of the four-point Gauss rule
    Given the closure P3
    And the moments (1, 0, 0.5, 0)
    Then the eigenvalues of the flux Jacobian are (-0.861136, -0.339981, 0.339981, 0.861136) within 1e-6, because that is their last digit
    And this is recorded as "speeds of P3"

  @claim:positive
  Scenario: A beam sends a negative wave backwards
    At the start u1/u0 = 5/6, so the wave at x = -t/sqrt(3) has the height (1 - 5 sqrt(3)/6)/2.

    When it is solved exactly as P1 at x = -0.57735
    Then the least density is -0.22169 within 1e-5, because that is its last digit
    And this is recorded as "density at x = -1/sqrt(3)", where the paper has "at least 0"
