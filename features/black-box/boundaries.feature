Feature: The ends let in, let out, reflect and join
  A moment model does not settle how boundary data enters it, and correct schemes converge to limits up to 11 % apart.
  So these scenarios compare no profiles. They ask only how much mass there is, and roughly where.
  Those that the limit test makes idle are only for a solver that knows problems by name.

  Scenario Outline: A growing beam enters from one side
    Its flux is 1.8 t. By t = 0.5 it has brought the mass 0.225, whose centre lies 0.15 inside the slab.

    Given the case "cases/beam-from-<side>.toml"
    And the model <model>
    And a failure would point to which end gets which data, and at what time
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 0.225 within 0.045, because boundary closures differ by 11 % and the grid adds up to 9 %
    And the centre of mass is <centre> within 0.06, because that is three cells

    Examples:
      | side  | model | centre |
      | left  | M1    | -0.35  |
      | left  | P3    | -0.35  |
      | left  | K2    | -0.35  |
      | right | M2    | 0.35   |
      | right | HM1   | 0.35   |

  Scenario Outline: A beam leaves through an open end
    Only the background stays. The orders are odd, because an even one has a wave that stands still.

    Given a solver that knows problems by name alone
    And the case "cases/beam-leaving.toml"
    And the model <model>
    And a failure would point to an end that reflects or joins the other
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 0.1 within 0.02, because the slowest wave has left, and an end reflects only a few per cent

    Examples:
      | model |
      | M1    |
      | M3    |

  Scenario Outline: A mirror turns a beam back
    Unfolded, the beam's centre reaches 0.72, which is 0.22 behind the mirror at 0.5. Its flux was 0.9.

    Given the case "cases/beam-at-mirror.toml"
    And the model <model>
    And a failure would point to the mirror, which changes the sign of the odd moments
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 1.00000002 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the total flux is at most 0, because more than half of the beam has turned, however a scheme diffuses

    Examples:
      | model |
      | M2    |
      | K2    |
      | HM1   |

  Scenario Outline: A mirror on the <side> keeps one beam, while the other leaves [<model>]
    Two mirrors would keep the mass 2, and two open ends none.

    Given the case "cases/mirror-on-the-<side>.toml"
    And the model <model>
    And a failure would point to which end is the mirror
    When it is solved
    Then the mass is 1 within 0.11, because boundary closures differ by up to 11 %
    And the total flux is <flux> within 0.45, because its sign tells the ends apart, and a model slows a beam that crosses itself

    Examples:
      | side  | model | flux |
      | left  | M3    | 0.9  |
      | left  | K2    | 0.9  |
      | right | M2    | -0.9 |
      | right | HM1   | -0.9 |

  Scenario Outline: A beam crosses the periodic end
    Unwrapped, the beam's centre reaches 1.08, which is -1.92 on this slab.

    Given the case "cases/beam-round-the-ring.toml"
    And the model <model>
    And a failure would point to the periodic ghost cells
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 1.00000003 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the total flux is 0.9 within 1e-6, because only the closure's tolerance and the printed digits err
    And the centre of mass is at most -0.5, because most of the mass has crossed

    Examples:
      | model |
      | M1    |
      | M2    |
