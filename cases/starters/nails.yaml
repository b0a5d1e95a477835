# A soil nail wall: bond, bars and facing, and its overall stability.
format: 1
project: {title: Soil nail wall}
standard: fhwa

materials:
  sand: {unit_weight: 19, cohesion: 5, friction_angle: 33}

section:
  slope: {height: 8, angle: 80}
  layers: [{material: sand}]
loads:
  road: {type: strip, pressure: 12, from: {crest: 0}}

supports:
  nails:
    type: nail
    head: {elevation: 0.8}
    rows: {count: 6, step: 1.3}
    length: 7
    spacing: 1.5
    resistance: ultimate            # For the slope, which divides them by its FS. Usable forces would be factored twice.
    bar: {diameter: 25 mm, yield_strength: 420 MPa}
    bond: {diameter: 120 mm, stress: 100}
    facing:
      plate: {width: 200 mm, thickness: 20 mm}
      initial:
        thickness: 120 mm
        compressive_strength: 25 MPa
        yield_strength: 420 MPa
        mesh: {diameter: 6 mm, spacing: 150 mm}
        head_bars: {count: 2, diameter: 13 mm}

analyses:
  nails: {title: Nails, type: nail, support: nails}
  overall: {title: Overall stability, type: slope}
