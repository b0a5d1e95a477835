//! What reports print, read from their Typst source.

use lopdf::Document;
use serde_json::{Value, json};

use crate::common::*;

fn typeset(case: impl std::fmt::Display) -> Desk {
    let desk = Desk::with_case(case);
    desk.expect(0, "report case.yaml --keep-source");
    desk
}

/// The numbers among the string literals of a line.
fn printed(line: &str) -> Vec<f64> {
    line.split('"').skip(1).step_by(2).filter_map(|text| text.replace('−', "-").parse().ok()).collect()
}

#[test]
fn the_printed_slice_columns_add_up_to_the_printed_factor() {
    let loaded = "water.table: [[0, 0], [30, 6]], seismic.kh: 0.1, loads.q: {type: strip, pressure: 20, from: 20.5}";
    for method in METHODS.into_iter().filter(|method| *method != "janbu_corrected") {
        let desk = typeset(with(&plain_slope(), &format!("{loaded}, analyses.a.methods: [{method}]")));
        let (source, results) = (desk.source(), desk.results("case.yaml"));
        // A wide table is in two parts, of which the forces are the last.
        let mut lines = source[source.rfind("total: ([Σ]").unwrap()..].lines();
        let totals = printed(lines.next().unwrap());
        let slices = items(&results, &format!("analyses.a.methods.{method}.slices"));
        let rows: Vec<Vec<f64>> = lines.by_ref().take(slices.len()).map(printed).collect();
        // R and D are last, but for the side forces.
        let after = if METHODS[..4].contains(&method) { 0 } else { 2 };
        let [resisting, driving] = [2, 1].map(|back| rows.iter().map(|row| row[row.len() - after - back]).sum::<f64>());
        close(resisting, totals[totals.len() - 2], 1e-12);
        close(driving, totals[totals.len() - 1], 1e-12);
        let step =
            printed(source.lines().find(|line| line.contains("(sum R)")).unwrap().split_once("(sum R)").unwrap().1);
        // A step has four digits, or as many more as its result needs.
        (0..2).for_each(|k| close(step[k], totals[totals.len() - 2 + k], 5e-4));
        assert!((resisting / driving - step[2]).abs() <= 7e-4, "{method}");
        assert!((number(&results, "analyses.a.fs") - step[2]).abs() <= 5e-4, "{method}");
    }
}

#[test]
fn text_stays_text() {
    // Read as markup, code, a template or XML, any part of this would fail the run.
    let text = "=a #panic() ] $ * _ ` @x <b> & \\ \" // /* << x >> <% {y}";
    let mut case = with(&plain_slope(), "section.layers.0.material: null, materials: null, analyses: null");
    case["project"] = json!({"title": text, "client": text, "notes": text, "revisions": [{"revision": text}]});
    case["materials"] = json!({text: {"unit_weight": 20, "cohesion": 10, "friction_angle": 25, "source": text}});
    case["section"]["layers"][0]["material"] = text.into();
    case["loads"] = json!({text: {"type": "line", "force": 5, "at": 22}});
    case["analyses"] = json!({
        "a": {"type": "slope", "title": text},
        "b": {"type": "sweep", "of": "a", "vary": {"section.layers.0.material": [text]}},
    });
    case["variants"] = json!({"v": {"title": text, "set": {"seismic.kh": 0.1}}});
    case["costs"] = json!({"currency": text, "items": {text: {"unit": text, "quantity": 1, "price": 2}}});
    let desk = typeset(case);
    says(&desk.source(), &text.replace('\\', "\\\\").replace('"', "\\\""));
    says(&desk.figures(), "&lt;b&gt; &amp;");
    says(&desk.text("reports/case.b.csv"), "\"'=a #panic()");
}

#[test]
fn a_character_that_no_font_has_is_warned_of_and_the_report_is_written() {
    let desk = Desk::with_case(with(&plain_slope(), "project.title: \"Cut \\U0010FFF0\""));
    says(&desk.expect(0, "report case.yaml --keep-source"), "U+10FFF0");
    says(&desk.source(), "No font has 1");
}

#[test]
fn a_failed_method_is_printed_as_not_ok() {
    let afloat =
        "materials.soil: {unit_weight: 8, friction_angle: 25}, water.table: {depth: 0}, analyses.a.required: 1.3";
    let desk = typeset(with(&plain_slope(), afloat));
    assert!(desk.results("case.yaml")["analyses"]["a"]["fs"].is_null());
    says(&desk.source(), "verdict(false)");
    assert!(!desk.source().contains("verdict(true)"));
}

#[test]
fn a_factor_under_one_is_never_shown_as_a_pass() {
    let case = with(&plain_slope(), "analyses.a.required: 1.2, analyses.b: {type: slope, set: {seismic.kh: 0.4}}");
    let desk = Desk::with_case(case);
    assert!(!desk.expect(0, "report . --keep-source").contains("OK"));
    says(&desk.source(), "A factor of safety is under 1, in an analysis");
    let joint = "standard: null, wall.joint_friction: 3, analyses: {a: {type: wall, required: {bearing: 1}}}";
    let wall = with(&starter("gabion"), joint);
    says(&typeset(wall).source(), "the review finds a failure");
}

