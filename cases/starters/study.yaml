# What matters, and what is just safe. A path names any value of the case with dots.
# Each sweep is also written as a CSV file. Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: "Water, load and face angle"}

materials:
  sand: {unit_weight: 18, saturated_unit_weight: 20, cohesion: 8, friction_angle: 32}

section:
  slope: {height: 8, angle: 35}
  layers: [{material: sand}]

water: {table: 0, ponding: false}   # false cuts the table off where it is above the ground.

loads:
  crane: {type: strip, pressure: 30, from: {crest: 3}, width: 3}

analyses:
  global: {title: As designed, type: slope, methods: [bishop, spencer], required: 1.5}
  water_level:
    title: Water level
    type: sweep
    of: global
    vary: {water.table: {from: 0, to: 6, step: 1}}
  crane:
    title: The crane's load against its distance from the crest
    type: sweep
    of: global
    vary:                           # Two paths make a grid.
      loads.crane.pressure: [30, 60]
      loads.crane.from.crest: [0, 1, 2, 4, 6]
  steepest:
    title: Steepest safe face
    type: design
    of: global
    adjust: section.slope.angle
    between: [25, 50]
  yield:
    title: Yield acceleration
    type: design
    of: global
    adjust: seismic.kh
    between: [0, 0.6]
    target: 1
