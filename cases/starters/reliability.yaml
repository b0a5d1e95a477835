# The probability of failure when strengths are uncertain. The case's own values are the means.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Probability of failure}

materials:
  clay: {unit_weight: 19, cohesion: 12, friction_angle: 22}

section:
  slope: {height: 9, angle: 1.5H:1V}
  layers: [{material: clay}]

analyses:
  global: {title: With mean values, type: slope}
  risk:
    title: With uncertain values
    type: reliability
    of: global
    variables:
      materials.clay.cohesion: {distribution: lognormal, cov: 0.3}
      materials.clay.friction_angle: {distribution: normal, sd: 2.5}
      materials.clay.unit_weight: {distribution: uniform, min: 18, max: 20}
    correlations:
      - {between: [materials.clay.cohesion, materials.clay.friction_angle], coefficient: -0.3}
    samples: 50000
    seed: 1
    sampling: latin_hypercube       # Or monte_carlo.
    surface: fixed                  # Or search, which finds each sample's own critical surface.
