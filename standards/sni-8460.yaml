# SNI 8460:2017: the figures that `standard: sni-8460` requires.
#
# Check each against your own copy. Then correct its `value`, put its clause in `source`, and add `confirmed_by: NAME`.
# A case uses this file by `standard: {file: FILE}`. A figure that is left out is the built-in one.
# status: transcription (seen in a transcription), second_hand, memory, or chosen (the standard is silent or was not seen).
based_on: sni-8460
figures:
  # For costly repair and low uncertainty. With high uncertainty it is 2.0.
  slope: {value: 1.5, source: "SNI 8460:2017, 7.5.5, Table 25", status: second_hand}
  slope_seismic: {value: 1.1, source: "SNI 8460:2017, 7.5.1.1", status: second_hand}
  # A slope with a wall in it.
  overall: {value: 1.5, source: "SNI 8460:2017", status: memory}
  overall_seismic: {value: 1.1, source: "SNI 8460:2017", status: memory}
  overturning: {value: 2.0, source: "SNI 8460:2017", status: memory}
  sliding: {value: 1.5, source: "SNI 8460:2017", status: memory}
  bearing: {value: 3.0, source: "SNI 8460:2017", status: memory}
  eccentricity: {value: 1/6, source: "SNI 8460:2017", status: memory}
  overturning_seismic: {value: 1.1, source: "SNI 8460:2017", status: memory}
  sliding_seismic: {value: 1.1, source: "SNI 8460:2017", status: memory}
  bearing_seismic: {value: 1.1, source: "SNI 8460:2017", status: memory}
  eccentricity_seismic: {value: 1/3, status: chosen}
  # Anchors. One is temporary up to two years of service (10.6.2).
  pullout: {value: 3.0, source: "SNI 8460:2017", status: memory}
  tendon: {value: 2.0, source: "SNI 8460:2017", status: memory}
  grout: {value: 3.0, source: "SNI 8460:2017", status: memory}
  test: {value: 1.5, source: "SNI 8460:2017", status: memory}
  lock_off: {value: 1.1, source: "SNI 8460:2017", status: memory}
  pullout_temporary: {value: 2.5, source: "SNI 8460:2017", status: memory}
  tendon_temporary: {value: 1.6, source: "SNI 8460:2017", status: memory}
  grout_temporary: {value: 2.5, source: "SNI 8460:2017", status: memory}
  test_temporary: {value: 1.25, source: "SNI 8460:2017", status: memory}
  bond_spacing: {value: 1.2 m, source: "FHWA GEC 4, figure 37b", status: transcription}
