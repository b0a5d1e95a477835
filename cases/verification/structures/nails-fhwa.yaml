# Five rows of nails in silty sand, with shotcrete and a cast facing. The manual takes the nail's force, 24.7 kip, from a
# stability program; `estimated` finds it from the earth pressure. The surcharge and the top row's depth are second-hand.
# The manual's overall factor, 1.51, is not held: with the usable forces one plane through the toe already gives less.
format: 1
project: {title: Soil nail wall}
units: us
standard: fhwa
materials:
  sand: {unit_weight: 125, cohesion: 100, friction_angle: 32}
section:
  slope: {height: 25, angle: 90}
  layers: [{material: sand}]
loads:
  traffic: {type: strip, pressure: 150, from: {crest: 0}}
supports:
  nails:
    type: nail
    head: {elevation: 2}
    rows: {count: 5, step: 5}
    inclination: 15
    length: 18
    spacing: 5
    bar: {area: 0.6 in2, yield_strength: 75 ksi}
    bond: {diameter: 6 in, stress: 14.5 psi}
    facing:
      plate: {width: 9 in, thickness: 1 in}
      initial:
        thickness: 4 in
        compressive_strength: 4 ksi
        yield_strength: 60 ksi
        mesh: {area: 0.029 in2, spacing: 6 in}
        head_bars: {count: 2, area: 0.31 in2}
      final:
        thickness: 8 in
        compressive_strength: 4 ksi
        yield_strength: 60 ksi
        mesh: {area: 0.2 in2, spacing: 12 in}
        studs: {count: 4, diameter: 0.5 in, length: 4.125 in, head_thickness: 0.31 in, spacing: 6 in, yield_strength: 60 ksi}
analyses:
  manual: {type: nail, support: nails, load: 24.7 kip}
  estimated: {type: nail, support: nails}
  plane: {type: slope, methods: [janbu], surface: {polyline: [[0, 0], [17.5, 25]]}}
  overall: {type: slope}
expect:
  - {path: analyses.manual.facing.initial.flexure.ultimate, value: 36000, tolerance: 500, source: "published: FHWA-NHI-14-007 (GEC 7), appendix C, as quoted in the tests of an open design program"}
  - {path: analyses.manual.facing.initial.punching.ultimate, value: 41600, tolerance: 200, source: "published: FHWA-NHI-14-007 (GEC 7), appendix C, as quoted in the tests of an open design program"}
  - {path: analyses.manual.facing.final.flexure.ultimate, value: 60800, tolerance: 1000, source: "published: FHWA-NHI-14-007 (GEC 7), appendix C, as quoted in the tests of an open design program; by its simplified equation"}
  - {path: analyses.manual.facing.final.punching.ultimate, value: 36900, tolerance: 300, source: "published: FHWA-NHI-14-007 (GEC 7), appendix C, as quoted in the tests of an open design program"}
  - {path: analyses.manual.facing.final.studs.ultimate, value: 47100, tolerance: 100, source: "published: FHWA-NHI-14-007 (GEC 7), appendix C, as quoted in the tests of an open design program"}
  - {path: analyses.manual.head_load, value: 17410, tolerance: 90, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.tendon.fs, value: 1.822, tolerance: 0.009, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.facing.initial.flexure.fs, value: 2.083, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.facing.final.studs.fs, value: 2.707, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.usable.tensile_capacity, value: 25000, tolerance: 100, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.usable.pullout, value: 1640, tolerance: 8, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.usable.plate_capacity, value: 23560, tolerance: 100, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.manual.governs, equals: tendon, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.load, value: 23240, tolerance: 100, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.0.embedded_length, value: 17, tolerance: 0.09, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.4.embedded_length, value: 7.008, tolerance: 0.04, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.rows.4.load, value: 4033, tolerance: 20, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.pullout.fs, value: 2.4, tolerance: 0.01, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.estimated.utilisation, value: 0.9295, tolerance: 0.005, source: "independent calculation by the formulas of the manual"}
  - {path: analyses.plane.fs, value: 1.152, tolerance: 0.006, source: "independent calculation by the formulas of the manual; lereng agrees with the usable forces typed in"}
