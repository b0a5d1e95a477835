# A sheet pile wall with one row of ties. Without `supports` it is a cantilever.
format: 1
project: {title: Anchored sheet pile wall}
standard: fhwa

materials:
  sand: {unit_weight: 17, saturated_unit_weight: 19.5, friction_angle: 32}

wall:
  type: embedded                    # Its toe is the foot of the exposed face.
  height: 6
  embedment: 6.5
  section_modulus: 1200 cm3/m       # Or a usable `moment_capacity`.
  yield_strength: 345 MPa

section:
  around_wall: {backfill: sand, foundation: sand}
water: {table: [[0, 0], [0, 2]], ponding: false}      # At the floor in front, and 2 m higher behind.
loads:
  yard: {type: strip, pressure: 10, from: {crest: 0}}

supports:
  ties: {type: anchor, head: {elevation: 4.8}, length: 16, bond_length: 7, spacing: 2, tensile_capacity: 250}

analyses:
  wall: {title: Sheet piles, type: wall}
  overall: {title: Overall stability, type: slope}
