//! Faulty input is refused, and suspect input warned of, at its line.

use crate::common::*;

const CASE: &str = "format: 1
materials:
  soil: {unit_weight: 20, cohesion: 10, friction_angle: 25}
section:
  ground: [[-20, 0], [0, 0], [20, 10], [50, 10]]
  layers: [{material: soil}]
analyses:
  a: {type: slope}
";

fn changed(from: &str, to: &str) -> String {
    says(CASE, from);
    CASE.replace(from, to)
}

#[track_caller]
fn refused_at(case: &str, line: usize, cause: &str) {
    let message = refusal(case);
    says(&message, &format!("case.yaml:{line}:"));
    says(&message, case.lines().nth(line - 1).unwrap().trim().split_at_checked(10).unwrap_or_default().0);
    says(&message, cause);
}

#[test]
fn each_fault_is_named_at_its_line() {
    let bow_tie = "soil}]\n  regions: [{material: soil, polygon: [[0, 0], [9, -5], [9, 0], [0, -5]]}]";
    for (from, to, line, cause) in [
        ("cohesion", "cohesoin", 3, "`cohesion`"),
        ("cohesion: 10", "cohesion: 10, cohesion: 12", 3, "given twice"),
        ("cohesion: 10", "cohesion: 10,5", 3, "decimal comma"),
        ("[20, 10]", "[20,5, 10]", 5, "decimal comma"),
        ("  layers", "\tlayers", 6, "tab"),
        ("cohesion: 10", "cohesion: 10 kN/m3", 3, "measures a unit weight, but this is a pressure"),
        ("cohesion: 10", "cohesion: .nan", 3, "not a number"),
        ("cohesion: 10", "cohesion: .inf", 3, "not a number"),
        ("cohesion: 10", "cohesion: -1", 3, "outside the range"),
        ("friction_angle: 25", "friction_angle: 95", 3, "outside the range"),
        ("unit_weight: 20", "unit_weight: 1800", 3, "outside the range"),
        ("material: soil", "material: soill", 6, "`soil`"),
        ("[[-20, 0], [0, 0], [20, 10], [50, 10]]", "{csv: absent.csv}", 5, "no such file"),
        ("[20, 10]", "[-2, 10]", 5, "overhang"),
        ("soil}]", bow_tie, 7, "crosses itself"),
        ("type: slope", "type: slope, surface: {circle: {center: [0, 50], radius: 5}}", 8, "misses the ground"),
        ("format: 1", "format: 2", 1, "newer"),
        ("analyses:", "water: {table: 3}\nanalyses:", 7, "ponding"),
    ] {
        refused_at(&changed(from, to), line, cause);
    }
}

#[test]
fn set_and_vary_are_held_to_the_same_rules() {
    for (path, value, cause) in [
        ("materials.soil.cohesoin", "5", "`cohesion`"),
        ("materials.soil.cohesion", "5 m", "measures a length"),
        ("materials.soil.cohesion", ".nan", "not a number"),
        ("materials.soil.friction_angle", "120", "outside the range"),
        ("section.layers.0.material", "rock", "`rock`"),
        ("section.ground", "[[0, 0], [9, 0], [8, 5], [20, 5]]", "overhang"),
    ] {
        for tail in [
            format!("  b: {{type: slope, set: {{{path}: {value}}}}}"),
            format!("  b: {{type: sweep, of: a, vary: {{{path}: [{value}]}}}}"),
            format!("variants: {{v: {{set: {{{path}: {value}}}}}}}"),
        ] {
            refused_at(&format!("{CASE}{tail}"), 9, cause);
        }
    }
}

#[test]
fn faults_are_reported_together() {
    let message =
        refusal(changed("cohesion: 10", "cohesion: 10 m").replace("layers", "layres").replace("slope", "slop"));
    for line in [3, 6, 8] {
        says(&message, &format!("case.yaml:{line}:"));
    }
}

#[test]
fn a_fault_in_a_csv_file_names_that_file() {
    let desk = Desk::with_case(changed("[[-20, 0], [0, 0], [20, 10], [50, 10]]", "{csv: ground.csv}"));
    for (table, line, cause) in [
        ("x,y\n0,0\n20,ten", 3, "not a number"),
        ("x,y\n0,0\n#REF!,9", 3, "not a number"),
        ("x,y\n0,0\n20,5,10", 3, "decimal comma"),
        ("x,y\n0,0\n20,", 3, "has no `y`"),
        ("x,y,note\n0,0,\n20,5,\"crest", 3, "a quote"),
        ("x,y\nTBC,TBC", 2, "not a number"),
        ("x (m),y (m)\nft,ft", 2, "not a number"),
        ("x,y (kPa)\n0,0", 1, "measures a pressure"),
        ("No,Elevation\n1,0", 1, "no column named `x`"),
        ("x,y,z\n0,100,0\n20,104,10", 1, "either could be `y`"),
    ] {
        desk.write("ground.csv", format!("{table}\n50,10\n"));
        let message = desk.expect(1, "check case.yaml");
        says(&message, &format!("ground.csv:{line}:"));
        says(&message, cause);
        assert_eq!(message.matches("error").count(), 1, "{message}");
    }
}

