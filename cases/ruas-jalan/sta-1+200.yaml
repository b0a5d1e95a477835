format: 1
include: umum.yaml
project: {title: "STA 1+200, galian dalam"}
report: {base_title: Galian menurut gambar awal}
section:
  ground: [[-15, 0], [0, 0], [6, 9], [35, 9]]
  layers:
    - {material: lanau, bottom: 1}
    - {material: breksi}
loads:
  puncak: {type: strip, pressure: 10, from: 14}
costs: {currency: IDR, length: 60}
variants:
  landai:
    title: Galian dilandaikan
    set:
      section.ground: [[-15, 0], [0, 0], [11, 9], [35, 9]]
      costs.items:
        galian: {title: Galian dan pembuangan, unit: m3, price: 95000, quantity: {from: cut}}
        rumput: {title: Gebalan rumput, unit: m2, price: 45000, quantity: {from: face_area}}
