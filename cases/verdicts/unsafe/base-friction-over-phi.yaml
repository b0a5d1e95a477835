# The base is given 38 degrees of friction on a soil that has 25.
format: 1
standard: sni-8460
materials: {soil: {unit_weight: 18, friction_angle: 25}, stone: {unit_weight: 22, impenetrable: true}}
wall: {type: gravity, material: stone, polygon: [[0, 0], [2.2, 0], [2.2, 3], [1.4, 3]]}
section: {around_wall: {backfill: soil, foundation: soil, embedment: 1}}
loads: {road: {type: strip, pressure: 10, from: {crest: 0}}}
analyses: {wall: {type: wall, base_friction: 38, required: {bearing: 2.5}}}
expect:
  - {path: ok, equals: false,
     source: "with the soil's own 25 degrees, sliding is 1.343"}
