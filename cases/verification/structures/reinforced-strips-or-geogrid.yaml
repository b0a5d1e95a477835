# A 6 m wall under traffic with steel strips, then with a geogrid of ours whose connection governs.
# Lythos takes each layer's stress at its own level, not the mean over its share: under 1 % apart. It counts no
# embedment in bearing, so there is none here.
format: 1
project: {title: Reinforced wall with strips or geogrids}
standard: fhwa
materials:
  select: {unit_weight: 19, cohesion: 0, friction_angle: 34}
  fill: {unit_weight: 18, cohesion: 0, friction_angle: 30}
  silt: {unit_weight: 18.5, cohesion: 5, friction_angle: 30}
section:
  around_wall: {backfill: fill, foundation: silt}
loads:
  traffic: {type: strip, pressure: 10, from: {crest: 0}}
wall: {type: reinforced, material: select, height: 6}
supports:
  layers:
    type: steel_strip
    head: {elevation: 0.375}
    rows: {count: 8, step: 0.75}
    length: 5.4
    spacing: 0.5
    width: 50 mm
    thickness: 4 mm
    corrosion: 1.416 mm
    yield_strength: 450 MPa
    pullout_factor: [2, 0.675]
analyses:
  wall: {type: wall, base_adhesion: {ratio: 1}}
  plane: {type: slope, methods: [janbu], surface: {polyline: [[0, 0], [4, 6]]}}
variants:
  geogrid:
    set:
      supports.layers:
        type: geosynthetic
        head: {elevation: 0.375}
        rows: {count: 8, step: 0.75}
        length: 4.5
        ultimate_strength: 80
        reduction: {creep: 1.6, installation: 1.1, durability: 1.1}
        connection_strength: 33
expect:
  - {path: analyses.wall.sliding.fs, value: 2.99, tolerance: 0.01, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.overturning.fs, value: 6.02, tolerance: 0.01, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.eccentricity, value: 0.448, tolerance: 0.002, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.bearing.ultimate, value: 1098.9, tolerance: 2, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.bearing.fs, value: 7.51, tolerance: 0.02, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.layers.0.tension, value: 15.255, tolerance: 0.1, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.layers.3.tension, value: 11.15, tolerance: 0.08, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.layers.0.rupture.ultimate, value: 58.15, tolerance: 0.1, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.layers.0.pullout.ultimate, value: 41.9, tolerance: 0.15, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.layers.7.pullout.ultimate, value: 4.9, tolerance: 0.03, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.rupture.fs, value: 3.81, tolerance: 0.02, source: "another program: the examples of Lythos MSEW"}
  - {path: analyses.wall.pullout.fs, value: 1.62, tolerance: 0.02, source: "another program: the examples of Lythos MSEW"}
  - {path: variants.geogrid.analyses.wall.layers.0.tension, value: 24.78, tolerance: 0.1, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.layers.0.rupture.ultimate, value: 41.32, tolerance: 0.2, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.layers.7.pullout.ultimate, value: 5.802, tolerance: 0.03, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.rupture.utilisation, value: 0.8996, tolerance: 0.004, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.pullout.fs, value: 1.598, tolerance: 0.008, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.connection.utilisation, value: 1.126, tolerance: 0.006, source: "independent calculation by the formulas of the manual"}
  - {path: variants.geogrid.analyses.wall.sliding.fs, value: 1.802, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.plane.fs, value: 1.521, tolerance: 0.008, source: "independent calculation by the formulas of the manual; lereng agrees with the usable forces typed in"}
  - {path: variants.geogrid.analyses.plane.fs, value: 1.229, tolerance: 0.006, source: "independent calculation by the formulas of the manual; lereng agrees with the usable forces typed in"}
