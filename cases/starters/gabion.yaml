# A gabion wall that leans into its fill, checked at its base and at every joint, with and without an earthquake.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Gabion wall}
standard: sni-8460

materials:
  fill: {unit_weight: 18, cohesion: 0, friction_angle: 32}
  silt: {unit_weight: 18.5, cohesion: 10, friction_angle: 30}
  stone: {unit_weight: 25, impenetrable: true}   # Of the stone itself; `porosity` takes off the voids.

wall:
  type: gabion                      # Or block.
  material: stone
  porosity: 0.3
  batter: 6
  joint_friction: 35
  courses:                          # From the bottom. A setback is from the front of the course below.
    - {width: 2.5, height: 1}
    - {width: 2, height: 1, setback: 0.5}
    - {width: 1.5, height: 1, setback: 0.5}
    - {width: 1, height: 1, setback: 0.5}

section:
  around_wall: {backfill: fill, foundation: silt, embedment: 0.5}

loads:
  road: {type: strip, pressure: 10, from: {crest: 0}}

analyses:
  static:
    title: Static
    type: wall
    base_friction: 28
  earthquake:
    title: Earthquake
    type: wall
    base_friction: 28
    set: {seismic: {kh: 0.12}}
  overall:
    title: Overall stability
    type: slope
