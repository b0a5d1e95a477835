# A 40 degree bank, steeper than phi, rises 3 m from the wall and levels off; two soils; the ground falls in front.
format: 1
project: {title: Gravity wall under a steep bank}
materials:
  silt: {unit_weight: 17, cohesion: 5, friction_angle: 28}
  sand: {unit_weight: 19, cohesion: 0, friction_angle: 36}
  masonry: {unit_weight: 22, impenetrable: true}
section:
  ground: [[-20, -2.5], [0, 1], [2.4, 1], [2.4, 4], [5.975, 7], [40, 7]]
  layers:
    - {material: silt, bottom: 2}
    - {material: sand}
loads:
  road: {type: strip, pressure: 12, from: 6.5}
wall:
  type: gravity
  material: masonry
  polygon: [[0, 0], [2.4, 0], [2.4, 4], [1.6, 4]]
analyses:
  layered: {type: wall, earth_pressure: wedge, wall_friction: 18, base_friction: 30, passive: 1}
  one_soil: {type: wall, earth_pressure: wedge, wall_friction: 18, set: {section.layers.0.material: sand}}
expect:
  - {path: analyses.layered.thrust.total, value: 63.24, tolerance: 0.6, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.layered.thrust.height, value: 1.123, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.layered.wedge_angle, value: 50.1, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.layered.sliding.passive, value: 0, tolerance: 0.0005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.layered.sliding.fs, value: 1.539, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.layered.overturning.fs, value: 3.889, tolerance: 0.04, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.one_soil.thrust.total, value: 76.9, tolerance: 0.8, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.one_soil.thrust.height, value: 1.512, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.one_soil.wedge_angle, value: 52.9, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.one_soil.bearing.ultimate, value: 273.9, tolerance: 3, source: "independent calculation by the formulas of docs/walls.md"}
