# Spencer has no solution on the deep circles of this fill on soft clay, where the published factor is 1.14 to 1.17.
format: 1
project:
  title: "Low, stiff fill on soft clay"
materials:
  fill: {unit_weight: 20, cohesion: 95, friction_angle: 15}
  upper_clay: {unit_weight: 20, undrained_strength: 15}
  lower_clay: {unit_weight: 20, undrained_strength: {value: 15, gradient: 3.75, datum: 4}}
section:
  ground: [[0, 8], [10, 8], [26, 16], [40, 16]]
  bottom: 0
  layers:
    - {material: fill, bottom: 8}
    - {material: upper_clay, bottom: 4}
    - {material: lower_clay}
analyses:
  circular: {type: slope, methods: [spencer], required: 1.5}
expect:
  - {path: analyses.circular.ok, equals: false,
     source: "Low 1989 (1.14), Kim et al. 2002 (1.17); Slide2 manual problem 23, as tabulated in the xslope documentation"}
