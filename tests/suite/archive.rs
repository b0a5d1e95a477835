//! A report carries its case, and can be solved again from the PDF alone.

use lopdf::{Document, Object};
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::common::*;

const SURVEY: &[u8] = b"x;y\r\n-20;0\r\n0;0\r\n20;10\r\n50;10\r\n";

/// A desk with `reports/case.pdf`, whose case has a byte order mark and reads a survey.
fn reported() -> Desk {
    let desk =
        Desk::with_case(format!("\u{feff}{}\r\n", with(&plain_slope(), "section.ground: {csv: data/ground.csv}")));
    desk.write("data/ground.csv", SURVEY);
    desk.expect(0, "report case.yaml");
    desk
}

/// Changes text in the attachments of `reports/case.pdf`, with or without the manifest's checksums following.
fn amend(desk: &Desk, changes: &[(&str, &str)], consistent: bool) {
    let hash = |text: &str| Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    let mut pdf = Document::load(desk.path("reports/case.pdf")).unwrap();
    let mut changes: Vec<(String, String)> = changes.iter().map(|(a, b)| (a.to_string(), b.to_string())).collect();
    // The results name the case's checksum, and the manifest names theirs.
    for _ in 0..=2 * usize::from(consistent) {
        let mut hashes = Vec::new();
        for stream in pdf.objects.values_mut().filter_map(|object| object.as_stream_mut().ok()) {
            if stream.dict.get(b"Type").and_then(Object::as_name).is_ok_and(|name| name == b"EmbeddedFile") {
                let old = String::from_utf8(stream.get_plain_content().unwrap()).unwrap();
                let new = changes.iter().fold(old.clone(), |text, (from, to)| text.replace(from, to));
                hashes.push((hash(&old), hash(&new)));
                stream.set_plain_content(new.into());
            }
        }
        changes = hashes;
    }
    pdf.save(desk.path("reports/case.pdf")).unwrap();
}

#[test]
fn a_report_declares_pdf_a3b_and_has_bookmarks() {
    let desk = Desk::with_case(with(&plain_slope(), "project: {title: North cut, date: 2025-07-09}"));
    desk.expect(0, "report case.yaml");
    let pdf = Document::load(desk.path("reports/case.pdf")).unwrap();
    let catalog = pdf.catalog().unwrap();
    assert!(["Outlines", "OutputIntents", "AF"].iter().all(|key| catalog.has(key.as_bytes())));
    let metadata = catalog.get_deref(b"Metadata", &pdf).unwrap().as_stream().unwrap().get_plain_content().unwrap();
    for words in ["<pdfaid:part>3<", "<pdfaid:conformance>B<", "North cut", "2025-07-09"] {
        says(str::from_utf8(&metadata).unwrap(), words);
    }
}

#[test]
fn the_same_case_gives_the_same_bytes() {
    let case = with(&plain_slope(), "analyses.a.surface: null");
    let bytes = |jobs: &str, epoch: &str| {
        let desk = Desk::with_case(&case);
        desk.command().env("SOURCE_DATE_EPOCH", epoch).args(["report", "case.yaml", "--jobs", jobs]).assert().success();
        desk.bytes("reports/case.pdf")
    };
    let first = bytes("1", "1772409600");
    assert!(first == bytes("2", "1772409700"));
    assert!(first != bytes("1", "1872409600"));
}

#[test]
fn extract_gives_back_every_byte_and_replaces_nothing() {
    let desk = reported();
    desk.expect(0, "extract reports/case.pdf -o out");
    for (extracted, original) in
        [("case.yaml", "case.yaml"), ("data/ground.csv", "data/ground.csv"), ("case.json", "reports/case.json")]
    {
        assert_eq!(desk.bytes(&format!("out/{extracted}")), desk.bytes(original));
    }
    desk.expect(0, "extract reports/case.pdf -o out");
    desk.write("other/data/ground.csv", "mine");
    says(&desk.expect(1, "extract reports/case.pdf -o other"), "exists and is different");
    assert_eq!(desk.text("other/data/ground.csv"), "mine");
    assert!(!desk.path("other/case.yaml").exists());
}

#[test]
fn extract_stays_inside_its_folder() {
    let desk = Desk::new();
    desk.write("ground.csv", SURVEY);
    desk.write("job/case.yaml", with(&plain_slope(), "section.ground: {csv: ../ground.csv}").to_string());
    desk.expect(0, "report job/case.yaml --allow-outside");
    desk.expect(0, "extract reports/case.pdf -o deep/out");
    assert_eq!(desk.bytes("deep/out/outside/ground.csv"), SURVEY);
    assert!(!desk.path("deep/ground.csv").exists());
    desk.expect(0, "verify reports/case.pdf");
}

#[test]
fn verify_needs_nothing_but_the_report() {
    let desk = Desk::new();
    desk.write("alone.pdf", reported().bytes("reports/case.pdf"));
    says(&desk.expect(0, "verify alone.pdf"), "every value is the same");
}

