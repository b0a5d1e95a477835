//! The unaided searches.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::*;
use crate::invariance::{PLAIN, slopes};

/// The lowest factor on a grid of centres and radii, by a sweep of given circles, which shares nothing with the
/// search. Circles that are to end at a toe say so, as their arcs may run on underground.
fn on_grid(case: &Value, exit: Option<[f64; 2]>, centre: [f64; 3], half: [f64; 3], steps: i32) -> Vec<(f64, [f64; 3])> {
    let axis = |k: usize| (-steps..=steps).map(move |i| centre[k] + half[k] * f64::from(i) / f64::from(steps));
    let lows: Vec<f64> = if exit.is_some() { vec![0.0] } else { axis(2).collect() };
    let places: Vec<[f64; 3]> = axis(0)
        .flat_map(|x| axis(1).map(move |y| (x, y)))
        .flat_map(|(x, y)| lows.iter().map(move |&low| [x, y, low]))
        .collect();
    let surface = |&[x, y, low]: &[f64; 3]| match exit {
        Some([toe_x, toe_y]) => {
            json!({"circle": {"center": [x, y], "radius": (x - toe_x).hypot(y - toe_y).max(0.01)}, "exit": toe_x})
        }
        None => json!({"circle": {"center": [x, y], "radius": (y - low).max(0.01)}}),
    };
    let mut case = case.clone();
    let top = number(&case, "section.ground.4.1");
    case["analyses"] = json!({
        "one": {"type": "slope", "surface": {"circle": {"center": [0.0, 2.0 * top], "radius": 2.1 * top}}},
        "a": {"type": "sweep", "of": "one", "vary": {"analyses.one.surface": places.iter().map(surface).collect::<Vec<_>>()}},
    });
    let factors = items(&analysis(case), "points")
        .iter()
        .map(|point| point["fs"].as_f64().unwrap_or(f64::INFINITY))
        .collect::<Vec<_>>();
    let mut found: Vec<(f64, [f64; 3])> = factors.into_iter().zip(places).collect();
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found
}

fn brute_force(case: &Value, height: f64) -> f64 {
    let corner = |i: usize| [0, 1].map(|k| number(case, &format!("section.ground.{i}.{k}")));
    let (centre, half) = ([0.6 * height, 2.0 * height, -0.1 * height], [2.0 * height, 1.6 * height, 0.9 * height]);
    let mut lowest = f64::INFINITY;
    for exit in [None, Some(corner(1)), Some(corner(3))] {
        let steps = if exit.is_some() { 20 } else { 10 };
        for start in on_grid(case, exit, centre, half, steps).into_iter().take(12).step_by(4) {
            let zoom = |best: (f64, [f64; 3]), round: i32| {
                on_grid(case, exit, best.1, half.map(|half| half / f64::from(steps) / 1.8f64.powi(round)), 2)[0]
            };
            lowest = lowest.min((0..9).fold(start, zoom).0);
        }
    }
    lowest
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn the_search_does_as_well_as_brute_force(slope in slopes()) {
        let case = slope.case(PLAIN, json!({"type": "slope"}));
        let (found, brute) = (number(&analysis(&case), "fs"), brute_force(&case, slope.height));
                // A given circle may end a hair under a toe, which a search's does not.
        prop_assert!(found <= 1.003 * brute && brute < 1.05 * found, "search {found}, brute force {brute}");
    }

    #[test]
    fn freer_shapes_never_end_above_the_circle(slope in slopes()) {
        let factor = |search: &str| number(&analysis(slope.case(PLAIN, json!({"type": "slope", "methods": "spencer", "search": search}))), "fs");
        let circular = factor("circular");
        prop_assert!(factor("composite") <= circular && factor("noncircular") <= circular);
    }

    #[test]
    fn on_a_uniform_slope_a_free_surface_gains_under_three_per_cent(angle in 15.0..50.0, cohesion in 2.0..30.0, phi in 15.0..38.0) {
        let case = with(&plain_slope(), &format!("materials.soil.cohesion: {cohesion}, materials.soil.friction_angle: {phi}, section.ground: null, section.slope: {{height: 10, angle: {angle}}}"));
        let [circular, free] = ["circular", "noncircular"].map(|search| number(&analysis(with(&case, &format!("analyses.a: {{type: slope, methods: [spencer], search: {search}}}"))), "fs"));
        prop_assert!(free <= circular && free >= 0.97 * circular, "{free} against {circular}");
    }
}

