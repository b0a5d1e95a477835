# The table climbs just behind the heel, and drowns the whole wedge.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, saturated_unit_weight: 20, cohesion: 0, friction_angle: 34}
  gravel: {unit_weight: 20, cohesion: 0, friction_angle: 38}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: cantilever, material: concrete, stem: {height: 4.5, top: 0.3, bottom: 0.5}, base: {width: 3.4, thickness: 0.5, toe: 0.8}}
section: {around_wall: {backfill: fill, foundation: gravel, embedment: 1}}
water: {table: [[3.41, 0], [3.6, 4.5]], ponding: false}
analyses:
  wall: {type: wall, base_friction: 30, earth_pressure: wedge}
expect:
  - {path: ok, equals: false,
     source: "trial wedge with pore pressure on its base, by hand"}
