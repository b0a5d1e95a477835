# A steep fill held by geogrids, on a clay that gains strength with depth, to EN 1997-1.
format: 1
project:
  title: Reinforced fill on firm clay
  date: 2026-03-23
  notes: An example. Its ground and its laboratory values are made up.
standard: en1997-da1

materials:
  fill: {unit_weight: 19, cohesion: 2, friction_angle: 34, description: Compacted sandy gravel}
  clay:
    description: Firm clay
    unit_weight: 18
    cohesion: 8
    friction_angle: 26
    undrained_strength: {value: 42, gradient: 3, datum: 0}

section:
  slope: {height: 6, angle: 1H:1V}
  layers:
    - {material: fill, bottom: 0}
    - {material: clay}
  bottom: -9

water: {table: -1.5}

loads:
  traffic: {type: strip, pressure: 10, from: {crest: 1}}

supports:
  grids:
    type: geosynthetic
    head: {elevation: 0.3}
    rows: {count: 8, step: 0.75}
    length: 8.5
    tensile_capacity: 30
    pullout: 20

analyses:
  overall:
    title: Short and long term
    type: slope
    condition: both
    search: {min_depth: 1}
