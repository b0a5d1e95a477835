# Dipakai bersama oleh semua penampang. Jilid semuanya dengan: lereng report cases/ruas-jalan --bind ruas-jalan.pdf
project:
  title: Pelebaran ruas jalan contoh, STA 0+000 sampai 11+000
  number: 26-061
  client: Dinas Contoh
  location: Ruas jalan contoh
  organisation: Geoteknik Contoh
  revision: "0"
  date: 2026-07-06
  notes: Sebuah contoh. Data tanah, percepatan gempa dan harganya rekaan.
report: {language: id}
standard: sni-8460

materials:
  lanau:
    description: Lanau kepasiran, residual (ML)
    source: Triaksial CU, BH-1 sampai BH-4
    unit_weight: 17
    saturated_unit_weight: 18.5
    cohesion: 12
    friction_angle: 29
  breksi:
    description: Breksi vulkanik lapuk
    source: Geser langsung, BH-2 dan BH-5
    unit_weight: 19.5
    saturated_unit_weight: 20.5
    cohesion: 15
    friction_angle: 34
  urugan:
    description: Sirtu dipadatkan (GW)
    source: Geser langsung, contoh kuari
    unit_weight: 19
    saturated_unit_weight: 21
    cohesion: 0
    friction_angle: 35

analyses:
  statis: {title: "Lereng, statis", type: slope}
  gempa:
    title: Lereng, gempa
    type: slope
    set:
      seismic: {pga: 0.2, site_factor: 1.4, source: Laporan penyelidikan tanah}
