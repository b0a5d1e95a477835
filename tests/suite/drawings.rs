//! A section from a DXF drawing is the section that was drawn, or is refused with the cause.

use crate::common::*;

/// A drawing in text, from pairs of group code and value.
pub fn drawing(unit: u8, blocks: &str, entities: &str) -> String {
    let header =
        format!("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 {unit} 0 ENDSEC");
    let all = format!("{header} 0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF");
    all.split_whitespace().map(|word| format!("{word}\r\n")).collect()
}

pub fn polyline(layer: &str, flags: u8, points: &[[f64; 2]]) -> String {
    let corners: String = points.iter().map(|[x, y]| format!("10 {x} 20 {y} ")).collect();
    format!("0 LWPOLYLINE 8 {layer} 70 {flags} {corners}")
}

const GROUND: [[f64; 2]; 4] = [[-20.0, 0.0], [0.0, 0.0], [20.0, 10.0], [50.0, 10.0]];

/// Stresses at y = -5 under x = -10, 10 and 40, which give the ground's height there.
fn desk(reference: &str) -> Desk {
    let probe = "analyses.a: {type: stress, points: [[-10, -5], [10, -5], [40, -5]]}";
    Desk::with_case(with(&plain_slope(), &format!("section.ground: {{dxf: site.dxf, {reference}}}, {probe}")))
}

#[track_caller]
fn has_heights(desk: &Desk, heights: [f64; 3], share: f64) {
    let results = desk.results("case.yaml");
    for (i, height) in heights.into_iter().enumerate() {
        close(number(&results, &format!("analyses.a.points.{i}.total")), 20.0 * (height + 5.0), share);
    }
}

#[test]
fn every_way_of_drawing_gives_the_same_ground() {
    let (desk, whole, left) = (desk("layer: g"), polyline("G", 0, &GROUND), polyline("G", 0, &GROUND[..2]));
    let mirrored = GROUND.map(|[x, y]| [-x, y]);
    // The face and the crest, at half size, turned a quarter clockwise, about a base point of (1, 1).
    let half =
        format!("0 BLOCK 2 HALF 10 1 20 1 {} 0 ENDBLK", polyline("0", 0, &[[1.0, 1.0], [6.0, -9.0], [6.0, -24.0]]));
    let outer = "0 BLOCK 2 OUTER 0 INSERT 8 G 2 half 10 -7 41 2 42 2 50 90 0 ENDBLK";
    let blocks = format!("{half} {outer}");
    for entities in [
        whole.clone(),
        format!("{left} 0 LINE 8 G 10 50 20 10 11 20 21 10 0 LINE 8 G 10 0.0004 20 0 11 20 21 10 0 TEXT 8 G 1 toe"),
        format!("{whole} {whole} 0 LINE 8 G 10 16 20 8 11 4 21 2 0 POINT 8 G 10 10 20 5"),
        format!("{whole} 42 0.5 0 LINE 8 G 60 1 10 50 20 10 11 60 21 30 0 LINE 8 G 67 1 11 9 21 9"),
        format!("{} 210 0 220 0 230 -1", polyline("G", 0, &mirrored)),
        format!("{} 210 0 220 1 230 0", polyline("G", 0, &mirrored)),
        format!("{whole} 210 0 220 -1 230 0"),
        format!("{left} 0 INSERT 8 G 2 HALF 41 2 42 2 50 90"),
        format!("{left} 0 INSERT 8 OTHER 2 OUTER 10 7"),
        polyline("G", 1, &[&GROUND[..], &[[50.0, -9.0], [-20.0, -9.0]]].concat()),
        "0 POLYLINE 8 G 0 VERTEX 10 -20 0 VERTEX 0 VERTEX 70 16 10 5 20 40 0 VERTEX 10 20 20 10 0 VERTEX 10 50 20 10 0 SEQEND".into(),
    ] {
        desk.write("site.dxf", drawing(6, &blocks, &entities));
        has_heights(&desk, [0.0, 5.0, 10.0], 1e-4);
    }
}

#[test]
fn arcs_are_followed() {
    let desk = desk("layer: G");
    // A mound of radius 10 about (10, 0): as a bulge, as an arc and as half an ellipse.
    let sides = "0 LINE 8 G 10 -20 11 0 0 LINE 8 G 10 20 11 50";
    for entities in [
        "0 LWPOLYLINE 8 G 10 -20 20 0 10 0 20 0 42 -1 10 20 20 0 10 50 20 0".to_string(),
        format!("{sides} 0 ARC 8 G 10 10 40 10 50 0 51 180"),
        format!("{sides} 0 ELLIPSE 8 G 10 10 11 10 40 1 41 0 42 3.14159265359"),
    ] {
        desk.write("site.dxf", drawing(6, "", &entities));
        has_heights(&desk, [0.0, 10.0, 0.0], 1e-3);
    }
}

