//! Holds results to a case's `expect` block, or to the results that a report carries.

use serde::Serialize;
use serde_json::Value;

use crate::case::expect::Expectation;
use crate::solve::Solution;
use crate::units::{decimals_for, trimmed};

/// Processors may round a sine differently in its last bit; this is far above that and far below any printed digit.
const TOLERANCE: f64 = 1e-7;

#[derive(Serialize)]
pub struct Finding {
    #[serde(flatten)]
    pub expected: Expectation,
    pub result: Value,
    pub holds: bool,
    /// The result over the expected value, less 1.
    pub deviation: Option<f64>,
    /// The digits that the result needs to be seen against its tolerance.
    pub digits: usize,
}

/// The value at a path. A key may hold dots itself.
fn lookup<'a>(value: &'a Value, path: &str) -> Option<&'a Value> {
    let child = |step: &str| value.get(step).or_else(|| value.get(step.parse::<usize>().ok()?));
    child(path).or_else(|| path.match_indices('.').find_map(|(at, _)| lookup(child(&path[..at])?, &path[at + 1..])))
}

pub fn shown(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => format!("a list of {}", items.len()),
        Value::Object(_) => "a block".into(),
        other => other.as_f64().map_or(other.to_string(), |number| trimmed(number, 9)),
    }
}

pub fn expectations(solution: &Solution) -> Vec<Finding> {
    let results = solution.value();
    let finding = |expected: &Expectation| {
        let found = lookup(&results, &expected.path);
        let number = found.and_then(Value::as_f64);
        let holds = match (&expected.equals, expected.value.zip(expected.tolerance)) {
            (Some(text), _) => {
                number.map_or(found.is_some_and(|found| shown(found) == *text), |n| text.parse() == Ok(n))
            }
            (_, Some((value, tolerance))) => number.is_some_and(|n| (n - value).abs() <= tolerance),
            _ => number
                .is_some_and(|n| expected.min.is_none_or(|min| n >= min) && expected.max.is_none_or(|max| n <= max)),
        };
        let result = found.filter(|found| !found.is_object() && !found.is_array()).cloned().unwrap_or_default();
        let deviation = number.zip(expected.value.filter(|value| *value != 0.0)).map(|(n, value)| n / value - 1.0);
        let whole = number.map_or(0, |number| number.abs().trunc().to_string().len());
        let digits = expected.tolerance.map_or(0, |tolerance| whole + decimals_for(tolerance, 2)).max(5);
        Finding { expected: expected.clone(), result, holds, deviation, digits }
    };
    solution.case.expect.iter().map(finding).collect()
}

impl Expectation {
    pub fn wanted(&self) -> String {
        let number = |value: f64| trimmed(value, 12);
        match (self.value.zip(self.tolerance), self.min, self.max) {
            (Some((value, tolerance)), ..) => format!("{} ± {}", number(value), number(tolerance)),
            (_, Some(min), Some(max)) => format!("{} to {}", number(min), number(max)),
            (_, Some(min), None) => format!("at least {}", number(min)),
            (_, None, Some(max)) => format!("at most {}", number(max)),
            _ => self.equals.clone().unwrap_or_default(),
        }
    }
}

#[derive(Serialize)]
pub struct Difference {
    pub path: String,
    pub archived: String,
    pub now: String,
}

/// Every archived value that the new results do not repeat. A later version may add fields and reword its messages.
pub fn differences(archived: &Value, now: &Value) -> Vec<Difference> {
    let mut found = Vec::new();
    compare(archived, now, &mut Vec::new(), archived["program"] == now["program"], &mut found);
    found
}

fn compare(archived: &Value, now: &Value, path: &mut Vec<String>, same_version: bool, found: &mut Vec<Difference>) {
    let wording = match &path[..] {
        [.., owner, _] if ["analyses", "variants", "items"].contains(&owner.as_str()) => false,
        [.., key] => {
            ["warnings", "incomplete"].contains(&key.as_str())
                || (archived.is_string()
                    && now.is_string()
                    && ["error", "name", "governs", "source", "text", "misfit"].contains(&key.as_str()))
        }
        [] => false,
    };
    if path[..] == ["program"] || (wording && !same_version) {
        return;
    }
    let children: Vec<(String, &Value, &Value)> = match (archived, now) {
        (Value::Object(own), Value::Object(_)) => {
            own.iter().map(|(key, value)| (key.clone(), value, &now[key])).collect()
        }
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            a.iter().zip(b).enumerate().map(|(i, (a, b))| (i.to_string(), a, b)).collect()
        }
        _ => {
            let near = |(a, b): (f64, f64)| (a - b).abs() <= TOLERANCE * a.abs().max(1.0);
            if !archived.as_f64().zip(now.as_f64()).map_or(archived == now, near) {
                found.push(Difference { path: path.join("."), archived: shown(archived), now: shown(now) });
            }
            return;
        }
    };
    for (step, archived, now) in children {
        path.push(step);
        compare(archived, now, path, same_version, found);
        path.pop();
    }
}
