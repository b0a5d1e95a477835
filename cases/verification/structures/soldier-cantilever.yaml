# W14x120 piles at 8 ft in 2 ft holes. The manual's 72 psf stops at the floor; typed as a surcharge on the ground
# (72 / Ka) it also pushes on the piles below, which adds under 1 %. The embedment as built and the steel are ours.
format: 1
project: {title: Cantilever soldier piles}
units: us
standard: fhwa
materials:
  sand: {unit_weight: 125, cohesion: 0, friction_angle: 35}
section:
  around_wall: {backfill: sand, foundation: sand}
loads:
  plant: {type: strip, pressure: 265.7, from: {crest: 0}}
wall:
  type: embedded
  height: 15
  embedment: 19
  piles: {spacing: 8, width: 2}
  section_modulus: 190 in3
  yield_strength: 50 ksi
analyses:
  wall: {type: wall}
  short: {type: wall, set: {wall.embedment: 15}}
  close: {type: wall, set: {wall.piles.spacing: 4}}
expect:
  - {path: analyses.wall.ka, value: 0.271, tolerance: 0.0005, source: "published: Caltrans Trenching and Shoring Manual (2025), example 7-1B"}
  - {path: analyses.wall.embedment.limit, value: 14.73, tolerance: 0.15, source: "published: Caltrans Trenching and Shoring Manual (2025), example 7-1B"}
  - {path: analyses.wall.moment, value: 379700, tolerance: 3800, source: "published: Caltrans Trenching and Shoring Manual (2025), example 7-1B"}
  - {path: analyses.wall.embedment.limit, value: 14.81, tolerance: 0.07, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.moment, value: 382300, tolerance: 2000, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.embedment.required, value: 18.04, tolerance: 0.09, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.embedment.fs, value: 1.664, tolerance: 0.008, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.bending.fs, value: 2.071, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.ok, equals: true, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.short.embedment.utilisation, value: 1.461, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.short.ok, equals: false, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.close.embedment.limit, value: 13.2, tolerance: 0.07, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.close.moment, value: 184500, tolerance: 900, source: "independent calculation by the formulas of the manual"}
