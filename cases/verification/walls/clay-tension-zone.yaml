# Undrained clay behind a smooth wall: the tension zone dry, then full of water. The wall and its foundation are ours.
format: 1
project: {title: Wall retaining soft clay}
materials:
  soft: {unit_weight: 16.5, undrained_strength: 10}
  stiff: {unit_weight: 19, undrained_strength: 90}
  concrete: {unit_weight: 24, impenetrable: true}
section:
  around_wall: {backfill: soft, foundation: stiff, embedment: 1}
wall:
  type: gravity
  material: concrete
  polygon: [[0, 0], [4.5, 0], [4.5, 6], [3, 6]]
analyses:
  dry: {type: wall, earth_pressure: rankine, bearing: en1997}
  wedge: {type: wall, earth_pressure: wedge, wall_friction: 0, bearing: vesic}
  flooded: {type: wall, earth_pressure: rankine, bearing: meyerhof, set: {tension_crack: {depth: rankine, water_fill: 1}}}
expect:
  - {path: analyses.dry.thrust.horizontal, value: 189.1, tolerance: 0.4, source: "Das, Principles of Geotechnical Engineering, example 13.5, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.wedge.thrust.horizontal, value: 189.1, tolerance: 1, source: "Das, Principles of Geotechnical Engineering, example 13.5, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.dry.tension_depth, value: 1.212, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.dry.thrust.height, value: 1.596, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.dry.sliding.fs, value: 1.428, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.dry.overturning.fs, value: 4.115, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.dry.bearing.ultimate, value: 416.8, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-references 1.4.1 agrees"}
  - {path: analyses.wedge.thrust.height, value: 1.596, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wedge.bearing.ultimate, value: 394.8, tolerance: 4, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flooded.water.horizontal, value: 7.205, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flooded.sliding.fs, value: 1.375, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flooded.overturning.fs, value: 3.661, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flooded.bearing.ultimate, value: 255.6, tolerance: 0.8, source: "independent calculation by the formulas of docs/walls.md"}
