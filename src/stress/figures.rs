//! The points in their section.

use super::StressResult;
use crate::model::Model;
use crate::model::geometry::point;
use crate::plot::style::{RED, WHITE};
use crate::plot::{FULL, Figure, Paper, Scene, focus_on};
use crate::words::Locale;

pub fn points(model: &Model, result: &StressResult, locale: &Locale) -> Option<Figure> {
    let section = model.section.as_ref()?;
    let loads = model.loads.iter().flat_map(|load| load.shape.edges()).map(|x| point(x, section.ground.at(x)));
    let mut scene = Scene::over(
        section,
        focus_on(model, section, result.points.iter().map(|p| p.at).chain(loads)),
        Paper::with_axes(FULL, 62.0),
        locale,
    );
    scene.ground(model, section);
    scene.actions(model, section, true);
    for (i, stress) in result.points.iter().enumerate().take(200) {
        scene.canvas.disc(scene.at(stress.at), 0.6, RED, WHITE.pen(0.1));
        scene.canvas.label(format!("P{}", i + 1), &[scene.at(stress.at)], point(1.0, 0.0), RED);
    }
    Some(scene.finish_with_tags(model, section))
}
