format: 1
include: umum.yaml
project: {title: "STA 0+750, dinding pasangan batu"}
materials:
  pasangan: {description: Pasangan batu, source: Spesifikasi teknis, unit_weight: 22, impenetrable: true}
wall: {type: gravity, material: pasangan, height: 3.5, top: 0.5, base: 2}
section:
  around_wall: {backfill: urugan, foundation: breksi, embedment: 0.8}
loads:
  jalan: {type: strip, pressure: 12, from: {crest: 0}}
analyses:
  dinding: {title: "Dinding, statis", type: wall, base_friction: 32}
  dinding_gempa:
    title: Dinding, gempa
    type: wall
    base_friction: 32
    set:
      seismic: {pga: 0.2, site_factor: 1.4, source: Laporan penyelidikan tanah}
  lebar:
    title: Lebar dasar yang diperlukan
    type: design
    of: [dinding, dinding_gempa]
    adjust: wall.base
    between: [1.2, 3]
    step: 0.1
