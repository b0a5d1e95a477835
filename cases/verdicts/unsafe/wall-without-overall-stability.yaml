# The wall passes its own checks on a hillside that slides.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, cohesion: 0, friction_angle: 34}
  stiff: {unit_weight: 19, undrained_strength: 50}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.3, bottom: 0.5}, base: {width: 3.4, thickness: 0.5, toe: 0.8}}
section:
  ground: [[-50, -9], [-24, -9], [-7, 1], [1, 1], [1.1, 5], [14, 5], [34, 15], [70, 15]]
  layers: [{material: fill, bottom: -3.6}, {material: stiff}]
  bottom: -16
analyses:
  wall: {type: wall}
expect:
  - {path: ok, equals: false,
     source: "a slope analysis of it gives 0.894"}
