# A stone masonry wall by its dimensions, with the stresses on its level sections.
format: 1
project: {title: Stone masonry wall}
standard: sni-8460

materials:
  sand: {unit_weight: 18, friction_angle: 33}
  masonry:                          # Plain concrete has `compressive_strength` instead.
    unit_weight: 22
    allowable_stress: {compression: 1500, tension: 100, shear: 150}

wall:
  type: gravity
  material: masonry
  height: 3.5
  top: 0.4
  front_batter: 1H:3V
  footing: {thickness: 0.6, toe: 0.3, heel: 0.3}

section:
  around_wall: {backfill: sand, foundation: sand, embedment: 0.8}

analyses:
  wall: {title: Wall, type: wall, base_friction: 30}
