# A benched road cut in three soils, with groundwater and a yard behind its crest.
format: 1
project:
  title: North cut, km 12+400
  number: 26-014
  client: Example Roads Authority
  location: Example ring road, section 3
  organisation: Example Geotechnics
  revision: B
  date: 2026-03-02
  notes: An example. Its ground and its laboratory values are made up.
  revisions:
    - {revision: A, date: 2026-02-09, description: First issue}
    - {revision: B, date: 2026-03-02, description: Water table from the wet-season readings}
standard: sni-8460

materials:
  colluvium:
    description: Sandy silt with gravel (ML)
    source: Direct shear, BH1 at 2 m
    unit_weight: 1.75 t/m3
    saturated_unit_weight: 1.9 t/m3
    cohesion: 0.1 kg/cm2
    friction_angle: 29
  residual:
    description: Stiff clayey silt (MH)
    source: CU triaxial, BH1 at 7 m
    unit_weight: 18
    saturated_unit_weight: 19
    cohesion: 16
    friction_angle: 27
  tuff:
    description: Highly weathered tuff
    source: CU triaxial, BH2 at 15 m
    unit_weight: 20
    saturated_unit_weight: 21
    cohesion: 30
    friction_angle: 33

section:
  ground: [[-12, 0], [0, 0], [9, 6], [11.5, 6], [20.5, 12], [42, 13]]
  layers:
    - {material: colluvium, bottom: [[10, 7.5], [42, 9.5]]}
    - {material: residual, bottom: [[-12, -3], [10, -1.5], [42, 2]]}
    - {material: tuff}

water:
  table: [[-12, -0.8], [0, -0.5], [10, 2.2], [22, 5], [42, 7]]

loads:
  yard: {type: strip, pressure: 15, from: {crest: 2}, to: {crest: 14}}

analyses:
  static:
    title: Long-term stability
    type: slope
    methods: [bishop, spencer, fellenius, janbu_corrected]
