# Coulomb's thrust on a back that slopes at 5 degrees under a 10 degree fill; the trial wedge must agree.
# The thrust is the textbook's (the 5 degrees are inferred from its Ka). The front, foundation and surcharge are ours.
format: 1
project: {title: Masonry gravity wall}
materials:
  sand: {unit_weight: 15, cohesion: 0, friction_angle: 30}
  gravel: {unit_weight: 19, cohesion: 0, friction_angle: 35}
  masonry: {unit_weight: 22, impenetrable: true}
section:
  around_wall: {backfill: sand, backfill_slope: 10, foundation: gravel, embedment: 0.6}
wall:
  type: gravity
  material: masonry
  polygon: [[0, 0], [2.2, 0], [1.85, 4], [1.35, 4]]
analyses:
  coulomb: {type: wall, earth_pressure: coulomb, wall_friction: 15, bearing: hansen}
  wedge: {type: wall, earth_pressure: wedge, wall_friction: 15}
  loaded:
    type: wall
    wall_friction: 15
    bearing: {allowable: 150}
    set: {loads: {road: {type: strip, pressure: 12, from: {crest: 0}}}}
expect:
  - {path: analyses.coulomb.ka, value: 0.3872, tolerance: 0.0005, source: "Das, Principles of Geotechnical Engineering, example 13.7, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.coulomb.thrust.total, value: 46.5, tolerance: 0.15, source: "Das, Principles of Geotechnical Engineering, example 13.7, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.coulomb.thrust.height, value: 1.33, tolerance: 0.01, source: "Das, Principles of Geotechnical Engineering, example 13.7, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.wedge.thrust.total, value: 46.5, tolerance: 0.25, source: "Das, Principles of Geotechnical Engineering, example 13.7, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.coulomb.thrust.horizontal, value: 43.66, tolerance: 0.1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.vertical_load, value: 134.7, tolerance: 0.4, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.overturning.fs, value: 3.217, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.sliding.fs, value: 1.331, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.eccentricity, value: 0.142, tolerance: 0.003, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.pressure.toe, value: 84.93, tolerance: 0.3, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.coulomb.bearing.ultimate, value: 327.3, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md; geotech-references 1.4.1 agrees"}
  - {path: analyses.coulomb.bearing.fs, value: 4.656, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wedge.thrust.height, value: 1.333, tolerance: 0.01, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.wedge.wedge_angle, value: 55.5, tolerance: 1, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.loaded.thrust.total, value: 64.76, tolerance: 0.2, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.loaded.thrust.height, value: 1.522, tolerance: 0.005, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.loaded.overturning.fs, value: 2.159, tolerance: 0.006, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.loaded.bearing.fs, value: 1.217, tolerance: 0.004, source: "independent calculation by the formulas of docs/walls.md"}
  - {path: analyses.loaded.ok, equals: true, source: "independent calculation by the formulas of docs/walls.md"}
