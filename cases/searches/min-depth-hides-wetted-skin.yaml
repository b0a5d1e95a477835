# A wetted skin 1 m thick on a slope 120 m high.
format: 1
standard: fhwa
materials:
  soil: {unit_weight: 18, saturated_unit_weight: 19, cohesion: 60, friction_angle: 36, wetted: {cohesion: 3, friction_angle: 30}}
section: {slope: {height: 120, angle: 30}, layers: [{material: soil}]}
rain: {wetted_depth: 1.0, perched: true}
analyses:
  searched: {type: slope}
  witness: {type: slope, surface: {circle: {center: [-7078.839, 12577.117], radius: 14432.388}, exit: 0.0}}
expect:
  - {path: analyses.witness.fs, value: 0.975, tolerance: 0.01, source: "lereng on this circle; the infinite slope at 1 m gives 0.848 by hand"}
  - {path: analyses.searched.fs, max: 0.994, source: "the witness"}
