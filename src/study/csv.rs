//! A sweep's table as CSV, in the case's units.

use super::{SweepPoint, SweepResult};
use crate::input::node::Node;
use crate::units::Kind;
use crate::words::Locale;

/// A spreadsheet runs a cell that starts like a formula, so such text gets the apostrophe that marks it as text.
fn text(cell: &str) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell.into() }
}

pub fn write(result: &SweepResult, locale: &Locale) -> Vec<u8> {
    let titled = |name: &str, kind: Option<Kind>| match kind.map_or("", |kind| locale.units.symbol(kind)) {
        "" => text(name),
        unit => text(&format!("{name} ({unit})")),
    };
    let number = |value: Option<f64>| value.map_or(String::new(), |value| value.to_string());
    let typed = |node: &Node| {
        let number = node.number().zip(node.kind());
        number
            .map_or_else(|| text(&node.display(locale)), |(value, kind)| locale.units.express(value, kind).to_string())
    };
    let mut columns: Vec<(String, Vec<String>)> = Vec::new();
    let mut add = |title: String, cell: &dyn Fn(&SweepPoint) -> String| {
        columns.push((title, result.points.iter().map(cell).collect()))
    };
    for (k, path) in result.paths.iter().enumerate() {
        add(titled(path, result.points.iter().find_map(|point| point.values[k].kind())), &|point| {
            typed(&point.values[k])
        });
    }
    add("fs".into(), &|point| number(point.fs));
    let always = result.paths.len() + 1;
    add("utilisation".into(), &|point| number(point.utilisation));
    add("ok".into(), &|point| point.ok.map_or(String::new(), |ok| ok.to_string()));
    add("mode".into(), &|point| point.mode.map_or(String::new(), |mode| format!("{mode:?}").to_lowercase()));
    let methods: indexmap::IndexSet<&str> =
        result.points.iter().flat_map(|point| point.methods.keys().copied()).collect();
    for method in methods {
        add(format!("fs {method}"), &|point| number(point.methods.get(method).and_then(|method| method.fs)));
    }
    add(titled("value", result.value_kind), &|point| {
        number(point.value.map(|value| locale.units.express(value.0, value.1)))
    });
    add("probability_of_failure".into(), &|point| number(point.probability_of_failure));
    add("cost".into(), &|point| number(point.cost.map(|cost| cost.to_f64())));
    add("error".into(), &|point| point.error.as_ref().map_or(String::new(), |error| text(&error.render(locale))));
    let used: Vec<_> = columns
        .iter()
        .enumerate()
        .filter(|(i, (_, cells))| *i < always || cells.iter().any(|cell| !cell.is_empty()))
        .collect();

    // The byte-order mark is what tells Excel that the file is UTF-8. Writing to memory cannot fail.
    let mut writer = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
    let _ = writer.write_record(used.iter().map(|(_, (title, _))| title));
    for row in 0..result.points.len() {
        let _ = writer.write_record(used.iter().map(|(_, (_, cells))| &cells[row]));
    }
    writer.into_inner().unwrap_or_default()
}
