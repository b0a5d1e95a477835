# Laporan berbahasa Indonesia. Muka tanah dibaca dari berkas CSV juru ukur, dan nilai laboratorium diketik apa adanya.
format: 1
project:
  title: Stabilitas lereng galian STA 2+150
  number: 26-052
  client: Dinas Contoh
  location: Ruas jalan contoh
  organisation: Geoteknik Contoh
  revision: "0"
  date: 2026-06-08
  notes: Sebuah contoh. Data tanah dan hasil laboratoriumnya rekaan.
report: {language: id}
standard: sni-8460

materials:
  lanau:
    description: Lanau kepasiran (ML)
    source: Geser langsung, BH-1 kedalaman 3 m
    unit_weight: 1,68 gr/cm³
    cohesion: 0,15 kg/cm²
    friction_angle: 27,5°
  pasir:
    description: Pasir berkerikil, padat (SW)
    source: Geser langsung, BH-1 kedalaman 9 m
    unit_weight: 1,85 t/m3
    saturated_unit_weight: 2,02 t/m3
    cohesion: 0,11 kg/cm²
    friction_angle: 35°

section:
  ground: {csv: data/ukur-sta-2.csv}
  layers:
    - {material: lanau, bottom: 318.5}
    - {material: pasir}

water:
  table: [[11, 311.5], [30, 315], [48, 316]]

loads:
  lalu lintas: {type: strip, pressure: 1.2 t/m2, from: {crest: 1.5}}

analyses:
  statis: {title: Kondisi statis, type: slope, methods: [bishop, spencer]}
  gempa: {title: Kondisi gempa, type: slope, set: {seismic: {kh: 0.14}}}
