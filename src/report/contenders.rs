//! The chart of designs' safety against their cost.

use crate::model::geometry::point;
use crate::plot::style::{GREEN, INK, RED, WHITE};
use crate::plot::{Axis, Chart, FULL, Figure};
use crate::words::Locale;

/// A design's place in the chart of safety against cost.
pub struct Contender {
    pub mark: String,
    pub cost: f64,
    pub safety: f64,
    pub ok: bool,
}

/// With `judged`, safety is 1 over the greatest utilisation; else it is the least factor of safety.
pub fn safety_against_cost(designs: &[Contender], judged: bool, currency: &str, locale: &Locale) -> Figure {
    let dearest = designs.iter().map(|design| design.cost).fold(0.0, f64::max);
    let (size, word) = [(1e9, "billions"), (1e6, "millions"), (1e3, "thousands")]
        .into_iter()
        .find(|(size, _)| dearest >= 3.0 * size)
        .unwrap_or((1.0, ""));
    let unit = format!("{} {}", locale.word(word), currency.chars().take(20).collect::<String>());
    let title = if unit.trim().is_empty() {
        locale.word("cost").into()
    } else {
        format!("{} ({})", locale.word("cost"), unit.trim())
    };
    let x = Axis::around(
        designs.iter().map(|design| design.cost / size).chain([-0.01 * dearest / size]),
        10.0,
        title,
        locale,
    );
    let title = locale.word(if judged { "axis.safety" } else { "symbol.fs" }).into();
    let mut chart = Chart::new(
        FULL,
        56.0,
        x,
        Axis::around(designs.iter().map(|design| design.safety).chain([0.9, 1.1]), 7.0, title, locale),
    );
    chart.required(judged.then_some(1.0), locale);
    for design in designs {
        let (at, colour) = (chart.at(design.cost / size, design.safety), if design.ok { GREEN } else { RED });
        chart.canvas.disc(at, 1.1, if design.ok { colour } else { WHITE }, colour.pen(0.35));
        chart.canvas.label(&design.mark, &[at + point(1.0, 1.0), at - point(1.0, 1.0)], point(0.7, 0.7), INK);
    }
    chart.finish()
}
