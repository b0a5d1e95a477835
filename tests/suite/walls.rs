//! Walls, beyond the verification cases.

use proptest::prelude::*;
use serde_json::Value;

use crate::common::*;

/// A 2 m by 4 m block of 192 kN/m that retains dry sand with Ka = 1/3.
pub fn block(changes: &str) -> Value {
    let case = yaml(
        "
format: 1
materials: {sand: {unit_weight: 18, friction_angle: 30}, concrete: {unit_weight: 24, impenetrable: true}}
section: {around_wall: {backfill: sand, foundation: sand, embedment: 0.5}}
wall: {type: gravity, material: concrete, polygon: [[0, 0], [2, 0], [2, 4], [0, 4]]}
analyses: {a: {type: wall}}",
    );
    with(&case, changes)
}

const STACK: &str = "wall: {type: gabion, material: concrete, porosity: 0.25, joint_friction: 35, courses: [{width: 2, height: 2}, {width: 2, height: 2}]}";

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_trial_wedge_equals_coulomb_and_mononobe_okabe(
        phi in 28.0..42.0f64, ratio in 0.0..1.0f64, beta in 0.0..12.0f64, lean in -0.6..1.2f64, kh in 0.02..0.2f64, kv in 0.0..0.1f64, surcharge in 0.0..30.0f64,
    ) {
        let case = block(&format!("
            materials.sand.friction_angle: {phi}, section.around_wall.backfill_slope: {beta}, analyses.a.wall_friction: {{ratio: {ratio}}},
            wall.polygon: [[0, 0], [2, 0], [{}, 4], [0.3, 4]], loads.q: {{type: strip, pressure: {surcharge}, from: {{crest: 0}}}}", 2.0 - lean));
        let (phi, beta, theta) = (phi.to_radians(), beta.to_radians(), (lean / 4.0).atan());
        let coefficient = |psi: f64| {
            let (delta, dip) = (ratio * phi, ratio * phi + theta + psi);
            let root = ((phi + delta).sin() * (phi - beta - psi).sin() / (dip.cos() * (theta - beta).cos())).sqrt();
            (phi - theta - psi).cos().powi(2) / (psi.cos() * theta.cos().powi(2) * dip.cos() * (1.0 + root).powi(2))
        };
        let weight = 0.5 * 18.0 * 16.0 + surcharge * 4.0 * theta.cos() * beta.cos() / (theta - beta).cos();
        let (by_formula, by_wedge) = (analysis(&case), analysis(with(&case, "analyses.a.earth_pressure: wedge")));
        close(number(&by_formula, "thrust.total"), coefficient(0.0) * weight, 1e-5);
        close(number(&by_wedge, "thrust.total"), coefficient(0.0) * weight, 1e-5);
        close(number(&by_wedge, "thrust.height"), number(&by_formula, "thrust.height"), 1e-4);
        let shaken = analysis(with(&case, &format!("analyses.a.earth_pressure: wedge, seismic: {{kh: {kh}, kv: {kv}, vertical: up}}")));
        close(number(&shaken, "thrust.total"), coefficient(kh.atan2(1.0 - kv)) * (1.0 - kv) * weight, 1e-5);
    }

    #[test]
    fn a_mirrored_and_moved_wall_gives_the_same_result(batter in 0.0..10.0, setback in 0.0..0.5, depth in 0.0..2.5, kh in 0.0..0.15, wedge: bool) {
        let results = [(1.0, 0.0, "left"), (-1.0, 500_000.0, "right")].map(|(sign, x, faces): (f64, f64, &str)| {
            solve(block(&format!("
                {STACK}, wall.courses.1: {{width: 1.5, height: 2, setback: {setback}}}, wall.batter: {batter}, wall.toe: [{x}, 30], wall.faces: {faces},
                water: {{table: [[{x}, 30.2], [{}, {}]], ponding: false}}, seismic.kh: {kh},
                loads.a: {{type: line, force: 20, horizontal: 4, at: {{crest: 1.5}}}}, loads.b: {{type: strip, pressure: [5, 15], from: {{crest: 1}}, to: {{crest: 5}}}},
                analyses.a.earth_pressure: {}, analyses.overall: {{type: slope, search: {{min_depth: 3}}}}", x + sign, 30.0 + depth, if wedge { "wedge" } else { "coulomb" })))
        });
        for path in ["a.thrust.total", "a.overturning.fs", "a.sliding.fs", "a.vertical_load", "a.joints.0.sliding.fs", "a.joints.0.overturning.fs"] {
            close(number(&results[1]["analyses"], path), number(&results[0]["analyses"], path), 1e-5);
        }
        close(number(&results[1], "analyses.overall.fs"), number(&results[0], "analyses.overall.fs"), 1e-3);
    }
}

#[test]
fn what_cannot_be_calculated_is_refused_with_the_way_out() {
    let given = "section.around_wall: null, section.layers: [{material: sand}], section.ground";
    let refusals = [
        ("section.around_wall.backfill_slope: 35", "20 wall heights", "Flatten"),
        (
            "section.around_wall.backfill_slope: 35, analyses.a.earth_pressure: rankine",
            "steeper than its friction angle",
            "wedge",
        ),
        (
            &format!("{given}: [[-9, 0.5], [2, 0.5], [2, 4], [5, 5], [40, 5]], analyses.a.earth_pressure: coulomb"),
            "not straight",
            "wedge",
        ),
        ("section.around_wall.backfill_slope: 35, analyses.a.earth_pressure: wedge", "20 wall heights", "Flatten"),
        ("section.around_wall.backfill_slope: 20, seismic.kh: 0.25", "in this earthquake", "kh"),
        (
            &format!("{given}: [[-9, 0.5], [2, 0.5], [2, 6], [40, 6]], analyses.a.earth_pressure: coulomb"),
            "not straight",
            "wedge",
        ),
        ("analyses.a.wall_friction: 31", "more than the soil's own", "ratio"),
        (
            "wall.polygon: [[0, 0], [12, 0], [1, 4], [0, 4]], analyses.a.wall_friction: 25",
            "no wedge can balance",
            "back: vertical",
        ),
        (
            &format!("{STACK}, wall.batter: 8, analyses.a.earth_pressure: rankine"),
            "cuts through the wall",
            "back: chord",
        ),
        ("analyses.a: {type: wall, earth_pressure: rankine, back: chord}", "vertical plane only", "coulomb"),
        (&format!("{STACK}, wall.joint_friction: null"), "without their friction", "joint_friction"),
        ("section.around_wall.backfill: concrete", "no earth pressure", "backfill"),
        ("section.around_wall.foundation: concrete", "stands on concrete", "allowable"),
        (&format!("{given}: [[-9, 4], [0, 4], [0, 0], [40, 0]]"), "does not retain", "faces"),
        ("wall.polygon: [[0, 0], [1, -0.5], [2, 0], [2, 4], [0, 4], [-1, 0]]", "no plain base", "toe to the heel"),
    ];
    for (changes, cause, way_out) in refusals {
        let message = refusal(block(changes));
        let (reason, hint) = message.split_once("hint: ").unwrap();
        says(reason, cause);
        says(hint, way_out);
    }
}

#[test]
fn an_anchor_on_the_wall_pulls_it_back_and_down() {
    let tie = "supports.tie: {type: anchor, head: [0, 3], inclination: 30, length: 12, bond_length: 5, spacing: 2, tensile_capacity: 100, pullout: 8}";
    let result = analysis(block(&format!("analyses.a.earth_pressure: rankine, {tie}")));
    let back = 20.0 * 30f64.to_radians().cos();
    close(number(&result, "overturning.fs"), (192.0 + 3.0 * back) / 64.0, 1e-6);
    close(number(&result, "sliding.fs"), (192.0 + 10.0) * tan(0.6667 * 30.0) / (48.0 - back), 1e-6);
}

#[test]
fn a_joint_is_a_wall_of_its_own_and_voids_fill_with_water() {
    let dry = analysis(block(&format!("{STACK}, wall.joint_cohesion: 5, analyses.a.earth_pressure: rankine")));
    close(number(&dry, "joints.0.sliding.fs"), (72.0 * tan(35.0) + 5.0 * 2.0) / 12.0, 1e-6);
    close(number(&dry, "joints.0.overturning.fs"), 72.0 / 8.0, 1e-6);
    // Under water on both sides, the stone is simply buoyant.
    for level in [4.0, 9.0] {
        let drowned = analysis(block(&format!(
            "{STACK}, water: {{table: {level}, ponding: true}}, analyses.a.earth_pressure: rankine"
        )));
        close(number(&drowned, "vertical_load"), 8.0 * 0.75 * (24.0 - 9.81), 1e-6);
        close(number(&drowned, "sliding.driving"), 0.5 * (18.0 - 9.81) * 16.0 / 3.0, 1e-5);
    }
}

const STEPPED: &str = "wall: {type: block, material: concrete, joint_friction: 35, courses: [{width: 3, height: 1.5}, {width: 1, height: 1.5}]}";

#[test]
fn soil_gained_and_displaced_leave_their_couple() {
    // The chord cuts two equal triangles of 0.75 m², with their centroids at x = 4/3 and 8/3.
    let result = analysis(block(&format!("{STEPPED}, analyses.a.vertical_thrust: net")));
    close(number(&result, "overturning.resisting"), 108.0 * 1.5 + 36.0 * 0.5 + 13.5 * (4.0 / 3.0 - 8.0 / 3.0), 1e-6);
}

#[test]
fn joints_do_not_depend_on_the_foundation() {
    let stack = format!(
        "{STEPPED}, wall.courses: [{{width: 3, height: 1.5}}, {{width: 2.4, height: 1}}, {{width: 1.8, height: 1}}]"
    );
    let on_clay = analysis(block(&format!(
        "{stack}, materials.clay: {{unit_weight: 19, undrained_strength: 80}}, section.around_wall.foundation: clay"
    )));
    close(number(&on_clay, "joints.0.sliding.fs"), number(&analysis(block(&stack)), "joints.0.sliding.fs"), 1e-9);
}

#[test]
fn a_ground_drawn_a_hair_behind_the_wall_lies_against_it() {
    let thrust = |x: f64| {
        let ground =
            format!("section: {{ground: [[-9, 0.5], [{x}, 0.5], [{x}, 4], [30, 4]], layers: [{{material: sand}}]}}");
        attempt(&block(&ground).to_string()).map(|results| number(&results, "analyses.a.overturning.fs"))
    };
    for x in [1.0, 2.0, 2.01] {
        close(thrust(x).unwrap(), number(&analysis(block("")), "overturning.fs"), 1e-6);
    }
    says(&thrust(2.4).unwrap_err().to_string(), "leaves a gap");
}

#[test]
fn with_kv_both_ways_each_check_takes_its_own_worse() {
    let shaken = |vertical: &str| {
        analysis(block(&format!(
            "seismic: {{kh: 0.05, kv: 0.1, vertical: {vertical}}}, analyses.a.bearing: {{allowable: 300}}"
        )))
    };
    let (both, up, down) = (shaken("both"), shaken("up"), shaken("down"));
    assert_eq!(both["sliding"], up["sliding"]);
    assert_eq!(both["bearing"], down["bearing"]);
}

#[test]
fn a_wall_that_nothing_drives_has_no_factor_and_passes() {
    let result = analysis(block("standard: fhwa, materials.sand: {unit_weight: 18, undrained_strength: 200}"));
    assert!(
        result["sliding"]["fs"].is_null() && result["overturning"]["fs"].is_null() && result.get("error").is_none()
    );
    assert_eq!(result["ok"], true);
}

#[test]
fn the_same_wall_stands_in_the_slope_analysis() {
    // In clay, a circle about the heel's top corner has the wall and the soil in front as its only unbalanced weights.
    let circle = "analyses.a: {type: slope, slices: 500, surface: {circle: {center: [2, 4], radius: 5}}}";
    let result = analysis(block(&format!(
        "materials.sand: {{unit_weight: 18, undrained_strength: 30}}, section.around_wall.embedment: 0, {circle}"
    )));
    let driving = 18.0 * (25.0 * 4.0 - 64.0 / 3.0) / 2.0 - 192.0;
    close(number(&result, "fs"), 30.0 * 25.0 * (std::f64::consts::FRAC_PI_2 + 0.6f64.asin()) / driving, 1e-4);
    says(&refusal(block("analyses.a: {type: slope, surface: {circle: {center: [0, 5], radius: 4}}}")), "impenetrable");
}

#[test]
fn what_the_checks_leave_out_is_warned_of() {
    for (changes, words) in [
        ("analyses.a.passive: 1, seismic.kh: 0.1", "No passive force"),
        ("supports.n: {type: nail, head: [0, 2], length: 6, tensile_capacity: 50}", "only anchors with their heads"),
    ] {
        assert!(warns(&analysis(block(changes)), words), "{changes}");
    }
    assert!(items(&analysis(block("")), "warnings").is_empty());
}
