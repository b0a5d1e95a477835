# Stone masonry by allowable stresses: the textbook's wall, then an Indonesian section on a footing, drained and not.
# The allowable stresses and the second wall are ours.
format: 1
project: {title: Dinding pasangan batu}
materials:
  earth: {unit_weight: 16, saturated_unit_weight: 19, cohesion: 0, friction_angle: 30}
  masonry: {unit_weight: 22.5, impenetrable: true, allowable_stress: {compression: 1500, tension: 100, shear: 150}}
section:
  around_wall: {backfill: earth, foundation: earth}
wall:
  type: gravity
  material: masonry
  polygon: [[0, 0], [3.5, 0], [3.5, 6], [2, 6]]
x-footed: &footed [[0, 0], [2.4, 0], [2.4, 0.6], [1.6, 0.6], [1.6, 4], [1.2, 4], [0.4, 0.6], [0, 0.6]]
analyses:
  textbook: {type: wall, earth_pressure: rankine}
  footed: {type: wall, earth_pressure: rankine, set: {wall.polygon: *footed}}
  wet:
    type: wall
    earth_pressure: rankine
    set: {wall.polygon: *footed, water: {table: [[0, 0], [1.3, 0], [1.5, 3]], ponding: false}}
  leaning: {type: wall, wall_friction: 20, set: {wall.polygon: [[0, 0], [2, 0], [1, 4], [0.6, 4]]}}
expect:
  - {path: analyses.textbook.strength.sections.0.compression, value: 118.91, tolerance: 0.2, source: "published: Sarkar, Strength of Materials, problem 14.12, as reworked in the FOSSEE textbook companion"}
  - {path: analyses.textbook.strength.sections.0.shear, value: 27.43, tolerance: 0.1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.textbook.strength.sections.2.compression, value: 60.66, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.textbook.strength.utilisation, value: 0.1829, tolerance: 0.0009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.sections.1.level, value: 0.6, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.sections.1.width, value: 1.2, tolerance: 0.006, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.sections.1.compression, value: 154.1, tolerance: 0.8, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.sections.1.tension, value: 52.07, tolerance: 0.3, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.sections.1.shear, value: 25.69, tolerance: 0.1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.footed.strength.utilisation, value: 0.5207, tolerance: 0.003, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.strength.sections.1.compression, value: 226.5, tolerance: 1, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.strength.sections.1.tension, value: 148, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.strength.sections.1.shear, value: 43.78, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.strength.utilisation, value: 1.48, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wet.strength.ok, equals: false, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.leaning.strength.sections.0.compression, value: 139.7, tolerance: 0.7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.leaning.strength.sections.1.compression, value: 98.59, tolerance: 0.5, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.leaning.strength.sections.1.tension, value: 0, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.leaning.strength.sections.1.shear, value: 15.47, tolerance: 0.08, source: "independent calculation by the formulas of the manual"}
