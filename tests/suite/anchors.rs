//! Anchors, beyond the verification cases.

use std::f64::consts::PI;

use serde_json::Value;

use crate::common::*;

fn cut(changes: &str) -> Value {
    with(&starter("anchors"), changes)
}

fn lone(changes: &str) -> Value {
    let case = yaml("
format: 1
materials: {sand: {unit_weight: 18, saturated_unit_weight: 20, friction_angle: 33}, clay: {unit_weight: 19, undrained_strength: 120}}
analyses: {a: {type: anchor, material: sand, depth: 6, inclination: 30, bond_length: 8, load: 100, bond: {model: granular, diameter: 0.2}}}");
    with(&case, changes)
}

#[test]
fn the_designed_load_gives_the_target_under_a_fresh_search() {
    for (target, changes) in [(1.3, ""), (1.4, "analyses.global.methods: [janbu]"), (1.0, "standard: en1997-da3")] {
        let case = with(&cut(changes), &format!("analyses.anchors.target: {target}"));
        let load = number(&solve(&case), "analyses.anchors.load");
        let applied = |load: f64| {
            number(
                &solve(with(
                    &case,
                    &format!("supports.anchors.tensile_capacity: {load}, supports.anchors.pullout: {}", load / 7.0),
                )),
                "analyses.global.fs",
            )
        };
        assert!(
            applied(load) >= target * (1.0 - 1e-9) && applied(load) < target * 1.002 && applied(0.99 * load) < target,
            "{changes}"
        );
    }
}

#[test]
fn anchors_that_a_surface_passes_behind_have_no_load() {
    let result = &solve(cut(
        "supports.anchors.length: 4, supports.anchors.bond_length: 3, analyses.anchors.target: 2.5",
    ))["analyses"]["anchors"];
    assert!(result["load"].is_null() && result["ok"] == false);
    says(result["error"].as_str().unwrap(), "behind or clear");
}

#[test]
fn each_bond_model_has_its_formula() {
    let pullout = |changes: &str| number(&analysis(lone(changes)), "pullout.ultimate");
    let surface = PI * 0.2 * 8.0;
    close(pullout(""), 1.5 * 18.0 * 8.0 * tan(33.0) * surface, 1e-9);
    close(pullout("analyses.a.water_depth: 2"), 1.5 * (18.0 * 2.0 + 10.19 * 6.0) * tan(33.0) * surface, 1e-9);
    let ring = PI * 0.03 / 4.0;
    close(
        pullout("analyses.a.bond.shaft_diameter: 0.1") - pullout(""),
        (25.0f64 * 40.0).sqrt() / 1.4 * 108.0 * ring,
        1e-9,
    );
    close(
        pullout("analyses.a.material: clay, analyses.a.bond: {model: clay, diameter: 0.2, shaft_diameter: 0.1}"),
        0.3 * 120.0 * surface + 9.0 * 120.0 * ring,
        1e-9,
    );
    close(pullout("analyses.a.bond: {model: bond_stress, diameter: 0.2, stress: 300}"), 300.0 * surface, 1e-9);
}

#[test]
fn factors_follow_the_standard_and_the_life() {
    for (changes, pullout, test) in [
        ("", 2.0, 1.33),
        ("standard: sni-8460", 3.0, 1.5),
        ("standard: sni-8460, analyses.a.life: temporary", 2.5, 1.25),
        ("standard: en1997-da1", 1.485, 1.485),
        ("standard: en1997-da3", 1.6875, 1.485),
        ("analyses.a.required.pullout: 4, analyses.a.test_factor: 1.2", 4.0, 1.2),
    ] {
        let result = analysis(lone(changes));
        close(number(&result, "pullout.ultimate") / number(&result, "allowable"), pullout, 1e-9);
        close(number(&result, "test_load"), 100.0 * test, 1e-9);
    }
}

#[test]
fn load_test_load_and_free_length_each_decide_the_verdict() {
    let ok = |changes: &str| analysis(lone(changes))["ok"].as_bool().unwrap();
    assert!(ok("analyses.a.free_length: 4.5, analyses.a.tendon.breaking_load: 170"));
    assert!(!ok("analyses.a.load: 400"));
    assert!(!ok("analyses.a.tendon.breaking_load: 170, analyses.a.test_factor: 1.4"));
    assert!(!ok("analyses.a.free_length: 4"));
    assert!(ok("analyses.a.free_length: 4, analyses.a.tendon: {type: bar, breaking_load: 500}"));
}

#[test]
fn detailing_is_warned_of() {
    let result = analysis(lone("analyses.a.depth: 1, analyses.a.bond_length: 13"));
    assert!(
        ["of cover", "act as a group", "outside the usual", "load tests"].iter().all(|words| warns(&result, words))
    );
    assert!(warns(
        &solve(cut("supports.anchors.tensile_capacity: 400"))["analyses"]["anchors"],
        "more than the allowable"
    ));
}

#[test]
fn too_few_rows_for_a_force_and_a_design_that_spoils_the_free_length_are_warned_of() {
    let rows = |force: u32| solve(cut(&format!("analyses.anchors.of: null, analyses.anchors.required_force: {force}")));
    assert!(warns(&rows(2000)["analyses"]["anchors"], "the support has only"));
    assert!(!warns(&rows(20)["analyses"]["anchors"], "the support has only"));
    let design = "analyses.b: {type: design, of: a, adjust: analyses.a.bond_length, between: [0.5, 30]}";
    for (free, warned) in [(4, true), (5, false)] {
        let results = solve(lone(&format!("{design}, analyses.a.free_length: {free}")));
        assert_eq!(warns(&results["analyses"]["b"], "another check"), warned);
    }
}

#[test]
fn a_bond_that_the_model_does_not_fit_is_refused() {
    says(&refusal(lone("analyses.a.material: clay")), "no friction angle");
    says(&refusal(lone("analyses.a.bond.model: clay")), "no undrained strength");
    says(&refusal(lone("materials.sand.friction_angle: 42, analyses.a.bond.shaft_diameter: 0.1")), "Give `nq`");
    says(&refusal(lone("analyses.a.depth: 0, analyses.a.inclination: 0")), "can hold nothing");
    says(&refusal(lone("analyses.a.required_force: 50")), "cannot both be given");
    says(&refusal(cut("supports.anchors.inclination: -30")), "comes out of the ground");
}