fn searched(changes: &str) -> Value {
    analysis(with(&with(&plain_slope(), "analyses.a.surface: null"), changes))
}

#[test]
fn results_are_the_same_on_one_thread_and_on_two() {
    for case in ["cases/weak-seam.yaml", "cases/starters/study.yaml", "cases/starters/reliability.yaml"] {
        let desk = Desk::with_case(read(case));
        assert_eq!(
            desk.expect(0, "solve case.yaml --json --jobs 1"),
            desk.expect(0, "solve case.yaml --json --jobs 2")
        );
    }
}

#[test]
fn a_methods_surface_does_not_depend_on_the_others_listed() {
    assert_eq!(
        searched("analyses.a.methods: [janbu]")["methods"]["janbu"],
        searched("analyses.a.methods: [spencer, janbu]")["methods"]["janbu"]
    );
}

#[test]
fn both_faces_of_an_embankment_are_searched() {
    let both = searched("section.ground: [[-20, 0], [0, 0], [25, 10], [45, 10], [55, 2], [80, 2]]");
    let steep_face_alone = searched("section.ground: [[30, 10], [45, 10], [55, 2], [80, 2]]");
    close(number(&both, "fs"), number(&steep_face_alone, "fs"), 5e-4);
    assert_eq!(both["methods"]["bishop"]["direction"], 1.0);
}

#[test]
fn a_low_steep_step_in_a_wide_section_is_found() {
    let wide = searched(
        "materials.soil.cohesion: 4, section.ground: [[0, 0], [100, 0], [300, 18], [310, 18], [310.5, 20], [500, 20]]",
    );
    let step_alone =
        searched("materials.soil.cohesion: 4, section.ground: [[304, 18], [310, 18], [310.5, 20], [317, 20]]");
    close(number(&wide, "fs"), number(&step_alone, "fs"), 2e-3);
}

#[test]
fn in_dry_sand_the_minimum_is_the_infinite_slope() {
    let result = searched("materials.soil.cohesion: 0, materials.soil.friction_angle: 35");
    close(number(&result, "fs"), tan(35.0) / 0.5, 1e-3);
    assert!(warns(&result, "as thin as the search allows"));
}

/// Fellenius (1929): the best circle under a strip on clay gives a bearing factor of 5.52.
#[test]
fn on_level_ground_the_load_is_found() {
    let result = searched(
        "materials.soil: {unit_weight: 18, undrained_strength: 20}, section.ground: [[-30, 0], [30, 0]], loads.a: {type: strip, pressure: 100, from: 3, to: 9}",
    );
    close(number(&result, "fs"), 5.52 * 20.0 / 100.0, 3e-3);
}

/// Taylor (1937): in clay without a firm base, flat slopes fail deep, with a stability number of 0.181.
#[test]
fn a_deep_clay_fails_as_deep_as_it_may_and_says_so() {
    let result = searched(
        "materials.soil: {unit_weight: 20, undrained_strength: 40}, section.ground: null, section.slope: {height: 10, angle: 30}",
    );
    close(number(&result, "fs"), 40.0 / (0.181 * 200.0), 0.01);
    assert_eq!(result["methods"]["bishop"]["mode"], "base");
    assert!(warns(&result, "as large as the search allows"));
}

#[test]
fn in_uniform_clay_a_free_surface_far_under_the_circle_is_warned_of() {
    let free = "analyses.a.methods: [spencer], analyses.a.search: noncircular";
    let clay = searched(&format!("{free}, materials.soil: {{unit_weight: 20, undrained_strength: 40}}"));
    assert!(warns(&clay, "the best circle gives"));
    assert!(!warns(&searched(free), "the best circle gives"));
}