#[test]
fn a_step_that_leans_back_by_rounding_is_upright() {
    let desk = desk("layer: G");
    desk.write("site.dxf", drawing(6, "", &polyline("G", 0, &[[-20.0, 0.0], [1e-12, 0.0], [0.0, 4.0], [50.0, 4.0]])));
    has_heights(&desk, [0.0, 4.0, 4.0], 1e-9);
}

#[test]
fn units_are_the_drawings_unless_the_case_says() {
    let scaled = |size: f64| polyline("G", 0, &GROUND.map(|p| p.map(|value| value / size)));
    for (code, size) in [(1, 0.0254), (4, 0.001), (7, 1000.0), (10, 0.9144), (14, 0.1), (21, 1200.0 / 3937.0)] {
        let desk = desk("layer: G");
        desk.write("site.dxf", drawing(code, "", &scaled(size)));
        has_heights(&desk, [0.0, 5.0, 10.0], 1e-9);
        says(&desk.expect(0, "check case.yaml"), "declares a unit of");
    }
    let desk = desk("layer: G, unit: m");
    desk.write("site.dxf", drawing(1, "", &scaled(1.0)));
    has_heights(&desk, [0.0, 5.0, 10.0], 1e-9);
    assert!(!desk.expect(0, "check case.yaml").contains("warning"));
}

#[test]
fn layers_are_named_in_the_drawings_code_page() {
    let desk = desk("layer: рельеф");
    for name in ["Рельеф", "\\U+0420ельеф"] {
        desk.write("site.dxf", encoding_rs::WINDOWS_1251.encode(&drawing(6, "", &polyline(name, 0, &GROUND))).0);
        has_heights(&desk, [0.0, 5.0, 10.0], 1e-9);
    }
}

#[test]
fn a_binary_drawing_is_read() {
    let (desk, text) = (desk("layer: G"), drawing(6, "", &polyline("G", 0, &GROUND)));
    let mut bytes = b"AutoCAD Binary DXF\r\n\x1a\0".to_vec();
    for pair in text.lines().collect::<Vec<_>>().chunks(2) {
        let code: u16 = pair[0].parse().unwrap();
        bytes.extend(code.to_le_bytes());
        match code {
            10 | 20 => bytes.extend(pair[1].parse::<f64>().unwrap().to_le_bytes()),
            70 => bytes.extend(pair[1].parse::<i16>().unwrap().to_le_bytes()),
            _ => bytes.extend(pair[1].bytes().chain([0])),
        }
    }
    desk.write("site.dxf", bytes);
    has_heights(&desk, [0.0, 5.0, 10.0], 1e-9);
}

#[test]
fn what_is_not_read_is_refused() {
    let (desk, whole) = (desk("layer: G"), polyline("G", 0, &GROUND));
    let blocks = "0 BLOCK 2 LOOP 0 INSERT 8 G 2 LOOP 0 ENDBLK 0 BLOCK 2 XREF 70 4 0 ENDBLK";
    for (other, cause) in [
        ("0 SPLINE 8 G", "a SPLINE, which is not read"),
        ("0 HATCH 8 G", "a HATCH"),
        ("0 AECC_SECTION 8 G", "a AECC_SECTION"),
        ("0 CIRCLE 8 G 10 5 20 20 40 1", "do not join"),
        ("0 LINE 8 G 10 52 20 10 11 60 21 10", "do not join"),
        ("0 LINE 8 G 10 10 20 5 11 30 21 5", "branch at (10.000, 5.000)"),
        ("0 LINE 8 G 10 50 20 10 11 60 21 12 31 9", "three dimensions"),
        ("0 POINT 8 G 10 30 20 14", "on no line"),
        ("0 INSERT 8 G 2 XREF", "not in this file"),
        ("0 INSERT 8 G 2 LOOP", "blocks within blocks"),
        ("0 LINE 8 G 10 nan", "not a group code and its value"),
    ] {
        desk.write("site.dxf", drawing(6, blocks, &format!("{whole} {other}")));
        says(&desk.expect(1, "check case.yaml"), cause);
    }
    desk.write("site.dxf", drawing(6, "", &polyline("GL", 0, &GROUND)));
    says(&desk.expect(1, "check case.yaml"), "no line on a layer `G`");
    desk.write("site.dxf", &drawing(6, "", &whole)[..200]);
    says(&desk.expect(1, "check case.yaml"), "not a readable drawing");
}
