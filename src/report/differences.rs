//! The inputs that differ between designs.

use indexmap::IndexSet;
use serde::Serialize;

use crate::analysis::{ANALYSES, AnalysisKeys};
use crate::case::format::CaseKeys;
use crate::cost::CostKeys;
use crate::ground::GroundKeys;
use crate::ground::materials::MaterialKeys;
use crate::input::keys::Given;
use crate::input::node::{NULL, Node, Value};
use crate::input::schema::TYPE;
use crate::model::Model;
use crate::model::wall::Wall;
use crate::units::Kind;
use crate::words::Locale;

/// Of a long line's points that differ, so many are listed, evenly along it.
const POINTS_LISTED: usize = 12;

/// One row of a comparison, with a cell for each design.
#[derive(Serialize)]
pub struct Row<T> {
    pub group: String,
    pub name: String,
    pub cells: Vec<T>,
}

fn same(a: &Node, b: &Node) -> bool {
    match (&a.value, &b.value) {
        (Value::Number(a), Value::Number(b)) => (a.value - b.value).abs() <= 1e-9 * a.value.abs(),
        (Value::List(a), Value::List(b)) => a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| same(a, b)),
        (Value::Map(own), Value::Map(other)) => {
            own.len() == other.len() && own.iter().all(|entry| same(&entry.node, b.entry(&entry.key)))
        }
        _ => a.text() == b.text() && a.is_null() == b.is_null() && (a.is_null() || a.text().is_some()),
    }
}

/// The kind and the main dimensions of walls that are not all of one kind.
pub fn of_walls(models: &[&Model], locale: &Locale) -> Vec<Row<String>> {
    let kind = |model: &Model| model.wall.as_ref().map(|wall| wall.kind);
    if models.iter().all(|model| kind(model) == kind(models[0])) {
        return Vec::new();
    }
    let row = |key: &str, cell: &dyn Fn(&Model, &Wall) -> String| Row {
        group: GroundKeys::of(&NULL).wall.key().into(),
        name: locale.word(key).into(),
        cells: models.iter().map(|model| model.wall.as_ref().map_or("—".into(), |wall| cell(model, wall))).collect(),
    };
    vec![
        row("legend.wall", &|model, wall| {
            format!("{}, {}", locale.keyword(wall.kind.word()), model.materials[wall.material].name)
        }),
        row("variants.wall_height", &|_, wall| locale.quantity(wall.height(), Kind::Length)),
        row("variants.wall_base", &|_, wall| locale.quantity(wall.heel().length(), Kind::Length)),
        row("variants.wall_area", &|_, wall| locale.quantity(wall.area(), Kind::Area)),
    ]
}

/// Goes down through blocks, and lists of blocks, to the values that are not the same in every design.
pub fn differences(nodes: &[&Node], path: &mut Vec<String>, locale: &Locale, rows: &mut Vec<Row<String>>) {
    let (case, ground, soil) = (CaseKeys::of(&NULL), GroundKeys::of(&NULL), MaterialKeys::of(&NULL));
    let among = |step: &str, keys: [Given; 3]| keys.iter().any(|key| key.key() == step);
    let cosmetic = match &path[..] {
        [block] => among(block, [case.project, case.report, CostKeys::of(&NULL).costs]),
        [_, _, key] => among(key, [AnalysisKeys::of(&NULL).title, soil.description, soil.source]),
        _ => false,
    };
    // An analysis that only some designs have shows in the table of checks.
    let own_analysis = matches!(&path[..], [block, _] if block == ANALYSES) && nodes.iter().any(|node| node.is_null());
    // Walls that differ in kind are a table of their own.
    let is_unlike = |node: &&Node| node.entry(TYPE).text() != nodes[0].entry(TYPE).text();
    let other_walls = path[..] == [ground.wall.key()] && nodes.iter().any(is_unlike);
    if cosmetic || own_analysis || other_walls || nodes.iter().all(|node| same(node, nodes[0])) {
        return;
    }
    let given = || nodes.iter().filter(|node| !node.is_null());
    let of_blocks = |node: &&Node| node.items().first().is_some_and(|item| !item.entries().is_empty());
    // A block that designs either lack or have alike reads better in one cell.
    let is_list_of_names =
        matches!(&path[..], [block] if among(block, [ground.materials, ground.loads, ground.supports]));
    let small = !is_list_of_names && given().zip(given().skip(1)).all(|(a, b)| same(a, b));
    let steps: IndexSet<String> = match given().all(|node| !node.entries().is_empty()) {
        _ if small => IndexSet::new(),
        true => given().flat_map(|node| node.keys()).map(String::from).collect(),
        false if given().all(of_blocks) => {
            given().flat_map(|node| 0..node.items().len()).map(|i| i.to_string()).collect()
        }
        // A long line is shown by its ends alone, so the points that differ get rows.
        false if nodes.iter().all(|node| node.items().len() > 12) => {
            let differs = |i: &usize| {
                nodes
                    .iter()
                    .any(|node| !same(node.items().get(*i).unwrap_or(&NULL), nodes[0].items().get(*i).unwrap_or(&NULL)))
            };
            let count = nodes.iter().map(|node| node.items().len()).max().unwrap_or(0);
            let differing: Vec<usize> = (0..count).filter(differs).collect();
            if differing.len() > POINTS_LISTED {
                rows.push(Row {
                    group: path[0].clone(),
                    name: locale.label(&path.join(".")),
                    cells: nodes.iter().map(|node| node.display(locale)).collect(),
                });
            }
            differing.iter().step_by(differing.len().div_ceil(POINTS_LISTED).max(1)).map(usize::to_string).collect()
        }
        false => IndexSet::new(),
    };
    if steps.is_empty() {
        rows.push(Row {
            group: path[0].clone(),
            name: locale.label(&path.join(".")),
            cells: nodes.iter().map(|node| node.display(locale)).collect(),
        });
    }
    for step in steps {
        let children: Vec<&Node> = nodes.iter().map(|node| node.child(&step).unwrap_or(&NULL)).collect();
        path.push(step);
        differences(&children, path, locale, rows);
        path.pop();
    }
}
