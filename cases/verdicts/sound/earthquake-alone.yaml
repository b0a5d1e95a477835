# The case has only its earthquake, and stands at rest too.
format: 1
standard: sni-8460
materials: {silt: {unit_weight: 18, cohesion: 14, friction_angle: 30}}
section: {slope: {height: 8, angle: 2H:1V}, layers: [{material: silt}]}
loads: {crest: {type: strip, pressure: 10, from: {crest: 1}}}
seismic: {kh: 0.15}
analyses:
  quake: {type: slope}
expect:
  - {path: ok, equals: true, source: "each check that it leaves out was typed in and solved"}
