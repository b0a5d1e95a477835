# A 15 ft cantilever with a shear key. The manual's load factors are AASHTO's, so three analyses type them.
# It takes the traffic's push as level, where here it dips by the wall friction: 2 to 3 % less on the stem.
# Its key (an inert block with a log-spiral Kp) and its toe (a uniform pressure) follow other rules, and are ours here.
format: 1
project: {title: Cantilever wall with a shear key}
units: us
standard: fhwa
materials:
  fill: {unit_weight: 130, cohesion: 0, friction_angle: 34}
  subgrade: {unit_weight: 130, cohesion: 0, friction_angle: 20}
  concrete: {unit_weight: 150, impenetrable: true, compressive_strength: 4.5 ksi}
section:
  around_wall: {backfill: fill, foundation: subgrade, embedment: 3.25}
loads:
  traffic: {type: strip, pressure: 260, from: {crest: 0}}
wall:
  type: cantilever
  material: concrete
  stem: {height: 15, top: 1.5, bottom: 1.75, taper: back}
  base: {width: 10, thickness: 1.25, toe: 2.75}
  key: {depth: 1, width: 1.5, at: 5.75}
  reinforcement:
    yield_strength: 60 ksi
    cover: 2 in
    stem: {diameter: 0.625 in, area: 0.31 in2, spacing: 6 in}
    toe: {diameter: 0.625 in, area: 0.31 in2, spacing: 6 in, cover: 3 in}
    heel: {diameter: 0.75 in, area: 0.44 in2, spacing: 6 in}
    key: {diameter: 0.5 in, area: 0.2 in2, spacing: 6 in, cover: 3 in}
x-coulomb: &coulomb {type: wall, earth_pressure: coulomb, wall_friction: 22.67, base_friction: 20}
analyses:
  earth_only:
    <<: *coulomb
    strength: {heel_reaction: false, load_factors: {dead: 1, earth: 1}}
    set: {loads: null}
  strength_1:
    <<: *coulomb
    strength: {load_factors: {dead: 1.25, soil: 1.35, earth: 1.5, live: 1.75}}
  strength_4:
    <<: *coulomb
    strength: {heel_reaction: false, load_factors: {dead: 1.5, soil: 1.35, earth: 1.5}}
    set: {loads: null}
  aci: {<<: *coulomb}
expect:
  - {path: analyses.earth_only.thrust.horizontal, value: 4030, tolerance: 15, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.earth_only.strength.stem.shear, value: 3430, tolerance: 15, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.earth_only.strength.stem.moment, value: 17160, tolerance: 60, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.earth_only.strength.heel.shear, value: 11760, tolerance: 30, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.earth_only.strength.heel.moment, value: 32330, tolerance: 80, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.strength_1.strength.stem.shear, value: 6880, tolerance: 200, source: "published: Colorado DOT Bridge Design Manual, design example 11; its traffic pushes level"}
  - {path: analyses.strength_1.strength.stem.moment, value: 38750, tolerance: 1200, source: "published: Colorado DOT Bridge Design Manual, design example 11; its traffic pushes level"}
  - {path: analyses.strength_1.strength.stem.depth, value: 1.5575, tolerance: 0.001, source: "published: Colorado DOT Bridge Design Manual, design example 11: 18.69 in"}
  - {path: analyses.strength_1.strength.stem.moment_capacity, value: 51010, tolerance: 100, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.strength_4.strength.heel.shear, value: 16030, tolerance: 40, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.strength_4.strength.heel.moment, value: 44070, tolerance: 110, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.strength_1.strength.stem.moment, value: 37740, tolerance: 200, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.sliding.key, value: 994.3, tolerance: 5, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.sliding.fs, value: 1.448, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.stem.moment, value: 38430, tolerance: 200, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.stem.shear_capacity, value: 10450, tolerance: 50, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.stem.steel.required, value: 0.003226, tolerance: 0.00002, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.toe.moment, value: 9485, tolerance: 50, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.toe.shear, value: 4460, tolerance: 20, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.toe.shear_capacity, value: 9205, tolerance: 50, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.heel.moment, value: 28140, tolerance: 100, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.heel.shear, value: 6241, tolerance: 30, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.key.moment, value: 830.8, tolerance: 4, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.key.shear, value: 1591, tolerance: 8, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.aci.strength.utilisation, value: 0.972, tolerance: 0.005, source: "independent calculation by the formulas of the manual"}
