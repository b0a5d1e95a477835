# A storm passes through thin topsoil into a soil that stores far less, and wets it to 1.75 m.
format: 1
materials:
  topsoil: {unit_weight: 17, cohesion: 10, friction_angle: 30, infiltration: {conductivity: 40 mm/h, suction_head: 0.1, moisture_deficit: 0.35}}
  silt: {unit_weight: 18, cohesion: 14, friction_angle: 30, wetted: {cohesion: 4}, infiltration: {conductivity: 40 mm/h, suction_head: 0.2, moisture_deficit: 0.1}}
section:
  ground: [[-20, 0], [0, 0], [20, 12], [50, 12]]
  layers: [{material: topsoil, bottom: [[0, -0.1], [20, 11.9]]}, {material: silt}]
rain: {intensity: 20 mm/h, duration: 10 h, perched: true}
analyses:
  design: {type: slope, required: 1.2}
  # witness: {type: slope, set: {rain: {wetted_depth: 1.75, perched: true}}}
expect:
  - {path: analyses.design.fs, max: 0.923,
     source: "water balance"}
  - {path: ok, equals: false,
     source: "water balance"}
