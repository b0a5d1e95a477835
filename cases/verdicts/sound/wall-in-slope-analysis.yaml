# The case has no wall analysis, and a wall that passes in both load cases.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, friction_angle: 34}
  gravel: {unit_weight: 20, friction_angle: 38}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.3, bottom: 0.5}, base: {width: 4.2, thickness: 0.5, toe: 0.8}}
section: {around_wall: {backfill: fill, foundation: gravel, embedment: 1.2}}
analyses:
  static: {type: slope}
  quake: {type: slope, set: {seismic.kh: 0.1}}
expect:
  - {path: ok, equals: true, source: "each check that it leaves out was typed in and solved"}
