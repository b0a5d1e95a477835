//! A section of closed zones is the section that layers would give.

use serde_json::Value;

use crate::common::*;
use crate::drawings::{drawing, polyline};

const FILL: [[f64; 2]; 4] = [[8.0, 4.0], [20.0, 10.0], [50.0, 10.0], [50.0, 4.0]];
const CLAY: [[f64; 2]; 6] = [[-20.0, 0.0], [0.0, 0.0], [8.0, 4.0], [50.0, 4.0], [50.0, -8.0], [-20.0, -8.0]];

fn layered() -> Value {
    with(
        &plain_slope(),
        "materials.clay: {unit_weight: 17, cohesion: 4, friction_angle: 20}, analyses.a: {type: slope}, section.bottom: -8,
         section.layers: [{material: soil, bottom: 4}, {material: clay}]",
    )
}

fn zoned(zones: &[(&str, String)]) -> Value {
    let zones: Vec<String> =
        zones.iter().map(|(soil, polygon)| format!("{{material: {soil}, polygon: {polygon}}}")).collect();
    with(&layered(), &format!("section: {{regions: [{}]}}", zones.join(", ")))
}

fn fs(case: &Value) -> f64 {
    number(&analysis(case), "fs")
}

#[test]
fn zones_in_any_order_give_the_factor_of_layers() {
    let (fill, clay) = (("soil", format!("{FILL:?}")), ("clay", format!("{CLAY:?}")));
    let whole = ("clay", "[[-20, 0], [0, 0], [20, 10], [50, 10], [50, -8], [-20, -8]]".to_string());
    let rounded = ("soil", "[[8.003, 4.002], [20, 10], [50, 10], [50, 4.004], [30, 3.997]]".to_string());
    for zones in [[fill.clone(), clay.clone()], [clay.clone(), fill.clone()], [fill, whole], [clay, rounded]] {
        close(fs(&zoned(&zones)), fs(&layered()), 1e-3);
    }
}

#[test]
fn a_drawing_gives_every_outline_on_a_soils_layer() {
    let lenses = [[[2.0, -1.0], [9.0, -1.0], [6.0, 1.0]], [[12.0, 1.0], [22.0, 3.0], [14.0, 3.0]]];
    let from = |layer: &str| format!("{{dxf: site.dxf, layer: {layer}}}");
    let desk = Desk::with_case(zoned(&[("soil", from("FILL")), ("clay", from("CLAY"))]));
    let outlines = [polyline("FILL", 1, &FILL), polyline("FILL", 1, &lenses[0]), polyline("FILL", 1, &lenses[1])];
    desk.write("site.dxf", drawing(6, "", &format!("{} {}", outlines.concat(), polyline("CLAY", 1, &CLAY))));
    let [first, second] = lenses.map(|lens| format!("{{material: soil, polygon: {lens:?}}}"));
    let typed = with(&layered(), &format!("section.regions: [{first}, {second}]"));
    assert!(fs(&typed) > 1.01 * fs(&layered()));
    close(number(&desk.results("case.yaml"), "analyses.a.fs"), fs(&typed), 2e-3);
}

#[test]
fn a_slide_passes_under_a_boulder() {
    let (rock, boulder) =
        ("materials.rock: {unit_weight: 24, impenetrable: true}", "[[10, 2], [12, 2], [12, 3.5], [10, 3.5]]");
    let zones = zoned(&[("soil", format!("{FILL:?}")), ("clay", format!("{CLAY:?}")), ("rock", boulder.into())]);
    let typed = with(&layered(), &format!("{rock}, section.regions: [{{material: rock, polygon: {boulder}}}]"));
    close(fs(&with(&zones, rock)), fs(&typed), 1e-3);
}

#[test]
fn a_wall_may_stand_where_no_zone_is() {
    let wall = "materials.concrete: {unit_weight: 24}, analyses.a: {type: wall},
        wall: {type: cantilever, material: concrete, stem: {height: 3.5, top: 0.4}, base: {width: 3, thickness: 0.5, toe: 0.6}}";
    let zones = zoned(&[
        ("soil", "[[1, 4], [30, 4], [30, 0], [3, 0], [3, 0.5], [1, 0.5]]".into()),
        ("clay", "[[-20, 0], [30, 0], [30, -8], [-20, -8]]".into()),
    ]);
    let typed = with(&layered(), "section.ground: [[-20, 0], [1, 0], [1, 4], [30, 4]], section.layers.0.bottom: 0");
    let [zones, typed] = [zones, typed].map(|case| analysis(with(&case, wall)));
    for check in ["overturning.fs", "sliding.fs", "bearing.fs"] {
        close(number(&zones, check), number(&typed, check), 1e-6);
    }
}

#[test]
fn gaps_and_overlaps_are_refused() {
    for (fill, cause) in [
        ("[[8, 4.1], [20, 10], [50, 10], [50, 4.1]]", "no zone covers"),
        ("[[8, 4], [4, 10], [50, 10], [50, 4]]", "no zone covers"),
        ("[[8, 4], [20, 10], [50, 10], [50, 3]]", "overlap"),
        ("[[8, 4], [20, 10], [50, 10], [50, 5], [30, 3]]", "overlap"),
        ("[[8, 4], [50, 4], [50, 4.002]]", "too thin"),
    ] {
        says(&refusal(zoned(&[("clay", format!("{CLAY:?}")), ("soil", fill.into())])), cause);
    }
    says(&refusal(with(&layered(), "water.table: [[0, 0], [9, 0], [9, -2], [0, 0]]")), "closed outline");
}

#[test]
fn the_review_looks_past_the_edges_of_zones() {
    let tried = |outline: &str, id: &str| {
        let soft =
            "materials.clay: {unit_weight: 17, undrained_strength: 30}, analyses.a.required: 0.1, materials.soil: null";
        number(&solve(with(&zoned(&[("clay", outline.into())]), soft)), &format!("review.a.{id}.fs"))
    };
    // Taylor's stability numbers: 0.177 for a base at three times the height, and 0.261 for a vertical face.
    close(
        tried("[[-40, 0], [0, 0], [20, 10], [70, 10], [70, -10], [-40, -10]]", "depth"),
        30.0 / (0.177 * 170.0),
        0.03,
    );
    close(
        tried("[[-40, 0], [0, 0], [0, 10], [0.01, 10], [0.01, -9], [-40, -9]]", "extent"),
        30.0 / (0.261 * 170.0),
        0.03,
    );
}
