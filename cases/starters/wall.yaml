# A cantilever wall: overturning, sliding, eccentricity and bearing, then the stability of the ground around it.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Cantilever wall}
standard: fhwa                      # Gives the required factors. Or sni-8460, en1997-da1, en1997-da2, en1997-da3.

materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20.5, cohesion: 0, friction_angle: 33}
  gravel: {unit_weight: 20, saturated_unit_weight: 21.5, cohesion: 0, friction_angle: 36}
  concrete: {unit_weight: 24, impenetrable: true}

wall:                               # It retains the ground on its right, and its toe is at (0, 0).
  type: cantilever                  # Or gravity, with `polygon: [[0, 0], [2.5, 0], [1.2, 4], [0.6, 4]]`.
  material: concrete
  stem: {height: 4.5, top: 0.3, bottom: 0.5}
  base: {width: 3.8, thickness: 0.5, toe: 0.8}

section:                            # The ground is made to fit the wall.
  around_wall: {backfill: fill, backfill_slope: 5, foundation: gravel, embedment: 1.2}

water:
  table: [[0, 0.2], [3.8, 0.8]]     # Read over the toe and over the heel.

loads:
  yard: {type: strip, pressure: 10, from: {crest: 0}}

analyses:
  wall:
    title: External stability
    type: wall
    base_friction: 30               # Default: 2/3 of the soil's friction angle.
    passive: 0                      # The share of the passive force in front that is counted.
  overall:
    title: Overall stability
    type: slope
