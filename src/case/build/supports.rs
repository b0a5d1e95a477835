//! `supports`.

use super::actions::face;
use crate::case::diagnostic::{Diagnostic, quoted};
use crate::case::node::Entry;
use crate::model::geometry::point;
use crate::model::section::Section;
use crate::model::support::{Support, SupportKind};
use crate::units::{Kind, Units};

pub fn support(Entry { key: name, node, .. }: &Entry, section: &Section, units: Units) -> Result<Support, Diagnostic> {
    let kind = match node["type"].text() {
        Some("anchor") => SupportKind::Anchor,
        Some("nail") => SupportKind::Nail,
        _ => SupportKind::Geosynthetic,
    };
    let on_face = |row: usize, elevation: f64, inward: f64, near: f64| {
        section.on_face(elevation, inward, near).ok_or_else(|| {
            let level = units.describe(elevation, Kind::Length);
            let [low, high] = section.ground.elevations().map(|y| units.describe(y, Kind::Length));
            let message = format!("row {} of {} is at elevation {level}, off the face", row + 1, quoted(name));
            node[if row == 0 { "head" } else { "rows" }]
                .error(message, format!("the ground lies between {low} and {high}"))
        })
    };
    let (first, inward) = match node["head"]["elevation"].number() {
        Some(elevation) => {
            let face = face(&node["head"], section)?;
            (on_face(0, elevation, face.inward, face.toe.x)?, face.inward)
        }
        None => (node["head"].point(), section.inward_at(node["head"].point().x)),
    };
    // A head that is typed off the face keeps its distance from it in the rows above.
    let offset = section.on_face(first.y, inward, first.x).map_or(0.0, |face| first.x - face.x);
    let mut heads = vec![first];
    for row in 1..node["rows"]["count"].count().unwrap_or(1) {
        let elevation = first.y + row as f64 * node["rows"]["step"].amount();
        heads.push(on_face(row, elevation, inward, heads[row - 1].x - offset)? + point(offset, 0.0));
    }
    let length = node["length"].amount();
    let bond_length = node["bond_length"].or(length);
    if bond_length > length {
        return Err(node["bond_length"].error("the bond is longer than the anchor", "`length` includes the bond"));
    }
    Ok(Support {
        name: name.clone(),
        kind,
        heads,
        inward,
        inclination: node["inclination"].or(if kind == SupportKind::Geosynthetic { 0.0 } else { 15.0 }),
        length,
        bond_length,
        spacing: node["spacing"].or(units.size(Kind::Length)),
        tensile_capacity: node["tensile_capacity"].amount(),
        pullout: node["pullout"].number(),
        plate_capacity: node["plate_capacity"].number(),
        passive: node["application"].text().map_or(kind != SupportKind::Anchor, |word| word == "passive"),
        tangent: node["direction"].is("tangent"),
    })
}
