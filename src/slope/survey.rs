//! A dense survey with fewer corners, since every corner splits a slice.
//!
//! All its dense lines keep the same corners and are fitted there by least squares. So the area over any stretch stays
//! as it was. A low bank or a lens may not, so a result counts only if the whole survey bears it out.

use serde::Serialize;

use super::result::MethodResult;
use super::section::{Sites, on_surface};
use super::{Method, SearchShape, SlopeSpec, Target, search};
use crate::analysis::Effort;
use crate::model::Model;
use crate::model::geometry::{Line, Point, point, thinned};
use crate::model::section::Section;
use crate::numeric::{Portable, sort_distinct, span};
use crate::sheet::express::length;

/// A line of more points is dense, and this many corners are few enough.
const DENSE: usize = 200;
const FEW: usize = 80;
/// Tolerances are tried from this share of the section's height, doubling, and are never over so many metres.
const FINEST: f64 = 2.5e-4;
const TRIES: i32 = 6;
const COARSEST: f64 = 0.1;
/// The share by which a factor may differ from that on every point.
const AGREEMENT: f64 = 3e-3;
/// Slides are sought again on every point up to this many times as long as the furthest point is off.
const SMALL: f64 = 80.0;
/// What another method or a free surface may gain on Bishop's circle.
const GAIN: f64 = 0.05;

#[derive(Clone, Copy, Serialize)]
pub struct Thinning {
    pub surveyed: usize,
    pub points: usize,
    /// The furthest that a surveyed point is from its line.
    #[serde(with = "length")]
    pub within: f64,
}

fn dense_lines(model: &mut Model) -> Vec<&mut Line> {
    let Some(section) = &mut model.section else { return Vec::new() };
    let bottoms = section.layers.iter_mut().filter_map(|own| own.bottom.as_mut()).chain(&mut section.bottom);
    let water = model.water.iter_mut().chain(model.drawdown.iter_mut().map(|own| &mut own.after));
    let all = [&mut section.ground, &mut section.soil_surface].into_iter().chain(bottoms);
    all.chain(water.map(|own| &mut own.table))
        .chain(&mut model.wetting_front)
        .filter(|own| own.points().len() > DENSE)
        .collect()
}

/// Whatever has been fitted to the exact ground, as a wall, a facing, a region or a mesh has, needs it kept.
pub fn thin(model: &Model) -> Option<(Model, Thinning)> {
    let section = model.section.as_ref().filter(|own| own.ground.points().len() > DENSE && own.regions.is_empty())?;
    let is_faced = model.supports.iter().any(|own| own.nail.is_some());
    if model.wall.is_some() || model.seepage().is_some() || is_faced || !section.zones.is_empty() {
        return None;
    }
    let mut light = model.clone();
    let mut lines = dense_lines(&mut light);
    let mut corners = Vec::new();
    for tolerance in (0..TRIES).map(|i| (FINEST * section.height * 2f64.whole_power(i)).min(COARSEST)) {
        corners = lines.iter().flat_map(|line| thinned(line.points(), tolerance)).map(|p| p.x).collect();
        sort_distinct(&mut corners, 0.0);
        if corners.len() <= FEW || tolerance == COARSEST {
            break;
        }
    }
    let mut within = 0f64;
    for line in &mut lines {
        let fit = fitted(line, &corners);
        let distance = |p: &Point| {
            let at = fit.points().partition_point(|own| own.x < p.x);
            let near = &fit.points()[at.saturating_sub(1)..(at + 2).min(fit.points().len())];
            span(near.windows(2).map(|w| p.distance_to_segment(w[0], w[1])))[0]
        };
        within = line.points().iter().map(distance).fold(within, f64::max);
        **line = fit;
    }
    let own = light.section.as_mut()?;
    own.roughness = within;
    let thinning = Thinning { surveyed: section.ground.points().len(), points: own.ground.points().len(), within };
    (2 * thinning.points < thinning.surveyed && keeps_layers(section, own)).then_some((light, thinning))
}

