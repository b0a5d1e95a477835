# A 30 ft cut, 15 by 45 ft in plan, in soft clay. The manual reads Nc from a chart and also counts the shear on the
# side; without that the floor heaves. The wall, its rows and its pressure are ours. No embedment can hold the toe.
# In stiff clay the apparent pressure need not be given.
format: 1
project: {title: Basal heave in soft clay}
units: us
standard: fhwa
materials:
  clay: {unit_weight: 120, undrained_strength: 500}
section:
  around_wall: {backfill: clay, foundation: clay}
loads:
  yard: {type: strip, pressure: 300, from: {crest: 0}}
supports:
  rows: {type: anchor, head: {elevation: 6}, rows: {count: 3, step: 9}, inclination: 0, length: 70, bond_length: 30, spacing: 8, tensile_capacity: 150 kip}
wall:
  type: embedded
  height: 30
  embedment: 10
  moment_capacity: 60000
analyses:
  manual: {type: wall, apparent_pressure: 1600, excavation: {width: 15, length: 45, side_shear: true}}
  pit: {type: wall, apparent_pressure: 1600, excavation: {width: 15, length: 45}}
  wide: {type: wall, apparent_pressure: 1600}
  stiff: {type: wall, anchor_loads: hinge, set: {materials.clay.undrained_strength: 1500}}
expect:
  - {path: analyses.manual.heave.nc, value: 7.6, tolerance: 0.1, source: "published: Caltrans Trenching and Shoring Manual (2025), example 10-2"}
  - {path: analyses.manual.heave.fs, value: 1.54, tolerance: 0.02, source: "published: Caltrans Trenching and Shoring Manual (2025), example 10-2"}
  - {path: analyses.pit.heave.fs, value: 0.9841, tolerance: 0.005, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.anchors.0.horizontal, value: 14050, tolerance: 70, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.anchors.1.horizontal, value: 17100, tolerance: 90, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.anchors.2.horizontal, value: 16750, tolerance: 80, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.moment, value: 19270, tolerance: 100, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.embedment.fs, value: 0.4244, tolerance: 0.002, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wide.heave.fs, value: 0.659, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pit.ok, equals: false, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.ok, equals: true, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.apparent_pressure, value: 1080, tolerance: 5, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.anchors.0.horizontal, value: 9870, tolerance: 50, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.anchors.1.horizontal, value: 10780, tolerance: 50, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.anchors.2.horizontal, value: 13970, tolerance: 70, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.reaction, value: 2460, tolerance: 10, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.moment, value: 14760, tolerance: 70, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.embedment.required, value: 2.336, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.stiff.heave.fs, value: 1.977, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
