# Overconsolidated sand at rest, the lower 5 ft under water, in US units. The wall's section is ours.
format: 1
project: {title: Unyielding wall with water behind it}
units: us
materials:
  sand: {unit_weight: 100, saturated_unit_weight: 122.4, cohesion: 0, friction_angle: 30}
  concrete: {unit_weight: 150, impenetrable: true}
section:
  around_wall: {backfill: sand, foundation: sand, embedment: 0}
water: {table: [[0, 0], [11, 0], [11.9, 5]], ponding: false}
wall:
  type: gravity
  material: concrete
  polygon: [[0, 0], [12, 0], [12, 15], [8, 15]]
analyses:
  wall: {type: wall, earth_pressure: at_rest, ocr: 2, base_friction: 30}
expect:
  - {path: analyses.wall.ka, value: 0.707, tolerance: 0.001, source: "Das, Principles of Geotechnical Engineering, example 13.1, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.wall.thrust.horizontal, value: 7600.3, tolerance: 15, source: "Das, Principles of Geotechnical Engineering, example 13.1, as reworked in the FOSSEE textbook companion (its pressure areas summed)"}
  - {path: analyses.wall.water.horizontal, value: 780, tolerance: 2, source: "Das, Principles of Geotechnical Engineering, example 13.1, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.wall.sliding.driving, value: 8380.3, tolerance: 15, source: "Das, Principles of Geotechnical Engineering, example 13.1, as reworked in the FOSSEE textbook companion (its pressure areas summed)"}
  - {path: analyses.wall.thrust.height, value: 5.155, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.water.uplift, value: 1872, tolerance: 6, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.vertical_load, value: 16130, tolerance: 50, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.overturning.driving, value: 55460, tolerance: 200, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.overturning.fs, value: 2.488, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.sliding.fs, value: 1.111, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