#[test]
fn a_slice_table_keeps_the_static_requirement_in_an_earthquake() {
    let changes = "standard: sni-8460, seismic.kh: 0.3, analyses.by_hand.required: null";
    let results = solve(with(&starter("slices"), changes));
    assert_eq!(number(&results, "analyses.by_hand.required"), 1.5);
    assert!(warns(&results, "takes no earthquake"));
}

#[test]
fn an_indonesian_report_has_its_own_words_and_decimal_commas() {
    let desk = typeset(with(&plain_slope(), "report.language: id, water.table: 0, materials.soil.cohesion: 0.5"));
    let (source, fs) = (desk.source().to_lowercase(), number(&desk.results("case.yaml"), "analyses.a.fs"));
    for words in [
        "faktor keamanan",
        "bidang longsor",
        "irisan",
        "muka air tanah",
        "dibaca",
        &format!("{fs:.3}").replace('.', ","),
    ] {
        says(&source, words);
    }
    says(&desk.figures(), &format!("FK = {fs:.3}").replace('.', ","));
    assert!(!source.contains("factor of safety") && !source.contains(&format!("\"{fs:.3}\"")));
}

#[test]
fn every_example_gives_a_report_in_indonesian() {
    let desk = Desk::new();
    let examples = ["road-cut", "three-remedies", "weak-seam", "twelve-methods", "reinforced-fill"];
    let examples = examples.map(|name| project(&format!("cases/{name}.yaml")));
    for path in files("cases/starters", "yaml").into_iter().chain(examples) {
        let case = with(&yaml(&std::fs::read_to_string(&path).unwrap()), "report.language: id");
        desk.write(path.file_name().unwrap().to_str().unwrap(), case.to_string());
    }
    says(&desk.expect(0, "report ."), &format!("Wrote {0} of {0}", 5 + files("cases/starters", "yaml").len()));
}

/// The count of pages and the width of the first, in points.
fn pages(case: &Value) -> (usize, f32) {
    let pdf = Document::load_mem(&typeset(case).bytes("reports/case.pdf")).unwrap();
    let first = pdf.get_dictionary(pdf.get_pages()[&1]).unwrap();
    (pdf.get_pages().len(), first.get(b"MediaBox").unwrap().as_array().unwrap()[2].as_float().unwrap().round())
}

#[test]
fn hard_content_is_typeset_in_both_languages() {
    let mut case = with(&plain_slope(), "analyses.a: {type: slope, slices: 200}, materials: {}, section.layers: []");
    case["section"]["ground"] = json!([[0, 0], [230, 0], [250, 10], [500, 10]]);
    for i in 0..15 {
        let name = format!("Completely_weathered_tuffaceous_sandstone_with_clay_infill_{i}");
        case["materials"][&name] = json!({"unit_weight": 18, "cohesion": 5 + i, "friction_angle": 25});
        let layer = if i < 14 { json!({"material": name, "bottom": 9 - i}) } else { json!({"material": name}) };
        case["section"]["layers"].as_array_mut().unwrap().push(layer);
    }
    for language in ["en", "id"] {
        assert!((6..=14).contains(&pages(&with(&case, &format!("report.language: {language}"))).0));
    }
}

#[test]
fn paper_and_detail() {
    let case = with(&plain_slope(), "analyses.a.slices: 200");
    let (full, summary) = (pages(&case), pages(&with(&case, "report: {paper: letter, detail: summary}")));
    assert_eq!((full.1, summary.1), (595.0, 612.0));
    assert!(summary.0 + 2 <= full.0);
}

#[test]
fn a_logo_is_shown_and_a_bad_one_refused() {
    let desk = Desk::with_case(with(&plain_slope(), "project.logo: logo.svg"));
    desk.write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='9'/></svg>");
    desk.expect(0, "report case.yaml --keep-source");
    says(&desk.source(), "image(\"project-logo.svg\"");
    desk.write("logo.svg", "not a picture");
    says(&desk.expect(1, "report case.yaml"), "case.yaml:1:");
}

#[test]
fn a_firms_templates_replace_the_built_in_ones() {
    let desk = typeset(plain_slope());
    desk.expect(0, "templates all");
    desk.expect(0, "report case.yaml --templates all -o same");
    assert!(desk.bytes("same/case.pdf") == desk.bytes("reports/case.pdf"));

    desk.write("own/traceability.typ", "House style, F = << chapters[0].result.fs | n(1) >>");
    desk.write("own/words/en.yaml", "basis: Design basis");
    desk.expect(0, "report case.yaml --templates own --keep-source");
    says(&desk.source(), "House style, F = #\"");
    says(&desk.source(), "Design basis");
}

#[test]
fn an_error_in_a_template_names_its_line() {
    let desk = Desk::with_case(plain_slope());
    desk.write("private.txt", "private");
    for fault in [
        "<< projet.title >>",
        "<% if %>",
        "#no_such_function()",
        "#read(\"../private.txt\")",
        "<% include \"../private.txt\" %>",
    ] {
        desk.write("own/traceability.typ", format!("<# A comment. #>\n<% if true %>\nText\n<% endif %>\n{fault}\n"));
        says(&desk.expect(1, "report case.yaml --templates own"), "traceability.typ:5");
    }
}
