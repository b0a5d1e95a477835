# A ditch leaves only a rib of soil in front of the toe, and so little passive force.
format: 1
standard: fhwa
materials:
  fill: {unit_weight: 19, friction_angle: 32}
  concrete: {unit_weight: 24, impenetrable: true}
wall: {type: gravity, material: concrete, polygon: [[0,0],[1.8,0],[1.8,4],[1,4]]}
section:
  ground: [[-15,1.2],[-1.6,1.2],[-1.3,0],[-0.5,0],[-0.2,1.2],[1.8,1.2],[1.8,4],[20,4]]
  layers: [{material: fill}]
analyses:
  wall: {type: wall, passive: 1, base_friction: 18}
expect:
  - {path: analyses.wall.sliding.fs, max: 1.36,
     source: "statics: (140.0 tan 18 + 7.1) / 38.94 = 1.35"}
  - {path: ok, equals: false,
     source: "statics: the rib between wall and ditch slides on its base at 0.6 x 19 x tan 32 = 7.1"}
