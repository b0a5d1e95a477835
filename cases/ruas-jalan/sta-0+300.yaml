format: 1
include: umum.yaml
project: {title: "STA 0+300, galian berberm"}
section:
  ground: [[-15, 0], [0, 0], [5, 5], [7, 5], [12, 10], [35, 11]]
  layers:
    - {material: lanau, bottom: 6}
    - {material: breksi}
water: {table: [[-15, -2], [35, 1.5]]}
loads:
  puncak: {type: strip, pressure: 10, from: 13}
