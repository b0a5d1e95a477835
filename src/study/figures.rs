//! Charts of sweeps, designs and reliability.

use super::design::DesignPoint;
use super::{DesignResult, Overlay, ReliabilityResult, SweepPoint, SweepResult};
use crate::input::node::Node;
use crate::model::Model;
use crate::model::geometry::point;
use crate::plot::style::{self, GREEN, GREY, INK, NAVY, PALE_RED, RED, STEEL, WHITE};
use crate::plot::{Axis, Chart, FULL, Figure, Key, Paper, Rect, Scene};
use crate::sheet::Note;
use crate::units::Kind;
use crate::words::Locale;

/// The most lines in one chart; a larger grid shows an even choice of its own.
const LINES: usize = 12;

fn titled(path: &str, kind: Kind, locale: &Locale) -> String {
    let path: String = path.chars().take(90).collect();
    match locale.units.symbol(kind) {
        "" => path,
        unit => format!("{path} ({unit})"),
    }
}

/// The result against the last path that is a number, with a line for each value of the others, or for each method.
pub fn sweep(result: &SweepResult, locale: &Locale) -> Option<Figure> {
    let numeric = |k: usize| result.points.iter().all(|point| point.values[k].number().is_some());
    let along =
        (0..result.paths.len()).rev().find(|&k| numeric(k) && result.shape[k] > 1).unwrap_or(result.paths.len() - 1);
    let (stride, count) = (result.shape[along + 1..].iter().product::<usize>(), result.shape[along]);
    let starts: Vec<usize> = (0..result.points.len()).filter(|i| i / stride % count == 0).collect();
    let row = |start: usize| (0..count).map(move |i| &result.points[start + i * stride]);
    let values: Vec<&Node> = row(0).map(|point| &point.values[along]).collect();
    let kind = values[0].kind().filter(|_| numeric(along));
    let xs: Vec<f64> = (0..count)
        .map(|i| values[i].number().zip(kind).map_or(i as f64, |(x, kind)| locale.units.express(x, kind)))
        .collect();
    let x = match kind {
        Some(kind) => Axis::around(xs.clone(), 12.0, titled(&locale.label(&result.paths[along]), kind, locale), locale),
        None => Axis::of_names(
            &values.iter().map(|v| v.display(locale)).collect::<Vec<_>>(),
            FULL - 20.0,
            titled(&locale.label(&result.paths[along]), Kind::Ratio, locale),
        ),
    };

    let found = result.value_kind;
    let chances = result.points.iter().any(|point| point.probability_of_failure.is_some());
    let measure = |point: &SweepPoint| match found {
        Some(kind) => point.value.map(|value| locale.units.express(value.0, kind)),
        None if chances => point.probability_of_failure,
        None if result.by_utilisation => point.utilisation,
        None => point.fs,
    };
    let methods: Vec<&str> =
        result.points.iter().map(|p| &p.methods).max_by_key(|m| m.len())?.keys().copied().collect();
    let mut lines: Vec<(Option<String>, Vec<Option<f64>>)> = Vec::new();
    // Under partial factors a method's own factor is not the one that is checked.
    if starts.len() == 1
        && methods.len() > 1
        && row(0).all(|p| p.methods.first().is_none_or(|(_, first)| first.fs == p.fs))
    {
        let of = |name: &str| row(0).map(|point| point.methods.get(name).and_then(|method| method.fs)).collect();
        lines.extend(methods.iter().map(|name| (Some(locale.word(&format!("method.{name}")).into()), of(name))));
    } else {
        for &start in starts.iter().step_by(starts.len().div_ceil(LINES)) {
            let others = result.points[start].values.iter().zip(&result.paths).enumerate().filter(|(k, _)| *k != along);
            let name: Vec<String> = others
                .map(|(_, (value, path))| format!("{} = {}", locale.label(path), value.display(locale)))
                .collect();
            lines.push(((!name.is_empty()).then(|| name.join("; ")), row(start).map(measure).collect()));
        }
    }
    let required = result.points.iter().find_map(|point| point.required).filter(|_| found.is_none());
    let ys: Vec<f64> = lines.iter().flat_map(|(_, ys)| ys.iter().flatten().copied()).collect();
    let title = match found {
        Some(kind) => titled(locale.word("axis.value_found"), kind, locale),
        None if result.by_utilisation => locale.word("utilisation").into(),
        None => locale.word(if chances { "check.probability" } else { "symbol.fs" }).into(),
    };
    let mut chart = Chart::new(FULL, 58.0, x, Axis::around(ys.iter().copied().chain(required), 8.0, title, locale));
    chart.required(required, locale);
    for (i, (name, ys)) in lines.into_iter().enumerate() {
        let mut points: Vec<(f64, Option<f64>)> = xs.iter().copied().zip(ys).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        chart.series(&points, style::series(i), count <= 40, name);
    }
    if let ([start], true) = (&starts[..], result.by_utilisation) {
        name_checks(
            &mut chart,
            xs.iter().zip(row(*start)).map(|(x, point)| (*x, point.utilisation, &point.governs)),
            locale,
        );
    }
    (!ys.is_empty()).then(|| chart.finish())
}

/// Names the governing check in the middle of each run of points that it governs.
fn name_checks<'a>(
    chart: &mut Chart,
    points: impl Iterator<Item = (f64, Option<f64>, &'a Option<Note>)>,
    locale: &Locale,
) {
    let points: Vec<_> = points.filter_map(|(x, y, check)| Some((chart.at(x, y?), check.as_ref()?))).collect();
    for run in points.chunk_by(|a, b| a.1 == b.1) {
        let (at, check) = run[run.len() / 2];
        chart.canvas.label(check.render(locale), &[at, run[0].0, run[run.len() - 1].0], point(0.3, 1.0), NAVY);
    }
}

