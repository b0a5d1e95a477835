//! The keys that describe the ground and what stands on it.

use super::Shape::{Either, Flag, List, Number, Points, Record, Tagged, Text, Word};
use super::{
    COHESION, DISTANCE, FRICTION, Field, Figure, Kind, LINE, POINT, Range, SHARE, SIZE, STRESS, Shape, X, count,
    limits, may, need, number, positive,
};

const UNIT_WEIGHT: Shape = Number(Range::positive(Kind::UnitWeight, 100.0).usually(7.0, 30.0));
const UNDRAINED: Shape = Number(Range::new(Kind::Pressure, 0.0, 1e6).usually(2.0, 2000.0));
const RATE: Shape = positive(Kind::Rate, 1e4);
const NAME: Shape = super::MATERIAL;

const GROWING: Shape = Record(&[
    need("value", UNDRAINED, "At and above the datum"),
    may("gradient", number(Kind::Gradient, 0.0, 1e4), "The gain with depth below the datum"),
    need("datum", X, "An elevation"),
]);
const SUCTION: Shape = Record(&[
    need("angle", FRICTION, "The angle phi-b by which suction adds strength"),
    need("limit", STRESS, "The greatest suction counted"),
]);
const WETTED: Shape = Record(&[
    may("cohesion", COHESION, "Default: unchanged"),
    may("friction_angle", FRICTION, "Default: unchanged"),
    may("undrained_strength", UNDRAINED, "Default: unchanged"),
]);
const INFILTRATION: Shape = Record(&[
    need("conductivity", RATE, "Saturated, with its unit: 10 mm/h"),
    need("suction_head", SIZE, "At the wetting front"),
    need("moisture_deficit", positive(Kind::Ratio, 1.0), "Saturated less initial water content, by volume"),
]);

pub const MATERIAL: Shape = Record(&[
    need("unit_weight", UNIT_WEIGHT, "Total unit weight above the water table"),
    may("saturated_unit_weight", UNIT_WEIGHT, "Below the water table and in the wetted zone; default unit_weight"),
    may("cohesion", COHESION, "Effective cohesion c'; default 0"),
    may("friction_angle", FRICTION, "Effective friction angle phi'"),
    may("undrained_strength", Either(&[UNDRAINED, GROWING]), "su, in total stress with phi = 0"),
    may("impenetrable", Flag, "No slip surface enters it"),
    may("ru", SHARE, "Pore pressure over overburden; replaces the water table in this material"),
    may("suction", SUCTION, "Strength from suction above the water table"),
    may("wetted", WETTED, "What rain leaves of its strength"),
    may("infiltration", INFILTRATION, "For the wetted depth by Green-Ampt"),
    may("description", Text, "Printed in the report"),
    may("source", Text, "Where the values come from"),
]);

const BENCHES: Shape =
    Record(&[need("count", count(0, 100), "They divide the height equally"), need("width", DISTANCE, "Of each")]);
const SLOPE: Shape = Record(&[
    need("height", SIZE, "From toe to crest"),
    need("angle", number(Kind::Slope, 0.1, 90.0), "Of each face: degrees, or 2H:1V"),
    may("benches", BENCHES, "Level steps in the face"),
]);
const AROUND_WALL: Shape = Record(&[
    need("backfill", NAME, "The soil behind the wall and above its heel"),
    may("backfill_slope", number(Kind::Slope, 0.0, 75.0), "Rising from the crest; default 0"),
    may("foundation", NAME, "The rest of the ground, unless `layers` gives it"),
    may("embedment", DISTANCE, "The front ground's height over the toe; default 0"),
]);
const LAYER: Shape =
    Record(&[need("material", NAME, "Its material"), may("bottom", LINE, "A level or a line; the last has none")]);
const REGION: Shape =
    Record(&[need("material", NAME, "Its material"), need("polygon", Points(Figure::Polygon), "Its corners")]);

pub const SECTION: Shape = Record(&[
    may("ground", Points(Figure::Line), "The ground surface"),
    may("slope", SLOPE, "A plain slope with its toe at (0, 0), rising to the right"),
    may("around_wall", AROUND_WALL, "Ground made to fit the wall"),
    may("layers", List(&LAYER, 1, limits::LAYERS), "From the top; each takes what is left above its bottom"),
    may("regions", List(&REGION, 0, limits::LAYERS), "Polygons over the layers, later over earlier"),
    may("bottom", LINE, "No slip surface passes it"),
]);

const DEPTH: Shape = Record(&[need("depth", DISTANCE, "Below the ground")]);
pub const WATER: Shape = Record(&[
    may("table", Either(&[X, DEPTH, Points(Figure::Line)]), "A level, a line, or a depth below the ground"),
    may("ponding", Flag, "Where the table is above the ground: true is free water, false cuts it off"),
    may("head", Word(&["piezometric", "phreatic"]), "phreatic multiplies heads by cos² of the table's slope"),
    may("unit_weight", Number(Range::positive(Kind::UnitWeight, 100.0).usually(9.5, 12.0)), "9.81 kN/m3 or 62.4 pcf"),
]);

pub const RAIN: Shape = Record(&[
    may("wetted_depth", DISTANCE, "Measured vertically"),
    may("intensity", number(Kind::Rate, 0.0, 10.0), "With its unit: 20 mm/h"),
    may("duration", number(Kind::Duration, 0.0, 1e5), "With its unit: 6 h"),
    may("perched", Flag, "Water seeps parallel to the ground in the wetted zone; default false"),
]);

