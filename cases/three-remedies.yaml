# One slope that is too steep, and three ways to make it safe, each with its cost.
format: 1
project:
  title: Slope behind the school yard, three remedies
  number: 26-047
  client: Example District Office
  organisation: Example Geotechnics
  revision: A
  date: 2026-05-11
  notes: An example. Its ground, its laboratory values and its prices are made up.
report: {base_title: The slope as it stands}
standard: sni-8460

materials:
  silt: {unit_weight: 17.5, cohesion: 9, friction_angle: 28, description: Sandy silt (ML), source: "Direct shear, TP1"}
  sand: {unit_weight: 19, cohesion: 8, friction_angle: 34, description: Cemented sand (SM), source: "Direct shear, TP2"}

section:
  ground: [[-12, 0], [0, 0], [4.5, 6], [26, 6]]
  layers:
    - {material: silt, bottom: 0.5}
    - {material: sand}

loads:
  yard: {type: strip, pressure: 10, from: 11}

tension_crack: {depth: 1}

analyses:
  static: {title: Static, type: slope}
  earthquake: {title: Earthquake, type: slope, set: {seismic: {kh: 0.12}}}

costs:
  currency: IDR
  length: 40
  resources:
    basket: {unit: m3, price: 340000}
    stone: {unit: m3, price: 200000}
    labourer: {unit: day, price: 120000}
    foreman: {unit: day, price: 170000}

variants:
  flatten:
    title: Flatten the face
    set:
      section.ground: [[-12, 0], [0, 0], [8.5, 6], [26, 6]]
      costs.items:
        excavation: &excavation {title: Excavation and haul, unit: m3, price: 95000, quantity: {from: cut}}
        turf: {title: Turf, unit: m2, price: 45000, quantity: {from: face_area}}
        land: {title: Land lost behind the crest, unit: m2, price: 1500000, quantity: 160}
  gabion:
    title: Gabion wall
    set:
      materials.gravel: {unit_weight: 19, cohesion: 0, friction_angle: 35}
      materials.stone: {unit_weight: 25, impenetrable: true}
      section.ground: [[-12, 0], [0, 0], [0, 3], [2, 3], [6, 6], [26, 6]]
      section.regions: [{material: gravel, polygon: [[0, -0.5], [0.2, -0.5], [2, 3], [0, 3]]}]
      wall:
        type: gabion
        material: stone
        toe: [-2.5, -0.5]
        porosity: 0.3
        joint_friction: 35
        courses: [{width: 2.5, height: 1.5}, {width: 2, height: 1, setback: 0.5}, {width: 1.5, height: 1, setback: 0.5}]
      analyses.wall: {title: Wall, type: wall, base_friction: 30}
      analyses.wall_earthquake: {title: "Wall, earthquake", type: wall, base_friction: 30, set: {seismic: {kh: 0.12}}}
      costs.items:
        excavation: *excavation
        backfill: {title: Compacted fill, unit: m3, price: 120000, quantity: {from: fill}}
        gabion:
          title: Gabions
          unit: m3
          quantity: {from: wall_volume}
          uses: {basket: 1, stone: 1.2, labourer: 1.4, foreman: 0.05}
  anchors:
    title: Two rows of anchors
    set:
      supports.anchors:
        type: anchor
        head: {elevation: 1.5}
        rows: {count: 2, step: 2.5}
        inclination: 25
        length: 11
        bond_length: 6
        spacing: 2.5
        tensile_capacity: 59        # No more than the lock-off load of the schedule.
        pullout: 20
      analyses.anchors:
        title: Anchors
        type: anchor
        support: anchors
        of: static
        target: 1.57
        bond: {model: bond_stress, diameter: 0.15, stress: 150}
        tendon: {type: strand, count: 2, breaking_load: 260.7}
      costs.items:
        drilling: {title: Drilled and grouted anchor, unit: m, price: 850000, quantity: {from: support_length}}
        heads: {title: "Head, pad and test", unit: each, price: 3200000, quantity: {from: support_count}}
