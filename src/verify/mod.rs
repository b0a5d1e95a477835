//! Holds results to a case's `expect` block, or to the results that a report carries.

mod differences;
mod versions;

use serde::Serialize;
use serde_json::Value;

pub use self::differences::{Difference, differences};
pub use self::versions::{changes, hold};
use crate::case::expect::Expectation;
use crate::solve::Solution;
use crate::units::{decimals_for, trimmed};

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
