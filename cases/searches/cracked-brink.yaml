# A steep cut 4.5 m high in a hillside of 103 m. Water in the crack pushes off its brink, as it does with no hill around.
format: 1
materials:
  colluvium: {unit_weight: 18.263, cohesion: 13.454, friction_angle: 30.384}
section:
  ground: [[-20.0, -0.236], [0.0, 0.441], [17.218, 3.776], [34.436, 7.649], [51.654, 10.929],
           [68.871, 15.301], [86.089, 19.139], [103.307, 23.187], [120.525, 26.63], [137.743, 30.232],
           [154.961, 33.695], [172.179, 37.075], [189.397, 40.632], [206.614, 44.038], [226.761, 44.038],
           [227.879, 48.571], [244.806, 52.765], [261.733, 56.511], [278.66, 59.827], [295.587, 63.307],
           [312.513, 66.913], [329.44, 70.147], [346.367, 73.296], [363.294, 77.238], [380.221, 80.757],
           [397.147, 84.687], [414.074, 87.641], [431.001, 91.751], [447.928, 95.188], [464.855, 99.616],
           [481.781, 102.934], [501.781, 102.934]]
  layers: [{material: colluvium}]
tension_crack: {depth: 1.432, water_fill: 1}
analyses:
  searched: {type: slope}
  witness: {type: slope, surface: {circle: {center: [-425.066, 753.403], radius: 961.951}, exit: 227.376}}
expect:
  - {path: analyses.witness.fs, max: 0.91, source: "lereng on this circle, which a search of the cut alone finds"}
  - {path: analyses.searched.fs, max: 0.916, source: "the witness"}
