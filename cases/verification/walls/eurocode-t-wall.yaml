# A T-shaped wall under a 20 degree fill and 5 kPa: characteristic values, then the three design approaches.
# The publication puts 1.35 on favourable weights too; here they keep 1.0, so sliding and bearing come out worse.
format: 1
project: {title: T-shaped wall to EN 1997-1}
materials:
  fill: {unit_weight: 19, cohesion: 0, friction_angle: 32.5}
  concrete: {unit_weight: 25, impenetrable: true}
section:
  around_wall: {backfill: fill, backfill_slope: 20, foundation: fill, embedment: 0.8}
loads:
  yard: {type: strip, pressure: 5, from: {crest: 0}}
wall:
  type: cantilever
  material: concrete
  stem: {height: 6, top: 0.7, bottom: 0.7}
  base: {width: 3.9, thickness: 0.8, toe: 0.95}
analyses:
  wall: {type: wall, earth_pressure: rankine, base_friction: 30, vertical_thrust: net, bearing: en1997}
variants:
  da1: {set: {standard: en1997-da1}}
  da2: {set: {standard: en1997-da2}}
  da3: {set: {standard: en1997-da3}}
expect:
  - {path: analyses.wall.ka, value: 0.365, tolerance: 0.001, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.weight.wall, value: 183, tolerance: 0.5, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.weight.soil, value: 274, tolerance: 0.5, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.thrust.total, value: 214.9, tolerance: 0.5, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.thrust.horizontal, value: 202, tolerance: 0.5, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.vertical_load, value: 530.5, tolerance: 1, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: variants.da2.analyses.wall.sliding.driving, value: 274.6, tolerance: 0.6, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: variants.da2.analyses.wall.overturning.utilisation, value: 0.32, tolerance: 0.01, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: variants.da3.analyses.wall.ka, value: 0.486, tolerance: 0.001, source: "Eurocode 7 worked examples (JRC85029, 2013), A.4, as quoted in the tests of the XC program"}
  - {path: analyses.wall.overturning.fs, value: 4.347, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.sliding.fs, value: 1.517, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wall.bearing.ultimate, value: 351.1, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-references 1.4.1 agrees"}
  - {path: analyses.wall.bearing.fs, value: 2.028, tolerance: 0.006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.combinations.0.sliding.utilisation, value: 0.854, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.combinations.1.sliding.utilisation, value: 1.068, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.sliding.utilisation, value: 1.068, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.combinations.0.bearing.utilisation, value: 1.114, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.bearing.utilisation, value: 2.362, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da1.analyses.wall.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da2.analyses.wall.overturning.driving, value: 332.5, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da2.analyses.wall.sliding.utilisation, value: 0.9394, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da2.analyses.wall.bearing.utilisation, value: 1.559, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da3.analyses.wall.sliding.utilisation, value: 1.068, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: variants.da3.analyses.wall.utilisation, value: 2.362, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
