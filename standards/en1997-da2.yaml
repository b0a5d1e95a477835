# EN 1997-1:2004, design approach 2: the figures that `standard: en1997-da2` requires.
#
# Check each against your own copy. Then correct its `value`, put its clause in `source`, and add `confirmed_by: NAME`.
# A case uses this file by `standard: {file: FILE}`. A figure that is left out is the built-in one.
# status: transcription (seen in a transcription), second_hand, memory, or chosen (the standard is silent or was not seen).
based_on: en1997-da2
figures:
  # With partial factors, design resistance need only match design effect.
  slope: {value: 1, source: "EN 1997-1:2004, 2.4.7.3.4", status: transcription}
  overall: {value: 1, source: "EN 1997-1:2004, 2.4.7.3.4", status: transcription}
  overturning: {value: 1, source: "EN 1997-1:2004, 2.4.7.3.4", status: transcription}
  sliding: {value: 1, source: "EN 1997-1:2004, 2.4.7.3.4", status: transcription}
  bearing: {value: 1, source: "EN 1997-1:2004, 2.4.7.3.4", status: transcription}
  eccentricity: {value: 1/3, source: "EN 1997-1:2004, 6.5.4", status: transcription}
  # Anchors: the factor on actions times that on resistance, on characteristic strengths.
  pullout: {value: 1.485, source: "EN 1997-1:2004", status: chosen}
  tendon: {value: 1.8225, source: "EN 1537:1999", status: second_hand}
  grout: {value: 1.485, source: "EN 1997-1:2004", status: chosen}
  test: {value: 1.485, source: "EN 1997-1:2004", status: memory}
  lock_off: {value: 1, status: chosen}
  bond_spacing: {value: 1.5 m, source: "EN 1997-1:2004, 8.4(7)", status: transcription}
# Tables A.3, A.4, A.13 and A.14, without a national annex. Each combination takes `source` and `confirmed_by` too.
combinations:
  first:
    name: A1 + M1 + R2
    status: transcription
    permanent: 1.35
    variable: 1.5
    friction: 1
    cohesion: 1
    undrained: 1
    sliding: 1.1
    bearing: 1.4
    slope: 1.1
  seismic:
    name: M2 (EN 1998-5)
    status: memory
    permanent: 1
    variable: 1
    friction: 1.25
    cohesion: 1.25
    undrained: 1.4
    sliding: 1
    bearing: 1
    slope: 1
