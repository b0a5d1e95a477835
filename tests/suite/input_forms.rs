//! Files as people really save them give the same results as clean ones.

use serde_json::Value;

use crate::common::*;

const CLEAN: &str = "format: 1
project: {title: Talud é}
materials:
  fill: {unit_weight: 19.6, cohesion: 4.2, friction_angle: 30}
  clay: {unit_weight: 19.6, cohesion: 12, friction_angle: 30}
section:
  ground: [[-20, 0], [0, 0], [20.5, 10], [50, 10]]
  layers: [{material: fill, bottom: 4}, {material: clay}]
analyses:
  a: {type: slope, methods: [bishop], search: circular}
";
const GROUND: &str = "[[-20, 0], [0, 0], [20.5, 10], [50, 10]]";

fn factor(desk: &Desk) -> f64 {
    number(&desk.results("case.yaml"), "analyses.a.fs")
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The ways that editors and spreadsheets save a text.
fn saved(text: &str) -> Vec<Vec<u8>> {
    let (windows, marked) = (text.replace('\n', "\r\n"), format!("\u{feff}{text}"));
    let mut forms = vec![
        utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&windows).0.into(),
    ];
    forms.extend([marked, windows, text.replace(' ', "\u{a0}"), text.trim_end().into()].map(String::into_bytes));
    forms
}

#[test]
fn the_examples_read_the_same_however_they_are_saved() {
    let desk = Desk::new();
    let survey = read("cases/data/ukur-sta-2.csv");
    for case in ["cut-slope", "lereng-jalan", "starters/wall", "starters/slices"] {
        let (text, path) = (read(&format!("cases/{case}.yaml")), project(&format!("cases/{case}.yaml")));
        let clean: Value = serde_json::from_str(&lereng::Case::open(path).unwrap().solve().unwrap().json()).unwrap();
        for (case, survey) in saved(&text).into_iter().zip(saved(&survey)) {
            desk.write("case.yaml", case);
            desk.write("data/ukur-sta-2.csv", survey);
            assert_eq!(desk.results("case.yaml")["analyses"], clean["analyses"]);
        }
    }
}

#[test]
fn letters_survive_every_encoding() {
    let desk = Desk::new();
    for bytes in saved(CLEAN) {
        desk.write("case.yaml", bytes);
        assert_eq!(desk.results("case.yaml")["case"]["title"], "Talud é");
    }
}

#[test]
fn other_ways_of_typing_give_the_same_factor() {
    let clean = number(&analysis(CLEAN), "fs");
    let merged = "x-base: &base {unit_weight: 19.6}\nx-soil: &soil {<<: *base, friction_angle: 30}\nmaterials:";
    for changes in [
        &[("-20", "−20")][..],
        &[("friction_angle: 30", "friction_angle: 30°")],
        &[("friction_angle: 30", "Friction Angle: 30 deg")],
        &[("unit_weight: 19.6", "unit_weight: 19.6 kN/m³")],
        &[("unit_weight: 19.6", "unit_weight: 19.6 KN/M3")],
        &[("unit_weight: 19.6", "unit_weight: \"19,6\"")],
        &[("cohesion: 4.2", "cohesion: \"0,0042 MPa\"")],
        &[("type: slope", "type: Slope"), ("bishop", "BISHOP"), ("circular", "Circular")],
        &[(GROUND, "[[50, 10], [20.5, 10], [0, 0], [-20, 0]]")],
        &[(GROUND, "[[-20, 0], [0, 0], [0, 0], [20.5, 10], [20.5, 10], [50, 10]]")],
        &[(GROUND, "[[-2000 cm, 0], [0, 0], [20500 mm, 10 m], [50, 10]]")],
        &[("unit_weight: 19.6,", "<<: *soil,"), (", friction_angle: 30", ""), ("materials:", merged)],
    ] {
        let text = changes.iter().fold(CLEAN.to_string(), |text, (from, to)| {
            says(&text, from);
            text.replace(from, to)
        });
        close(number(&analysis(&text), "fs"), clean, 1e-9);
    }
}

#[test]
fn a_region_a_hair_off_a_line_leaves_no_seam() {
    let region = |gap: f64| {
        let polygon = format!("[[{}, {}], [50, 4], [50, 10], [20.5, {}]]", 8.2 + gap, 4.0 - gap, 10.0 - gap);
        let changes =
            format!("section.layers: [{{material: clay}}], section.regions: [{{material: fill, polygon: {polygon}}}]");
        number(&analysis(with(&yaml(CLEAN), &changes)), "fs")
    };
    for gap in [0.0, 1e-9, -1e-7, 1e-5] {
        close(region(gap), number(&analysis(CLEAN), "fs"), 1e-3);
    }
}

