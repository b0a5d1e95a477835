//! Values as engineers type them.

use serde_json::Value;

use crate::common::*;

#[test]
fn rupiah_have_thousands() {
    let case = |rest: &str, price: &str| {
        format!("format: 1\n{rest}\n  items:\n    stone:\n      quantity: 2\n      price: {price}")
    };
    for (rest, price, expected) in [
        ("costs:", "Rp 150.000", 150e3),
        ("costs:", "Rp. 1.250.000,-", 1250e3),
        ("costs:", "Rp150.000,50", 150_000.5),
        ("costs:\n  currency: IDR", "130.000", 130e3),
        ("costs:\n  currency: Rp", "130,000", 130e3),
        ("report: {language: id}\ncosts:", "130.000", 130e3),
        ("costs:\n  currency: IDR", "12.5", 12.5),
    ] {
        close(number(&solve(case(rest, price)), "cost.total"), 2.0 * expected, 1e-12);
    }
    says(&refusal(case("costs:\n  currency: USD", "Rp 150.000")), "in rupiah");
    says(&refusal(case("costs:\n  currency: USD", "130.000")), "can be read as");
}

#[test]
fn feet_and_inches_add_up() {
    let case = |depth: &str| {
        format!(
            "format: 1\nunits: us\nmaterials: {{clay: {{unit_weight: 100, undrained_strength: 500}}}}\n\
                 analyses:\n  a:\n    type: infinite_slope\n    material: clay\n    angle: 45\n    depth: {depth}"
        )
    };
    for (typed, feet) in [("11 ft 6 in", 11.5), ("11'-6\"", 11.5), ("11’ 6”", 11.5), ("2' 4 1/2\"", 2.375), ("6”", 0.5)]
    {
        // su / (γ z sin β cos β).
        close(number(&analysis(case(typed)), "fs"), 10.0 / feet, 1e-9);
    }
    for typed in ["11 ft 16 in", "11 ft 6", "6½ in"] {
        refusal(case(typed));
    }
}

#[test]
fn a_sheets_strength_may_be_per_width() {
    let sheet =
        |keys: &str| with(&plain_slope(), &format!("supports.s: {{head: {{elevation: 2}}, length: 30, {keys}}}"));
    let force = |case: Value| number(&analysis(case), "methods.bishop.supports.0.force");
    close(force(sheet("type: geosynthetic, tensile_capacity: 40 kN/m")), 40.0, 1e-9);
    close(force(with(&sheet("type: geosynthetic, tensile_capacity: 2 kip/ft"), "units: us")), 2000.0, 1e-9);
    says(&refusal(sheet("type: nail, tensile_capacity: 40 kN/m")), "only a sheet's");
    says(&refusal(sheet("type: geosynthetic, tensile_capacity: 40 kN/m, spacing: 0.5")), "has no `spacing`");
}

fn gabion(foundation: &str, courses: &str) -> Value {
    yaml(&format!(
        "format: 1
materials: {{stone: {{unit_weight: 18}}, sand: {{unit_weight: 18, friction_angle: 32}}, clay: {{unit_weight: 18, undrained_strength: {foundation}}}}}
wall: {{type: gabion, material: stone, joint_friction: 35, courses: {courses}}}
section: {{around_wall: {{backfill: sand, foundation: clay}}}}
analyses: {{a: {{type: wall}}}}"
    ))
}

#[test]
fn courses_are_counted_and_a_walls_material_needs_no_strength() {
    let case = gabion("60", "[{width: 3, height: 1, count: 4}]");
    close(number(&analysis(&case), "weight.wall"), 18.0 * 12.0, 1e-9);
    says(&refusal(with(&case, "section.around_wall.foundation: stone")), "has no strength");
}

