# Three courses of gabions, stepped in front and leaning 6 degrees into the fill.
# GawacWin's sliding factor (2.55) counts the weight along the base as resistance; here it lessens the shear.
format: 1
project: {title: Battered gabion wall}
materials:
  sand: {unit_weight: 18, cohesion: 0, friction_angle: 30}
  stone: {unit_weight: 25, impenetrable: true}
section:
  around_wall: {backfill: sand, foundation: sand, embedment: 0}
loads:
  road: {type: strip, pressure: 10, from: {crest: 0}}
wall:
  type: gabion
  material: stone
  porosity: 0.3
  batter: 6
  joint_friction: 35
  courses: [{width: 2, height: 1}, {width: 1.5, height: 1, setback: 0.5}, {width: 1, height: 1, setback: 0.5}]
analyses:
  wall: {type: wall, earth_pressure: coulomb, wall_friction: 30, base_friction: 30}
expect:
  - {path: analyses.wall.thrust.total, value: 27.86, tolerance: 0.08, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.vertical_load, value: 92.25, tolerance: 0.2, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.overturning.resisting, value: 127.95, tolerance: 0.3, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.overturning.driving, value: 23.43, tolerance: 0.07, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.overturning.fs, value: 5.46, tolerance: 0.02, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.eccentricity, value: -0.13, tolerance: 0.006, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.pressure.toe, value: 27.71, tolerance: 0.2, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.pressure.heel, value: 64.54, tolerance: 0.2, source: "GawacWin output quoted in the gabion-reliability-benchmark repository"}
  - {path: analyses.wall.ka, value: 0.2535, tolerance: 0.0008, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.wall.weight.wall, value: 78.75, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.sliding.driving, value: 15.91, tolerance: 0.05, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.sliding.fs, value: 3.348, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.bearing.ultimate, value: 174.9, tolerance: 0.5, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.0.sliding.fs, value: 4.65, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.0.overturning.fs, value: 6.237, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.1.sliding.fs, value: 6.004, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.joints.1.overturning.fs, value: 8.477, tolerance: 0.03, source: "independent calculation by the formulas of docs/walls.md"}
