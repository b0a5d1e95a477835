format: 1
include: umum.yaml
project: {title: "STA 2+050, dinding kantilever dengan pagar"}
materials:
  beton: {description: Beton bertulang, source: Spesifikasi teknis, unit_weight: 24, impenetrable: true}
wall:
  type: cantilever
  material: beton
  stem: {height: 4, top: 0.3, bottom: 0.45}
  base: {width: 3.2, thickness: 0.5, toe: 0.7}
section:
  around_wall: {backfill: urugan, foundation: breksi, embedment: 1}
loads:
  jalan: {type: strip, pressure: 12, from: {crest: 0}}
  pagar: {type: line, force: 1, horizontal: 1.5, height: 1.1, at: 1, action: permanent}
analyses:
  dinding: {title: "Dinding, statis", type: wall, base_friction: 32}
  dinding_gempa:
    title: Dinding, gempa
    type: wall
    base_friction: 32
    set:
      seismic: {pga: 0.2, site_factor: 1.4, source: Laporan penyelidikan tanah}
