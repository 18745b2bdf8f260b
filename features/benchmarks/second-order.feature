@second-order
Feature: Second order without losing realizability

  The strang scheme takes half an exact source step, Heun's method for transport, and half an exact source step.
  With linear reconstruction it is of second order, and realizable up to a CFL number of 1/2.

  Scenario Outline: Without reconstruction, <model> gives the norms that dune-gdt recorded
    Given the case "plane-source"
    And the settings:
      | model            | <model>   |
      | domain.cells     | 240       |
      | medium.collision | isotropic |
      | time.final       | 0.25      |
      | time.cfl         | 0.49      |
      | time.steps       | fixed     |
      | time.scheme      | strang    |
      | closure.nodes    | 29        |
    When it is solved
    Then the density's norms match "dune-gdt-norms.<model>" to a relative <tolerance>, because that is dune-gdt's own tolerance

    Examples:
      | model | tolerance |
      | P7    | 1e-9      |
      | M7    | 1e-7      |

  @slow
  Scenario Outline: The paper's manufactured solution converges at second order for K = <K>
    Given the case "manufactured"
    And the settings:
      | K                     | <K>    |
      | time.scheme           | strang |
      | domain.reconstruction | linear |
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 1.9 and 3

    Examples:
      | K  |
      | 2  |
      | 25 |

  @slow
  Scenario Outline: A wave with <collision> scattering converges at second order in <model>
    Given the case "second-order/scattering-<collision>.toml"
    And the model <model>
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 1.9 and 3

    Examples:
      | collision        | model |
      | isotropic        | M3    |
      | isotropic        | HM1   |
      | isotropic        | MM2   |
      | laplace-beltrami | M3    |

  Scenario Outline: A wave with <collision> scattering converges at second order in P3
    Given the case "second-order/scattering-polynomial.toml"
    And the settings:
      | medium.collision | <collision> |
      | rate             | <rate>      |
    When it is solved on 40, 80, 160 cells
    Then the L1 orders are between 1.9 and 3

    Examples:
      | collision        | rate |
      | isotropic        | 1    |
      | laplace-beltrami | 3    |

  @slow
  Scenario Outline: The order falls to one as scattering times step grows to <z>

    With z = sigma_s dt on the finer grid, splitting multiplies the diffusion coefficient by 1 + f(z), where
    f(z) = (z/2) coth(z/2) - 1. So the order is log2(f(2z)/f(z)). The bounds are that value give or take 0.05, which
    covers the error in space. The finer grid has 114 steps.

    Given the case "second-order/diffusing-wave.toml"
    And "sigma" set to "114 * <z>"
    When it is solved on 160, 320 cells
    Then the L1 order is between <low> and <high>

    Examples:
      | z   | low  | high |
      | 0.1 | 1.95 | 2.05 |
      | 1   | 1.88 | 1.98 |
      | 3   | 1.57 | 1.67 |
      | 10  | 1.12 | 1.22 |
      | 1e4 | 0.95 | 1.05 |

  @slow
  Scenario: The cells at an end with given data are of first order only
    The ghost cell holds the data of the end itself, half a cell off its own centre, so the end cell's slope is wrong.

    Given the case "second-order/open-ends.toml"
    When it is solved on 160, 320 cells
    Then the maximum order is between 0.5 and 1.1
    And the L1 order is between 1.5 and 2.1

  @slow
  Scenario Outline: No stage leaves the set at the bound in <case>
    Given the case "../paper/stress/<case>.toml"
    And unresolved data are allowed
    And the settings:
      | time.scheme           | strang |
      | domain.reconstruction | linear |
      | time.cfl              | 0.5    |
    When it is solved for every combination of:
      | model             | M1, M2, M3, M4, M5          |
      | medium.collision  | isotropic, laplace-beltrami |
      | medium.scattering | 0, 1, 1e8                   |
      | medium.absorption | 0, 1e8 * step(x)            |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    Examples:
      | case        |
      | beams       |
      | near-vacuum |

  Scenario Outline: No stage leaves the set from random states with <collision> scattering
    Given the case "../paper/stress/periodic.toml"
    And seeded random initial states
    And the settings:
      | time.scheme           | strang      |
      | domain.reconstruction | linear      |
      | time.cfl              | 0.5         |
      | medium.collision      | <collision> |
    When it is solved for every combination of:
      | model             | <models>     |
      | medium.scattering | 0, 1e-3, 1e4 |
      | medium.absorption | 0, 10        |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    Examples:
      | collision        | models                       |
      | isotropic        | M1, M2, M3, M4, M5, HM1, MM2 |
      | laplace-beltrami | M1, M2, M3, M4, M5           |

  Scenario Outline: What the scheme cannot serve is refused: <what>
    Given the case "second-order/scattering-laplace-beltrami.toml"
    And "<key>" set to "<value>"
    When it is attempted
    Then it is refused with "<reason>"

    Examples:
      | what                 | key      | value | reason                        |
      | a CFL number above ½ | time.cfl | 0.51  | up to 0.5                     |
      | moving atoms         | model    | K2    | needs an entropy model or P_N |
      | a nonlinear operator | model    | MM2   | diagonal in the model's basis |

  Scenario Outline: It is at least 20 times as cheap as the first-order scheme at an L1 error of <error>
    Given the case "manufactured"
    When it is solved on <first> cells
    Then the number of cell updates at an L1 error of <error> is recorded as "first order"
    And the L1 error against the CPU time is plotted
    Given the settings:
      | time.scheme           | strang |
      | domain.reconstruction | linear |
    When it is solved on 40, 80, 160, 320 cells
    Then the ratio of the number of cell updates at an L1 error of <error> to the recorded "first order" is at most 0.05
    And the L1 error against the CPU time is plotted

    @slow
    Examples: A coarse target
      | error | first                   |
      | 1e-3  | 80, 160, 320, 640, 1000 |

    @study @alone
    Examples: The first-order scheme needs 10,000 cells
      | error | first                        |
      | 1e-4  | 160, 640, 2560, 5120, 10240 |
