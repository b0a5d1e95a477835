# Two closed forms that need no section: an infinite slope, and Culmann's wedge.
# Bare numbers are in m, kN, kPa, kN/m3 and degrees.
format: 1
project: {title: Plane slip surfaces}

materials:
  soil: {unit_weight: 18, saturated_unit_weight: 20, cohesion: 12, friction_angle: 26}

analyses:
  hillside:
    title: Hillside with seepage
    type: infinite_slope
    material: soil
    angle: 24
    depth: 3                        # Vertically, to the slip plane.
    water_height: 1.5               # Above the slip plane.
    required: 1.3
  trench:
    title: Trench wall
    type: planar_wedge
    material: soil
    height: 3.5
    angle: 70                       # Add `plane_angle` for a known weak plane.
    required: 1.3
