//! Helpers that every topic uses.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use lereng::Case;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use tempfile::TempDir;

pub const METHODS: [&str; 12] = [
    "fellenius",
    "bishop",
    "janbu",
    "janbu_corrected",
    "corps_1",
    "corps_2",
    "lowe_karafiath",
    "spencer",
    "morgenstern_price",
    "janbu_generalized",
    "bishop_rigorous",
    "sarma",
];

/// A case's results. JSON is YAML too, so a case may be a `Value`.
#[track_caller]
pub fn solve(case: impl Display) -> Value {
    attempt(&case.to_string()).unwrap_or_else(|error| panic!("{error}\n{case}"))
}

pub fn attempt(case: &str) -> Result<Value, lereng::Error> {
    Ok(serde_json::from_str(&Case::parse(case)?.solve()?.json()).unwrap())
}

/// The results of a case's analysis named `a`.
#[track_caller]
pub fn analysis(case: impl Display) -> Value {
    solve(case)["analyses"]["a"].take()
}

/// The message for a case that must be refused.
#[track_caller]
pub fn refusal(case: impl Display) -> String {
    let message = attempt(&case.to_string()).err().unwrap_or_else(|| panic!("accepted:\n{case}")).to_string();
    assert!(message.contains("case.yaml") && message.contains("hint: "), "no place or no hint:\n{message}");
    message
}

/// YAML as a value, to be changed.
pub fn yaml(text: &str) -> Value {
    serde_yaml::from_str(text).unwrap()
}

/// A case with values put at dotted paths; null removes one.
pub fn with(case: &Value, changes: &str) -> Value {
    let mut case = case.clone();
    for (path, value) in yaml(&format!("{{{changes}}}")).as_object().unwrap() {
        let (parents, key) = path.rsplit_once('.').unwrap_or(("", path));
        let parent = parents.split('.').filter(|step| !step.is_empty()).fold(&mut case, child);
        match parent.as_object_mut().filter(|_| value.is_null()) {
            Some(map) => drop(map.shift_remove(key)),
            None => *child(parent, key) = value.clone(),
        }
    }
    case
}

fn child<'a>(node: &'a mut Value, step: &str) -> &'a mut Value {
    if node.is_array() { &mut node[step.parse::<usize>().unwrap()] } else { &mut node[step] }
}

pub fn at<'a>(value: &'a Value, path: &str) -> &'a Value {
    value.pointer(&format!("/{}", path.replace('.', "/"))).unwrap_or(&Value::Null)
}

#[track_caller]
pub fn number(value: &Value, path: &str) -> f64 {
    at(value, path).as_f64().unwrap_or_else(|| panic!("{path} is {} (error: {})", at(value, path), value["error"]))
}

pub fn items<'a>(value: &'a Value, path: &str) -> &'a [Value] {
    at(value, path).as_array().map_or(&[], Vec::as_slice)
}

pub fn warns(result: &Value, words: &str) -> bool {
    items(result, "warnings").iter().any(|warning| warning.as_str().unwrap().contains(words))
}

/// Asserts that a value is within a share of what is expected.
#[track_caller]
pub fn close(found: f64, expected: f64, share: f64) {
    assert!((found - expected).abs() <= share * expected.abs(), "{found} is not within {share} of {expected}");
}

#[track_caller]
pub fn says(text: &str, words: &str) {
    assert!(text.contains(words), "`{words}` is not in:\n{text}");
}

pub fn tan(degrees: f64) -> f64 {
    degrees.to_radians().tan()
}

/// Property tests are seeded, so a failure repeats. PROPTEST_CASES asks for a longer run.
pub fn seeded(cases: u32) -> Config {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|cases| cases.parse().ok()).unwrap_or(cases);
    Config {
        cases,
        rng_seed: RngSeed::Fixed(8460),
        failure_persistence: None,
        max_shrink_iters: 20,
        ..Config::default()
    }
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    std::fs::read_to_string(project(path)).unwrap()
}

/// A case of `lereng init`, to be changed.
pub fn starter(kind: &str) -> Value {
    yaml(&read(&format!("cases/starters/{kind}.yaml")))
}

/// The project's files with an ending, in a folder and under it.
pub fn files(folder: &str, ending: &str) -> Vec<PathBuf> {
    let mut entries: Vec<PathBuf> = project(folder).read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    let within = |path: PathBuf| if path.is_dir() { files(path.to_str().unwrap(), ending) } else { vec![path] };
    entries.into_iter().flat_map(within).filter(|path| path.extension().is_some_and(|own| own == ending)).collect()
}

/// An empty folder to run the program in.
pub struct Desk(TempDir);

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    /// With a case as `case.yaml`.
    pub fn with_case(case: impl Display) -> Desk {
        let desk = Desk::new();
        desk.write("case.yaml", case.to_string());
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    #[track_caller]
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    /// The Typst source that `report case.yaml --keep-source` wrote.
    pub fn source(&self) -> String {
        self.text("reports/case-source/report.typ")
    }

    /// Its figures, one after the other.
    pub fn figures(&self) -> String {
        let figures = files(self.path("reports/case-source").to_str().unwrap(), "svg");
        figures.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
    }

    pub fn command(&self) -> assert_cmd::Command {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_lereng"));
        command.current_dir(self.0.path()).env("SOURCE_DATE_EPOCH", "1772409600");
        command
    }

    pub fn run_with(&self, arguments: &[&str]) -> Run {
        let output = self.command().args(arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { code: output.status.code().unwrap(), out, err }
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.run_with(&arguments.split_whitespace().collect::<Vec<_>>())
    }

    /// Runs a command that must end with a status, and returns all that it printed.
    #[track_caller]
    pub fn expect(&self, code: i32, arguments: &str) -> String {
        let run = self.run(arguments);
        assert_eq!(run.code, code, "lereng {arguments}\n{}{}", run.out, run.err);
        run.out + &run.err
    }

    #[track_caller]
    pub fn results(&self, case: &str) -> Value {
        let run = self.run(&format!("solve {case} --json"));
        serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{}", run.err))
    }
}

/// A desk with every example and starter.
pub fn examples() -> Desk {
    let desk = Desk::new();
    let is_example = |path: &PathBuf| {
        !["cases/verification", "cases/verdicts", "cases/searches"]
            .iter()
            .any(|folder| path.starts_with(project(folder)))
    };
    for path in files("cases", "yaml").into_iter().filter(is_example) {
        desk.write(path.file_name().unwrap().to_str().unwrap(), std::fs::read(&path).unwrap());
    }
    for path in files("cases/data", "csv") {
        desk.write(&format!("data/{}", path.file_name().unwrap().display()), std::fs::read(&path).unwrap());
    }
    desk
}

/// A 10 m slope at 2H:1V in one dry soil, on a circle through its toe.
pub fn plain_slope() -> Value {
    yaml(
        "
format: 1
materials: {soil: {unit_weight: 20, cohesion: 10, friction_angle: 25}}
section: {ground: [[-20, 0], [0, 0], [20, 10], [50, 10]], layers: [{material: soil}]}
analyses: {a: {type: slope, surface: {circle: {center: [7, 24], radius: 25}}}}",
    )
}
