# A 5 m cantilever with a key to SNI 2847:2019: drained, with its drains blocked, and in an earthquake. All ours.
format: 1
project: {title: Dinding kantilever beton bertulang}
standard: sni-8460
materials:
  fill: {unit_weight: 18, saturated_unit_weight: 20, cohesion: 0, friction_angle: 32}
  silt: {unit_weight: 18, saturated_unit_weight: 19, cohesion: 10, friction_angle: 30}
  concrete: {unit_weight: 24, impenetrable: true, compressive_strength: 25 MPa}
section:
  around_wall: {backfill: fill, foundation: silt, embedment: 1}
loads:
  road: {type: strip, pressure: 12, from: {crest: 0}}
wall:
  type: cantilever
  material: concrete
  stem: {height: 4.5, top: 0.3, bottom: 0.5}
  base: {width: 3.4, thickness: 0.5, toe: 0.9}
  key: {depth: 0.6, width: 0.4}
  reinforcement:
    yield_strength: 420 MPa
    cover: 75 mm
    stem: {diameter: 19 mm, spacing: 150 mm, cover: 50 mm}
    toe: {diameter: 16 mm, spacing: 200 mm}
    heel: {diameter: 19 mm, spacing: 150 mm}
    key: {diameter: 13 mm, spacing: 150 mm}
analyses:
  drained: {type: wall, base_friction: 30}
  blocked: {type: wall, base_friction: 30, set: {water: {table: [[0, 0], [1.1, 0], [1.3, 3]], ponding: false}}}
  shaken: {type: wall, base_friction: 30, set: {seismic.kh: 0.2, loads: null}}
  overall: {type: slope}
expect:
  - {path: analyses.drained.sliding.key, value: 62.9, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.sliding.fs, value: 1.981, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.moment, value: 194.1, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.shear, value: 116.1, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.steel.required, value: 0.001198, tolerance: 0.000006, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.steel.minimum, value: 0.0009, tolerance: 0.000005, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.steel.provided, value: 0.00189, tolerance: 0.000009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.moment_capacity, value: 301.4, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.stem.shear_capacity, value: 280.8, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.toe.moment, value: 54.98, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.toe.shear, value: 66.84, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.heel.moment, value: 146.8, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.heel.shear, value: 117.2, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.key.moment, value: 31.75, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.drained.strength.utilisation, value: 0.8952, tolerance: 0.004, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.blocked.strength.stem.moment, value: 225, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.blocked.strength.toe.moment, value: 132.6, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.blocked.strength.heel.moment, value: 170.8, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.blocked.strength.heel.shear, value: 150.6, tolerance: 0.8, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.sliding.key, value: 56.37, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.sliding.fs, value: 1.147, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.strength.stem.moment, value: 217.9, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.strength.stem.shear, value: 122.6, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.strength.toe.moment, value: 123.8, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.strength.heel.moment, value: 210.4, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.shaken.strength.utilisation, value: 0.8952, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
