# The soil on a long toe adds to the pressure under the base.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 32}
  clay: {unit_weight: 19, undrained_strength: 45}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 3.6, top: 0.3}, base: {width: 3, thickness: 0.4, toe: 1.8}}
section: {around_wall: {backfill: fill, foundation: clay, embedment: 1.6}}
analyses:
  wall: {type: wall, bearing: {allowable: 55}}
expect:
  - {path: ok, equals: false,
     source: "statics: N = 116.3 + 41.0, e = 0.067, gross peak pressure 59.5"}
