//! `expect`: values that a case's results must have.

use serde::Serialize;

use super::format::ExpectKeys;
use crate::input::diagnostic::Diagnostic;
use crate::input::node::Node;

/// A value with its tolerance, bounds, or a word.
#[derive(Clone, Serialize)]
pub struct Expectation {
    pub path: String,
    pub source: Option<String>,
    pub value: Option<f64>,
    pub tolerance: Option<f64>,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub equals: Option<String>,
}

pub fn expectation(node: &Node) -> Result<Expectation, Diagnostic> {
    let keys = ExpectKeys::of(node);
    let [value, tolerance, min, max] = [keys.value, keys.tolerance, keys.min, keys.max].map(|key| key.number());
    let (path, source, equals) = (keys.path.string().unwrap_or_default(), keys.source.string(), keys.equals.string());
    match (&equals, value, tolerance, min.or(max)) {
        (Some(_), None, None, None) | (None, Some(_), Some(_), None) | (None, None, None, Some(_)) => {
            Ok(Expectation { path, source, value, tolerance, min, max, equals })
        }
        _ => Err(node
            .error("this does not say what to expect", "give `value` and `tolerance`, `min` and `max`, or `equals`")),
    }
}
