# Effective stress in the ground, and what surface loads add to it.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Stresses under a footing and a column}

materials:
  sand: {unit_weight: 17, saturated_unit_weight: 20, friction_angle: 32}
  clay: {unit_weight: 18, undrained_strength: 45}

section:
  ground: [[-12, 0], [12, 0]]
  layers:
    - {material: sand, bottom: -3}
    - {material: clay}

water: {table: {depth: 1.5}}

loads:
  footing: {type: strip, pressure: 120, from: -1, to: 1}
  column: {type: point, force: 400, at: 4}

analyses:
  below:
    title: Stresses
    type: stress
    poisson: 0.3
    points: [[0, -1], [0, -3], [0, -5], [4, -3, 1]]   # x, elevation and, if it is not 0, the distance out of plane.
