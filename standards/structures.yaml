# Embedded, reinforced and nailed walls, under every standard. These are allowable-stress factors of US practice.
structures:
  embedment: {value: 1.5, source: "FHWA GEC 4", status: transcription}
  embedment_seismic: {value: 1.1, status: chosen}
  bending: {value: 1/0.55, source: "FHWA GEC 4", status: transcription}
  heave: {value: 1.5, source: "Caltrans Trenching and Shoring Manual", status: transcription}
  piping: {value: 1.5, source: "EN 1997-1, Table A.17", status: transcription}
  block_bearing: {value: 2.5, source: "FHWA GEC 11", status: second_hand}
  rupture_sheet: {value: 1.5, source: "FHWA GEC 11", status: second_hand}
  rupture_strip: {value: 1/0.55, source: "FHWA GEC 11", status: second_hand}
  rupture_grid: {value: 1/0.48, source: "FHWA GEC 11", status: memory}
  layer_pullout: {value: 1.5, source: "FHWA GEC 11", status: second_hand}
  # The share of those four that an earthquake requires.
  layer_seismic_share: {value: 0.75, source: "FHWA GEC 11", status: second_hand}
  nail_pullout: {value: 2.0, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_pullout_seismic: {value: 1.5, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_tendon: {value: 1.8, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_tendon_seismic: {value: 1.35, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_facing: {value: 1.5, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_facing_seismic: {value: 1.1, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_studs: {value: 2.0, source: "FHWA GEC 7, Table 5.1", status: transcription}
  nail_studs_seismic: {value: 1.5, source: "FHWA GEC 7, Table 5.1", status: transcription}
  # A slope whose nails count with their ultimate forces.
  nail_overall: {value: 1.5, source: "FHWA GEC 7", status: memory}
  nail_overall_seismic: {value: 1.1, source: "FHWA GEC 7", status: memory}