#[test]
fn verify_lists_what_differs_with_both_versions() {
    let desk = reported();
    let results: Value = serde_json::from_str(&desk.text("reports/case.json")).unwrap();
    let (fs, version) = (format!("\"fs\": {}", results["analyses"]["a"]["fs"]), env!("CARGO_PKG_VERSION"));
    amend(&desk, &[(&fs, "\"fs\": 9.5"), (&format!("\"{version}\""), "\"0.0.1\"")], true);
    let printed = desk.expect(1, "verify reports/case.pdf -o record.pdf");
    says(&printed, "analyses.a.fs was 9.5 (lereng 0.0.1)");
    says(&printed, &format!("(lereng {version})"));
}

#[test]
fn between_versions_recorded_surfaces_hold_and_only_a_verdict_fails() {
    // An older search that stopped on the given circle, which is over 5 % too high.
    let high = "analyses.a.surface.circle: {center: [10, 30], radius: 36}";
    for (required, code, words) in [(1.2, 0, "change no verdict"), (1.7, 1, "the verdict was OK, and today is NOT OK")]
    {
        let desk = Desk::with_case(with(&plain_slope(), &format!("{high}, analyses.a.required: {required}")));
        desk.expect(0, "report case.yaml --no-review");
        let surface = format!(",\"surface\":{}", yaml(&desk.text("case.yaml"))["analyses"]["a"]["surface"]);
        let version = format!("\"{}\"", env!("CARGO_PKG_VERSION"));
        amend(&desk, &[(&surface, ""), (&version, "\"0.0.1\""), ("\"reviewed\": false", "\"reviewed\": true")], true);
        let printed = desk.expect(code, "verify reports/case.pdf");
        for words in [words, "1 of 1 values hold", "the factor was", "pages were not checked"] {
            says(&printed, words);
        }
    }
}

#[test]
fn verify_holds_the_printed_pages_and_allows_annotations() {
    let desk = reported();
    let mut pdf = Document::load(desk.path("reports/case.pdf")).unwrap();
    let (page, note) =
        (pdf.get_pages()[&2], lopdf::dictionary! {"Subtype" => "Text", "Contents" => Object::string_literal("seen")});
    pdf.get_dictionary_mut(page).unwrap().set("Annots", vec![note.into()]);
    pdf.save(desk.path("annotated.pdf")).unwrap();
    let printed = desk.expect(0, "verify annotated.pdf");
    says(&printed, "print what the case gives");
    says(&printed, "They are on these pages: 2.");
    // A dot of 1 pt, as a decimal point would be.
    pdf.add_page_contents(page, b" q 0 g 300 12 1 1 re f Q".into()).unwrap();
    pdf.save(desk.path("changed.pdf")).unwrap();
    says(&desk.expect(1, "verify changed.pdf"), "do not print what the case gives: 2.");
}

#[test]
fn pages_in_a_firms_style_are_checked_only_with_that_style() {
    let desk = Desk::with_case(plain_slope());
    desk.write("own/words/en.yaml", "report.kind: Design note");
    desk.expect(0, "report case.yaml --templates own");
    says(&desk.expect(0, "verify reports/case.pdf"), "pass the --templates");
    says(&desk.expect(0, "verify reports/case.pdf --templates own"), "print what the case gives");
}

#[test]
fn reports_that_other_programs_have_saved_are_read() {
    let desk = Desk::new();
    for (name, code, words) in [
        ("signed", 0, "Digital signatures: 1"),
        ("saved-by-ghostscript", 0, "4 of 4 values hold"),
        ("factor-overprinted", 1, "has printed over these pages: 1"),
        ("merged", 0, "2 of 2 hold"),
        ("password", 1, "protected by a password"),
    ] {
        desk.write("old.pdf", std::fs::read(project(&format!("tests/files/{name}.pdf"))).unwrap());
        says(&desk.expect(code, "verify old.pdf"), words);
    }
}

#[test]
fn a_damaged_report_is_refused() {
    let desk = reported();
    desk.write("cut.pdf", &desk.bytes("reports/case.pdf")[..20_000]);
    says(&desk.expect(1, "extract cut.pdf"), "hint: ");
    amend(&desk, &[("50;10", "50;11")], false);
    says(&desk.expect(1, "verify reports/case.pdf"), "no longer carries data/ground.csv");
}

#[test]
fn the_sample_reports_verify_and_are_of_todays_cases() {
    let (samples, desk) = (files("reports", "pdf"), Desk::new());
    assert!(samples.len() >= 3);
    for sample in samples {
        let stem = sample.file_stem().unwrap().to_str().unwrap();
        desk.write("sample.pdf", std::fs::read(&sample).unwrap());
        says(&desk.expect(0, "verify sample.pdf"), "print what the case gives");
        desk.expect(0, &format!("extract sample.pdf -o {stem}"));
        let job = Some(format!("cases/{stem}")).filter(|folder| project(folder).is_dir());
        for case in job.map_or(vec![project(&format!("cases/{stem}.yaml"))], |folder| files(&folder, "yaml")) {
            assert_eq!(
                desk.bytes(&format!("{stem}/{}", case.file_name().unwrap().display())),
                std::fs::read(case).unwrap()
            );
        }
    }
}