#[test]
fn a_thin_seam_is_found_without_a_hint() {
    let seam = "materials.seam: {unit_weight: 20, friction_angle: 8}, analyses.a.methods: [spencer],
        section.layers: [{material: soil, bottom: -1}, {material: seam, bottom: -1.05}, {material: soil}]";
    let block = with(
        &with(&plain_slope(), seam),
        "analyses.a.surface: {polyline: [[-2, 0], [0, -1.04], [15, -1.04], [23.5, 10]]}",
    );
    let circular = number(&searched(seam), "fs");
    assert!(number(&analysis(&block), "fs") < 0.9 * circular);
    for (search, allowance) in [("composite", 1.05), ("noncircular", 1.0)] {
        assert!(
            number(&searched(&format!("{seam}, analyses.a.search: {search}")), "fs")
                < allowance * number(&analysis(&block), "fs"),
            "{search}"
        );
    }
    let free = searched(&format!("{seam}, analyses.a.search: noncircular"));
    let angles: Vec<f64> = items(&free, "methods.spencer.slices").iter().map(|slice| number(slice, "alpha")).collect();
    assert!(angles.windows(2).all(|pair| pair[1] > pair[0] - 0.2), "a notch: {angles:?}");
    assert!(angles[0] > -(45.0 - 25.0 / 2.0) - 8.1);
}

#[test]
fn limits_hold_and_are_named_when_they_bind() {
    let result = searched("analyses.a.search: {exit: [4, 6], entry: [30, 35], min_depth: 3}");
    let found = &result["methods"]["bishop"];
    assert!(
        (3.999..=6.001).contains(&number(found, "exit.0")) && (29.999..=35.001).contains(&number(found, "entry.0"))
    );
    assert!(number(found, "depth") > 2.999 && warns(&result, "limit of the search"));
    let counts = &found["search"];
    let rejected: f64 = counts["rejected"].as_object().unwrap().values().map(|count| count.as_f64().unwrap()).sum();
    assert_eq!(number(counts, "tried"), number(counts, "valid") + rejected);
}

#[test]
fn a_search_with_nothing_to_find_is_not_ok() {
    let result = searched("section.ground: [[0, 0], [30, 0]]");
    assert!(result["fs"].is_null() && result["ok"] == false);
    says(result["error"].as_str().unwrap(), "no driving force");
}

fn mechanisms(case: &Value) -> Vec<Value> {
    items(&analysis(case), "methods.bishop.mechanisms").to_vec()
}

fn unaided(changes: &str) -> Value {
    with(&with(&plain_slope(), "analyses.a.surface: null"), changes)
}

#[test]
fn each_mechanism_is_listed_once_and_types_back() {
    let case = unaided(
        "materials.clay: {unit_weight: 18, undrained_strength: 70}, materials.soil.wetted: {cohesion: 2}, rain: {wetted_depth: 0.6, perched: true},
         section.layers: [{material: soil, bottom: -2}, {material: clay}], section.bottom: -10",
    );
    let all = mechanisms(&case);
    for kind in ["skin", "toe", "deep"] {
        assert_eq!(all.iter().filter(|own| own["kind"] == kind).count(), 1, "{kind} in {all:#?}");
    }
    assert!(all[0]["governs"] == true && all.iter().all(|own| number(own, "fs") >= number(&analysis(&case), "fs")));
    for own in all {
        let typed = analysis(with(&case, &format!("analyses.a.surface: {}", own["surface"])));
        close(number(&typed, "fs"), number(&own, "fs"), 1e-9);
    }
}

