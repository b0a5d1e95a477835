//! A case past a limit is refused by that limit's name, before any work.

use crate::common::*;

#[test]
fn counts_are_limited() {
    let points: Vec<[usize; 2]> = (0..20_001).map(|x| [x, 0]).collect();
    let cohesion = "materials.soil.cohesion";
    let sweep = |vary: &str| format!("analyses.b: {{type: sweep, of: a, vary: {{{vary}}}}}");
    let samples =
        |rest| format!("analyses.b: {{type: reliability, of: a, variables: {{{cohesion}: {{sd: 1}}}}, {rest}}}");
    let steps = "{from: 1, to: 21, step: 0.1}";
    for (changes, limit) in [
        (format!("section.ground: {points:?}"), "20000"),
        ("analyses.a.slices: 10001".into(), "10000"),
        (sweep(&format!("{cohesion}: {{from: 0, to: 1000, step: 1e-9}}")), "10000"),
        (sweep(&format!("{cohesion}: {steps}, materials.soil.friction_angle: {steps}")), "10000"),
        (samples("samples: 2000001"), "2000000"),
        (samples("samples: 20001, surface: search") + ", analyses.a.surface: null", "20000"),
    ] {
        says(&refusal(with(&plain_slope(), &changes)), limit);
    }
}

#[test]
fn nesting_and_aliases_are_limited() {
    for depth in [40, 100_000] {
        says(&refusal(format!("format: 1\nx-deep: {}{}", "[".repeat(depth), "]".repeat(depth))), "limit of 32 levels");
    }
    let doubling = (1..28).map(|i| format!("x-{i}: &a{i} [*a{0}, *a{0}]\n", i - 1));
    says(&refusal(format!("format: 1\nx-0: &a0 [1]\n{}", doubling.collect::<String>())), "limit of 400000 values");
}

#[test]
fn files_are_limited() {
    let desk = Desk::with_case(format!("{}\n{}", plain_slope(), "# a comment\n".repeat(400_000)));
    says(&desk.expect(1, "check case.yaml"), "limit of 4 MB");
}

#[test]
fn comments_do_not_count_towards_a_csv_files_rows() {
    let case =
        with(&plain_slope(), "section.ground: {csv: ground.csv}, analyses.a: {type: stress, points: [[19999, -1]]}");
    let (desk, comments) = (Desk::with_case(case), "# a note\n".repeat(200));
    let level: String = (0..19_998).map(|x| format!("{x},0\n")).collect();
    let table = format!("{comments}x,y\n{comments}{level}19998,4\n20000,4\n");
    desk.write("ground.csv", &table);
    // The last two rows put 5 m of soil over the point.
    close(number(&desk.results("case.yaml"), "analyses.a.points.0.total"), 100.0, 1e-9);
    desk.write("ground.csv", table + "20001,4\n");
    says(&desk.expect(1, "check case.yaml"), "limit of 20000 rows");
}

#[test]
fn a_dense_survey_gives_the_factor_of_the_plain_ground() {
    let ground: Vec<[f64; 2]> = (0..=4900)
        .map(|i| f64::from(i) / 70.0 - 20.0)
        .map(|x| [x, (x / 2.0).clamp(0.0, 10.0) + 1e-4 * (50.0 * x).sin()])
        .collect();
    let dense = analysis(with(&plain_slope(), &format!("section.ground: {ground:?}")));
    close(number(&dense, "fs"), number(&analysis(plain_slope()), "fs"), 1e-3);
}

#[test]
fn the_product_of_the_limits_is_limited() {
    let mut case = with(&plain_slope(), "analyses.a.slices: 10000");
    for i in 0..6 {
        case["analyses"][format!("copy{i}")] = case["analyses"]["a"].clone();
        case["variants"][format!("v{i}")] = yaml("{set: {materials.soil.cohesion: 5}}");
    }
    says(&refusal(case), "limit of 300000 slices and points");
}

#[test]
fn a_long_table_of_slices_is_thinned_and_says_so() {
    let desk = Desk::with_case(with(&plain_slope(), "analyses.a.slices: 2000"));
    desk.expect(0, "report case.yaml --keep-source");
    says(&desk.source(), "The sums are of all");
    assert!(desk.source().lines().count() < 1500);
}
