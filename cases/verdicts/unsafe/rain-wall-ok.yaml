# Rain weakens the soil behind the wall and perches in it.
format: 1
standard: sni-8460
materials:
  soil: {unit_weight: 16, saturated_unit_weight: 19, cohesion: 9, friction_angle: 30, wetted: {cohesion: 2, friction_angle: 20}}
  stone: {unit_weight: 22, impenetrable: true}
wall: {type: gravity, material: stone, polygon: [[0, 0], [2.2, 0], [2.2, 4], [1.5, 4]]}
section: {around_wall: {backfill: soil, foundation: soil, embedment: 0.6}}
analyses:
  dry: {type: wall, title: Before rain}
  wet: {type: wall, title: After rain, set: {rain: {wetted_depth: 5, perched: true}}}
  # typed: {type: wall, set: {materials.soil: {unit_weight: 19, cohesion: 2, friction_angle: 20}}}
expect:
  - {path: ok, equals: false,
     source: "with the wetted values typed in, sliding is 0.607"}
