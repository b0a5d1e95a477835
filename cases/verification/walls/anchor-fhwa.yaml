# A three-strand anchor with 12 m of bond at 100 kN/m, for a design load of 445 kN. The grout bond is ours.
format: 1
project: {title: Strand anchor in silty sand}
standard: fhwa
analyses:
  lower:
    type: anchor
    bond_length: 12
    spacing: 2.5
    bond: {model: transfer, rate: 100}
    tendon: {type: strand, count: 3, diameter: 0.0152, breaking_load: 260.7, grout_bond: 2000}
    load: 445
expect:
  - {path: analyses.lower.pullout.allowable, value: 600, tolerance: 0.5, source: "FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.lower.tendon.allowable, value: 469, tolerance: 0.5, source: "FHWA-IF-99-015 (GEC 4), design example 1"}
  - {path: analyses.lower.grout.ultimate, value: 3438, tolerance: 10, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.pullout.fs, value: 2.697, tolerance: 0.008, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.governs, equals: tendon, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.utilisation, value: 0.9483, tolerance: 0.003, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.test_load, value: 591.9, tolerance: 2, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.lock_off, value: 445, tolerance: 1, source: "independent calculation by the formulas of docs/anchors.md"}
  - {path: analyses.lower.ok, equals: true, source: "independent calculation by the formulas of docs/anchors.md"}
