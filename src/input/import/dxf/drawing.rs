//! A drawing's model space with its blocks, and what one layer of it shows.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

use super::records::{self, Record};
use super::strokes::{Placing, Vector, is_annotation, stroke};
use crate::input::limits;
use crate::input::unit::SURVEY_FOOT;
use crate::model::geometry::{Point, point};
use crate::numeric::span;
use crate::units::FOOT;

/// What a layer holds that cannot be part of a section, and the way out.
pub type Unfit = (String, &'static str);

/// Metres in each INSUNITS from 1: inch, foot, mile, mm, cm, m, km, microinch, mil, yard, ångström, nm, µm, dm, dam, hm,
/// Gm, astronomical unit, light year, parsec, and the US survey foot, inch, yard and mile.
#[rustfmt::skip]
const INSUNITS: [f64; 24] = [
    FOOT / 12.0, FOOT, 5280.0 * FOOT, 1e-3, 1e-2, 1.0, 1e3, 2.54e-8, 2.54e-5, 3.0 * FOOT, 1e-10, 1e-9, 1e-6, 0.1, 10.0,
    100.0, 1e9, 1.495_978_707e11, 9.460_730_473e15, 3.085_677_581e16,
    SURVEY_FOOT, SURVEY_FOOT / 12.0, 3.0 * SURVEY_FOOT, 5280.0 * SURVEY_FOOT,
];
/// The entities that one layer's blocks may come to.
const VISITS: usize = 5_000_000;

pub struct Drawing {
    records: Vec<Record>,
    model: Range<usize>,
    /// By name in lower case. Each starts with its BLOCK record.
    blocks: HashMap<String, Range<usize>>,
    /// Layers in lower case. An INSERT on one shows nothing, whatever the layers inside it.
    frozen: HashSet<String>,
    has_clipping: bool,
}

/// What is drawn on one layer.
#[derive(Default)]
pub struct Layer {
    strokes: Vec<Vec<Vector>>,
    points: usize,
    visits: usize,
    pub invisible: usize,
}

/// One layer's name in lower case, and the blocks that have anything on it.
struct Wanted<'a> {
    name: String,
    blocks: HashSet<&'a str>,
}

impl Drawing {
    pub fn read(bytes: &[u8]) -> Result<Drawing, String> {
        let records = records::read(bytes)?;
        let until =
            |start: usize, end: &str| start..(start..records.len()).find(|&i| records[i].kind == end).unwrap_or(start);
        let entities = records.iter().position(|record| record.kind == "SECTION" && record.name == "ENTITIES");
        let blocks = records.iter().enumerate().filter(|(_, record)| record.kind == "BLOCK");
        let blocks = blocks.map(|(i, block)| (block.name.to_lowercase(), until(i, "ENDBLK"))).collect();
        let frozen = records
            .iter()
            .filter(|own| own.kind == "LAYER" && own.has_flag(1))
            .map(|own| own.name.to_lowercase())
            .collect();
        let has_clipping = records.iter().any(|own| own.kind == "SPATIAL_FILTER");
        let model = entities.map_or(0..0, |section| until(section + 1, "ENDSEC"));
        Ok(Drawing { model, blocks, frozen, has_clipping, records })
    }

    /// Metres in the unit that it declares, if it does; or else a code that is no unit.
    pub fn unit(&self) -> Result<Option<f64>, f64> {
        let code = self.records.iter().find(|record| record.kind == "$INSUNITS").map_or(0.0, |own| own.number(70));
        let known = || INSUNITS.get((code as usize).wrapping_sub(1)).copied().ok_or(code);
        (code != 0.0).then(known).transpose()
    }

    pub fn layers(&self) -> BTreeSet<&str> {
        self.records.iter().map(|record| record.layer.as_str()).filter(|layer| !layer.is_empty()).collect()
    }

    pub fn layer(&self, name: &str) -> Result<Layer, Unfit> {
        let mut wanted = Wanted { name: name.to_lowercase(), blocks: HashSet::new() };
        for _ in 0..limits::NESTING {
            let reaches = |range: &Range<usize>| self.records[range.clone()].iter().any(|own| wanted.reaches(own));
            let found: HashSet<&str> =
                self.blocks.iter().filter(|(_, range)| reaches(range)).map(|(name, _)| name.as_str()).collect();
            if found.len() == wanted.blocks.len() {
                break;
            }
            wanted.blocks = found;
        }
        let mut layer = Layer::default();
        self.visit(self.model.clone(), Placing::WORLD, (&wanted, None), 0, &mut layer).map(|()| layer)
    }

