//! The case format as data. The checker, the paths of `set` and `vary`, and `lereng schema` all read this one tree.

mod analyses;
mod ground;
pub mod json;

use super::limits;
use super::node::{Node, Value};
use super::quantity::Range;
use crate::units::Kind;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Number(Range),
    Text,
    Date,
    Flag,
    Word(&'static [&'static str]),
    /// The name of an entry in the top-level block given.
    Name(&'static str),
    /// A value whose shape is that of the path that it is given for.
    Any,
    /// Items, with the least and greatest count.
    List(&'static Shape, usize, usize),
    /// Points, typed or read from a file.
    Points(Figure),
    /// Records, typed or read from a CSV file.
    Table(&'static Shape),
    Record(&'static [Field]),
    /// A record whose further fields depend on the keyword under a key: that key, the choices, the common fields.
    Tagged(&'static str, &'static [(&'static str, &'static [Field])], &'static [Field]),
    /// Entries that the user names, with their greatest count.
    Named(&'static Shape, usize),
    /// Entries whose keys are paths.
    Paths(&'static Shape),
    Either(&'static [Shape]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    Line,
    Polygon,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub key: &'static str,
    pub shape: Shape,
    pub required: bool,
    pub help: &'static str,
}

const fn need(key: &'static str, shape: Shape, help: &'static str) -> Field {
    Field { key, shape, required: true, help }
}

const fn may(key: &'static str, shape: Shape, help: &'static str) -> Field {
    Field { key, shape, required: false, help }
}

const fn number(kind: Kind, min: f64, max: f64) -> Shape {
    Shape::Number(Range::new(kind, min, max))
}

const fn positive(kind: Kind, max: f64) -> Shape {
    Shape::Number(Range::positive(kind, max))
}

const fn count(min: usize, max: usize) -> Shape {
    number(Kind::Count, min as f64, max as f64)
}

pub const COORDINATE: Range = Range::new(Kind::Length, -1e8, 1e8);
const X: Shape = Shape::Number(COORDINATE);
const SIZE: Shape = positive(Kind::Length, 1e5);
const SPACING: Shape = Shape::Number(Range::positive(Kind::Length, 1e5).usually(0.1, 20.0));
const DISTANCE: Shape = number(Kind::Length, 0.0, 1e5);
const FORCE: Shape = positive(Kind::Force, 1e9);
const STRESS: Shape = number(Kind::Pressure, 0.0, 1e7);
const COHESION: Shape = Shape::Number(Range::new(Kind::Pressure, 0.0, 1e6).usually(1.0, 300.0));
const FRICTION: Shape = Shape::Number(Range::new(Kind::Angle, 0.0, 75.0).usually(2.0, 50.0));
const SHARE: Shape = number(Kind::Ratio, 0.0, 1.0);
const FACTOR: Shape = positive(Kind::Ratio, 100.0);
const MATERIAL: Shape = Shape::Name("materials");
const SET: Shape = Shape::Paths(&Shape::Any);
pub static POINT: Shape = Shape::List(&X, 2, 2);
const LINE: Shape = Shape::Either(&[X, Shape::Points(Figure::Line)]);

pub static POINTS_FILE: Shape = Shape::Record(&[
    may("csv", Shape::Text, "A CSV file with columns x and y"),
    may("dxf", Shape::Text, "A DXF drawing"),
    may("layer", Shape::Text, "The drawing's layer that holds the line"),
]);
pub static TABLE_FILE: Shape = Shape::Record(&[need("csv", Shape::Text, "A CSV file whose header names the keys")]);

const PROJECT: Shape = Shape::Record(&[
    may("title", Shape::Text, "The report's title"),
    may("number", Shape::Text, "Project or document number"),
    may("client", Shape::Text, "Client"),
    may("location", Shape::Text, "Location"),
    may("organisation", Shape::Text, "The firm that issues the report"),
    may("logo", Shape::Text, "A PNG, JPEG or SVG file"),
    may("revision", Shape::Text, "This revision"),
    may("date", Shape::Date, "The report's date, as 2026-03-01"),
    may("prepared_by", Shape::Text, "Who prepared it"),
    may("checked_by", Shape::Text, "Who checks it"),
    may("approved_by", Shape::Text, "Who approves it"),
    may("notes", Shape::Text, "Printed in the basis of the report"),
    may("revisions", Shape::List(&REVISION, 0, 100), "The revision history"),
]);

const REVISION: Shape = Shape::Record(&[
    need("revision", Shape::Text, "Its letter or number"),
    may("date", Shape::Date, "Its date"),
    may("description", Shape::Text, "What changed"),
    may("by", Shape::Text, "Who made it"),
]);

const REPORT: Shape = Shape::Record(&[
    may("language", Shape::Word(&["en", "id"]), "Default en"),
    may("paper", Shape::Word(&["a4", "letter"]), "Default a4"),
    may("detail", Shape::Word(&["full", "summary"]), "Default full"),
]);

const PARTIAL: Shape = number(Kind::Ratio, 0.5, 5.0);
const PARTIAL_FACTORS: Shape = Shape::Record(&[
    may("permanent", PARTIAL, "On unfavourable permanent actions"),
    may("variable", PARTIAL, "On unfavourable variable actions"),
    may("friction", PARTIAL, "On tan phi"),
    may("cohesion", PARTIAL, "On effective cohesion"),
    may("undrained", PARTIAL, "On undrained strength"),
    may("sliding", PARTIAL, "On a wall's sliding resistance"),
    may("bearing", PARTIAL, "On bearing and passive resistance"),
    may("slope", PARTIAL, "On a slope's resistance"),
]);
const COMBINATIONS: Shape = Shape::Record(&[
    may("first", PARTIAL_FACTORS, "The design approach's first, or only, combination"),
    may("second", PARTIAL_FACTORS, "The second combination of design approach 1"),
    may("seismic", PARTIAL_FACTORS, "The combination for an earthquake"),
]);

const PRICE: Shape = number(Kind::Money, 0.0, 1e13);
const AMOUNT: Shape = number(Kind::Ratio, 0.0, 1e9);
const TAKE_OFF: Shape = Shape::Record(&[
    need(
        "from",
        Shape::Word(&["wall_volume", "cut", "fill", "face_area", "support_length", "support_count"]),
        "The quantity of the model, over `costs.length`",
    ),
    may("support", Shape::Text, "One set of supports; default all"),
    may("times", AMOUNT, "A multiplier, for waste or bulking; default 1"),
]);
const RESOURCE: Shape =
    Shape::Record(&[may("unit", Shape::Text, "What it is bought by"), need("price", PRICE, "For one unit")]);
const ITEM: Shape = Shape::Record(&[
    may("title", Shape::Text, "Printed instead of the name"),
    may("unit", Shape::Text, "What it is measured in"),
    need("quantity", Shape::Either(&[AMOUNT, TAKE_OFF]), "Typed, or taken from the model"),
    may("price", PRICE, "For one unit"),
    may("uses", Shape::Named(&AMOUNT, limits::NAMES), "How much of each resource one unit takes"),
]);
const COSTS: Shape = Shape::Record(&[
    may("currency", Shape::Text, "Printed beside amounts"),
    may("length", SIZE, "The works' length out of plane, for quantities taken from the model"),
    may("resources", Shape::Named(&RESOURCE, limits::NAMES), "Materials, labour and plant"),
    may("items", Shape::Named(&ITEM, limits::NAMES), "The bill of quantities"),
]);

const VARIANT: Shape = Shape::Record(&[
    may("title", Shape::Text, "Printed instead of the name"),
    may("set", SET, "Paths and their new values; null removes one"),
]);

const PLAIN: Shape = number(Kind::Ratio, -1e18, 1e18);
const EXPECTATION: Shape = Shape::Record(&[
    need("path", Shape::Text, "A path in the results"),
    may("value", PLAIN, "The expected value"),
    may("tolerance", number(Kind::Ratio, 0.0, 1e18), "The absolute difference allowed from `value`"),
    may("min", PLAIN, "The least value allowed"),
    may("max", PLAIN, "The greatest value allowed"),
    may("equals", Shape::Text, "A word, a count, true or false"),
    may("source", Shape::Text, "Where the value comes from"),
]);

pub const STANDARDS: &[&str] = &["none", "sni-8460", "fhwa", "en1997-da1", "en1997-da2", "en1997-da3"];

pub static CASE: Shape = Shape::Record(&[
    need("format", count(1, 1), "The version of the case format: 1"),
    may("project", PROJECT, "The title block"),
    may("report", REPORT, "How the report is written"),
    may("units", Shape::Word(&["si", "us"]), "Of bare numbers and of results: si (m, kN, kPa) or us (ft, lb, psf)"),
    may("standard", Shape::Word(STANDARDS), "A preset of required factors; default none"),
    may("partial_factors", COMBINATIONS, "Replaces partial factors of EN 1997-1, as a national annex does"),
    may("materials", Shape::Named(&ground::MATERIAL, limits::NAMES), "Soils, rock and concrete, by name"),
    may("section", ground::SECTION, "The cross-section"),
    may("water", ground::WATER, "Groundwater"),
    may("rain", ground::RAIN, "A wetted zone under the ground"),
    may("loads", Shape::Named(&ground::LOAD, limits::NAMES), "Surface loads, by name"),
    may("seismic", ground::SEISMIC, "Pseudo-static coefficients"),
    may("tension_crack", ground::TENSION_CRACK, "A crack at the upper end of slip surfaces"),
    may("supports", Shape::Named(&ground::SUPPORT, limits::NAMES), "Anchors, nails and geosynthetics, by name"),
    may("wall", ground::WALL, "A retaining wall"),
    may("analyses", Shape::Named(&analyses::ANALYSIS, limits::NAMES), "What to calculate, by name"),
    may("variants", Shape::Named(&VARIANT, limits::VARIANTS), "The whole case again with some values changed"),
    may("costs", COSTS, "A cost estimate"),
    may("expect", Shape::List(&EXPECTATION, 0, 10_000), "Values that `lereng verify` holds the results to"),
]);

/// Whether typed text is a keyword, in any letter case and with `-`, `_` or a space between its words.
pub fn is_keyword(typed: &str, keyword: &str) -> bool {
    let fold = |c: char| if matches!(c, '-' | ' ' | '‐' | '‑' | '–') { '_' } else { c.to_ascii_lowercase() };
    typed == keyword || typed.trim_matches([' ', '“', '”', '‘', '’']).chars().map(fold).eq(keyword.chars().map(fold))
}

impl Shape {
    /// The fields that a record may have; for a tagged one, those of the node's own tag.
    pub fn fields(&self, node: &Node) -> impl Iterator<Item = &'static Field> + Clone + use<> {
        let (own, common): (&'static [Field], &'static [Field]) = match *self {
            Shape::Record(fields) => (fields, &[]),
            Shape::Tagged(key, choices, common) => {
                let tag = node[key].text().unwrap_or_default();
                (choices.iter().find(|(choice, _)| is_keyword(tag, choice)).map_or(&[], |(_, own)| own), common)
            }
            _ => (&[], &[]),
        };
        own.iter().chain(common)
    }

    /// The alternative of an `Either` that a node's form selects; any other shape is its own.
    pub fn select(&'static self, node: &Node) -> Option<&'static Shape> {
        let Shape::Either(choices) = self else { return Some(self) };
        let has_key = |shape: &Shape| shape.fields(node).any(|f| node.keys().any(|key| is_keyword(key, f.key)));
        let exact = choices.iter().find(|choice| match (&node.value, choice) {
            (Value::Map(_), Shape::Points(_)) => has_key(&POINTS_FILE),
            (Value::Map(_), _) => has_key(choice),
            (_, Shape::Word(words)) => node.text().is_some_and(|text| words.iter().any(|word| is_keyword(text, word))),
            _ => false,
        });
        let is_map = matches!(node.value, Value::Map(_));
        let by_form = |choice: &&Shape| match choice {
            Shape::Record(_) => is_map,
            Shape::List(..) | Shape::Points(_) => matches!(node.value, Value::List(_)),
            _ => !is_map && !matches!(node.value, Value::List(_)),
        };
        let from_file = || choices.iter().find(|choice| is_map && matches!(choice, Shape::Points(_)));
        exact.or_else(|| choices.iter().find(by_form)).or_else(from_file)
    }

    /// The range of this shape, or of the alternative that is a number.
    pub fn range(&self) -> Option<Range> {
        match self {
            Shape::Number(range) => Some(*range),
            Shape::Either(choices) => choices.iter().find_map(Shape::range),
            _ => None,
        }
    }

    /// What a value of this shape looks like, for a hint.
    pub fn describe(&self) -> String {
        match self {
            Shape::Number(range) => super::unit::about(range.kind).0.into(),
            Shape::Text | Shape::Any => "text".into(),
            Shape::Date => "a date such as 2026-03-01".into(),
            Shape::Flag => "true or false".into(),
            Shape::Word(words) => words.iter().map(|word| format!("`{word}`")).collect::<Vec<_>>().join(" or "),
            Shape::Name(block) => format!("a name from `{block}`"),
            Shape::List(_, 2, 2) => "a pair such as [0, 3]".into(),
            Shape::List(..) => "a list in [ ]".into(),
            Shape::Points(_) => "points such as [[0, 3], [20, 4]], or {csv: file}".into(),
            Shape::Table(_) => "a list of rows, or {csv: file}".into(),
            Shape::Record(fields) => {
                let keys: Vec<String> = fields.iter().take(3).map(|field| format!("{}: …", field.key)).collect();
                format!("keys such as {{{}}}", keys.join(", "))
            }
            Shape::Tagged(key, choices, _) => format!("keys such as {{{key}: {}, …}}", choices[0].0),
            Shape::Named(..) => "names, each followed by a colon and its value".into(),
            Shape::Paths(_) => "paths and values such as {water.table: 4}".into(),
            Shape::Either(choices) => choices.iter().map(Shape::describe).collect::<Vec<_>>().join(", or "),
        }
    }
}
