//! Walls in ground that is not the textbook's, against statics.

use std::f64::consts::PI;

use serde_json::Value;

use crate::common::*;
use crate::walls::block;

const SMOOTH: &str = "analyses.a.wall_friction: 0";

fn wall(changes: &str) -> Value {
    analysis(block(changes))
}

fn drawn(ground: &str) -> String {
    format!("section: {{ground: {ground}, layers: [{{material: sand}}]}}")
}

#[test]
fn a_thin_drain_does_not_set_the_pressure() {
    let drained = |theory: &str| {
        wall(&format!(
            "{SMOOTH}, analyses.a.earth_pressure: {theory}, materials.gravel: {{unit_weight: 18, friction_angle: 42}}, {},
             section.regions: [{{material: gravel, polygon: [[2, 0], [2.01, 0], [2.01, 4], [2, 4]]}}]",
            drawn("[[-9, 0.5], [2, 0.5], [2, 4], [30, 4]]")
        ))
    };
    assert_eq!(drained("null")["earth_pressure"], "wedge");
    close(number(&drained("null"), "thrust.total"), 48.0, 5e-3);
    close(number(&drained("at_rest"), "thrust.total"), 72.0, 1e-6);
}

#[test]
fn broken_ground_takes_the_wedge_unasked() {
    let ground = drawn("[[-9, 0.5], [2, 0.5], [2, 4], [3, 4], [6, 6.5], [40, 6.5]]");
    assert_eq!(wall(&ground)["thrust"], wall(&format!("{ground}, analyses.a.earth_pressure: wedge"))["thrust"]);
}

#[test]
fn ru_and_perched_rain_press_on_the_wall_and_lift_it() {
    for theory in ["rankine", "wedge"] {
        let theory = format!("{SMOOTH}, analyses.a.earth_pressure: {theory}");
        let result = wall(&format!("{theory}, materials.sand.ru: 0.25"));
        close(number(&result, "thrust.total"), 0.75 * 48.0, 1e-5);
        close(number(&result, "water.horizontal"), 0.25 * 144.0, 1e-5);
        close(number(&result, "water.uplift"), 0.25 * 18.0 * (4.0 + 0.5), 1e-3);
    }
    let soaked = "materials.sand.saturated_unit_weight: 20, materials.sand.wetted: {friction_angle: 26}";
    let rained = wall(&format!("{SMOOTH}, {soaked}, rain: {{wetted_depth: 5, perched: true}}"));
    close(number(&rained, "base_shear"), 8.0 * (9.81 + 10.19 * tan(32.0).powi(2)), 1e-5);
}

#[test]
fn a_climbing_table_presses_on_the_wedge() {
    // The table is at the ground from a hair behind the wall: P = (W sin (a - φ) + U sin φ) / cos (a - φ).
    let thrust = |a: f64| {
        let (weight, water, slip) = (144.0 / tan(a), 9.81 * 8.0 / a.to_radians().sin(), (a - 30.0).to_radians());
        (weight * slip.sin() + 0.5 * water) / slip.cos()
    };
    let greatest = (200..890).map(|tenths| thrust(f64::from(tenths) / 10.0)).fold(0.0, f64::max);
    let result = wall(&format!("{SMOOTH}, water.table: [[2.0001, 0], [2.0002, 4]]"));
    close(number(&result, "thrust.total"), greatest, 2e-3);
}

#[test]
fn ground_that_slides_by_itself_is_never_ok() {
    let result = wall(
        "section.around_wall.backfill_slope: 24, water.table: {depth: 0}, wall.polygon: [[0, 0], [9, 0], [9, 4], [0, 4]]",
    );
    assert_eq!(result["ok"], false);
    says(result["error"].as_str().unwrap(), "slides by itself");
}

#[test]
fn an_earthquake_on_a_rigid_wall_and_on_free_water() {
    let result = wall("analyses.a.earth_pressure: at_rest, seismic.kh: 0.1");
    close(number(&result, "thrust.horizontal"), 72.0 + 0.1 * 18.0 * 16.0, 1e-9);
    let quay = wall("seismic.kh: 0.1, water: {table: 3.5, ponding: true}");
    close(number(&quay, "water.hydrodynamic"), 7.0 / 12.0 * 0.1 * 9.81 * 9.0, 1e-6);
    let force = items(&quay, "forces").iter().find(|force| force["symbol"] == "Pd").unwrap();
    close(number(force, "arm.1"), 0.5 + 0.4 * 3.0, 1e-6);
}

#[test]
fn a_line_load_on_the_edge_is_on_the_soil() {
    let result = wall("loads.q: {type: line, force: 30, at: {crest: 0}}");
    close(number(&result, "thrust.surcharge"), 2.0 * 30.0 / PI, 1e-3);
}

