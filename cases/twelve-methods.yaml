# Every method on one given circle, in US units, and how the number of slices changes three of them.
# The slope and its circle are those of Fredlund and Krahn (1977), case 1.
format: 1
project:
  title: Twelve methods on one circle
  date: 2026-03-16
report: {paper: letter}
units: us

materials:
  clay: {unit_weight: 120, cohesion: 600, friction_angle: 20, source: Fredlund & Krahn 1977}

section:
  ground: [[0, 60], [60, 60], [140, 20], [180, 20]]
  layers: [{material: clay}]
  bottom: 0

analyses:
  circle:
    title: The published circle
    type: slope
    surface: {circle: {center: [120, 90], radius: 80}}
    slices: 30
    methods: [spencer, morgenstern_price, janbu_generalized, bishop_rigorous, sarma, bishop, fellenius, janbu,
              janbu_corrected, corps_1, corps_2, lowe_karafiath]
  slice_count:
    title: Number of slices
    type: sweep
    of: circle
    set: {analyses.circle.methods: [spencer, bishop, fellenius]}
    vary: {analyses.circle.slices: [4, 6, 10, 20, 50, 100]}
