# Ten rows of bar mats behind panels, under traffic. The manual works in load and resistance factors: its tensions are
# divided here by 1.35, and its pullout per foot of mat by 0.9 and multiplied by the mat's width.
format: 1
project: {title: Reinforced wall with bar mats}
units: us
standard: fhwa
materials:
  select: {unit_weight: 125, cohesion: 0, friction_angle: 34}
  fill: {unit_weight: 125, cohesion: 0, friction_angle: 30}
section:
  around_wall: {backfill: fill, foundation: fill, embedment: 2}
loads:
  traffic: {type: strip, pressure: 250, from: {crest: 0}}
wall: {type: reinforced, material: select, height: 25.64}
x-mat: &mat {type: steel_grid, length: 18, spacing: 5, width: 1.5}
x-w11: &w11 {<<: *mat, long_term_strength: 20680, pullout_factor: [1.246, 0.623]}
supports:
  low: {<<: *mat, head: {elevation: 1.27}, rows: {count: 3, step: 2.5}, long_term_strength: 29680, pullout_factor: [0.416, 0.208]}
  middle: {<<: *mat, head: {elevation: 8.77}, rows: {count: 3, step: 2.5}, long_term_strength: 29680, pullout_factor: [0.623, 0.312]}
  high: {<<: *w11, head: {elevation: 16.27}, rows: {count: 2, step: 2.5}}
  second: {<<: *w11, head: {elevation: 21.27}, width: 1, long_term_strength: 15510}
  top: {<<: *w11, head: {elevation: 23.77}}
analyses:
  wall: {type: wall}
  overall: {type: slope}
expect:
  - {path: analyses.wall.vertical_load, value: 57690, tolerance: 30, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.thrust.horizontal, value: 15810, tolerance: 40, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.sliding.resisting, value: 33310, tolerance: 40, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.bearing.width, value: 13.36, tolerance: 0.02, source: "published: FHWA-NHI-10-025 (GEC 11), example E4, Service I"}
  - {path: analyses.wall.bearing.pressure, value: 4660, tolerance: 15, source: "published: FHWA-NHI-10-025 (GEC 11), example E4, Service I"}
  - {path: analyses.wall.layers.0.tension, value: 14110, tolerance: 60, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 19.05 kip"}
  - {path: analyses.wall.layers.2.tension, value: 11870, tolerance: 50, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 16.03 kip"}
  - {path: analyses.wall.layers.4.tension, value: 11280, tolerance: 50, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 15.23 kip"}
  - {path: analyses.wall.layers.6.tension, value: 9459, tolerance: 40, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 12.77 kip"}
  - {path: analyses.wall.layers.8.tension, value: 6193, tolerance: 20, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 8.36 kip"}
  - {path: analyses.wall.layers.9.tension, value: 4630, tolerance: 20, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 6.25 kip"}
  - {path: analyses.wall.layers.0.pullout.ultimate, value: 32770, tolerance: 100, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 19.66 kip/ft"}
  - {path: analyses.wall.layers.2.pullout.ultimate, value: 22120, tolerance: 90, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 13.27 kip/ft"}
  - {path: analyses.wall.layers.4.pullout.ultimate, value: 24170, tolerance: 100, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 14.5 kip/ft"}
  - {path: analyses.wall.layers.6.pullout.ultimate, value: 34580, tolerance: 100, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 20.75 kip/ft"}
  - {path: analyses.wall.layers.8.pullout.ultimate, value: 12500, tolerance: 80, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 11.25 kip/ft"}
  - {path: analyses.wall.layers.9.pullout.ultimate, value: 8600, tolerance: 40, source: "published: FHWA-NHI-10-025 (GEC 11), example E4: 5.16 kip/ft"}
  - {path: analyses.wall.layers.0.embedded_length, value: 17.24, tolerance: 0.01, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.layers.9.embedded_length, value: 10.31, tolerance: 0.01, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.layers.6.pullout_factor, value: 0.955, tolerance: 0.002, source: "published: FHWA-NHI-10-025 (GEC 11), example E4"}
  - {path: analyses.wall.rupture.fs, value: 2.106, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.rupture.utilisation, value: 0.9894, tolerance: 0.005, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.pullout.fs, value: 1.858, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.bearing.fs, value: 5.003, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
