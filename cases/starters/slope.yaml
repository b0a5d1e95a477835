# A slope in layers, with groundwater and a load behind its crest. Change the values, then run:
#
#     lereng report slope.yaml
#
# Bare numbers are in m, kN, kPa, kN/m3 and degrees. Any number may carry its own unit: 1.8 t/m3, 0.1 kg/cm2, 30 ft.
# x runs to the right and y is elevation. Indent with spaces, never with tabs.
format: 1
project:
  title: Cut slope
  number: "001"
  revision: A
  # Also: client, location, organisation, logo, date, prepared_by, checked_by, approved_by, notes.
report: {language: en, paper: a4}   # language: en or id; paper: a4 or letter
units: si                           # or us: ft, lb, psf, pcf
standard: none                      # or sni-8460, fhwa, en1997-da1, en1997-da2, en1997-da3

materials:
  silt:
    unit_weight: 17.5
    saturated_unit_weight: 19
    cohesion: 8
    friction_angle: 29
    source: Say which test these come from
  clay: {unit_weight: 18.5, saturated_unit_weight: 19.5, cohesion: 15, friction_angle: 26}
  # A clay in total stress has `undrained_strength` instead, and rock may be `impenetrable: true`.

section:
  slope: {height: 8, angle: 2H:1V}  # The toe is at (0, 0). For any other shape: ground: [[x, y], [x, y], ...]
  layers:                           # From the top. A bottom is an elevation or a line of points.
    - {material: silt, bottom: 4}
    - {material: clay}

water:
  table: [[0, -0.5], [16, 3], [30, 4]]

loads:
  traffic: {type: strip, pressure: 12, from: {crest: 1}, to: {crest: 9}}

analyses:
  static:
    title: Long-term stability
    type: slope                     # lereng searches for the critical circle by itself.
    methods: [bishop, spencer]      # The first governs.
    required: 1.5
  # earthquake:
  #   type: slope
  #   set: {seismic: {kh: 0.15}}    # `set` changes values for this analysis alone.
  #   required: 1.1
