# Designs side by side. Each variant is the whole case again with some values changed; null removes one.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Two ways to make a cut safe}

materials:
  silt: {unit_weight: 18, cohesion: 10, friction_angle: 28}

section:
  slope: {height: 7, angle: 55}
  layers: [{material: silt}]

analyses:
  global: {title: Stability, type: slope, required: 1.5}

costs:
  currency: USD
  length: 50                        # How far the works run along the slope.
  items:                            # A quantity is typed, or taken from the model.
    excavation: {unit: m3, price: 14, quantity: {from: cut}}
    nails: {unit: m, price: 32, quantity: {from: support_length}}

variants:
  flatter:
    title: Flatten to 36°
    set: {section.slope.angle: 36}
  nailed:
    title: Three rows of nails
    set:
      supports.nails:
        {type: nail, head: {elevation: 1}, rows: {count: 3, step: 2}, length: 7, spacing: 2, tensile_capacity: 120, pullout: 25}
