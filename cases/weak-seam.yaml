# A block that slides on a thin clay seam. No circle comes close to the minimum; the freer searches find it unaided.
format: 1
project:
  title: Cut over a weak seam
  date: 2026-03-16
  notes: An example. Its ground and its laboratory values are made up.
standard: fhwa

materials:
  mudstone: {unit_weight: 20, cohesion: 25, friction_angle: 28, description: Weathered mudstone}
  seam: {unit_weight: 19, cohesion: 0, friction_angle: 14, description: "Sheared clay, at its residual strength"}

section:
  ground: [[-20, 0], [0, 0], [24, 12], [60, 12]]
  layers:
    - {material: mudstone, bottom: [[-20, -2.6], [60, 1.4]]}
    - {material: seam, bottom: [[-20, -2.9], [60, 1.1]]}
    - {material: mudstone}

water:
  table: [[0, -1], [30, 2.5]]

tension_crack: {depth: 2.5}

analyses:
  free:
    title: Surfaces of any shape
    type: slope
    search: noncircular
    methods: [spencer, morgenstern_price, janbu_corrected]
  composite:
    title: Circles that run along the seam
    type: slope
    search: composite