#[test]
fn every_column_that_is_not_read_by_its_name_is_warned_of() {
    let desk = Desk::with_case(changed("[[-20, 0], [0, 0], [20, 10], [50, 10]]", "{csv: ground.csv}"));
    desk.write("ground.csv", "No,x,y,water,rock\n1,0,0,1,2\n2,20,10,3,4\n");
    let printed = desk.expect(0, "check case.yaml");
    assert!(["water is not read", "rock is not read"].iter().all(|words| printed.contains(words)), "{printed}");
    desk.write("ground.csv", "a,h\n0,0\n20,10\n");
    says(&desk.expect(0, "check case.yaml"), "h is read as y");
}

#[test]
fn a_set_never_loses_a_value_in_silence() {
    let with_set = |set: &str| format!("{CASE}  b: {{type: slope, set: {{{set}}}}}");
    refused_at(&with_set("materials.soil.cohesion: "), 9, "has no value");
    refused_at(&with_set("seismic.kh: 0.1, seismic: {kv: 0.05}"), 9, "replaces the value just given");
    let misnamed = solve(with_set("materials.Soil: {unit_weight: 18, friction_angle: 20}"));
    assert!(warns(&misnamed, "Soil is not used"));

    let layers = "[{material: soil, bottom: 8}, {material: weak, bottom: 2}, {material: soil}]";
    let layered = with_set("section.layers.0: null, section.layers.1: null")
        .replace("[{material: soil}]", layers)
        .replace("materials:", "materials:\n  weak: {unit_weight: 20, friction_angle: 15}");
    close(number(&solve(layered), "analyses.b.fs"), number(&analysis(CASE), "fs"), 1e-9);
}

#[test]
fn likely_slips_are_warned_of() {
    for (from, to, words) in [
        ("cohesion: 10", "cohesion: 8 kg/cm2", "outside the usual"),
        ("[20, 10], [50, 10]", "[20000, 10000], [50000, 10000]", "millimetres"),
        (
            "0], [0, 0], [20, 10], [50, 10]]\n  layers: [",
            "300], [0, 300], [20, 310]]\n  layers: [{material: soil, bottom: 3}, ",
            "not a depth",
        ),
        ("type: slope", "type: slope, condition: undrained", "No material has an undrained strength"),
        ("analyses:", "analyses:\n  x-section: {type: slope}", "x-section is left out"),
        ("analyses:", "project:\n  client: PT Maju #2\nanalyses:", "ends after “PT Maju”"),
    ] {
        assert!(warns(&solve(changed(from, to)), words), "{words}");
    }
}

#[test]
fn suspect_values_are_warned_of_on_the_terminal_and_in_the_report() {
    let case = changed(
        "20, cohesion: 10, friction_angle: 25}",
        "1.8, cohesion: 0.04, friction_angle: 25}\n  spare: {unit_weight: 18, friction_angle: 30}",
    ) + "loads: {far: {type: line, force: 10, at: 900}}
supports: {aloft: {type: nail, head: [5, 30], length: 5, tensile_capacity: 90}}";
    let desk = Desk::with_case(case);
    let (terminal, report) = (desk.expect(0, "report case.yaml --keep-source"), desk.source());
    for words in ["1.8 is read as", "0.04 is read as", "spare is not used", "far lies outside", "aloft lies outside"] {
        says(&terminal, words);
        says(&report, words);
    }
    assert!(!Desk::with_case(CASE).expect(0, "check case.yaml").contains("warning"));
}

#[test]
fn a_case_reads_nothing_outside_its_folder_unless_allowed() {
    let desk = Desk::new();
    desk.write("ground.csv", "x,y\n-20,0\n0,0\n20,10\n50,10\n");
    for name in ["../ground.csv".into(), desk.path("ground.csv").display().to_string()] {
        desk.write("job/case.yaml", changed("[[-20, 0], [0, 0], [20, 10], [50, 10]]", &format!("{{csv: '{name}'}}")));
        says(&desk.expect(1, "check job/case.yaml"), "--allow-outside");
        desk.expect(0, "check job/case.yaml --allow-outside");
    }
}
