//! The review: what it tries, how a try is repeated and waived, and what it reports.

use serde_json::{Value, json};

use crate::common::*;
use crate::walls::block;

fn design(name: &str) -> Value {
    with(&yaml(&read(&format!("cases/verdicts/{name}.yaml"))), "expect: null")
}

/// The ids of the tries that fail.
fn failed(case: &Value) -> Vec<String> {
    let results = solve(case);
    let tries = results["review"].as_object().unwrap().values().flat_map(|tries| tries.as_object().unwrap());
    tries.filter(|(_, own)| own["ok"] == false).map(|(id, _)| id.clone()).collect()
}

const SHORT_TERM: &str = "unsafe/undrained-strength-ignored-slope";

#[test]
fn typing_a_try_into_a_variant_repeats_it() {
    let mut repeated = 0;
    for path in files("cases/verdicts", "yaml") {
        let mut case = with(&yaml(&std::fs::read_to_string(&path).unwrap()), "expect: null, variants: null");
        for (name, tries) in solve(&case)["review"].as_object().unwrap() {
            for (id, tried) in tries.as_object().unwrap() {
                case["variants"] = json!({"v": {"set": yaml(tried["set"].as_str().unwrap())}});
                let again = &solve(&case)["variants"]["v"]["analyses"][name];
                let differs = (number(again, "fs") - number(tried, "fs")).abs();
                assert!(differs < 2e-4, "{}: {id} is {} and then {}", path.display(), tried["fs"], again["fs"]);
                repeated += 1;
            }
        }
    }
    assert!(repeated > 30);
}

#[test]
fn a_failed_try_fails_the_case_and_leaves_its_analysis_alone() {
    let desk = Desk::with_case(design(SHORT_TERM));
    let results = desk.results("case.yaml");
    assert_eq!((&results["ok"], at(&results, "analyses.design.ok")), (&json!(false), &json!(true)));
    assert!(warns(at(&results, "analyses.design"), "NOT OK in review (undrained)"));
    desk.expect(3, "report case.yaml --strict --keep-source");
    for words in ["the review finds a failure", "design, review: Undrained", "analyses.design.condition: undrained"] {
        says(&desk.source(), words);
    }
}

#[test]
fn without_the_review_the_report_says_so_and_still_verifies() {
    let desk = Desk::with_case(design(SHORT_TERM));
    says(&desk.expect(0, "report case.yaml --strict --no-review --keep-source"), "review was switched off");
    says(&desk.source(), "review was switched off");
    desk.expect(0, "verify reports/case.pdf");
}

