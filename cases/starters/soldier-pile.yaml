# Soldier piles with two rows of anchors, whose load goes on to the anchors' own check.
format: 1
project: {title: Anchored soldier pile wall}
standard: fhwa

materials:
  medium: {unit_weight: 18, friction_angle: 33}
  dense: {unit_weight: 19, friction_angle: 39}

wall:
  type: embedded
  height: 10
  embedment: 2.5
  piles: {spacing: 2.5, width: 0.6} # Moments are then of one pile.
  section_modulus: 1109 cm3
  yield_strength: 345 MPa

section:
  around_wall: {backfill: medium, foundation: dense}
loads:
  traffic: {type: strip, pressure: 11, from: {crest: 0}}

supports:
  rows:
    type: anchor
    head: {elevation: 3.75}
    rows: {count: 2, step: 3.75}
    length: 19
    bond_length: 11
    spacing: 2.5
    tensile_capacity: 450

analyses:
  wall: {title: Soldier piles, type: wall}
  anchors:
    title: Anchors
    type: anchor
    support: rows
    of: wall
    bond: {model: transfer, rate: 100}
    tendon: {type: strand, count: 3, breaking_load: 260.7}

costs:
  length: 50
  items:
    piles: {title: Piles, unit: m, price: 180, quantity: {from: pile_length}}
    lagging: {title: Lagging, unit: m2, price: 40, quantity: {from: wall_area}}
