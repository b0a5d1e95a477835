# FHWA, allowable stress design: the figures that `standard: fhwa` requires.
#
# Check each against your own copy. Then correct its `value`, put its clause in `source`, and add `confirmed_by: NAME`.
# A case uses this file by `standard: {file: FILE}`. A figure that is left out is the built-in one.
# status: transcription (seen in a transcription), second_hand, memory, or chosen (the standard is silent or was not seen).
based_on: fhwa
figures:
  # 1.5 if the slope is critical.
  slope: {value: 1.3, source: "FHWA GEC 11, 9.2.7; GEC 4, 5.8", status: transcription}
  slope_seismic: {value: 1.1, source: "FHWA GEC 11, 9.2.8", status: transcription}
  # A slope with a wall in it. 1.5 on scant data or under a structure.
  overall: {value: 1.3, source: "FHWA GEC 11, 4.4.9", status: transcription}
  overall_seismic: {value: 1.1, status: chosen}
  overturning: {value: 2.0, source: "FHWA GEC 6, 7.3", status: transcription}
  sliding: {value: 1.5, source: "FHWA GEC 6, 5.4", status: transcription}
  bearing: {value: 3.0, source: "FHWA GEC 6, 5.2.6", status: transcription}
  # 1/4 on rock.
  eccentricity: {value: 1/6, source: "FHWA GEC 6, 6.4.1", status: transcription}
  overturning_seismic: {value: 1.1, source: "FHWA GEC 6, 6.2.6", status: chosen}
  sliding_seismic: {value: 1.1, source: "FHWA GEC 6, 6.2.6", status: chosen}
  bearing_seismic: {value: 1.1, source: "FHWA GEC 6, 6.2.6", status: chosen}
  eccentricity_seismic: {value: 1/4, source: "FHWA GEC 6, 6.2.6", status: transcription}
  # Anchors. 3.0 in rock.
  pullout: {value: 2.0, source: "FHWA GEC 4, 5.3.6", status: transcription}
  tendon: {value: 1/0.6, source: "FHWA GEC 4, 5.3.8", status: transcription}
  grout: {value: 2.0, status: chosen}
  test: {value: 1.33, source: "FHWA GEC 4, 7.4.2.2", status: transcription}
  lock_off: {value: 1.0, source: "FHWA GEC 4, 7.5", status: second_hand}
  bond_spacing: {value: 1.2 m, source: "FHWA GEC 4, figure 37b", status: transcription}
