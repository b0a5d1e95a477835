# Two soils, an uneven grid and both facings: static, shaken, and with nails too short. All ours.
format: 1
project: {title: Dinding paku tanah}
standard: sni-8460
materials:
  silt: {unit_weight: 17, cohesion: 8, friction_angle: 27}
  sand: {unit_weight: 19, cohesion: 5, friction_angle: 35}
section:
  slope: {height: 8, angle: 75}
  layers: [{material: silt, bottom: 4}, {material: sand}]
loads:
  road: {type: strip, pressure: 12, from: {crest: 0}}
supports:
  nails:
    type: nail
    head: {elevation: 0.8}
    rows: {count: 6, step: 1.3}
    inclination: 10
    length: 7
    spacing: 1.8
    bar: {diameter: 25 mm, yield_strength: 420 MPa}
    bond: {diameter: 120 mm, stress: 100}
    facing:
      plate: {width: 200 mm, thickness: 20 mm}
      initial:
        thickness: 120 mm
        compressive_strength: 20 MPa
        yield_strength: 420 MPa
        mesh: {diameter: 6 mm, spacing: 150 mm}
        head_bars: {count: 2, diameter: 13 mm}
      final:
        thickness: 200 mm
        compressive_strength: 25 MPa
        yield_strength: 420 MPa
        mesh: {diameter: 13 mm, spacing: 300 mm}
        studs: {count: 4, diameter: 12 mm, length: 100 mm, head_thickness: 8 mm, spacing: 100 mm, yield_strength: 400 MPa}
analyses:
  static: {type: nail, support: nails}
  shaken: {type: nail, support: nails, set: {seismic.kh: 0.25}}
  short: {type: nail, support: nails, set: {supports.nails.length: 4.5}}
  overall: {type: slope}
expect:
  - {path: analyses.static.load, value: 59.46, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.head_load, value: 45.19, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.rows.2.load, value: 38.6, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.rows.3.load, value: 45.19, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.rows.5.embedded_length, value: 3.485, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.pullout.fs, value: 3.952, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.facing.initial.flexure.ultimate, value: 142.1, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.facing.initial.punching.ultimate, value: 180.2, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.facing.final.flexure.ultimate, value: 205.3, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.facing.final.punching.ultimate, value: 124.6, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.facing.final.studs.ultimate, value: 181, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.usable.plate_capacity, value: 83.05, tolerance: 0.4, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.utilisation, value: 0.5442, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.governs, equals: final_punching, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.static.ok, equals: true, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.load, value: 111.7, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.pullout.utilisation, value: 0.6721, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.tendon.utilisation, value: 0.7317, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.facing.initial.flexure.utilisation, value: 0.6575, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.usable.tensile_capacity, value: 152.7, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.governs, equals: final_punching, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.ok, equals: true, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.short.pullout.fs, value: 1.866, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.short.governs, equals: pullout, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.short.ok, equals: false, source: "independent calculation by the formulas of the manual"}
