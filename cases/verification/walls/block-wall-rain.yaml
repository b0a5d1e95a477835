# A model wall 0.8 m high and 0.2 m thick leaning 20 degrees, after a dissertation on block walls; 1.37 kN/m in all.
# The dissertation takes the 70 degree face as the slope of the fill, which Coulomb's formula cannot; the top is level.
# It reports overturning 2.98 and sliding 1.83 dry, 2.13 and 1.68 after rain, by counting soil that does not bear on
# the blocks and a concrete unit weight as adhesion. Without those, and without cohesion, the wall fails both checks.
format: 1
project: {title: 'Block wall, dry and after rain'}
standard: sni-8460
materials:
  soil: {unit_weight: 10.79, cohesion: 0, friction_angle: 25.06}
  blocks: {unit_weight: 8.05, impenetrable: true}
section:
  around_wall: {backfill: soil, foundation: soil, embedment: 0}
loads:
  plate: {type: strip, pressure: 18, from: {crest: 0}}
wall:
  type: block
  material: blocks
  batter: 20
  joint_friction: 35
  courses: [{width: 0.2, height: 0.2128}, {width: 0.2, height: 0.2128}, {width: 0.2, height: 0.2128}, {width: 0.2, height: 0.2128}]
analyses:
  wall: {type: wall, earth_pressure: coulomb}
variants:
  after_rain:
    title: After rain
    set: {materials.soil.unit_weight: 11.77, materials.soil.friction_angle: 18, loads.plate.pressure: 0.94}
expect:
  - {path: analyses.wall.ka, value: 0.2361, tolerance: 0.0007, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.wall.weight.wall, value: 1.37, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.thrust.total, value: 4.214, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.thrust.horizontal, value: 4.207, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.overturning.fs, value: 0.1942, tolerance: 0.0006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.sliding.fs, value: 0.2103, tolerance: 0.0006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.bearing.fs, value: 0, tolerance: 0.0005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.0.sliding.fs, value: 0.5068, tolerance: 0.002, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.2.overturning.fs, value: 1.239, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.after_rain.analyses.wall.ka, value: 0.3585, tolerance: 0.001, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: variants.after_rain.analyses.wall.thrust.total, value: 1.619, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.after_rain.analyses.wall.overturning.fs, value: 0.742, tolerance: 0.002, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.after_rain.analyses.wall.sliding.fs, value: 0.3096, tolerance: 0.0009, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.after_rain.analyses.wall.joints.1.sliding.fs, value: 2.284, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.after_rain.analyses.wall.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
