# The circle passes through the toe. The lens that it cuts in front is no part of the slide.
format: 1
materials: {s: {unit_weight: 19, cohesion: 12, friction_angle: 30}}
section: {ground: [[-40,0],[0,0],[3,8],[30,8]], layers: [{material: s}]}
analyses:
  circle: {type: slope, required: 1.5, surface: {circle: {center: [-6, 8], radius: 10}}}
expect:
  - {path: ok, equals: false,
     source: "independent Bishop sum from the toe to the crest, thousands of slices"}
