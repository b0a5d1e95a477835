# Eleven geogrids behind blocks, under a 2H:1V bank that levels off over their ends. The manual's capacity-to-demand
# ratios are multiplied by 1.35 / 0.9; only their least and greatest were seen. The connection's strength is ours.
# So are the checks of the block, which take a level thrust on 29 ft and find it short in sliding.
format: 1
project: {title: Geogrid wall under a broken slope}
units: us
standard: fhwa
materials:
  select: {unit_weight: 125, cohesion: 0, friction_angle: 34}
  fill: {unit_weight: 125, cohesion: 0, friction_angle: 30}
section:
  ground: [[-40, 2], [0, 2], [0, 20], [18, 29], [90, 29]]
  layers: [{material: fill}]
loads:
  traffic: {type: strip, pressure: 250, from: 18}
wall: {type: reinforced, material: select, height: 20}
x-grid: &grid {type: geosynthetic, length: 18, pullout_factor: 0.45, scale_factor: 0.8}
supports:
  lowest: {<<: *grid, head: {elevation: 0.67}, long_term_strength: 2169}
  lower: {<<: *grid, head: {elevation: 1.33}, rows: {count: 6, step: 2}, long_term_strength: 2169, connection_strength: 1900}
  upper: {<<: *grid, head: {elevation: 13.33}, rows: {count: 4, step: 2}, long_term_strength: 1085}
analyses:
  wall: {type: wall}
expect:
  - {path: analyses.wall.layers.0.embedded_length, value: 17.64, tolerance: 0.015, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.5.embedded_length, value: 13.04, tolerance: 0.015, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.10.embedded_length, value: 7.72, tolerance: 0.015, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.0.pullout.ultimate, value: 37975, tolerance: 100, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.3.pullout.ultimate, value: 27124, tolerance: 80, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.7.pullout.ultimate, value: 12706, tolerance: 40, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.layers.10.pullout.ultimate, value: 5378, tolerance: 20, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation"}
  - {path: analyses.wall.rupture.fs, value: 1.5, tolerance: 0.015, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation: 1.00"}
  - {path: analyses.wall.layers.10.rupture.fs, value: 4.23, tolerance: 0.02, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation: 2.82"}
  - {path: analyses.wall.pullout.fs, value: 17.1, tolerance: 0.1, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation: 11.4"}
  - {path: analyses.wall.layers.0.pullout.fs, value: 46.65, tolerance: 0.2, source: "published: FHWA-NHI-10-025 (GEC 11), example E1, as tabulated in the xslope documentation: 31.1"}
  - {path: analyses.wall.layers.2.tension, value: 1426, tolerance: 7, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.connection.fs, value: 1.333, tolerance: 0.007, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.connection.utilisation, value: 1.125, tolerance: 0.006, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.vertical_load, value: 55120, tolerance: 300, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.sliding.fs, value: 1.243, tolerance: 0.006, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.eccentricity, value: 3.157, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.wall.bearing.fs, value: 4.444, tolerance: 0.02, source: "independent calculation by the formulas of the manual"}
