# A residual-soil slope that stands on suction, before and after a storm.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees. Rates and times need their units.
format: 1
project: {title: Slope under rain}

materials:
  silt:
    unit_weight: 17
    saturated_unit_weight: 19
    cohesion: 6
    friction_angle: 30
    suction: {angle: 15, limit: 30}             # Adds strength above the water table.
    wetted: {cohesion: 5, friction_angle: 29}   # What the rain leaves.
    infiltration: {conductivity: 10 mm/h, suction_head: 0.17, moisture_deficit: 0.2}

section:
  slope: {height: 10, angle: 28}
  layers: [{material: silt}]

water: {table: -3}

analyses:
  dry:
    title: Dry season
    type: slope
    required: 1.5
  storm:
    title: After a storm
    type: slope
    search: noncircular                         # A shallow slide follows the wetting front.
    methods: [spencer]
    required: 1.1
    set: &storm
      rain: {intensity: 30 mm/h, duration: 12 h, perched: true}   # Or give `wetted_depth`.
  veneer:
    title: The wetted zone as an infinite slope
    type: infinite_slope
    material: silt
    angle: 28
    depth: 0.9                                  # At the wetting front.
    required: 1.1
    set: *storm
