//! The values that two sets of results do not share.

use serde::Serialize;
use serde_json::Value;

use super::shown;

/// Processors may round a sine differently in its last bit; this is far above that and far below any printed digit.
const TOLERANCE: f64 = 1e-7;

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
