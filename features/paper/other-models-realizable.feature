@slow
Feature: Other bases and closures stay realizable

  The stress cases of the full-moment entropy models, unchanged. Half moments have no Laplace-Beltrami operator.

  Scenario Outline: <family> stay realizable in <case>
    Given the case "stress/<case>.toml"
    And unresolved data are allowed
    When it is solved for every combination of:
      | model             | <models>         |
      | medium.collision  | <operators>      |
      | time.cfl          | 0.45, 1          |
      | medium.scattering | 0, 1, 1e8        |
      | medium.absorption | 0, 1e8 * step(x) |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    @claim:other-bases
    Examples: Other bases
      | family        | models   | operators                   | case        |
      | Half moments  | HM1, HM2 | isotropic                   | beams       |
      | Half moments  | HM1, HM2 | isotropic                   | near-vacuum |
      | Mixed moments | MM1, MM2 | isotropic, laplace-beltrami | beams       |
      | Mixed moments | MM1, MM2 | isotropic, laplace-beltrami | near-vacuum |

    @claim:other-closures
    Examples: Other closures
      | family           | models                       | operators                   | case        |
      | Kershaw and QMOM | K1, K2, K3, K4, QMOM3, QMOM5 | isotropic, laplace-beltrami | beams       |
      | Kershaw and QMOM | K1, K2, K3, K4, QMOM3, QMOM5 | isotropic, laplace-beltrami | near-vacuum |

  Scenario Outline: <family> stay realizable from random states
    Given the case "stress/periodic.toml"
    And seeded random initial states
    When it is solved for every combination of:
      | model             | <models>     |
      | medium.collision  | <operators>  |
      | time.cfl          | 0.9, 1       |
      | medium.scattering | 0, 1e-3, 1e4 |
      | medium.absorption | 0, 10        |
    Then every cell is realizable at every stage
    And mass balances to 1e-12

    @claim:other-bases
    Examples: Other bases
      | family        | models   | operators                   |
      | Half moments  | HM1, HM2 | isotropic                   |
      | Mixed moments | MM1, MM2 | isotropic, laplace-beltrami |

    @claim:other-closures
    Examples: Other closures
      | family           | models                       | operators                   |
      | Kershaw and QMOM | K1, K2, K3, K4, QMOM3, QMOM5 | isotropic, laplace-beltrami |
