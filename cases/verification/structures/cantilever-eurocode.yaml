# The T-shaped wall of the Eurocode 7 worked examples (JRC85029, A.4), in C30/37 and B500 to EN 1992-1-1.
# The bars are ours, and no value is published.
format: 1
project: {title: T-shaped wall to EN 1992-1-1}
standard: en1997-da1
materials:
  fill: {unit_weight: 19, cohesion: 0, friction_angle: 32.5}
  concrete: {unit_weight: 25, impenetrable: true, compressive_strength: 30 MPa}
section:
  around_wall: {backfill: fill, backfill_slope: 20, foundation: fill, embedment: 0.8}
loads:
  yard: {type: strip, pressure: 5, from: {crest: 0}}
wall:
  type: cantilever
  material: concrete
  stem: {height: 6, top: 0.7}
  base: {width: 3.9, thickness: 0.8, toe: 0.95}
  reinforcement:
    yield_strength: 500 MPa
    cover: 50 mm
    stem: {diameter: 20 mm, spacing: 150 mm}
    toe: {diameter: 16 mm, spacing: 150 mm, cover: 75 mm}
    heel: {diameter: 20 mm, spacing: 150 mm}
analyses:
  wall: {type: wall, base_friction: 30}
variants:
  da2: {set: {standard: en1997-da2}}
  da3: {set: {standard: en1997-da3}}
expect:
  - {path: analyses.wall.strength.stem.moment, value: 366.1, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.stem.shear, value: 174.1, tolerance: 0.9, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.stem.steel.required, value: 0.001347, tolerance: 0.000007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.stem.steel.minimum, value: 0.0009639, tolerance: 0.000005, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.stem.moment_capacity, value: 562.1, tolerance: 3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.toe.moment, value: 116.3, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.toe.shear, value: 62.94, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.heel.moment, value: 454.4, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.heel.shear, value: 237.1, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.heel.steel.required, value: 0.001443, tolerance: 0.000007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.utilisation, value: 0.8613, tolerance: 0.004, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.strength.stem.shear_capacity, value: 256.4, tolerance: 1, source: "independent calculation by the formulas of the manual; structuralcodes 0.7.2 agrees"}
  - {path: analyses.wall.strength.toe.shear_capacity, value: 259.7, tolerance: 1, source: "independent calculation by the formulas of the manual; structuralcodes 0.7.2 agrees"}
  - {path: variants.da2.analyses.wall.strength.stem.moment, value: 362.6, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da2.analyses.wall.strength.toe.moment, value: 116.3, tolerance: 0.6, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da2.analyses.wall.strength.heel.moment, value: 451.9, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da3.analyses.wall.strength.stem.moment, value: 366.1, tolerance: 2, source: "independent calculation by the formulas of the manual"}
  - {path: variants.da3.analyses.wall.strength.heel.moment, value: 454.4, tolerance: 2, source: "independent calculation by the formulas of the manual"}
