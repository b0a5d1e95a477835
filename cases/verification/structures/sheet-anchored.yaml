# One row of ties by free earth support, with water on both sides: in sand, then in sand over undrained clay.
# The embedments as built, the ties and the section are ours.
format: 1
project: {title: Anchored sheet pile}
materials:
  sand: {unit_weight: 16, saturated_unit_weight: 19.5, cohesion: 0, friction_angle: 30}
  fill: {unit_weight: 17, saturated_unit_weight: 20, cohesion: 0, friction_angle: 35}
  clay: {unit_weight: 19, undrained_strength: 41}
section:
  around_wall: {backfill: sand, foundation: sand}
water: {table: 6.1, ponding: true}
supports:
  ties: {type: anchor, head: {elevation: 7.63}, inclination: 0, length: 20, bond_length: 6, spacing: 2, tensile_capacity: 300}
wall:
  type: embedded
  height: 9.15
  embedment: 6.5
  moment_capacity: 400
analyses:
  wall: {type: wall}
variants:
  clay:
    set:
      section.around_wall: {backfill: fill, foundation: clay}
      water.table: 6
      supports.ties.head.elevation: 7.5
      wall.height: 9
      wall.embedment: 3
  da2: {set: {standard: en1997-da2}}
expect:
  - {path: analyses.wall.embedment.limit, value: 4.075, tolerance: 0.012, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.7, as reworked in the tests of the XC program"}
  - {path: analyses.wall.anchors.0.horizontal, value: 116.1, tolerance: 0.35, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.7, as reworked in the tests of the XC program"}
  - {path: analyses.wall.moment, value: 353.01, tolerance: 1, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.7, as reworked in the tests of the XC program"}
  - {path: variants.clay.analyses.wall.embedment.limit, value: 1.5, tolerance: 0.05, source: "published: Das, Principles of Foundation Engineering, example 9.7, as reworked in the FOSSEE textbook companion"}
  - {path: variants.clay.analyses.wall.anchors.0.horizontal, value: 73.61, tolerance: 0.5, source: "published: Das, Principles of Foundation Engineering, example 9.7, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.wall.embedment.fs, value: 1.765, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.embedment.required, value: 5.637, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.anchors.0.load, value: 232.2, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.bending.utilisation, value: 0.8825, tolerance: 0.004, source: "independent calculation by the formulas of the manual"}
  - {path: variants.clay.analyses.wall.embedment.fs, value: 1.399, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: variants.clay.analyses.wall.moment, value: 175, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: variants.clay.analyses.wall.heave.fs, value: 1.879, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da2.analyses.wall.embedment.required, value: 7.765, tolerance: 0.04, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da2.analyses.wall.moment, value: 557.8, tolerance: 3, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da2.analyses.wall.anchors.0.load, value: 253.2, tolerance: 1, source: "independent calculation by the formulas of the manual"}
