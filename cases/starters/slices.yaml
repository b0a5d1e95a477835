# Slices measured by hand, to check another calculation. Alpha is positive where a slice's weight drives.
# Bare numbers are in m, kN, kPa and degrees. A spreadsheet's table can be read with `slices: {csv: file.csv}`.
format: 1
project: {title: Check of a hand calculation}

analyses:
  by_hand:
    title: Trial circle 1
    type: slice_table
    methods: [bishop, fellenius]
    required: 1.3
    slices:
      - {weight: 38, alpha: -10, width: 2.5, cohesion: 12, friction_angle: 27, pore_pressure: 4}
      - {weight: 112, alpha: 2, width: 2.5, cohesion: 12, friction_angle: 27, pore_pressure: 13}
      - {weight: 168, alpha: 14, width: 2.5, cohesion: 12, friction_angle: 27, pore_pressure: 18}
      - {weight: 196, alpha: 27, width: 2.5, cohesion: 12, friction_angle: 27, pore_pressure: 16}
      - {weight: 171, alpha: 41, width: 2.5, cohesion: 12, friction_angle: 27, pore_pressure: 7}
      - {weight: 62, alpha: 58, width: 2, cohesion: 8, friction_angle: 30}
