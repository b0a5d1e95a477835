# An undrained fill on stronger clay. The free surface must reach the base, as the smooth witness does.
format: 1
project:
  title: "Guo and Griffiths, strength ratio 1.4"
materials:
  fill: {unit_weight: 20, undrained_strength: 60}
  foundation: {unit_weight: 20, undrained_strength: 84}
section:
  ground: [[0, 36], [36, 36], [72, 18], [90, 18]]
  bottom: 0
  layers:
    - {material: fill, bottom: 18}
    - {material: foundation}
analyses:
  noncircular: {type: slope, methods: [spencer], search: noncircular}
  witness:
    type: slope
    methods: [spencer]
    surface: {polyline: [[0.55, 36], [7.24, 29.04], [13.92, 22.91], [20.61, 17.41], [27.29, 12.03], [33.98, 7.06],
      [40.66, 2.9], [47.35, 0.58], [54.04, 0], [60.72, 0.4], [67.41, 2.66], [74.09, 6.97], [80.78, 12.22],
      [87.46, 18]]}
    slices: 100
expect:
  - {path: analyses.noncircular.methods.spencer.fs, min: 1.154, max: 1.227,
     source: "Guo & Griffiths 2020; Slide2 manual problem 103, as tabulated in the xslope documentation (1.215)"}
  - {path: analyses.witness.methods.spencer.fs, value: 1.219, tolerance: 0.006,
     source: "xslope 1.1.1 on this file"}
