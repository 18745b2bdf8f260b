Feature: The built-in cases give what they gave before
  These references are our own recorded output. They show that a result has changed, not that it is right.
  After an intended change: slabcheck accept <reference> --why "..."

  Scenario Outline: <case> with <model> has not changed
    Given the case "<case>"
    And the model <model>
    And <cells> cells
    When it is solved
    Then the result matches "<case>.<model>" within 1e-7 of the largest density, because another path to the closure's 1e-9 may add up over the steps

    Examples:
      | case        | model | cells |
      | two-beams   | M1    | 40    |
      | source-beam | MM2   | 60    |
      | reed        | M3    | 40    |
