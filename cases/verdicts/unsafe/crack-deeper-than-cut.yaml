# The crack is deeper than the cut is high. Its water pushes the block out at the toe.
format: 1
materials:
  clay: {unit_weight: 19, undrained_strength: 60}
section: {ground: [[-20,0],[0,0],[2.5,5],[30,5]], layers: [{material: clay}], bottom: -10}
tension_crack: {depth: rankine, water_fill: 1}
analyses:
  cut: {type: slope, required: 1.5}
expect:
  - {path: ok, equals: false,
     source: "statics of the block in front of a full crack at the crest: 60 x 2.5 / (9.81 x 25 / 2) = 1.22"}
