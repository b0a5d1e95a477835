# A steep cut held by rows of anchors. lereng finds the load that gives the slope its required factor of safety, and
# checks bond, tendon and free length for it. Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Anchored cut}
standard: fhwa

materials:
  sand: {unit_weight: 19, cohesion: 10, friction_angle: 33}

section:
  slope: {height: 9, angle: 70}
  layers: [{material: sand}]

loads:
  road: {type: strip, pressure: 12, from: {crest: 1}}

supports:
  anchors:
    type: anchor                    # Or nail, or geosynthetic.
    head: {elevation: 1.5}          # On the face.
    rows: {count: 3, step: 2.75}
    inclination: 20
    length: 13
    bond_length: 7
    spacing: 2.5
    tensile_capacity: 150           # The force that the slope may count on in one anchor.

analyses:
  global:
    title: Stability with the anchors
    type: slope
  anchors:
    title: Anchor design
    type: anchor
    support: anchors
    of: global                      # Or give `load`, the force on one anchor.
    bond: {model: granular, diameter: 0.15}      # Or clay, bond_stress, transfer.
    tendon: {type: strand, count: 2, diameter: 15.2 mm, breaking_load: 260.7, grout_bond: 2 MPa}
