# A cover 0.7 m thick on a slope 154 m high. The lowest arc in it enters less than a metre behind the crest.
format: 1
materials:
  cover: {unit_weight: 20.37, cohesion: 7.036, friction_angle: 26.177}
  rock: {unit_weight: 19.43, cohesion: 186.451, friction_angle: 41.747}
section:
  ground: [[-579.697, 0], [0, 0], [248.819, 153.801], [996.788, 153.801]]
  layers:
    - {material: cover, bottom: [[-579.697, -0.737], [0, -0.737], [248.819, 153.065], [996.788, 153.065]]}
    - {material: rock}
analyses:
  searched: {type: slope}
  witness: {type: slope, surface: {circle: {center: [-2483.059, 4494.479], radius: 5129.263}, exit: 145.337}}
expect:
  - {path: analyses.witness.fs, max: 2.21, source: "lereng on this circle, which a search of one window found"}
  - {path: analyses.searched.fs, max: 2.23, source: "the witness"}
