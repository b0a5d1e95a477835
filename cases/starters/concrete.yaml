# A reinforced-concrete cantilever with a shear key: its stability, and the strength of stem, toe, heel and key.
format: 1
project: {title: Reinforced-concrete cantilever}
standard: sni-8460                  # Concrete then follows SNI 2847; fhwa gives ACI 318, and en1997-* EN 1992.

materials:
  fill: {unit_weight: 18, friction_angle: 32}
  silt: {unit_weight: 18, cohesion: 10, friction_angle: 30}
  concrete: {unit_weight: 24, compressive_strength: 25 MPa}

wall:
  type: cantilever
  material: concrete
  stem: {height: 4.5, top: 0.3, bottom: 0.5}
  base: {width: 3.6, thickness: 0.5, toe: 0.9}
  key: {depth: 0.6, width: 0.4}     # Under the stem, unless `at` gives its distance from the toe.
  reinforcement:
    yield_strength: 420 MPa
    cover: 75 mm
    stem: {diameter: 19 mm, spacing: 150 mm, cover: 50 mm}
    toe: {diameter: 16 mm, spacing: 200 mm}
    heel: {diameter: 19 mm, spacing: 150 mm}
    key: {diameter: 13 mm, spacing: 150 mm}

section:
  around_wall: {backfill: fill, foundation: silt, embedment: 1}
loads:
  road: {type: strip, pressure: 12, from: {crest: 0}}

analyses:
  wall: {title: Wall, type: wall, base_friction: 30}

costs:
  length: 30
  items:
    concrete: {title: Concrete, unit: m3, price: 120, quantity: {from: wall_volume}}
    steel: {title: Bars, unit: kg, price: 1.2, quantity: {from: steel_mass, times: 1.5}}   # With laps and distribution bars.
