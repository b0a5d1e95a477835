# The anchor of an Indonesian thesis on anchored slopes. Its 319 kN needs a vertical bond and no safety factor;
# laid level at the same depth, as the thesis intends, and with the factors of SNI 8460, it holds far less.
format: 1
project: {title: Grouted anchor in gravelly sand}
standard: sni-8460
materials:
  gravelly_sand: {unit_weight: 14.87, cohesion: 3.5, friction_angle: 38}
analyses:
  as_printed:
    type: anchor
    material: gravelly_sand
    depth: 1.5
    inclination: 90
    bond_length: 4
    bond: {model: granular, diameter: 0.3, shaft_diameter: 0.1, pressure_ratio: 1.5, nq_ratio: 1.4}
    required_force: 1745.058
    required: {pullout: 1}
  level:
    type: anchor
    material: gravelly_sand
    depth: 1.5
    inclination: 0
    bond_length: 4
    bond: {model: granular, diameter: 0.3, shaft_diameter: 0.1}
    required_force: 1745.058
expect:
  - {path: analyses.as_printed.pullout.ultimate, value: 318.872, tolerance: 0.3, source: "an Indonesian thesis on anchored slopes, with pi = 3.14"}
  - {path: analyses.as_printed.count, equals: 6, source: "an Indonesian thesis on anchored slopes"}
  - {path: analyses.as_printed.pullout.shaft, value: 229.9, tolerance: 0.7, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.as_printed.pullout.end, value: 89.09, tolerance: 0.3, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.as_printed.load, value: 290.8, tolerance: 0.9, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.level.pullout.ultimate, value: 187.6, tolerance: 0.6, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.level.allowable, value: 62.55, tolerance: 0.2, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.level.count, equals: 28, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.level.cover, value: 1.5, tolerance: 0.005, source: "independent calculation by the formulas of docs/anchors.md"}
