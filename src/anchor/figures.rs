//! The anchors in their section.

use super::AnchorResult;
use crate::model::Model;
use crate::plot::style::{self, NAVY, RED};
use crate::plot::{FULL, Figure, Key, Paper, Scene, focus_on};
use crate::words::Locale;

/// A set of anchors against the critical surfaces without and with them.
pub fn layout(model: &Model, result: &AnchorResult, locale: &Locale) -> Option<Figure> {
    let section = model.section.as_ref().filter(|_| result.support.is_some())?;
    let surfaces = result.slope.as_ref().map_or(&[None, None], |found| &found.surfaces);
    let face = section.face.iter().flat_map(|face| [face.toe, face.crest]);
    let points = result
        .drawn
        .iter()
        .flatten()
        .copied()
        .chain(face)
        .chain(surfaces.iter().flatten().flat_map(|p| p.outline.clone()));
    let mut scene = Scene::over(section, focus_on(model, section, points), Paper::with_axes(FULL, 66.0), locale);
    scene.ground(model, section);
    scene.actions(model, section, true);
    let pens = [(RED.pen(0.5), "legend.without_anchors"), (NAVY.pen(0.35).dashed(), "legend.with_anchors")];
    for (placed, (pen, word)) in surfaces.iter().zip(pens).filter_map(|(placed, style)| Some((placed.as_ref()?, style)))
    {
        scene.line(&placed.with_crack(), pen);
        scene.canvas.key(Key::line(pen, locale.word(word)));
    }
    for (row, [head, _, far]) in result.drawn.iter().enumerate() {
        scene.canvas.label(
            format!("A{}", row + 1),
            &[scene.at(*far), scene.at(*head)],
            (*far - *head).unit(),
            style::GREEN,
        );
    }
    Some(scene.finish_with_tags(model, section))
}
