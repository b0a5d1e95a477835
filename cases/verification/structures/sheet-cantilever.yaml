# A cantilever sheet pile in sand, facing right from (20, 50): in water, dry, pumped out, shaken, and to Eurocode 7.
# The book balances both faces down to the tip and needs 5.40 m, or 4.53 m dry; the moments do not depend on that.
format: 1
project: {title: Cantilever sheet pile}
materials:
  sand: {unit_weight: 15.9, saturated_unit_weight: 19.33, cohesion: 0, friction_angle: 32}
section:
  ground: [[-10, 55], [20, 55], [20, 50], [50, 50]]
  layers: [{material: sand}]
water: {table: 53, ponding: true}
wall:
  type: embedded
  toe: [20, 50]
  faces: right
  height: 5
  embedment: 7.5
  section_modulus: 1600 cm3/m
  yield_strength: 345 MPa
analyses:
  wet: {type: wall}
  dry: {type: wall, set: {water: null}}
  pumped: {type: wall, set: {water.table: [[19.99, 53], [20.01, 50]], water.ponding: false}}
  shaken: {type: wall, set: {water: null, seismic.kh: 0.15}}
variants:
  da1: {set: {standard: en1997-da1}}
expect:
  - {path: analyses.wet.ka, value: 0.3073, tolerance: 0.0005, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.1, as reworked in the tests of the XC program"}
  - {path: analyses.wet.moment, value: 209.57, tolerance: 0.6, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.1, as reworked in the tests of the XC program"}
  - {path: analyses.dry.moment, value: 212.09, tolerance: 0.6, source: "published: Das, Principles of Foundation Engineering (8th ed.), example 14.2, as reworked in the tests of the XC program"}
  - {path: analyses.wet.embedment.limit, value: 6.009, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.embedment.required, value: 7.875, tolerance: 0.04, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.embedment.fs, value: 1.4, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.bending.fs, value: 2.634, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.bending.utilisation, value: 0.6903, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.dry.embedment.limit, value: 5.016, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pumped.embedment.limit, value: 9.898, tolerance: 0.05, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pumped.embedment.fs, value: 0.661, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pumped.moment, value: 618.8, tolerance: 3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pumped.piping.gradient, value: 0.2, tolerance: 0.001, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.pumped.piping.fs, value: 4.852, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.embedment.required, value: 6.77, tolerance: 0.07, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.embedment.fs, value: 1.266, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.moment, value: 333.9, tolerance: 3, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da1.analyses.wet.combinations.0.embedment.required, value: 8.45, tolerance: 0.04, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da1.analyses.wet.combinations.1.embedment.required, value: 9.243, tolerance: 0.05, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da1.analyses.wet.embedment.utilisation, value: 1.387, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da1.analyses.wet.moment, value: 431.1, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da1.analyses.wet.bending.utilisation, value: 0.781, tolerance: 0.004, source: "independent calculation by the formulas of the manual"}
