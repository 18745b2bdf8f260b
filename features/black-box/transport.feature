Feature: Pulses move at the right speed, keep their mass and stay realizable
  On a periodic slab, every closure has the same mass, total flux and centre of mass.
  From order 2 on, all have the same mean square position too.
  What depends on a scheme's diffusion allows for the Lax-Friedrichs flux at CFL 0.3, and is asked only where the limit
  test cannot be.

  Scenario Outline: A beam streams through a void
    Its mean direction is 0.9, so by t = 0.5 its centre has moved by 0.45.

    Given the case "cases/beam-in-void.toml"
    And the model <model>
    And a failure would point to the flux, and any clipping of the moments
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 1.00000003 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the total flux is 0.9 within 1e-6, because only the closure's tolerance and the printed digits err
    And the centre of mass is 0.45 within 0.015, because only a limiter can shift it, and by less than half a cell

    Examples:
      | model |
      | M1    |
      | M2    |
      | M3    |
      | P3    |
      | K2    |
      | QMOM3 |
      | HM1   |
      | MM2   |

  Scenario Outline: An empty cell within a beam drains no neighbour
    A slope at this minimum would send out a negative density. The centre moves from 0.5012 by 0.9 t.

    Given the case "cases/beam-with-gap.toml"
    And the model <model>
    And a failure would point to the slope at an extremum, which must be 0
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 0.41000002 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the centre of mass is 0.5417 within 0.02, because only a limiter can shift it, and by less than half its way

    Examples:
      | model |
      | M1    |
      | M3    |

  Scenario Outline: A beam is slowed by scattering
    Its flux decays like exp(-2t), so by t = 0.5 its centre has moved by 0.45 (1 - 1/e).

    Given a solver that knows problems by name alone
    And the case "cases/beam-<collision>.toml"
    And the model <model>
    And a failure would point to the flux and the collision step
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the mass is 1.00000003 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the centre of mass is 0.2845 within 0.02, because a first-order step of one cell width errs by up to 0.018

    Examples:
      | collision        | model |
      | isotropic        | M2    |
      | isotropic        | QMOM3 |
      | isotropic        | HM1   |
      | laplace-beltrami | M3    |
      | laplace-beltrami | K2    |
      | laplace-beltrami | MM2   |

  Scenario Outline: The plane source spreads evenly
    Given the case "plane-source"
    And the model <model>
    And 100 cells
    And a failure would point to the pulse, which lies on the edge between two cells, and the flux
    When it is solved
    Then the realizability defect is at most 1e-5, because rounding to 8 digits can move them that far
    And the asymmetry is at most 1e-6, because only the closure's tolerance and the printed digits err
    And the mean square position is at least 0.2, because it is 2/(3e) = 0.245, and a scheme's diffusion adds to that

    Examples:
      | model |
      | M2    |
      | M3    |
      | P7    |
      | K2    |
      | QMOM3 |
      | MM2   |

  Scenario Outline: A pulse off the centre spreads from where it starts
    Given the case "cases/pulse-off-centre.toml"
    And the model <model>
    And a failure would point to the position and weight of initial.delta
    When it is solved
    Then the mass is 1.00000003 within 1e-7, because rounding to 8 digits errs by up to 5e-8
    And the centre of mass is 0.315 within 0.015, because that is half a cell
    And the mean square position is at least 0.16, because it is 0.315^2 + t^2/3 = 0.183, and a scheme's diffusion adds to that

    Examples:
      | model |
      | M2    |
      | P3    |

  Scenario Outline: A pulse spreads at the right rate
    The mean square position is 2/(3e) for the plane source, and 0.315^2 + t^2/3 in a void.

    Given a solver that knows problems by name alone
    And the case "<case>"
    And the model <model>
    And 100 cells
    And a failure would point to the flux
    When it is solved
    Then the mean square position is <square> within <gap>, because the Lax-Friedrichs flux adds up to t dx/cfl = <added>

    Examples:
      | case                        | model | square | gap  | added |
      | plane-source                | M2    | 0.2453 | 0.09 | 0.08  |
      | plane-source                | M3    | 0.2453 | 0.09 | 0.08  |
      | plane-source                | P7    | 0.2453 | 0.09 | 0.08  |
      | plane-source                | K2    | 0.2453 | 0.09 | 0.08  |
      | plane-source                | QMOM3 | 0.2453 | 0.09 | 0.08  |
      | plane-source                | MM2   | 0.2453 | 0.09 | 0.08  |
      | cases/pulse-off-centre.toml | M2    | 0.1826 | 0.06 | 0.05  |
      | cases/pulse-off-centre.toml | P3    | 0.1826 | 0.06 | 0.05  |

  Scenario: A model of high order comes close to Ganapol's exact pulse
    P15 carries the uncollided mass 1/e in 16 spikes, which a better scheme only makes sharper.
    So running sums are compared, not densities. Half of the largest spike is 0.017.

    Given a solver that knows problems by name alone
    And the case "ganapol"
    And the model P15
    And 200 cells
    And a failure would point to the pulse's weight, the closure at high order and isotropic scattering
    When it is solved
    Then the gap to Ganapol's mass left of each edge is at most 0.03, because the spikes and the diffusion of the fronts each move up to 0.02