#[test]
fn a_waiver_needs_a_try_and_a_reason_and_is_printed() {
    let waived = |waiver: &str| with(&design(SHORT_TERM), &format!("analyses.design.accept: {waiver}"));
    says(&refusal(waived("{undraind: It drains}")), "`undrained`");
    for reason in ["true", "''", "1"] {
        says(&refusal(waived(&format!("{{undrained: {reason}}}"))), "reason");
    }
    refusal(waived("{undrained: null}"));
    assert_eq!(solve(waived("{search: Another try}"))["ok"], false);
    let desk = Desk::with_case(waived("{undrained: 'It is *old*'}"));
    desk.expect(0, "report case.yaml --strict --keep-source");
    says(&desk.source(), r#"#"The engineer's reason: It is *old*";"#);
}

#[test]
fn what_the_case_covers_or_does_not_pass_is_not_tried() {
    for changes in [
        "analyses.design.condition: drained",
        "analyses.short: {type: slope, condition: undrained, required: 0.8}",
        "analyses.design.required: 2",
        "standard: null",
    ] {
        assert_eq!(solve(with(&design(SHORT_TERM), changes))["review"], json!({}), "{changes}");
    }
    // Another load case, or a result that nothing is required of, covers nothing.
    let other = "analyses.short: {type: slope, condition: undrained, required: 0.8, set: {section.slope.height: 3}}";
    assert_eq!(failed(&with(&design(SHORT_TERM), other)), ["undrained"]);
    let unjudged = "standard: null, analyses.design.required: 1.3, analyses.short: {type: slope, condition: undrained}";
    assert_eq!(failed(&with(&design(SHORT_TERM), unjudged)), ["undrained"]);
}

#[test]
fn a_try_that_opens_a_check_is_reviewed_in_turn() {
    let both = "materials.stiff: {unit_weight: 19, cohesion: 20, friction_angle: 34, undrained_strength: 50}, materials.fill.cohesion: 8, analyses.wall.least_pressure: 5";
    let case = with(&design("unsafe/wall-without-overall-stability"), both);
    assert_eq!(failed(&case), ["overall+undrained"]);
    assert_eq!(solve(with(&case, "analyses.wall.accept: {undrained: The hill is old}"))["ok"], true);
}

#[test]
fn each_further_try_finds_its_failure() {
    let slope = |changes: &str| with(&with(&plain_slope(), "analyses.a.surface: null"), changes);
    let wall = |changes: &str| block(&format!("analyses.a.required: {{sliding: 1.5, eccentricity: 0.2}}, {changes}"));
    let clay = "materials.soil: {unit_weight: 20, undrained_strength: 50}";
    let veneer =
        "section: null, analyses.a: {type: infinite_slope, material: soil, angle: 25, depth: 1, required: 1.25}";
    let soil = "materials.soil: {unit_weight: 20, cohesion: 6, friction_angle: 30, wetted: {cohesion: 5}}";
    let drain = "materials.gravel: {unit_weight: 18, friction_angle: 42}, materials.sand.friction_angle: 26,
        section.regions: [{material: gravel, polygon: [[2, 0], [2.1, 0], [2.1, 4], [2, 4]]}],
        section.around_wall: null, section.layers: [{material: sand}], section.ground: [[-9, 1], [2, 1], [2, 4], [30, 4]]";
    let cases = [
        ("static", slope(&format!("{clay}, standard: sni-8460, seismic.kh: 0.01, section.bottom: -12"))),
        ("search", slope(&format!("{clay}, analyses.a.required: 1.8, analyses.a.search: {{exit: [9, 11]}}"))),
        (
            "extent",
            slope(&format!("{clay}, analyses.a.required: 1.7, section.ground: [[-1, 0], [0, 0], [20, 10], [22, 10]]")),
        ),
        (
            "variable_loads",
            slope(&format!(
                "{clay}, section.bottom: -8, analyses.a.required: 1.6, loads.q: {{type: strip, pressure: 50, from: -40, to: 0}}"
            )),
        ),
        ("wetting_front", slope(&format!("{soil}, {veneer}, rain: {{wetted_depth: 3, perched: true}}"))),
        ("water_table", slope(&format!("{soil}, {veneer}, analyses.a.depth: 3, water.table: {{depth: 0.5}}"))),
        ("min_depth", slope("analyses.a.required: 2.2, analyses.a.search: {min_depth: 14}")),
        (
            "method",
            slope(&format!("{clay}, section.bottom: -3, analyses.a: {{type: slope, methods: corps_2, required: 1.7}}")),
        ),
        (
            "load_position",
            wall(
                "analyses.a.back: vertical, wall.polygon: [[0, 0], [3, 0], [0.5, 4], [0, 4]], loads.q: {type: line, force: 60, at: 2.9}",
            ),
        ),
        ("unrequired", block("analyses.a: {type: wall, base_friction: 5, required: {overturning: 1.5}}")),
        ("wedge", wall(&format!("{drain}, analyses.a.earth_pressure: rankine"))),
        ("loads_on_wall", wall("analyses.a.bearing: {allowable: 900}, loads.q: {type: line, force: 150, at: 0.05}")),
        (
            "bearing",
            with(
                &design("unsafe/gravel-pad-on-soft-clay"),
                "analyses.wall.bearing: {allowable: 300}, section.layers.0.bottom: -1.5",
            ),
        ),
    ];
    let missed = cases.iter().filter(|(id, case)| !failed(case).iter().any(|own| own == id));
    let missed: Vec<_> =
        missed.map(|(id, case)| format!("{id}: {} {}", analysis(case)["fs"], solve(case)["review"])).collect();
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn a_static_case_without_the_earthquakes_water_covers_nothing() {
    let both = with(&plain_slope(), "standard: fhwa, analyses.quake: {type: slope, set: {seismic.kh: 0.02}}");
    assert!(at(&solve(&both), "review.quake.static").is_null());
    assert!(
        at(&solve(with(&both, "analyses.quake.set: {seismic.kh: 0.02, water.table: -1}")), "review.quake.static")
            .is_object()
    );
}

#[test]
fn a_wall_is_not_failed_for_a_bank_far_behind_it() {
    let ground =
        "section: {ground: [[-12, 1], [2, 1], [2, 4], [30, 4], [31, 5.5], [50, 5.5]], layers: [{material: sand}]}";
    let results = solve(block(&format!("{ground}, analyses.a.required: {{sliding: 1.2}}")));
    assert_eq!((&results["ok"], at(&results, "review.a.overall.ok")), (&json!(true), &json!(true)));
}

#[test]
fn a_wall_that_lacks_a_value_can_fail_but_cannot_pass() {
    let stack = |width: f64| {
        let courses = format!("[{{width: {width}, height: 2}}, {{width: {width}, height: 2}}]");
        let changes = "materials.sand.cohesion: 3, analyses.a: {type: slope, required: 1}";
        solve(block(&format!("{changes}, wall: {{type: gabion, material: concrete, courses: {courses}}}")))
    };
    let (wide, narrow) = (stack(3.0), stack(0.6));
    assert!(at(&wide, "review.a.wall.ok").is_null() && wide["ok"] == true);
    assert!(warns(at(&wide, "analyses.a"), "friction between its courses is not given"));
    assert_eq!(at(&narrow, "review.a.wall.ok"), false);
}

#[test]
fn a_design_is_reviewed_at_its_answer_and_a_back_analysis_is_not() {
    let study = |adjust: &str| {
        let drained = "analyses.design.accept: null, section.slope.height: 2";
        solve(with(&design(SHORT_TERM), &format!("{drained}, analyses.b: {{type: design, of: design, {adjust}}}")))
    };
    let highest = study("adjust: section.slope.height, between: [2, 6]");
    assert_eq!(
        (at(&highest, "review.design.undrained.ok"), at(&highest, "review.b.undrained.ok")),
        (&json!(true), &json!(false))
    );
    assert_eq!(highest["ok"], false);
    assert!(study("adjust: seismic.kh, between: [0, 0.6], target: 1")["review"].get("b").is_none());
}

#[test]
fn a_design_that_drops_a_load_case_is_never_the_cheapest() {
    let case = with(
        &plain_slope(),
        "analyses.a.required: 1, analyses.quake: {type: slope, required: 1, set: {seismic.kh: 0.02}},
         costs: {length: 1, items: {works: {unit: m, quantity: 1, price: 10}}}",
    );
    let cheapest = |set: &str| {
        let results = solve(with(&case, &format!("variants.v: {{set: {{costs.items.works.price: 5, {set}}}}}")));
        (results["cheapest"].clone(), at(&results, "variants.v").get("incomplete").is_some())
    };
    assert_eq!(cheapest(""), (json!("v"), false));
    for set in [
        "analyses.quake: null",
        "analyses.quake.required: null",
        "analyses.quake.required: 0.9",
        "analyses.quake.set: {seismic.kh: 0.01}",
    ] {
        assert_eq!(cheapest(set), (json!("base"), true), "{set}");
    }
}

#[test]
fn page_one_names_what_has_no_requirement() {
    let desk = Desk::with_case(block("analyses.a.required: {sliding: 1.5}"));
    desk.expect(0, "report case.yaml --keep-source");
    says(&desk.source(), "held to no requirement: a (Overturning, Eccentricity");
}

#[test]
fn every_example_and_starter_passes_its_review() {
    let desk = examples();
    let cases = files("cases", "yaml").into_iter().filter(|path| {
        !["cases/ver", "cases/searches", "umum"].iter().any(|folder| path.to_string_lossy().contains(folder))
    });
    for path in cases {
        let results = desk.results(path.to_str().unwrap());
        let variants = results["variants"].as_object().unwrap().values();
        for tries in variants.chain([&results]).flat_map(|design| design["review"].as_object().unwrap().values()) {
            assert!(tries.as_object().unwrap().values().all(|own| own["ok"] == true), "{}: {tries:#}", path.display());
        }
    }
}