#[test]
fn a_scoop_does_not_govern_but_a_sand_face_and_a_footing_do() {
    let sand = "materials.soil: {unit_weight: 18, friction_angle: 34}";
    let road = unaided(&format!("{sand}, loads.q: {{type: strip, pressure: 60, from: 30, to: 50}}"));
    close(number(&analysis(&road), "fs"), tan(34.0) / 0.5, 0.005);
    let scoop = mechanisms(&road).pop().unwrap();
    assert!(scoop["kind"] == "scoop" && scoop["governs"] == false && number(&scoop, "fs") < 1.3, "{scoop}");
    // A stockpile over Prandtl's load at its edge, 4.7 x 14.83, fails on either side of the rule's limit of cohesion.
    for cohesion in [3.0, 4.7, 4.8] {
        let soil = format!("materials.soil: {{unit_weight: 19, cohesion: {cohesion}, friction_angle: 20}}");
        let level = "section.ground: [[-40, 0], [0, 0], [40, 10], [99, 10]], loads.q: {type: strip, pressure: 130, from: 60, to: 80}";
        assert!(number(&analysis(unaided(&format!("{soil}, {level}"))), "fs") < 1.0, "{cohesion}");
    }
    // This is four times the bearing capacity of 1 m of this sand, 18 x 41 / 2.
    let footing = unaided(&format!("{sand}, loads.q: {{type: strip, pressure: 1500, from: 34, to: 35}}"));
    assert!(number(&analysis(&footing), "fs") < 1.0 && mechanisms(&footing)[0]["kind"] == "load");
}

#[test]
fn limits_by_point_elevation_lowest_level_and_tangent() {
    let clay = "materials.soil: {unit_weight: 20, undrained_strength: 50}";
    let found =
        |search: &str| analysis(unaided(&format!("{clay}, analyses.a.search: {search}")))["methods"]["bishop"].take();
    let foot = |result: &Value| number(result, "surface.circle.center.1") - number(result, "surface.circle.radius");
    let pinned = found("{exit: 0, entry: 27}");
    assert!(number(&pinned, "exit.0").abs() < 1e-3 && (number(&pinned, "entry.0") - 27.0).abs() < 1e-3);
    close(number(&found("{exit: {elevation: 4}}"), "exit.0"), 8.0, 1e-3);
    assert!((3.0..=6.001).contains(&number(&found("{entry: {elevation: [3, 6]}}"), "entry.1")));
    let floored = found("{lowest: -3}");
    close(foot(&floored), -3.0, 1e-3);
    assert!(items(&floored, "search.on_limits").contains(&json!("lowest")));
    close(number(&floored, "fs"), number(&analysis(unaided(&format!("{clay}, section.bottom: -3"))), "fs"), 1e-3);
    let touching = analysis(unaided("analyses.a.search: {tangent: -4}"));
    close(foot(&touching["methods"]["bishop"]), -4.0, 1e-3);
    close(foot(&analysis(unaided("analyses.a.search: {tangent: 9.5}"))["methods"]["bishop"]), 9.5, 1e-3);
    says(&refusal(unaided("analyses.a.search: {lowest: 15}")), "not a depth");
    says(&refusal(unaided("analyses.a.search: {exit: {elevation: 30}}")), "misses the ground");
}

#[test]
fn a_centre_level_with_the_entry_is_a_limit() {
    let steep = unaided("section.ground: [[-40, 0], [0, 0], [1, 10], [40, 10]], materials.soil.friction_angle: 38");
    assert!(items(&analysis(steep), "methods.bishop.search.on_limits").contains(&json!("level_centre")));
}

#[test]
fn in_one_clay_a_free_surface_gains_no_more_than_prandtl_does() {
    let clay = unaided("materials.soil: {unit_weight: 20, undrained_strength: 50}, section.bottom: -12");
    let free = analysis(with(&clay, "analyses.a: {type: slope, methods: spencer, search: noncircular}"));
    let ratio = number(&free, "fs") / number(&analysis(&clay), "fs");
    assert!((0.999 * 5.14 / 5.52..1.0).contains(&ratio), "{ratio}");
}

#[test]
fn samples_are_searched_when_a_variable_moves_the_ground() {
    let study = |variable: &str| {
        let case =
            unaided(&format!("analyses.b: {{type: reliability, of: a, samples: 60, variables: {{{variable}}}}}"));
        solve(with(&case, "section: {slope: {height: 10, angle: 35}, layers: [{material: soil}]}"))["analyses"]["b"]
            .take()
    };
    assert_eq!(study("section.slope.angle: {sd: 2}")["searched"], true);
    assert_eq!(study("materials.soil.friction_angle: {sd: 2}")["piloted"], true);
}
