# A reinforced block 25.64 ft high and 18 ft wide, taken as a rigid wall, at kh = 0.206.
# The manual halves the block's inertia and adds traffic; here it acts in full, so only the thrust and N are its.
format: 1
project: {title: Wall in an earthquake}
units: us
standard: fhwa
materials:
  fill: {unit_weight: 125, cohesion: 0, friction_angle: 30}
  block: {unit_weight: 125, impenetrable: true}
section:
  around_wall: {backfill: fill, foundation: fill, embedment: 2}
seismic: {kh: 0.206, kv: 0}
wall:
  type: gravity
  material: block
  polygon: [[0, 0], [18, 0], [18, 25.64], [0, 25.64]]
analyses:
  quake: {type: wall, earth_pressure: coulomb, wall_friction: 30, base_friction: 30}
  lifted: {type: wall, earth_pressure: coulomb, wall_friction: 30, base_friction: 30, set: {seismic.kv: 0.1, seismic.vertical: up}}
expect:
  - {path: analyses.quake.kae, value: 0.4785, tolerance: 0.001, source: "FHWA-NHI-10-025 (GEC 11), example E7"}
  - {path: analyses.quake.thrust.total, value: 19650, tolerance: 60, source: "FHWA-NHI-10-025 (GEC 11), example E7"}
  - {path: analyses.quake.thrust.horizontal, value: 17020, tolerance: 50, source: "FHWA-NHI-10-025 (GEC 11), example E7"}
  - {path: analyses.quake.vertical_load, value: 67520, tolerance: 100, source: "FHWA-NHI-10-025 (GEC 11), example E7"}
  - {path: analyses.quake.sliding.resisting, value: 38980, tolerance: 60, source: "FHWA-NHI-10-025 (GEC 11), example E7"}
  - {path: analyses.quake.ka, value: 0.2972, tolerance: 0.0009, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.thrust.seismic, value: 7439, tolerance: 70, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.thrust.height, value: 11.14, tolerance: 0.03, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.sliding.fs, value: 1.349, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.overturning.fs, value: 2.036, tolerance: 0.006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.eccentricity, value: 3.754, tolerance: 0.04, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.quake.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.lifted.kae, value: 0.5061, tolerance: 0.002, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.lifted.thrust.total, value: 18720, tolerance: 60, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.lifted.sliding.fs, value: 1.259, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