const POSITION: Shape = Either(&[X, Record(&[need("crest", X, "Distance from the crest into the retained ground")])]);
const STRIP: &[Field] = &[
    need("pressure", Either(&[STRESS, List(&STRESS, 2, 2)]), "Vertical, per horizontal length; a pair varies"),
    need("from", POSITION, "Where it starts"),
    may("to", POSITION, "Default: the model's edge on the retained side"),
    may("width", SIZE, "Instead of `to`: how far it runs into the retained ground"),
];
const LINE_LOAD: &[Field] = &[
    need("force", number(Kind::LineForce, 0.0, 1e9), "Downward"),
    may("horizontal", number(Kind::LineForce, -1e9, 1e9), "A push out of the slope"),
    need("at", POSITION, "Where it stands"),
];
const POINT_LOAD: &[Field] = &[
    need("force", number(Kind::Force, 0.0, 1e9), "Downward"),
    need("at", POSITION, "Where it stands"),
    may("spread", SIZE, "The length out of plane that slopes and wedges share it over"),
];
pub const LOAD: Shape = Tagged(
    "type",
    &[("strip", STRIP), ("line", LINE_LOAD), ("point", POINT_LOAD)],
    &[may("action", Word(&["variable", "permanent"]), "Default variable")],
);

pub const SEISMIC: Shape = Record(&[
    may("kh", Number(Range::new(Kind::Ratio, 0.0, 2.0).usually(0.0, 0.6)), "Horizontal, out of the slope"),
    may("kv", number(Kind::Ratio, 0.0, 0.95), "Vertical, as a size"),
    may("vertical", Word(&["up", "down", "both"]), "The sense of kv; default both, and the worse governs"),
]);

pub const TENSION_CRACK: Shape = Record(&[
    need("depth", Either(&[DISTANCE, Word(&["rankine"])]), "Below the ground"),
    may("water_fill", SHARE, "The share of its depth that holds water; default 0"),
]);

const ON_FACE: Shape = Record(&[need("elevation", X, "The head lies on the face at this level")]);
const ROWS: Shape =
    Record(&[need("count", count(1, limits::ROWS), "Rows in all"), need("step", SIZE, "The rise from row to row")]);
const BOND_LENGTH: Field = need("bond_length", SIZE, "The grouted far end");
pub const SUPPORT: Shape = Tagged(
    "type",
    &[("anchor", &[BOND_LENGTH]), ("nail", &[]), ("geosynthetic", &[])],
    &[
        need("head", Either(&[List(&X, 2, 2), ON_FACE]), "Of the lowest row"),
        may("rows", ROWS, "Repeats it up the face"),
        may("inclination", number(Kind::Angle, -45.0, 90.0), "Below the horizontal; default 15, or 0 for a sheet"),
        need("length", SIZE, "From the head to the far end"),
        may("spacing", super::SPACING, "Out of plane; default 1"),
        need("tensile_capacity", number(Kind::Force, 0.0, 1e9), "Usable force in one element"),
        may("pullout", positive(Kind::LineForce, 1e9), "Usable force per length of bond; default no limit"),
        may("plate_capacity", number(Kind::Force, 0.0, 1e9), "Usable force at the head"),
        may("application", Word(&["active", "passive"]), "Anchors are active by default, the others passive"),
        may("direction", Word(&["axial", "tangent"]), "Along the element (default) or the slip surface"),
    ],
);

const STEM: Shape = Record(&[
    need("height", SIZE, "Above the base slab"),
    need("top", SIZE, "Thickness at the top"),
    may("bottom", SIZE, "Thickness at the slab; default as at the top"),
    may("taper", Word(&["front", "back"]), "The sloping face; default front"),
]);
const BASE: Shape = Record(&[
    need("width", SIZE, "From toe to heel"),
    need("thickness", SIZE, "Of the slab"),
    need("toe", DISTANCE, "From the toe to the stem"),
]);
const COURSE: Shape = Record(&[
    need("width", SIZE, "Into the ground"),
    need("height", SIZE, "Of the course"),
    may("setback", number(Kind::Length, -1e3, 1e3), "From the front of the course below; default 0"),
]);
const STACK: &[Field] = &[
    need("courses", List(&COURSE, 1, limits::LAYERS), "From the bottom"),
    may("batter", number(Kind::Angle, 0.0, 45.0), "Leans the stack into the soil; default 0"),
    may("porosity", number(Kind::Ratio, 0.0, 0.9), "The share of voids; default 0"),
    may("joint_friction", FRICTION, "Between courses"),
    may("joint_cohesion", STRESS, "Between courses; default 0"),
];
pub const WALL: Shape = Tagged(
    "type",
    &[
        ("gravity", &[need("polygon", Points(Figure::Polygon), "From the toe at [0, 0], then the heel")]),
        ("cantilever", &[need("stem", STEM, "The upright"), need("base", BASE, "The slab")]),
        ("gabion", STACK),
        ("block", STACK),
    ],
    &[
        need("material", NAME, "Its material"),
        may("toe", POINT, "The front bottom corner; default [0, 0]"),
        may("faces", Word(&["left", "right"]), "Default left, with the ground retained on its right"),
    ],
);
