# A cantilever wall under a 10 degree fill on a c-phi soil, with each bearing method.
format: 1
project: {title: Cantilever wall under sloping fill}
standard: sni-8460
materials:
  fill: {unit_weight: 18, cohesion: 0, friction_angle: 30}
  silt: {unit_weight: 19, cohesion: 40, friction_angle: 20}
  concrete: {unit_weight: 23.58, impenetrable: true}
section:
  around_wall: {backfill: fill, backfill_slope: 10, foundation: silt, embedment: 1.5}
wall:
  type: cantilever
  material: concrete
  stem: {height: 6, top: 0.5, bottom: 0.7, taper: front}
  base: {width: 4, thickness: 0.7, toe: 0.7}
analyses:
  main: {type: wall, earth_pressure: rankine, base_adhesion: {ratio: 0.6667}, passive: 1, bearing: vesic}
  no_passive: {type: wall, base_adhesion: {ratio: 0.6667}, bearing: meyerhof}
  defaults: {type: wall, bearing: hansen}
expect:
  - {path: analyses.main.ka, value: 0.3495, tolerance: 0.001, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.main.thrust.horizontal, value: 158.7, tolerance: 0.5, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.main.thrust.vertical, value: 27.99, tolerance: 0.08, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.main.thrust.height, value: 2.386, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.vertical_load, value: 470.4, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.overturning.resisting, value: 1129, tolerance: 3, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.overturning.driving, value: 378.8, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.main.overturning.fs, value: 2.98, tolerance: 0.009, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.sliding.passive, value: 215, tolerance: 0.6, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.sliding.fs, value: 2.729, tolerance: 0.008, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.eccentricity, value: 0.4054, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.pressure.toe, value: 189.1, tolerance: 0.6, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.pressure.heel, value: 46.09, tolerance: 0.3, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.bearing.width, value: 3.189, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.main.bearing.ultimate, value: 552, tolerance: 2, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.main.bearing.fs, value: 3.742, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.no_passive.sliding.fs, value: 1.374, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md; geotech-staff-engineer 5.33.0 agrees"}
  - {path: analyses.no_passive.bearing.ultimate, value: 488, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-references 1.4.1 agrees"}
  - {path: analyses.no_passive.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.defaults.sliding.fs, value: 0.7023, tolerance: 0.002, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.defaults.bearing.ultimate, value: 465.9, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-references 1.4.1 agrees"}