#[test]
fn an_anchor_holds_by_its_bond_behind_the_wedge() {
    // Level at y = 3, it leaves Rankine's wedge at x = 2 + 3 / tan 60.
    let pull = |beyond: f64, force: f64| {
        let length = 2.0 + 3.0 / tan(60.0) + beyond;
        let anchor = format!(
            "{{type: anchor, head: [0, 3], inclination: 0, length: {length}, bond_length: 2, tensile_capacity: {force}}}"
        );
        48.0 - number(&wall(&format!("{SMOOTH}, supports.t: {anchor}")), "base_shear")
    };
    assert!(pull(-0.1, 20.0).abs() < 1e-6);
    close(pull(9.0, 20.0), 20.0, 1e-6);
    close(pull(1.0, 0.1), 0.05, 0.01);
    // The wedge through its far end needs so little less that a strong anchor can only make up the difference.
    let a = (3.0 / (2.0 + 3.0 / tan(60.0))).atan().to_degrees();
    close(pull(2.0, 500.0), 48.0 - 144.0 / tan(a) * tan(a - 30.0), 1e-3);
}

#[test]
fn passive_force_sees_a_ditch_and_fades_with_a_fall() {
    let passive = |front: &str| {
        let ground = drawn(&format!("[{front}, [0, 1], [2, 1], [2, 4], [30, 4]]"));
        number(&wall(&format!("{ground}, analyses.a.passive: 1")), "sliding.passive")
    };
    close(passive("[-30, 1]"), 27.0, 1e-6);
    close(passive("[-30, 0.99]"), 27.0, 0.01);
    assert_eq!(passive("[-10, 0]"), 0.0);
    // A slot 0.2 m deep, 1.3 m away, falls 2.9° over 2 B. The wedge that comes out at its far corner has 0.784 m².
    let (a, fall) = (0.8f64.atan2(1.31).to_degrees(), 0.05f64.atan().to_degrees());
    let slot = passive("[-30, 1], [-1.31, 1], [-1.31, 0.8], [-1.3, 0.8], [-1.3, 1]");
    close(slot, 0.784 * 18.0 * tan(a + 30.0) * (1.0 - fall / 5.0), 1e-4);
}

#[test]
fn bearing_sees_clay_under_and_beside_the_base() {
    let on = |ground: &str| {
        let clay = "materials.clay: {unit_weight: 18, undrained_strength: 30}, section.around_wall.foundation: null";
        wall(&format!("{clay}, analyses.a.bearing: meyerhof, {ground}"))["bearing"].take()
    };
    let deep = on("section.layers: [{material: sand, bottom: -1}, {material: clay}]");
    let (width, tilt) = (number(&deep, "width"), number(&deep, "terms.inclination"));
    let on_clay = (30.0 * (PI + 2.0) + 9.0) * (1.0 - tilt / 90.0).powi(2);
    close(number(&deep, "ultimate"), on_clay * (width + 1.0) / width, 1e-3);
    // Clay under the toe alone, and a seam of it, lie between all sand and all clay.
    let sand = number(&wall("analyses.a.bearing: meyerhof"), "bearing.ultimate");
    for ground in [
        "section.layers: [{material: sand}], section.regions: [{material: clay, polygon: [[-9, 0], [0.5, 0], [0.5, -5], [-9, -5]]}]",
        "section.layers: [{material: sand, bottom: -0.01}, {material: clay, bottom: -0.2}, {material: sand}]",
    ] {
        let mixed = number(&on(ground), "ultimate");
        assert!(on_clay < mixed && mixed < 0.99 * sand, "{on_clay} < {mixed} < {sand}");
    }
}

#[test]
fn what_stands_over_the_toe_is_weighed() {
    let tee = "wall: {type: cantilever, material: concrete, stem: {height: 3.6, top: 0.3}, base: {width: 3, thickness: 0.4, toe: 1}},
        section.around_wall.embedment: 1.4, analyses.a.bearing: {allowable: 200}";
    let more = |changes: &str, path: &str| number(&wall(&format!("{tee}, {changes}")), path) - number(&wall(tee), path);
    close(
        more("loads.q: {type: strip, pressure: 10, from: -5, to: 1, action: permanent}", "vertical_load"),
        10.0,
        1e-9,
    );
    close(more("analyses.a.toe_soil: true", "bearing.vertical_load"), 18.0, 1e-6);
    assert_eq!(more("analyses.a.toe_soil: true", "sliding.fs"), 0.0);
}

#[test]
fn a_least_pressure_replaces_what_cohesion_takes() {
    let pressed =
        |least: f64| wall(&format!("{SMOOTH}, materials.sand.cohesion: 50, analyses.a.least_pressure: {least}"));
    close(number(&pressed(5.0), "base_shear"), 40.0, 1e-6);
    close(number(&pressed(5.0), "overturning.driving"), 160.0 / 3.0, 1e-3);
    close(number(&pressed(9.0), "base_shear"), 48.0, 1e-6);
}

#[test]
fn a_wall_slides_on_a_seam_just_under_its_base() {
    let seam = "materials.clay: {unit_weight: 18, undrained_strength: 16}, section.around_wall.foundation: null,
        section.layers: [{material: sand, bottom: -0.01}, {material: clay, bottom: -0.06}, {material: sand}]";
    close(number(&wall(&format!("{SMOOTH}, {seam}")), "sliding.fs"), 16.0 * 2.0 / 48.0, 0.005);
}

#[test]
fn a_toe_over_a_hollow_is_never_ok() {
    let result = wall(&drawn("[[-9, -1], [0.6, -1], [0.6, 0], [2, 0], [2, 4], [30, 4]]"));
    assert_eq!(result["ok"], false);
    says(result["error"].as_str().unwrap(), "no ground under");
}