    /// Inside a block, layer 0 stands for the layer of its INSERT; `inherited` is whether that is the wanted one.
    fn visit(
        &self,
        range: Range<usize>,
        placing: Placing,
        (wanted, inherited): (&Wanted, Option<bool>),
        depth: usize,
        layer: &mut Layer,
    ) -> Result<(), Unfit> {
        layer.visits += 1 + range.len();
        if depth > limits::NESTING || layer.visits > VISITS + self.records.len() {
            return Err(("too many blocks within blocks".into(), "explode the blocks that hold the section"));
        }
        for group in self.records[range].chunk_by(|_, next| next.kind == "VERTEX") {
            let entity = &group[0];
            let on_zero = entity.layer.is_empty() || entity.layer == "0";
            let is_on = inherited.filter(|_| on_zero).unwrap_or_else(|| wanted.is_layer_of(entity));
            let in_paper_space = entity.number(67) != 0.0;
            if in_paper_space || is_annotation(entity) || !(is_on || wanted.is_inserted_by(entity)) {
                continue;
            }
            if entity.number(60) != 0.0 || (!is_on && self.frozen.contains(&entity.layer.to_lowercase())) {
                layer.invisible += 1;
            } else if entity.kind == "INSERT" && entity.is_extended && self.has_clipping {
                return Err((
                    format!("the block `{}`, which may be clipped", entity.name),
                    "explode it, and trim its lines",
                ));
            } else if entity.kind == "INSERT" {
                // Flag 4 is a reference to another drawing.
                let block = self.blocks.get(&entity.name.to_lowercase()).filter(|own| !own.is_empty());
                let Some(block) = block.filter(|block| !self.records[block.start].has_flag(4)) else {
                    let what = format!("the block `{}`, which is not in this file", entity.name);
                    return Err((what, "bind the external reference, and save the drawing again"));
                };
                let [columns, rows] = [70, 71].map(|code| (entity.number(code) as u16).max(1));
                for cell in (0..columns).flat_map(|column| (0..rows).map(move |row| [column, row].map(f64::from))) {
                    let placing = placing.after(Placing::of_insert(entity, self.records[block.start].point(10), cell));
                    self.visit(block.start + 1..block.end, placing, (wanted, Some(is_on)), depth + 1, layer)?;
                }
            } else {
                let hint = "redraw it with lines, polylines and arcs, or move it to another layer";
                let points = stroke(entity, &group[1..])
                    .ok_or_else(|| (format!("a {}, which is not read", entity.kind), hint))?;
                layer.points += points.len();
                if layer.points > 4 * limits::POINTS {
                    return Err((format!("more than the limit of {} points", limits::POINTS), "thin them out"));
                }
                layer.strokes.extend(
                    Some(points.into_iter().map(|p| placing.place(p)).collect::<Vec<_>>())
                        .filter(|own| !own.is_empty()),
                );
            }
        }
        Ok(())
    }

    /// A layer's strokes, seen in the plane that they lie in: x and y, or else with z as the elevation.
    pub fn flatten(&self, layer: &Layer) -> Result<Vec<Vec<Point>>, Unfit> {
        let mut planes = planes(&layer.strokes);
        // A level line lies in two planes, and the rest of the drawing must tell which is meant.
        if planes.len() > 1 && layer.strokes.iter().flatten().any(|p| p[2].abs() > 1e-6) {
            let groups = self.records[self.model.clone()].chunk_by(|_, next| next.kind == "VERTEX");
            let others = groups.filter_map(|group| stroke(&group[0], &group[1..])).map(|own| self::planes(&[own]));
            let told: HashSet<[usize; 2]> = others.filter(|own| own.len() == 1).flatten().collect();
            planes.retain(|plane| told.is_empty() || told.contains(plane));
            if told.len() > 1 && planes.len() > 1 {
                planes.clear();
            }
        }
        let unfit = || ("a line in three dimensions".into(), "draw the section flat, with y as the elevation");
        let [across, up] = *planes.first().ok_or_else(unfit)?;
        Ok(layer.strokes.iter().map(|own| own.iter().map(|p| point(p[across], p[up])).collect()).collect())
    }
}

/// The pairs of axes in whose plane, or one parallel to it, every stroke lies.
fn planes(strokes: &[Vec<Vector>]) -> Vec<[usize; 2]> {
    let is_flat = |axis: usize, own: &Vec<Vector>| {
        let [low, high] = span(own.iter().map(|p| p[axis]));
        high - low <= 1e-6_f64.max(1e-12 * high.abs())
    };
    let lies_in = |&[across, up]: &[usize; 2]| strokes.iter().all(|own| is_flat(3 - across - up, own));
    [[0, 1], [0, 2], [1, 2]].into_iter().filter(lies_in).collect()
}

impl Wanted<'_> {
    fn is_layer_of(&self, entity: &Record) -> bool {
        if entity.layer.is_empty() { self.name == "0" } else { entity.layer.to_lowercase() == self.name }
    }

    fn is_inserted_by(&self, entity: &Record) -> bool {
        entity.kind == "INSERT" && self.blocks.contains(entity.name.to_lowercase().as_str())
    }

    fn reaches(&self, entity: &Record) -> bool {
        self.is_layer_of(entity) || self.is_inserted_by(entity)
    }
}
