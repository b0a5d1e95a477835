//! Variants, sweeps, designs, reliability and costs.

use serde_json::{Value, json};
use statrs::distribution::{ContinuousCDF, Normal};

use crate::common::*;

/// An undrained infinite slope, whose factor is su / (γ z / 2) = 1.3, with a study `a` of it.
fn cover(changes: &str) -> Value {
    let case = yaml(
        "
format: 1
materials: {clay: {unit_weight: 20, undrained_strength: 39}}
analyses: {cover: {type: infinite_slope, material: clay, angle: 45, depth: 3, required: 1.5}}",
    );
    with(&case, changes)
}

const SU: &str = "materials.clay.undrained_strength";

#[test]
fn a_variant_applies_first_then_the_analysis_then_the_study() {
    let results = solve(cover(&format!("
        variants.v.set: {{{SU}: 60, materials.clay.unit_weight: 10, analyses.cover.depth: 6}}, analyses.cover.set: {{{SU}: 45, materials.clay.unit_weight: 15}},
        analyses.a: {{type: sweep, of: cover, vary: {{{SU}: [90]}}}}")));
    close(number(&results, "analyses.cover.fs"), 2.0, 1e-12);
    close(number(&results, "variants.v.analyses.cover.fs"), 1.0, 1e-12);
    close(number(&results, "variants.v.analyses.a.points.0.fs"), 2.0, 1e-12);
    assert!(results["ok"] == true && results["variants"]["v"]["ok"] == false);
}

#[test]
fn a_grid_runs_its_first_path_slowest_and_takes_units() {
    let result = analysis(cover(&format!(
        "analyses.a: {{type: sweep, of: cover, vary: {{analyses.cover.depth: {{from: 3, to: 100 cm, step: -1}}, {SU}: [30, 0.06 MPa]}}}}"
    )));
    let found: Vec<_> = items(&result, "points")
        .iter()
        .map(|point| (point["values"].clone(), (number(point, "fs") * 1e6).round() / 1e6))
        .collect();
    let expected =
        [3.0, 2.0, 1.0].into_iter().flat_map(|depth| [30.0, 60.0].map(|su| (json!([depth, su]), su / depth / 10.0)));
    assert_eq!(found, expected.collect::<Vec<_>>());
}

#[test]
fn a_point_that_cannot_be_solved_is_shown_and_the_rest_go_on() {
    let result = analysis(with(
        &plain_slope(),
        "analyses.one: {type: slope, surface: {circle: {center: [7, 24], radius: 25}}}, analyses.a: {type: sweep, of: one, vary: {analyses.one.surface.circle.radius: [5, 25]}}",
    ));
    says(result["points"][0]["error"].as_str().unwrap(), "misses the ground");
    assert!(result["points"][0]["fs"].is_null() && result["points"][1]["fs"].is_number() && warns(&result, "1 of 2"));
}

#[test]
fn a_sweep_is_also_written_as_csv_in_which_text_stays_text() {
    let desk = Desk::with_case(cover("materials: {clay: {unit_weight: 20, undrained_strength: 39}, '=2+2': {unit_weight: 20, undrained_strength: 60}},
        analyses.a: {type: sweep, of: cover, vary: {analyses.cover.material: [clay, '=2+2'], analyses.cover.depth: [2]}}"));
    desk.expect(0, "report case.yaml");
    let table = desk.text("reports/case.a.csv");
    let rows: Vec<Vec<&str>> =
        table.trim_start_matches('\u{feff}').lines().map(|line| line.split(',').collect()).collect();
    assert_eq!(rows[0][..3], ["analyses.cover.material", "analyses.cover.depth (m)", "fs"]);
    assert_eq!(rows[2][..2], ["'=2+2", "2"]);
    close(rows[2][2].parse().unwrap(), 3.0, 1e-12);
}

fn design(keys: &str) -> Value {
    analysis(cover(&format!("analyses.a: {{type: design, of: cover, {keys}}}")))
}

#[test]
fn a_design_ends_on_the_safe_side() {
    let deepest = design("adjust: analyses.cover.depth, between: [1, 9], target: 1.7");
    assert!((0.999..=1.0).contains(&(number(&deepest, "value") / (3.9 / 1.7))) && number(&deepest, "fs") >= 1.7);
    let weakest = design(&format!("adjust: {SU}, between: [5, 100], target: 1.2345"));
    assert!((1.0..1.001).contains(&(number(&weakest, "value") / 37.035)));
    assert_eq!(design(&format!("adjust: {SU}, between: [10, 100], step: 20"))["value"], 50.0);
    // On a 45° plane the earthquake adds kh to the drive.
    close(number(&design("adjust: seismic.kh, between: [0, 0.5], target: 1"), "value"), 0.3, 1e-3);
}

#[test]
fn a_design_says_when_it_has_no_plain_answer() {
    let unmet = design(&format!("adjust: {SU}, between: [5, 30]"));
    assert!(unmet["value"].is_null() && unmet["ok"] == false);
    says(unmet["error"].as_str().unwrap(), "not met anywhere");
    assert!(warns(&design(&format!("adjust: {SU}, between: [60, 90]")), "end of the range"));
    // The factor is least at 45°.
    let turning = design("adjust: analyses.cover.angle, between: [10, 75]");
    assert!(warns(&turning, "not monotonic"));
    close(number(&turning, "value"), 0.5 * (1.3f64 / 1.5).asin().to_degrees(), 1e-3);
}

#[test]
fn walls_and_anchors_are_studied_by_their_utilisation() {
    let wall = with(
        &starter("wall"),
        "analyses.a: {type: design, of: wall, adjust: wall.base.width, between: [2, 6], step: 0.05}",
    );
    let width = number(&analysis(&wall), "value");
    let passes =
        |width: f64| solve(with(&wall, &format!("wall.base.width: {width}")))["analyses"]["wall"]["ok"] == true;
    assert!(passes(width) && !passes(width - 0.05));

    let rows = with(
        &starter("anchors"),
        "analyses.a: {type: design, of: global, adjust: supports.anchors.rows.count, between: [1, 6], step: 1}",
    );
    assert_eq!(analysis(rows)["value"], 3);
}

fn risk(keys: &str) -> Value {
    analysis(cover(&format!("analyses.a: {{type: reliability, of: cover, samples: 40000, {keys}}}")))
}

#[test]
fn correlated_lognormal_variables_give_the_exact_probability() {
    let variables = format!(
        "variables: {{{SU}: {{distribution: lognormal, cov: 0.2}}, materials.clay.unit_weight: {{distribution: lognormal, cov: 0.1}}}}"
    );
    let [a, b] = [0.2f64, 0.1].map(|cov| (cov * cov).ln_1p());
    for (rho, sampling) in [(0.0, "monte_carlo"), (0.6, "monte_carlo"), (-0.6, "latin_hypercube")] {
        let result = risk(&format!(
            "{variables}, sampling: {sampling}, correlations: [{{between: [{SU}, materials.clay.unit_weight], coefficient: {rho}}}]"
        ));
        let exact =
            Normal::standard().cdf(-(1.3f64.ln() - a / 2.0 + b / 2.0) / (a + b - 2.0 * rho * (a * b).sqrt()).sqrt());
        close(number(&result, "probability_of_failure"), exact, 0.05);
        assert!(number(&result, "variables.0.correlation") > 0.8);
    }
}

#[test]
fn a_latin_hypercube_fills_every_stratum() {
    let result =
        risk(&format!("sampling: latin_hypercube, variables: {{{SU}: {{distribution: uniform, min: 24, max: 54}}}}"));
    close(number(&result, "probability_of_failure"), 0.2, 2e-4);
    close(number(&result, "sd"), 1.0 / 12f64.sqrt(), 1e-4);
    assert!(number(&result, "confidence_interval.0") < 0.2 && number(&result, "confidence_interval.1") > 0.2);
}

#[test]
fn samples_are_seeded_bounded_and_counted() {
    let keys = format!("variables: {{{SU}: {{sd: 39}}}}");
    let result = risk(&keys);
    close(number(&result, "variables.0.bounded"), 40000.0 * Normal::standard().cdf(-1.0), 0.04);
    assert!(
        warns(&result, "put on its bound")
            && result == risk(&keys)
            && result["mean"] != risk(&format!("{keys}, seed: 2"))["mean"]
    );
}

#[test]
fn searching_each_sample_never_gives_a_higher_mean_than_the_fixed_surface() {
    let mean = |surface: &str| {
        let study = format!(
            "{{type: reliability, of: one, samples: 12, surface: {surface}, variables: {{materials.soil.cohesion: {{cov: 0.4}}}}}}"
        );
        number(&analysis(with(&plain_slope(), &format!("analyses.one: {{type: slope}}, analyses.a: {study}"))), "mean")
    };
    assert!(mean("search") < mean("fixed") && mean("search") > 0.95 * mean("fixed"));
}

#[test]
fn a_study_that_cannot_run_is_an_error() {
    let three = format!(
        "variables: {{{SU}: {{sd: 1}}, materials.clay.unit_weight: {{sd: 1}}, analyses.cover.depth: {{sd: 0.1}}}}"
    );
    let contradictory = format!(
        "[[{SU}, materials.clay.unit_weight, 0.9], [{SU}, analyses.cover.depth, 0.9], [materials.clay.unit_weight, analyses.cover.depth, -0.9]]"
    );
    for (study, words) in [
        ("{type: sweep, of: cover, vary: {materials.cly.cohesion: [1]}}", "did you mean `clay`"),
        ("{type: sweep, of: cover, vary: {materials.clay.weight: [1]}}", "unknown key `weight`"),
        ("{type: sweep, of: a, vary: {seismic.kh: [0]}}", "loop"),
        ("{type: sweep, of: covr, vary: {seismic.kh: [0]}}", "did you mean `cover`"),
        ("{type: design, of: cover, adjust: analyses.cover.material, between: [1, 2]}", "not a number"),
        ("{type: reliability, of: cover, variables: {seismic.kh: {sd: 0.1}}}", "no single number"),
        (&format!("{{type: reliability, of: cover, {three}, correlations: {contradictory}}}"), "contradict"),
    ] {
        says(&refusal(cover(&format!("analyses.a: {study}"))), words);
    }
}

#[test]
fn money_adds_up_exactly() {
    let results = solve(
        "{format: 1, costs: {items: {a: {quantity: 1, price: 0.1}, b: {quantity: 1, price: 0.2}, c: {quantity: 0.5, price: 2.01}}}}",
    );
    assert_eq!(results["cost"]["items"]["c"]["total"], 1.01);
    assert_eq!(results["cost"]["total"], 1.31);
}

#[test]
fn quantities_come_from_the_model() {
    let results = solve(read("cases/three-remedies.yaml"));
    let quantity = |path: &str| number(&results, &format!("variants.{path}.quantity"));
    assert_eq!(quantity("flatten.cost.items.excavation"), 0.5 * 4.0 * 6.0 * 40.0);
    close(quantity("flatten.cost.items.turf"), 8.5f64.hypot(6.0) * 40.0, 1e-4);
    assert_eq!(quantity("gabion.cost.items.gabion"), (2.5 * 1.5 + 2.0 + 1.5) * 40.0);
    assert_eq!(quantity("anchors.cost.items.drilling"), 2.0 * 16.0 * 11.0);
    // The new ground crosses the old at x = 18/7. The wall is dug in 0.5 m, and is itself no fill.
    close(quantity("gabion.cost.items.excavation"), (0.5 * 1.5 * (6.0 - 24.0 / 7.0) + 2.5 * 0.5) * 40.0, 1e-4);
    close(quantity("gabion.cost.items.backfill"), (0.5 * 3.0 * 18.0 / 7.0 - 0.5 * (4.0 / 7.0) * 1.5) * 40.0, 1e-4);
}
