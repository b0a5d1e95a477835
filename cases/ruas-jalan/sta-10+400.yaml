format: 1
include: umum.yaml
project: {title: "STA 10+400, timbunan"}
materials:
  timbunan: {description: Lanau dipadatkan, source: "Triaksial CU, contoh kuari", unit_weight: 18, cohesion: 8, friction_angle: 28}
section:
  ground: [[-20, 0], [0, 0], [12, 6], [35, 6]]
  layers:
    - {material: timbunan, bottom: 0}
    - {material: lanau, bottom: -5}
    - {material: breksi}
water: {table: -1.5}
loads:
  jalan: {type: strip, pressure: 12, from: 15, to: 24}
