# The lowest surfaces are slivers of a bare sand face, and must not be lost to rounding.
format: 1
project:
  title: "Pockoski and Duncan slope 4, tied-back wall"
units: us
materials:
  granular_fill: {unit_weight: 120.4, cohesion: 0, friction_angle: 30}
  cohesive_fill: {unit_weight: 114.7, cohesion: 0, friction_angle: 30}
  organic_silt: {unit_weight: 110.2, undrained_strength: 900}
  crust: {unit_weight: 117.8, undrained_strength: 2485}
  upper_clay: {unit_weight: 117.8, undrained_strength: 1670}
  middle_clay: {unit_weight: 117.8, undrained_strength: 960}
  lower_clay: {unit_weight: 117.8, undrained_strength: 1085}
  glaciomarine: {unit_weight: 147.1, undrained_strength: 1500}
section:
  ground: [[50, 69], [200, 69], [200, 113], [350, 113]]
  bottom: 0
  layers:
    - {material: granular_fill, bottom: 109}
    - {material: cohesive_fill, bottom: 93}
    - {material: organic_silt, bottom: 86}
    - {material: crust, bottom: 82.5}
    - {material: upper_clay, bottom: 69}
    - {material: middle_clay, bottom: 40}
    - {material: lower_clay, bottom: 24}
    - {material: glaciomarine}
water:
  table: [[50, 69], [200, 69], [200, 102.5], [350, 102.5]]
  ponding: false
supports:
  tiebacks:
    type: anchor
    head: {elevation: 75}
    rows: {count: 3, step: 14.5}
    inclination: 20
    length: 88
    bond_length: 40
    spacing: 4
    tensile_capacity: 160000
    pullout: 4000
    application: active
    direction: axial
analyses:
  circular: {type: slope}
expect:
  - {path: analyses.circular.methods.bishop.fs, max: 1.158,
     source: "Pockoski & Duncan 2000 (1.147); Slide2 manual problem 58, as tabulated in the xslope documentation"}
