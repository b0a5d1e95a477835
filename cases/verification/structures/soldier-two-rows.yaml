# A 10 m soldier beam wall with two rows of anchors, whose load goes on to the anchor check.
# The manual finds the toe's resistance by Wang and Reese (FS 3.6 at 2.5 m); Rankine's over three widths gives less.
format: 1
project: {title: Anchored soldier beam wall}
standard: fhwa
materials:
  medium: {unit_weight: 18, cohesion: 0, friction_angle: 33}
  dense: {unit_weight: 18, cohesion: 0, friction_angle: 39}
section:
  around_wall: {backfill: medium, foundation: dense}
loads:
  traffic: {type: strip, pressure: 11, from: {crest: 0}}
supports:
  rows:
    type: anchor
    head: {elevation: 3.75}
    rows: {count: 2, step: 3.75}
    inclination: 15
    length: 18
    bond_length: 12
    spacing: 2.5
    tensile_capacity: 450
wall:
  type: embedded
  height: 10
  embedment: 2.5
  piles: {spacing: 2.5, width: 0.6}
  section_modulus: 1109 cm3
  yield_strength: 345 MPa
analyses:
  wall: {type: wall}
  hinged: {type: wall, anchor_loads: hinge}
  anchors:
    type: anchor
    support: rows
    of: wall
    bond: {model: transfer, rate: 100}
    tendon: {type: strand, count: 3, breaking_load: 260.7}
  overall: {type: slope}
expect:
  - {path: analyses.wall.apparent_pressure, value: 43.6, tolerance: 0.1, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.anchors.1.horizontal, value: 168, tolerance: 1, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.anchors.0.horizontal, value: 172, tolerance: 1, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.reaction, value: 37, tolerance: 0.5, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.anchors.1.load, value: 435, tolerance: 2, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.anchors.0.load, value: 445, tolerance: 2, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.moment, value: 190, tolerance: 1.5, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.wall.bending.utilisation, value: 0.903, tolerance: 0.007, source: "published: FHWA-IF-99-015 (GEC 4), design example 1: 0.001001 of 0.001109 m3"}
  - {path: analyses.anchors.load, value: 445, tolerance: 2, source: "published: FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.anchors.free_length.required, value: 5.68, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.embedment.fs, value: 2.703, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.embedment.required, value: 1.719, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.ok, equals: true, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.hinged.anchors.0.horizontal, value: 143.3, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.hinged.anchors.1.horizontal, value: 188.7, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.hinged.reaction, value: 45.41, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.hinged.moment, value: 189.2, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
