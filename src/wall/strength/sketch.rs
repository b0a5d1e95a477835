//! Where a cantilever's main bars lie.

use crate::model::Model;
use crate::model::concrete::Bars;
use crate::model::geometry::{Point, point};
use crate::plot::style::{CONCRETE, INK, RED};
use crate::plot::{FULL, Figure, Paper, Rect, Scene};
use crate::units::Kind;
use crate::words::Locale;

pub fn sketch(model: &Model, locale: &Locale) -> Option<Figure> {
    let wall = model.wall.as_ref()?;
    let (bars, slab) = wall.reinforcement.zip(wall.slab)?;
    let paper = Paper { width: FULL, greatest_height: 66.0, beside: 45.0, above: 3.0, below: 8.0, axes: false };
    let mut scene = Scene::new(Rect::around(wall.world_outline()), paper, locale);
    let outline = scene.map(&wall.world_outline());
    scene.canvas.area(&outline, CONCRETE, 0.35);
    scene.canvas.outline(&outline, INK.pen(0.3));
    let inset = |own: Bars| own.cover + own.bar.diameter / 2.0;
    let (width, height) = (wall.heel().x, wall.height());
    let rear = wall.outline.iter().filter(|p| p.y == height).map(|p| p.x).fold(0.0, f64::max);
    let mut draw = |label: &str, own: Bars, line: [Point; 2], side: Point| {
        let line = line.map(|p| wall.frame.world(p));
        scene.line(&line, RED.pen(0.5));
        let [diameter, spacing] = [own.bar.diameter, own.spacing].map(|size| locale.number(size, Kind::BarSize, 3));
        let text = format!("{}: Ø{diameter} – {spacing} {}", locale.word(label), locale.units.symbol(Kind::BarSize));
        let anchors = [0.1, 0.0, 0.3].map(|share| scene.at(line[0].towards(line[1], share)));
        scene.canvas.label(text, &anchors, point(side.x * wall.frame.sign, side.y), INK);
    };
    let c = inset(bars.stem);
    let foot = point(slab.stem_back - c, slab.thickness)
        .towards(point(rear - c, height), (c - slab.thickness) / (height - slab.thickness));
    draw("member.stem", bars.stem, [point(rear - c, height - c), foot], point(1.0, 0.0));
    if let Some((own, c)) = bars.toe.map(|own| (own, inset(own))) {
        draw("member.toe", own, [point(c, c), point(slab.stem_back - c, c)], point(-1.0, 0.0));
    }
    if let Some((own, c)) = bars.heel.map(|own| (own, inset(own))) {
        draw(
            "member.heel",
            own,
            [point(width - c, slab.thickness - c), point(slab.stem_front + c, slab.thickness - c)],
            point(1.0, 1.0),
        );
    }
    if let Some((own, key)) = bars.key.zip(wall.key) {
        let c = inset(own);
        draw(
            "member.key",
            own,
            [point(key.at + c, c - key.depth), point(key.at + c, slab.thickness - c)],
            point(-1.0, -0.5),
        );
    }
    Some(scene.finish())
}