#[test]
fn su_may_fall_or_follow_the_ground() {
    for (su, at) in [
        ("{value: 50, gradient: -4, datum: 2}", (|_, y| 50.0 - 4.0 * f64::max(2.0 - y, 0.0)) as fn(f64, f64) -> f64),
        ("{value: 50, gradient: -9, datum: ground, limit: 30}", |ground, y| f64::max(50.0 - 9.0 * (ground - y), 30.0)),
        ("{value: 20, gradient: 3, datum: ground}", |ground, y| 20.0 + 3.0 * (ground - y)),
        ("{value: 20, gradient: 3, datum: top}", |ground, y| 20.0 + 3.0 * (ground.min(6.0) - y)),
    ] {
        let layers = "section.layers: [{material: soil, bottom: 6}, {material: clay}], analyses.a.slices: 400";
        let result = analysis(with(
            &plain_slope(),
            &format!("materials.clay: {{unit_weight: 18, undrained_strength: {su}}}, {layers}"),
        ));
        let mut x: f64 = 0.0;
        for slice in items(&result, "methods.bishop.slices") {
            let middle = x + number(slice, "width") / 2.0;
            let base = 24.0 - (625.0 - (middle - 7.0).powi(2)).sqrt();
            if base < 6.0 {
                close(number(slice, "cohesion"), at((middle / 2.0).min(10.0), base), 1e-3);
            }
            x += number(slice, "width");
        }
        assert!(x > 25.0);
    }
    says(&refusal(gabion("{value: 50, gradient: 2, datum: 0, limit: 20}", "[{width: 3, height: 4}]")), "never reaches");
}

#[test]
fn a_wall_bears_on_the_weak_clay_under_a_crust_and_gains_nothing_from_its_backfill() {
    let bearing = |su: &str| number(&analysis(gabion(su, "[{width: 3, height: 4}]")), "bearing.fs");
    assert!(bearing("{value: 80, gradient: -70, datum: 0, limit: 10}") < 0.5 * bearing("80"));
    close(bearing("{value: 40, gradient: 5, datum: ground}"), bearing("{value: 40, gradient: 5, datum: 0}"), 1e-9);
}

#[test]
fn hidden_characters_reach_neither_the_terminal_nor_the_page() {
    let case = "format: 1\nproject: {title: \"a\\e[2Jb\\x9b\\r\"}
materials: {\"clay\u{202e}\": {unit_weight: 18, cohesion: 12, friction_angle: 20}, \"x\\e]0;\\a\": {unit_weight: 9, friction_angle: 9}}
section: {slope: {height: 5, angle: 30}, layers: [{material: clay}]}\nanalyses: {\"s\\e[31m\": {type: slope, title: שלום 12 kPa}}";
    let desk = Desk::with_case(case);
    let printed = desk.expect(0, "report case.yaml --keep-source");
    says(&printed, "hidden character");
    for text in [printed, desk.source(), desk.figures(), desk.text("reports/case.json")] {
        assert!(!text.contains(|c: char| c == '\u{202e}' || (c.is_control() && c != '\n')), "{text}");
    }
    says(&desk.source(), "שלום\u{200e} 12 kPa");
}

#[test]
fn check_names_a_logo_that_cannot_be_used_and_cmyk_is_converted() {
    let desk = Desk::with_case(with(&plain_slope(), "project.logo: logo.img"));
    for broken in [&b"\xff\xd8\xff\xe0 not a picture"[..], b"<svg><g></svg>"] {
        desk.write("logo.img", broken);
        for command in ["check", "report"] {
            says(&desk.expect(1, &format!("{command} case.yaml")), "the logo `logo.img` cannot be used");
        }
    }
    desk.write("logo.img", std::fs::read(project("tests/files/red-cmyk.jpg")).unwrap());
    desk.expect(0, "report case.yaml --keep-source");
    let converted = image::load_from_memory(&desk.bytes("reports/case-source/project-logo.png")).unwrap().to_rgb8();
    let [red, green, blue] = converted.get_pixel(4, 4).0;
    assert!(red > 200 && green < 60 && blue < 60);
}
