# At the means the slide stays in the fill. In some samples it goes through the clay.
format: 1
materials:
  fill: {unit_weight: 19, cohesion: 3, friction_angle: 28}
  clay: {unit_weight: 16, undrained_strength: 28}
section: {slope: {height: 5, angle: 30}, layers: [{material: fill, bottom: 0}, {material: clay}], bottom: -6}
analyses:
  slope: {type: slope}
  chance:
    type: reliability
    of: slope
    variables: &variables {materials.clay.undrained_strength: {distribution: lognormal, cov: 0.3}, materials.fill.friction_angle: {sd: 2}}
  witness: {type: reliability, of: slope, surface: search, samples: 400, sampling: latin_hypercube, variables: *variables}
expect:
  - {path: analyses.witness.probability_of_failure, min: 0.04, max: 0.09, source: "lereng, searching each sample"}
  - {path: analyses.chance.probability_of_failure, min: 0.04, source: "the witness"}
