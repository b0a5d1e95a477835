# A 9 m cut battered by 10 degrees, with 5 m nails and the force that design charts give. No facing is described.
# The script's output for these steps was not seen: its formulas were run. Nothing here is published.
format: 1
project: {title: Battered nailed cut}
standard: fhwa
materials:
  sand: {unit_weight: 18.5, cohesion: 2, friction_angle: 32}
section:
  slope: {height: 9, angle: 80}
  layers: [{material: sand}]
supports:
  nails:
    type: nail
    head: {elevation: 0.75}
    rows: {count: 6, step: 1.5}
    length: 5
    spacing: 1.5
    bar: {area: 510 mm2, yield_strength: 420 MPa}
    bond: {diameter: 150 mm, stress: 125}
analyses:
  charts: {type: nail, support: nails, load: 91.8}
  estimated: {type: nail, support: nails}
expect:
  - {path: analyses.charts.head_load, value: 64.3, tolerance: 0.2, source: "another program: an open script of a worked example by the charts of GEC 7, run"}
  - {path: analyses.charts.tendon.utilisation, value: 0.7716, tolerance: 0.002, source: "another program: an open script of a worked example by the charts of GEC 7, run: 393.5 of 510 mm2"}
  - {path: analyses.estimated.load, value: 83.93, tolerance: 0.4, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.0.pullout.ultimate, value: 275.2, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.3.pullout.fs, value: 4.179, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.5.embedded_length, value: 1.396, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.pullout.fs, value: 3.279, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.usable.pullout, value: 29.45, tolerance: 0.1, source: "independent calculation by the formulas of the manual"}
