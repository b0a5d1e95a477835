//! Infinite slopes, wedges and elastic stresses, against their textbook formulas.

use std::f64::consts::PI;

use serde_json::Value;

use crate::common::*;

fn infinite(changes: &str) -> Value {
    let case = yaml("
format: 1
materials:
  silt:
    {unit_weight: 18, saturated_unit_weight: 20, cohesion: 8, friction_angle: 28, wetted: {cohesion: 2, friction_angle: 26},
     infiltration: {conductivity: 10 mm/h, suction_head: 0.17, moisture_deficit: 0.3}}
analyses: {a: {type: infinite_slope, material: silt, angle: 30, depth: 1}}");
    analysis(with(&case, changes))
}

#[test]
fn a_wetted_and_perched_plane_has_the_seepage_formula() {
    let expected = 2.0 / (20.0 * 0.75 * tan(30.0)) + (20.0 - 9.81) / 20.0 * tan(26.0) / tan(30.0);
    close(number(&infinite("rain: {wetted_depth: 1.2, perched: true}"), "fs"), expected, 1e-9);
}

#[test]
fn the_weaker_of_the_plane_and_the_wetting_front_governs() {
    let result = infinite("rain: {wetted_depth: 0.2}");
    close(number(&result, "fs"), 8.0 / ((18.0 * 0.8 + 20.0 * 0.2) * 0.75 * tan(30.0)) + tan(28.0) / tan(30.0), 1e-9);
    let result = infinite("rain: {wetted_depth: 0.8, perched: true}");
    close(number(&result, "fs"), 2.0 / (16.0 * 0.75 * tan(30.0)) + (20.0 - 9.81) / 20.0 * tan(26.0) / tan(30.0), 1e-9);
    assert!(warns(&result, "wetting front"));
}

#[test]
fn green_ampt_solves_its_own_equation() {
    close(number(&infinite("rain: {intensity: 5 mm/h, duration: 6 h}"), "wetted_depth"), 0.03 / 0.3, 1e-9);
    // dF/dt = min(i, K (1 + ψ Δθ / F)), stepped through the storm.
    let step = 6.0 / 200_000.0;
    let infiltrated = (0..200_000).fold(0.0, |f: f64, _| f + step * (0.01 * (1.0 + 0.17 * 0.3 / f)).min(0.04));
    close(number(&infinite("rain: {intensity: 40 mm/h, duration: 360 min}"), "wetted_depth"), infiltrated / 0.3, 1e-4);
}

#[test]
fn at_the_critical_depth_the_factor_is_one() {
    let depth = number(&infinite("seismic.kh: 0.1"), "critical_depth");
    close(number(&infinite(&format!("seismic.kh: 0.1, analyses.a.depth: {depth}")), "fs"), 1.0, 1e-9);
    close(number(&infinite(""), "stability_number"), 0.75 * (tan(30.0) - tan(28.0)), 1e-9);
    assert!(infinite("analyses.a.angle: 20")["critical_depth"].is_null());
}

#[test]
fn a_vertical_cut_in_clay_stands_to_four_c_over_gamma() {
    let result = infinite(
        "materials.silt: {unit_weight: 20, undrained_strength: 30}, analyses.a: {type: planar_wedge, material: silt, height: 4, angle: 90}",
    );
    close(number(&result, "critical_height"), 6.0, 1e-9);
    close(number(&result, "plane_angle"), 45.0, 1e-5);
    close(number(&result, "fs"), 1.5, 1e-9);
}

fn added(load: &str, point: &str) -> [f64; 3] {
    let changes = format!(
        "section.ground: [[-50, 0], [50, 0]], loads.a: {load}, analyses.a: {{type: stress, poisson: 0.25, points: [{point}]}}"
    );
    let result = analysis(with(&plain_slope(), &changes));
    ["vertical", "horizontal", "out_of_plane"].map(|part| number(&result, &format!("points.0.added.{part}")))
}

#[test]
fn a_line_load_has_flamants_stresses() {
    let [vertical, horizontal, aside] = added("{type: line, force: 100, at: 1}", "[4, -4]");
    close(vertical, 200.0 * 64.0 / (PI * 625.0), 1e-9);
    close(horizontal, 200.0 * 9.0 * 4.0 / (PI * 625.0), 1e-9);
    close(aside, 0.25 * (vertical + horizontal), 1e-9);
}

#[test]
fn a_strip_is_the_sum_of_its_lines() {
    close(added("{type: strip, pressure: 100, from: -2, to: 2}", "[0, -2]")[0], 100.0 * (PI / 2.0 + 1.0) / PI, 1e-9);
    let lines = |power: i32| -> f64 {
        let places = (0..4000).map(|i| 1.0 + (f64::from(i) + 0.5) * 0.001);
        places
            .map(|x| {
                0.001 * (20.0 + 15.0 * (x - 1.0)) * 2.0 / PI * 3f64.powi(3 - power) * x.powi(power)
                    / (x * x + 9.0).powi(2)
            })
            .sum()
    };
    let [vertical, horizontal, _] = added("{type: strip, pressure: [20, 80], from: 1, to: 5}", "[0, -3]");
    close(vertical, lines(0), 1e-6);
    close(horizontal, lines(2), 1e-6);
}
