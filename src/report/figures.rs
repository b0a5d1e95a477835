//! Which figures each analysis gets.

use indexmap::IndexMap;
use serde::Serialize;

use super::Draft;
use crate::model::Model;
use crate::plot::{self, Figure};
use crate::results::{Detail, Outcome};
use crate::study::Overlay;
use crate::wall::Sheet;

/// A figure with the file that Typst reads it from.
#[derive(Serialize)]
pub struct Placed {
    file: String,
    #[serde(flatten)]
    figure: Figure,
}

/// By name. One that does not apply is `none`, so a template can test for it.
pub type Figures = IndexMap<String, Option<Placed>>;

/// A wall's calculations: one for each combination and load case, with the combination that it belongs to.
pub fn wall_sheets(outcome: &Outcome) -> Vec<(&Outcome, &Sheet)> {
    let combinations =
        if outcome.combinations.is_empty() { std::slice::from_ref(outcome) } else { &outcome.combinations };
    let sheets = combinations.iter().flat_map(|own| match &own.detail {
        Detail::Wall(result) if result.load_cases.is_empty() => vec![(own, &result.worst)],
        Detail::Wall(result) => result.load_cases.iter().map(|sheet| (own, sheet)).collect(),
        _ => Vec::new(),
    });
    sheets.collect()
}

impl Draft<'_> {
    pub(super) fn place(&mut self, figure: Option<Figure>) -> Option<Placed> {
        let (mut figure, file) = (figure?, format!("figure-{:03}.svg", self.files.len()));
        self.files.insert(file.clone(), std::mem::take(&mut figure.svg).into_bytes());
        Some(Placed { file, figure })
    }

    /// The picture of an analysis for the first page.
    pub(super) fn overview(&mut self, outcome: &Outcome, model: &Model, greatest_height: f64) -> Option<Placed> {
        self.place(match &outcome.detail {
            Detail::Slope(result) => plot::slope::critical(model, result, false, greatest_height, &self.locale),
            Detail::Wall(result) => plot::wall::dimensioned(model, &result.worst, greatest_height, &self.locale),
            _ => None,
        })
    }

    /// Without `full`, only the figures of the result itself.
    pub(super) fn figures(&mut self, outcome: &Outcome, model: &Model, full: bool) -> Figures {
        let locale = &self.locale;
        let mut figures: Vec<(String, Option<Figure>)> = Vec::new();
        let mut add = |name: &str, figure| figures.push((name.into(), figure));
        match &outcome.detail {
            Detail::None => {}
            Detail::Slope(result) => {
                add("critical", plot::slope::critical(model, result, true, 88.0, locale));
                for (i, method) in result.methods.iter().enumerate().filter(|_| full) {
                    let name = method.method.name();
                    add(
                        &format!("trials_{name}"),
                        (i == 0).then(|| plot::slope::trials(model, method, locale)).flatten(),
                    );
                    add(
                        &format!("thrust_{name}"),
                        (i > 0).then(|| plot::slope::thrust_line(model, method, locale)).flatten(),
                    );
                    add(&format!("lambda_{name}"), plot::slope::lambda(method, locale));
                    add(&format!("sides_{name}"), plot::slope::side_forces(method, locale));
                }
            }
            Detail::Infinite(result) => add("sketch", Some(plot::closed::infinite(result, locale))),
            Detail::Wedge(result) => add("sketch", Some(plot::closed::wedge(result, locale))),
            Detail::Stress(result) => add("points", plot::closed::stress_points(model, result, locale)),
            Detail::Anchor(result) => add("layout", plot::slope::anchors(model, result, locale)),
            Detail::Wall(result) => {
                add("wall", plot::wall::dimensioned(model, &result.worst, 84.0, locale));
                for (i, (_, sheet)) in wall_sheets(outcome).into_iter().enumerate().filter(|_| full) {
                    add(&format!("pressure_{i}"), Some(plot::wall::pressure(sheet, locale)));
                    add(&format!("wedge_{i}"), plot::wall::wedge_curve(sheet, locale));
                    add(&format!("body_{i}"), plot::wall::free_body(model, sheet, locale));
                }
            }
            Detail::Sweep(result) => {
                let name = |values: &[crate::case::node::Node]| {
                    values.iter().map(|v| v.display(locale)).collect::<Vec<_>>().join("; ")
                };
                let overlays: Vec<(String, &Overlay)> =
                    result.points.iter().filter_map(|p| Some((name(&p.values), p.overlay.as_ref()?))).collect();
                add("chart", plot::study::sweep(result, locale));
                add("surfaces", plot::study::overlaid(model, &overlays, locale));
            }
            Detail::Design(result) => {
                // The ends of the range, and the value found.
                let shown = result
                    .points
                    .iter()
                    .enumerate()
                    .filter(|(i, p)| [0, result.points.len() - 1].contains(i) || Some(p.value) == result.value);
                let overlays: Vec<(String, &Overlay)> = shown
                    .filter_map(|(_, p)| Some((locale.quantity(p.value.0, result.kind), p.overlay.as_ref()?)))
                    .collect();
                add("chart", Some(plot::study::design(result, locale)));
                add("surfaces", plot::study::overlaid(model, &overlays, locale));
            }
            Detail::Reliability(result) => add("histogram", Some(plot::study::histogram(result, locale))),
        }
        figures.into_iter().map(|(name, figure)| (name, self.place(figure))).collect()
    }
}
