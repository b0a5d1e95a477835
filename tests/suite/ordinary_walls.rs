//! Walls as a soils report and a standard drawing give them.

use serde_json::Value;

use crate::common::*;

fn gravity(changes: &str) -> Value {
    let case = "
format: 1
standard: fhwa
materials: {sand: {unit_weight: 18, friction_angle: 30}, stone: {unit_weight: 22, impenetrable: true}}
wall: {type: gravity, material: stone, height: 3, top: 0.5, base: 2}
section: {around_wall: {backfill: sand, foundation: sand, embedment: 1}}
analyses: {a: {type: wall, earth_pressure: rankine, base_friction: 30}}";
    with(&yaml(case), changes)
}

#[test]
fn dimensions_give_the_outline_that_would_be_drawn() {
    let drawn = "wall: {type: gravity, material: stone,
        polygon: [[0, 0], [2.2, 0], [2.2, 0.5], [1.8, 0.5], [1.3, 3], [0.8, 3], [0.3, 0.5], [0, 0.5]]}";
    let sized = "wall.base: null, wall.front_batter: 1H:5V, wall.back_batter: 1H:5V,
        wall.footing: {thickness: 0.5, toe: 0.3, heel: 0.4}";
    for path in ["overturning.fs", "sliding.fs", "bearing.fs"] {
        close(number(&analysis(gravity(sized)), path), number(&analysis(gravity(drawn)), path), 1e-9);
    }
    says(&refusal(gravity("wall.front_batter: 5, wall.back_batter: 5")), "already give the base");
}

#[test]
fn a_given_coefficient_and_a_fluid_give_their_triangles() {
    let weight = 22.0 * 3.0 * 1.25;
    for (given, gradient) in [("coefficient: 0.4", 7.2), ("fluid: 6.5", 6.5)] {
        let case = gravity(&format!(
            "analyses.a.earth_pressure: {{{given}}}, analyses.a.base_friction: {{coefficient: 0.45}}"
        ));
        close(number(&analysis(case), "sliding.fs"), 0.45 * weight / (gradient * 4.5), 1e-6);
    }
}

#[test]
fn a_given_pressure_that_is_too_kind_fails_the_review() {
    let results = solve(gravity("wall.base: 1.3, analyses.a.earth_pressure: {coefficient: 0.1}"));
    assert_eq!((&results["analyses"]["a"]["ok"], &results["ok"]), (&true.into(), &false.into()));
}

#[test]
fn a_design_of_two_analyses_meets_the_worse() {
    let sized = |of: &str| {
        let both = "analyses.b: {type: wall, base_friction: 30, set: {seismic.kh: 0.2}}";
        let design = format!("analyses.d: {{type: design, of: {of}, adjust: wall.base, between: [1, 8], step: 0.05}}");
        number(&solve(gravity(&format!("{both}, {design}"))), "analyses.d.value")
    };
    assert!(sized("a") != sized("b"));
    assert_eq!(sized("[a, b]"), sized("a").max(sized("b")));
}

#[test]
fn a_stem_tapered_on_both_faces_stands_in_the_middle() {
    let wall = "wall: {type: cantilever, material: stone, stem: {height: 3, top: 0.2, bottom: 0.6, taper: both},
        base: {width: 2.6, thickness: 0.4, toe: 1}}";
    let result = analysis(gravity(wall));
    close(number(&result, "forces.0.down"), 22.0 * (1.2 + 1.04), 1e-9);
    close(number(&result, "forces.0.arm.0"), 1.3, 1e-9);
}

#[test]
fn a_pressure_normal_to_a_face_acts_as_water_would() {
    // On a plane through the toe, in soil without friction: F = c l / (W sin a - p L sin (beta - a)).
    let case = "materials.soil.friction_angle: 0, materials.soil.cohesion: 40,
        loads.p: {type: strip, pressure: 15, from: 0, to: 20, direction: normal},
        analyses.a: {type: slope, methods: [janbu], surface: {polyline: [[0, 0], [30, 10]]}}";
    let (plane, face) = (10f64.atan2(30.0), 10f64.atan2(20.0));
    let driving = 20.0 * 50.0 * plane.sin() - 15.0 * 500f64.sqrt() * (face - plane).sin();
    close(number(&analysis(with(&plain_slope(), case)), "fs"), 40.0 * 1000f64.sqrt() / driving, 1e-6);
}
