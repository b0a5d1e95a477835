# The slope is typed with 400 kN in anchors that are allowed 160 kN.
format: 1
standard: fhwa
materials: {sand: {unit_weight: 19, cohesion: 10, friction_angle: 33}}
section: {slope: {height: 9, angle: 70}, layers: [{material: sand}]}
loads: {road: {type: strip, pressure: 12, from: {crest: 1}}}
supports:
  anchors: {type: anchor, head: {elevation: 1.5}, rows: {count: 3, step: 2.75}, inclination: 20, length: 13, bond_length: 7, spacing: 2.5, tensile_capacity: 400}
analyses:
  static: {type: slope}
  quake: {type: slope, set: {seismic.kh: 0.3}}
  anchors: {type: anchor, support: anchors, of: static, bond: {model: granular, diameter: 0.15}}
expect:
  - {path: ok, equals: false,
     source: "with the allowable 160 kN the earthquake factor is 0.993"}
