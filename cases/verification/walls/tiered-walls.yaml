# An upper wall, drawn as a concrete region, gives at least the thrust of the soil in its place.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 32}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[1.4,0],[1.4,2.2],[0.8,2.2]]}
section:
  ground: [[-10,0.4],[1.4,0.4],[1.4,2.2],[2.6,2.2],[2.6,3.4],[20,3.4]]
  layers: [{material: fill}]
  regions: [{material: concrete, polygon: [[2.6,1.9],[3.5,1.9],[3.5,3.4],[2.6,3.4]]}]
analyses:
  wall: {type: wall, earth_pressure: wedge, wall_friction: 20}
expect:
  - {path: analyses.wall.thrust.total, min: 20,
     source: "independent trial wedge with the upper wall taken as soil, which is lighter: 20.05"}
