# The whole anchor lies inside the active wedge, so it holds nothing.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 30}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[2,0],[2,6],[0.8,6]]}
section: {around_wall: {backfill: fill, foundation: fill, embedment: 1}}
supports: {tie: {type: anchor, head: {elevation: 4.5}, inclination: 10, length: 3.5, bond_length: 2, spacing: 2, tensile_capacity: 50, pullout: 25}}
analyses:
  wall: {type: wall, base_friction: 30, bearing: {allowable: 400}}
expect:
  - {path: ok, equals: false,
     source: "statics without the anchor: (172.8 x 1.4 + 57.6 x 0.533 + 34.8 x 2) / (95.5 x 2) = 1.79"}
