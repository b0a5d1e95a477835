# A whole job: a road cut that fails as it is dug, held by a tied gabion toe wall and four rows of anchors, and checked
# static, after rain and in an earthquake.
format: 1
project:
  title: Anchored road cut, km 31+250
  number: 26-031
  client: Example Roads Authority
  location: Example pass road, section 2
  organisation: Example Geotechnics
  revision: A
  date: 2026-04-20
  notes: An example. Its ground and its laboratory values are made up.
report: {base_title: With wall and anchors}
standard: sni-8460

materials:
  residual:
    description: Sandy silt, residual (ML)
    source: CU triaxial, BH3 at 3 and 5 m
    unit_weight: 17.5
    saturated_unit_weight: 19
    cohesion: 13
    friction_angle: 29
    wetted: {cohesion: 12, friction_angle: 28}
    infiltration: {conductivity: 8 mm/h, suction_head: 0.2, moisture_deficit: 0.18}
  breccia:
    description: Weathered volcanic breccia
    source: Direct shear, BH3 at 11 m
    unit_weight: 19.5
    saturated_unit_weight: 20.5
    cohesion: 12
    friction_angle: 34
    infiltration: {conductivity: 6 mm/h, suction_head: 0.15, moisture_deficit: 0.15}
  backfill:
    description: Compacted sandy gravel (GW)
    source: Specified
    unit_weight: 19
    saturated_unit_weight: 21
    cohesion: 0
    friction_angle: 35
    infiltration: {conductivity: 100 mm/h, suction_head: 0.05, moisture_deficit: 0.25}
  stone:
    description: Andesite gabion fill
    source: Quarry certificate
    unit_weight: 25
    impenetrable: true

section:
  ground: [[-14, 0.6], [2.5, 0.6], [2.5, 3], [5.5, 3], [9, 9], [10.5, 9], [14, 15], [40, 16]]
  layers:
    - {material: residual, bottom: [[0, 4], [40, 6.5]]}
    - {material: breccia}
  regions:
    - {material: backfill, polygon: [[2.5, 0], [3.75, 0], [5.5, 3], [2.5, 3]]}

water:
  table: [[-14, -1], [3, -0.6], [16, 1.5], [40, 3.5]]

tension_crack: {depth: 1}

loads:
  crest: {type: strip, pressure: 10, from: 15}

wall:
  type: gabion
  material: stone
  toe: [-0.5, 0]
  porosity: 0.3
  joint_friction: 35
  courses:
    - {width: 3, height: 1}
    - {width: 2.5, height: 1, setback: 0.5}
    - {width: 2, height: 1, setback: 0.5}

supports:
  wall ties:
    type: anchor
    head: [0, 1.5]
    inclination: 25
    length: 16
    bond_length: 6
    spacing: 2.5
    tensile_capacity: 110
    pullout: 35
  slope anchors:
    type: anchor
    head: {elevation: 4.5}
    rows: {count: 4, step: 3}
    inclination: 25
    length: 21
    bond_length: 9
    spacing: 2.5
    tensile_capacity: 205           # No more than the lock-off load of the schedule.
    pullout: 35

analyses:
  static: {title: Static, type: slope, methods: [bishop, spencer]}
  rain:
    title: After rain
    type: slope
    set: {rain: {intensity: 25 mm/h, duration: 12 h}}
  earthquake:
    title: Earthquake
    type: slope
    set: {seismic: {kh: 0.12}}
  wall: {title: Toe wall, type: wall, earth_pressure: wedge, base_friction: 30}
  wall_earthquake:
    title: "Toe wall, earthquake"
    type: wall
    earth_pressure: wedge
    base_friction: 30
    set: {seismic: {kh: 0.12}}
  anchors:
    title: Slope anchors
    type: anchor
    support: slope anchors
    of: rain
    target: 1.6                     # On circles, so that the review's non-circular slide still has 1.5.
    bond: &bond {model: bond_stress, diameter: 0.15, stress: 250}
    tendon: {type: strand, count: 3, diameter: 15.2 mm, breaking_load: 260.7, grout_bond: 2 MPa}
  ties:
    title: Wall ties
    type: anchor
    support: wall ties
    load: 110
    bond: *bond
    tendon: {type: strand, count: 2, diameter: 15.2 mm, breaking_load: 260.7, grout_bond: 2 MPa}

variants:
  unsupported:
    title: "As dug, without wall or anchors"
    set:
      wall: null
      supports: null
      section.ground: [[-14, 0.6], [4.1, 0.6], [9, 9], [10.5, 9], [14, 15], [40, 16]]
      analyses.wall: null
      analyses.wall_earthquake: null
      analyses.anchors: null
      analyses.ties: null
