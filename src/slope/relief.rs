//! Variable loads that may help a slope, and so cannot be counted on.

use super::Placed;
use crate::model::Model;
use crate::model::actions::{Load, LoadShape};
use crate::numeric::{span, tan_degrees};
use crate::sheet::Note;

/// Over a base that is steeper than this, in degrees, a load drives more than its friction could give back.
const STEEP: f64 = 30.0;

/// A load taken away, or cut back to a range of x.
#[derive(Clone, PartialEq)]
pub struct Relief {
    pub name: String,
    pub kept: Option<([f64; 2], [f64; 2])>,
}

impl Relief {
    pub fn note(&self) -> Note {
        match self.kept {
            Some(([from, to], _)) => Note::new("warning.load_cut_back").length("from", from).length("to", to),
            None => Note::new("warning.load_left_out"),
        }
        .text("name", &self.name)
    }
}

/// Sets of loads to try without: those on the toe's side of a critical surface or low beyond it, and then also those
/// over its flat part.
pub fn reliefs(model: &Model, placed: &Placed) -> Vec<Vec<Relief>> {
    let Some(section) = &model.section else { return Vec::new() };
    let uphill = (placed.entry.x - placed.exit.x).signum();
    let lowest = placed.outline.iter().fold(placed.exit, |a, &b| if b.y < a.y { b } else { a }).x;
    let flat =
        placed.outline.windows(2).filter(|w| (w[1].y - w[0].y).abs() < tan_degrees(STEEP) * (w[1].x - w[0].x).abs());
    let flat = span(flat.flat_map(|w| [w[0].x, w[1].x]));
    let dropped = |load: &Load| Relief { name: load.name.clone(), kept: None };
    let at_toe = |load: &Load| {
        let extent = load.shape.extent();
        let [near, far] = if uphill > 0.0 { extent } else { [extent[1], extent[0]] };
        let is_low = section.ground.top(near) < section.ground.top(placed.entry.x) - 0.1 * section.height;
        if (far - lowest) * uphill <= 0.0 || ((near - placed.entry.x) * uphill > 0.0 && is_low) {
            return Some(dropped(load));
        }
        let LoadShape::Strip(strip) = load.shape else { return None };
        if strip.normal {
            return Some(dropped(load));
        }
        let edges = span([lowest, far]);
        ((lowest - near) * uphill > 0.0)
            .then(|| Relief { kept: Some((edges, edges.map(|x| strip.pressure_at(x)))), ..dropped(load) })
    };
    let over_flat =
        |load: &Load| load.may_pull_back() || (load.shape.extent()[0] < flat[1] && load.shape.extent()[1] > flat[0]);
    let variable = || model.loads.iter().filter(|load| load.variable);
    let mut sets = vec![
        variable().filter_map(at_toe).collect::<Vec<_>>(),
        variable().filter_map(|load| over_flat(load).then(|| dropped(load)).or_else(|| at_toe(load))).collect(),
    ];
    sets.dedup();
    sets.retain(|set| !set.is_empty());
    sets
}

pub fn relieved(model: &Model, reliefs: &[Relief]) -> Model {
    let mut model = model.clone();
    model.loads.retain_mut(|load| match (reliefs.iter().find(|relief| relief.name == load.name), &mut load.shape) {
        (Some(&Relief { kept: Some((edges, pressure)), .. }), LoadShape::Strip(strip)) => {
            (strip.edges, strip.pressure) = (edges, pressure);
            true
        }
        (relief, _) => relief.is_none(),
    });
    model
}