/// Whether each layer's thickness is kept to a fifth, but for a short way where it runs out.
fn keeps_layers(whole: &Section, light: &Section) -> bool {
    let bounds = |section: &Section| -> Vec<Line> {
        let bottoms = section.layers.iter().filter_map(|own| own.bottom.as_ref()).chain(&section.bottom);
        bottoms.fold(vec![section.ground.clone()], |mut lines, own| {
            lines.push(lines[lines.len() - 1].lower(own));
            lines
        })
    };
    bounds(whole).windows(2).zip(bounds(light).windows(2)).all(|(exact, fitted)| {
        let is_off = |x: f64| {
            let [real, kept] = [exact, fitted].map(|own| own[0].at(x) - own[1].at(x));
            (kept - real).abs() > 0.2 * real + 1e-6 * whole.height
        };
        let sides = exact[1].points().windows(2).map(|w| [w[0].x, w[1].x]).filter(|[a, b]| a < b);
        // The line of a plain boundary has few corners, so its sides are sampled.
        let step = 0.01 * whole.height;
        let [left, right] = whole.limits();
        let off = sides.map(|[a, b]| [a.max(left), b.min(right)]).filter(|[a, b]| a < b).map(|[a, b]| {
            let count = ((b - a) / step).ceil().min(1e4);
            let part = (b - a) / count;
            part * (0..count as usize).filter(|i| is_off(a + (*i as f64 + 0.5) * part)).count() as f64
        });
        off.sum::<f64>() <= (0.1 * whole.height).min(2.0)
    })
}

/// Whether each surface has its factor on every point too, and no slide that thinning could have hidden is lower.
pub fn bears_out(spec: &SlopeSpec, model: &Model, thinning: Thinning, by_method: &[Vec<MethodResult>]) -> bool {
    let Some(section) = model.section.clone().map(|own| Section { roughness: thinning.within, ..own }) else {
        return false;
    };
    model.load_cases(spec.conditions).enumerate().all(|(i, case)| {
        let sites = Sites::new(model, &section, case);
        let agrees = |own: &MethodResult| {
            let (surface, fs) = (&own.placed.as_ref()?.surface, own.fs?);
            let whole = on_surface(own.method, spec, surface, &sites.cut(surface, spec).ok()?, Effort::Number).fs?;
            Some((whole - fs).abs() <= AGREEMENT * fs)
        };
        let first = &by_method[0][i];
        let hides_none = || {
            let Target::Search(limits) = &spec.target else { return true };
            // A rigorous method may have no root on a steep bank.
            let method = if first.method.has_side_shear() { Method::Bishop } else { first.method };
            let is_alike = method == first.method && limits.shape == SearchShape::Circular;
            let least = search::least_of_small(&sites, spec, limits, method, SMALL * thinning.within);
            least >= first.rank() * if is_alike { 1.0 - AGREEMENT } else { 1.0 + GAIN }
        };
        by_method.iter().all(|own| agrees(&own[i]) == Some(true)) && hides_none()
    })
}

/// The line with corners at these x that is nearest to a dense one.
fn fitted(line: &Line, corners: &[f64]) -> Line {
    let own = corners.iter().filter(|x| (line.first().x..=line.last().x).contains(x));
    let mut points: Vec<Point> = own.flat_map(|&x| [point(x, line.before(x)), point(x, line.at(x))]).collect();
    points.dedup();
    // The normal equations for each corner's rise are tridiagonal. The tiny start holds one that has no side.
    let n = points.len();
    let (mut diagonal, mut loads) = (vec![1e-12; n], vec![0.0; n]);
    let width = |points: &[Point], i: usize| points[i + 1].x - points[i].x;
    for i in (0..n - 1).filter(|&i| width(&points, i) > 0.0) {
        let (from, to) = (points[i], points[i + 1]);
        let share = |p: Point| (p.x - from.x) / (to.x - from.x);
        for w in line.between(from.x, to.x).points().windows(2) {
            for (p, weight) in [(w[0], 1.0), (w[0].towards(w[1], 0.5), 4.0), (w[1], 1.0)] {
                let miss = (p.y - from.towards(to, share(p)).y) * weight * (w[1].x - w[0].x) / 6.0;
                loads[i] += miss * (1.0 - share(p));
                loads[i + 1] += miss * share(p);
            }
        }
        diagonal[i..=i + 1].iter_mut().for_each(|own| *own += width(&points, i) / 3.0);
    }
    for i in 1..n {
        let beside = width(&points, i - 1) / 6.0;
        diagonal[i] -= beside * beside / diagonal[i - 1];
        loads[i] -= beside * loads[i - 1] / diagonal[i - 1];
    }
    let mut rise = 0.0;
    for i in (0..n).rev() {
        rise = (loads[i] - if i + 1 < n { width(&points, i) / 6.0 * rise } else { 0.0 }) / diagonal[i];
        points[i].y += rise.clamp(-COARSEST, COARSEST);
    }
    Line::new(points)
}
