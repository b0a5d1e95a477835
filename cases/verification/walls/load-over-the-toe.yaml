# A published cantilever wall, with the soil over its toe typed as a permanent load.
format: 1
project: {title: Cantilever wall with a barrier}
units: us
materials:
  fill: {unit_weight: 130, cohesion: 0, friction_angle: 34}
  subgrade: {unit_weight: 130, cohesion: 0, friction_angle: 20}
  concrete: {unit_weight: 150, impenetrable: true}
section:
  around_wall: {backfill: fill, foundation: subgrade, embedment: 3.25}
loads:
  barrier: {type: line, force: 486, at: 3.32, action: permanent}
  toe_fill: {type: strip, pressure: 260, from: 0, to: 2.75, action: permanent}
wall:
  type: cantilever
  material: concrete
  stem: {height: 15, top: 1.5, bottom: 1.75, taper: back}
  base: {width: 10, thickness: 1.25, toe: 2.75}
analyses:
  wall: {type: wall, earth_pressure: coulomb, wall_friction: 22.67, base_friction: 20}
expect:
  - {path: analyses.wall.ka, value: 0.254, tolerance: 0.001, source: "published: Colorado DOT Bridge Design Manual, design example 11"}
  - {path: analyses.wall.thrust.horizontal, value: 4030, tolerance: 15, source: "published: the same"}
  - {path: analyses.wall.thrust.vertical, value: 1680, tolerance: 10, source: "published: the same"}
  - {path: analyses.wall.overturning.driving, value: 21810, tolerance: 60, source: "published: the same"}
  - {path: analyses.wall.vertical_load, value: 19380, tolerance: 40, source: "published: the same, Service I less its traffic: 20.36 - 0.98 kip/ft"}
  - {path: analyses.wall.overturning.resisting, value: 120660, tolerance: 250, source: "published: the same: 128.58 - 7.92 kip ft/ft"}
