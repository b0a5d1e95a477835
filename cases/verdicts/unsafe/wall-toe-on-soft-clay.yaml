# The front of the base stands on soft clay, and its middle on gravel.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, cohesion: 0, friction_angle: 34}
  gravel: {unit_weight: 20, cohesion: 0, friction_angle: 38}
  soft: {unit_weight: 17, undrained_strength: 15}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.3, bottom: 0.5}, base: {width: 3.4, thickness: 0.5, toe: 0.8}}
section:
  around_wall: {backfill: fill, embedment: 1}
  layers: [{material: gravel}]
  regions: [{material: soft, polygon: [[-20, 1], [0, 1], [0, 0], [1.6, 0], [1.6, -6], [-20, -6]]}]
analyses:
  wall: {type: wall, base_friction: 30}
expect:
  - {path: ok, equals: false,
     source: "Prandtl under the toe, against the 3 that FHWA asks"}