#[test]
fn masses_become_weights() {
    // The overburden at 1 m is the unit weight itself.
    for (typed, expected) in [
        ("1.435 t/m3", 1.435 * 9.80665),
        ("'1,1 gr/cm³'", 1.1 * 9.80665),
        ("1800 kg/m3", 1.8 * 9.80665),
        ("120 pcf", 120.0 * 0.157_087_464),
    ] {
        let changes = format!("materials.soil.unit_weight: {typed}, analyses.a: {{type: stress, points: [[40, 9]]}}");
        close(number(&analysis(with(&plain_slope(), &changes)), "points.0.total"), expected, 1e-8);
    }
}

#[test]
fn a_number_with_two_readings_takes_the_possible_one_and_says_so() {
    let desk = Desk::with_case(CLEAN.replace("unit_weight: 19.6", "unit_weight: '1,435 t/m3'"));
    says(&desk.expect(0, "check case.yaml"), "is read as 14.07 kN/m³");
    close(factor(&desk), number(&analysis(CLEAN.replace("19.6", "1.435 t/m3")), "fs"), 1e-12);
    says(&refusal(CLEAN.replace("4.2", "1.500 kg/m2")), "can be read as 1.5 or as 1500");
    let price = "format: 1\ncosts: {items: {stone: {quantity: 1, price: 200.000}}}";
    says(&refusal(price), "can be read as 200 or as 200000");
}

#[test]
fn a_line_reads_from_any_spreadsheets_csv() {
    let clean = factor(&Desk::with_case(CLEAN));
    let desk = Desk::with_case(CLEAN.replace(GROUND, "{csv: ground.csv}"));
    for table in [
        "x,y\n-20,0\n0,0\n20.5,10\n50,10\n",
        "-20,0\n0,0\n20.5,10\n50,10",
        "x;y\n-20;0\n0;0\n20,5;10\n50;10\n",
        "sep=;\nX;Y\n-20;0\n0;0\n20,5;10\n50;10\n",
        "y\tx\n0\t-20\n0\t0\n10\t20.5\n10\t50\n",
        "Section A-A,,\n,,\npoint,x (cm),y [mm]\nA,-2000,0\n,,\nB,0,0\nC,2050,10000\n\nD,5000,10000\n,,\n",
        "Tinggi;Jarak\n0;-20\n±0,00;0\n10;20,5\n10;50\n",
        "# x (cm),y (cm)\n-2000,0\n# toe\n0,0\n2050,1000\n5000,1000\n",
        "x_cm,y_cm\n-2000,0\n0,0\n2050,1000\n5000,1000\n",
        "# Surveyed in 2025\n#,x,y (mdpl),z\n(1),(2),(3),(4)\n#1,-20,0,0\n#2,0,0,0\n#3,20.5,10,0\n#4,50,10,0\n",
        "x,y\ncm,m\n-2000,0\n0,0\n2050,10\n5000,10\n",
        "\"x\",\"y\"\n\"-20\",\"0\"\n\"0\",\"0\"\n\"20,5\",\"10\"\n\"50\",\"10\"\n",
    ] {
        desk.write("ground.csv", table);
        close(factor(&desk), clean, 1e-9);
    }
}

#[test]
fn a_slice_table_reads_from_csv_with_units_in_its_header() {
    let desk = Desk::with_case("format: 1\nanalyses: {a: {type: slice_table, slices: {csv: slices.csv}}}");
    let header = "No;Weight (t/m);Alpha (°);Base length (cm);Cohesion (kg/cm2);Friction angle";
    desk.write("slices.csv", format!("Trial 1\n\n{header}\n1;10,5;30;200;0,1;0\n2;4,5;30;100;0,1;0\n"));
    // 1 t/m2 over 3 m, against 15 t/m on a 30 degree plane.
    close(factor(&desk), 3.0 / 7.5, 1e-9);
    let table = desk.text("slices.csv");
    desk.write("slices.csv", table.replace("(t/m)", "(t)"));
    close(factor(&desk), 3.0 / 7.5, 1e-9);
    desk.write("slices.csv", table.replace("(t/m)", "(lb)"));
    says(&desk.expect(1, "check case.yaml"), "this is a force per length");
}
