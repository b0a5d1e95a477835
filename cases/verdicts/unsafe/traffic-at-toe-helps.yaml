# Traffic in front of the toe may be absent, and so is no counterweight.
format: 1
standard: en1997-da3
materials:
  clay: {unit_weight: 19, undrained_strength: 25}
section: {ground: [[-25,0],[0,0],[12,6],[40,6]], layers: [{material: clay}], bottom: -5}
loads: {road: {type: strip, pressure: 20, from: -25, to: 0, action: variable}}
analyses:
  cut: {type: slope}
expect:
  - {path: analyses.cut.fs, value: 0.935, tolerance: 0.01,
     source: "independent Bishop search with su / 1.4 and no traffic; EN 1997-1 Table A.3, favourable variable action 0"}
  - {path: ok, equals: false,
     source: "independent Bishop search with su / 1.4 and no traffic; EN 1997-1 Table A.3, favourable variable action 0"}
