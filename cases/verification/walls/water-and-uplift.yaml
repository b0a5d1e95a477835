# One cantilever wall: drained, with its drains blocked (the resultant leaves the middle third), and in a flood.
format: 1
project: {title: Cantilever wall with water}
standard: sni-8460
materials:
  fill: {unit_weight: 18, saturated_unit_weight: 20, cohesion: 0, friction_angle: 32}
  gravel: {unit_weight: 19, saturated_unit_weight: 21, cohesion: 0, friction_angle: 37}
  concrete: {unit_weight: 24, impenetrable: true}
section:
  around_wall: {backfill: fill, foundation: gravel, embedment: 1}
loads:
  road: {type: strip, pressure: 10, from: {crest: 0}}
wall:
  type: cantilever
  material: concrete
  stem: {height: 4.5, top: 0.3, bottom: 0.5, taper: back}
  base: {width: 3.2, thickness: 0.5, toe: 0.8}
analyses:
  drained: {type: wall, base_friction: 32}
  blocked: {type: wall, base_friction: 32, set: {water: {table: [[0, 0.5], [1, 0.5], [1.1, 3.5]], ponding: false}}}
  flood: {type: wall, base_friction: 32, passive: 0.5, set: {water: {table: 3, ponding: true}}}
expect:
  - {path: analyses.drained.vertical_load, value: 243.6, tolerance: 0.7, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.overturning.fs, value: 3.001, tolerance: 0.009, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.sliding.fs, value: 1.801, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.eccentricity, value: 0.3379, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.pressure.toe, value: 124.4, tolerance: 0.4, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.bearing.fs, value: 8.188, tolerance: 0.02, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.drained.ok, equals: true, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.thrust.horizontal, value: 69.8, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.water.horizontal, value: 60.09, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.water.uplift, value: 62.78, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.water.front, value: 1.226, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.vertical_load, value: 192.6, tolerance: 0.6, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.overturning.fs, value: 1.468, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.sliding.fs, value: 0.9355, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.eccentricity, value: 0.7938, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.pressure.toe, value: 159.3, tolerance: 0.5, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.pressure.heel, value: 0, tolerance: 0.3, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.bearing.fs, value: 0.781, tolerance: 0.008, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.blocked.ok, equals: false, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.water.uplift, value: 94.18, tolerance: 0.3, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.vertical_load, value: 178.8, tolerance: 0.5, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.sliding.passive, value: 11.25, tolerance: 0.03, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.sliding.driving, value: 73.7, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.sliding.fs, value: 1.669, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.overturning.fs, value: 1.584, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.eccentricity, value: 0.4975, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.flood.bearing.fs, value: 4.092, tolerance: 0.04, source: "independent calculation by the formulas of docs/walls.md"}
