# A canal's near bank lies within the reach of the bearing mechanism.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, cohesion: 0, friction_angle: 34}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.3, bottom: 0.5}, base: {width: 3.4, thickness: 0.5, toe: 0.8}}
section:
  ground: [[-30, 0.6], [-6.8, 0.6], [-6.6, -2.6], [-5.6, -2.6], [-0.2, 0.6], [1, 0.6], [1.1, 5], [40, 5]]
  layers: [{material: fill}]
analyses:
  design: {type: wall}
  # witness: {type: wall, set: {section.ground: [[-30, -2.6], [-5.6, -2.6], [-0.2, 0.6], [1, 0.6], [1.1, 5], [40, 5]]}}
expect:
  - {path: ok, equals: false,
     source: "the same near bank, without the far one"}
