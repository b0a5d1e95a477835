# Strip, line and point loads behind a 6 m wall by elasticity, and the strip again on a trial wedge.
format: 1
project: {title: Local loads behind a wall}
materials:
  sand: {unit_weight: 18, cohesion: 0, friction_angle: 30}
  concrete: {unit_weight: 24, impenetrable: true}
section:
  around_wall: {backfill: sand, foundation: sand, embedment: 1}
wall:
  type: gravity
  material: concrete
  polygon: [[0, 0], [3.6, 0], [3.6, 6], [2.6, 6]]
analyses:
  strip: {type: wall, earth_pressure: rankine, set: {loads: {a: {type: strip, pressure: 40, from: {crest: 1}, to: {crest: 3}}}}}
  wide: {type: wall, earth_pressure: rankine, set: {loads: {a: {type: strip, pressure: 40, from: {crest: 1}}}}}
  line: {type: wall, earth_pressure: rankine, set: {loads: {a: {type: line, force: 50, at: {crest: 2}}}}}
  yielding:
    type: wall
    earth_pressure: rankine
    surcharge_factor: 1
    set: {loads: {a: {type: line, force: 50, horizontal: 10, at: {crest: 2}}}}
  point: {type: wall, earth_pressure: rankine, set: {loads: {a: {type: point, force: 100, spread: 2, at: {crest: 2}}}}}
  wedge:
    type: wall
    earth_pressure: wedge
    wall_friction: 0
    set: {loads: {a: {type: strip, pressure: 40, from: {crest: 1}, to: {crest: 3}}}}
expect:
  - {path: analyses.strip.thrust.surcharge, value: 45.61, tolerance: 0.1, source: "independent calculation by the formulas of docs/walls.md; groundhog 0.15.0 agrees"}
  - {path: analyses.strip.thrust.horizontal, value: 153.6, tolerance: 0.5, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.strip.thrust.height, value: 2.582, tolerance: 0.008, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.strip.overturning.fs, value: 1.944, tolerance: 0.006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wide.thrust.surcharge, value: 80, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wide.thrust.height, value: 2.31, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.line.thrust.surcharge, value: 28.65, tolerance: 0.09, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.line.thrust.height, value: 2.396, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.yielding.thrust.surcharge, value: 19.25, tolerance: 0.06, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.point.thrust.surcharge, value: 15.41, tolerance: 0.05, source: "independent calculation by the formulas of docs/walls.md; groundhog 0.15.0 agrees"}
  - {path: analyses.point.thrust.height, value: 2.279, tolerance: 0.007, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wedge.thrust.horizontal, value: 159.8, tolerance: 2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wedge.thrust.height, value: 2.18, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