pub fn design(result: &DesignResult, locale: &Locale) -> Figure {
    let shown = |value: f64| locale.units.express(value, result.kind);
    let measure = |point: &DesignPoint| if result.by_utilisation { point.utilisation } else { point.fs };
    let points: Vec<(f64, Option<f64>)> =
        result.points.iter().map(|point| (shown(point.value.0), measure(point))).collect();
    let title = locale.word(if result.by_utilisation { "utilisation" } else { "symbol.fs" });
    let x = Axis::around(
        points.iter().map(|p| p.0),
        12.0,
        titled(&locale.label(&result.adjust), result.kind, locale),
        locale,
    );
    let factors = points.iter().filter_map(|p| p.1).map(|fs| fs.min(4.0 * result.target)).chain([result.target]);
    let mut chart = Chart::new(FULL, 48.0, x, Axis::around(factors, 8.0, title.into(), locale));
    chart.required(Some(result.target), locale);
    chart.series(&points, style::series(0), true, None);
    if let Some((value, fs)) = result
        .points
        .iter()
        .find(|point| Some(point.value) == result.value)
        .and_then(|p| Some((p.value.0, measure(p)?)))
    {
        let at = chart.at(shown(value), fs);
        chart.canvas.disc(at, 1.0, GREEN, WHITE.pen(0.2));
        chart.canvas.label(
            locale.units.with_symbol(&locale.number(value, result.kind, 6), result.kind),
            &[at],
            point(0.5, 0.8),
            GREEN,
        );
    }
    name_checks(&mut chart, points.iter().zip(&result.points).map(|(&(x, y), point)| (x, y, &point.governs)), locale);
    chart.finish()
}

/// Critical surfaces over each other, each with its own ground where that changes.
pub fn overlaid(model: &Model, overlays: &[(String, &Overlay)], locale: &Locale) -> Option<Figure> {
    let section = model.section.as_ref().filter(|_| !overlays.is_empty())?;
    let shown: Vec<_> = overlays.iter().step_by(overlays.len().div_ceil(LINES)).collect();
    let face = section.face.iter().flat_map(|face| [face.toe, face.crest]);
    let Rect { low, high } =
        Rect::around(shown.iter().flat_map(|(_, overlay)| overlay.surface.iter().copied()).chain(face));
    let top =
        shown.iter().map(|(_, overlay)| overlay.ground.between(low.x, high.x).elevations()[1]).fold(high.y, f64::max);
    let mut scene = Scene::new(
        Rect { low, high: point(high.x, top) },
        Paper { above: 5.0, ..Paper::with_axes(FULL, 64.0) },
        locale,
    );
    let one_ground = shown.iter().all(|(_, overlay)| overlay.ground == section.ground);
    let one_table = shown.iter().all(|(_, own)| own.table.as_ref() == model.water.as_ref().map(|water| &water.table));
    if one_ground {
        scene.ground(
            &Model { water: model.water.clone().filter(|_| one_table), wetting_front: None, ..model.clone() },
            section,
        );
        scene.canvas.area(&scene.canvas.clip.corners(), WHITE, 0.3);
        scene.actions(model, section, false);
    }
    for (i, (name, overlay)) in shown.into_iter().enumerate() {
        let pen = style::series(i);
        scene.line(overlay.ground.points(), if one_ground { INK.pen(0.3) } else { pen.colour.pen(0.15) });
        if let Some(table) = overlay.table.as_ref().filter(|_| !(one_table && one_ground)) {
            let [left, right] = section.limits();
            scene.line(table.between(left, right).points(), pen.colour.pen(0.15).dashed());
            scene.canvas.key(Key::line(GREY.pen(0.15).dashed(), locale.word("legend.water_table")));
        }
        scene.line(&overlay.surface, pen);
        scene.canvas.key(Key::line(pen, name));
    }
    Some(scene.finish())
}

pub fn histogram(result: &ReliabilityResult, locale: &Locale) -> Figure {
    let share = |count: usize| 100.0 * count as f64 / result.samples as f64;
    let x = Axis::around(
        result.histogram.iter().flat_map(|bin| [bin.from, bin.to]).chain([1.0]),
        12.0,
        locale.word("symbol.fs").into(),
        locale,
    );
    let shares = result.histogram.iter().map(|bin| share(bin.count)).chain([0.0]);
    let mut chart = Chart::new(FULL, 54.0, x, Axis::around(shares, 6.0, locale.word("axis.samples").into(), locale));
    for bin in result.histogram.iter().filter(|bin| bin.count > 0) {
        let (colour, word) = if bin.to <= 1.0 { (PALE_RED, "legend.fails") } else { (STEEL, "legend.stands") };
        let bar = Rect { low: chart.at(bin.from, 0.0), high: chart.at(bin.to, share(bin.count)) }.corners();
        chart.canvas.area(&bar, colour, 1.0);
        chart.canvas.outline(&bar, GREY.pen(0.1));
        chart.canvas.key(Key::area(colour, locale.word(word)));
    }
    for (fs, pen, word) in [(1.0, RED.pen(0.35), "legend.fs_one"), (result.mean, NAVY.pen(0.3).dashed(), "legend.mean")]
    {
        chart.canvas.line(&chart.y.range.map(|y| chart.at(fs, y)), pen);
        chart.canvas.key(Key::line(pen, locale.word(word)));
    }
    chart.finish()
}
