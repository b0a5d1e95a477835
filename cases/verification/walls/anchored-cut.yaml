# Three rows of anchors on a 10 m cut, held to one slip plane so that the force for FS 1.5 has a closed form.
format: 1
project: {title: Anchored cut}
standard: fhwa
materials:
  sand: {unit_weight: 19, cohesion: 5, friction_angle: 32}
section:
  ground: [[-10, 0], [0, 0], [4, 10], [40, 10]]
  layers:
    - {material: sand}
supports:
  rows:
    type: anchor
    head: {elevation: 2}
    rows: {count: 3, step: 2.5}
    inclination: 20
    length: 13
    bond_length: 6
    spacing: 2.5
    tensile_capacity: 200
analyses:
  global: {type: slope, methods: [janbu], surface: {polyline: [[0, 0], [10, 10]]}}
  anchors:
    type: anchor
    support: rows
    of: global
    target: 1.5
    bond: {model: granular, diameter: 0.2, shaft_diameter: 0.1}
    tendon: {type: strand, count: 2, diameter: 0.0152, breaking_load: 260.7}
expect:
  - {path: analyses.global.fs, value: 1.52, tolerance: 0.005, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.fs_unsupported, value: 0.8003, tolerance: 0.002, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.required_force, value: 235, tolerance: 2, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.load, value: 195.8, tolerance: 2, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.rows.0.pullout.ultimate, value: 849.8, tolerance: 3, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.rows.2.pullout.ultimate, value: 474.2, tolerance: 1, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.allowable, value: 237.1, tolerance: 0.7, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.governs, equals: pullout, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.count, equals: 3, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.free_length.required, value: 5.277, tolerance: 0.02, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.cover, value: 6.42, tolerance: 0.02, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.anchors.ok, equals: true, source: "independent calculation by the formulas of docs/anchors.md"}
