//! The keys of each type of analysis.

use super::Shape::{Any, Either, Flag, List, Name, Paths, Points, Record, Table, Tagged, Text, Word};
use super::{
    COHESION, DISTANCE, FACTOR, FORCE, FRICTION, Field, Figure, Kind, LINE, MATERIAL, POINT, SET, SHARE, SIZE, STRESS,
    Shape, X, count, limits, may, need, number, positive,
};
use crate::slope::Method;

const REQUIRED: Field = may("required", FACTOR, "The least factor of safety; default the standard's");
const CONDITION: Field =
    may("condition", Word(&["drained", "undrained", "both"]), "The strengths used; with both, the lower FS governs");
const OF: Field = need("of", Name("analyses"), "The analysis to solve again");

const METHOD: Shape = Word(&Method::NAMES);
const CIRCLE: Shape =
    Record(&[need("center", POINT, "Its centre"), need("radius", positive(Kind::Length, 1e8), "Its radius")]);
const SURFACE: Shape = Record(&[
    may("circle", CIRCLE, "A circular surface"),
    may("exit", X, "Ends the circle at this x"),
    may("composite", Flag, "The circle runs along the bottom or an impenetrable material where it would cut them"),
    may("along", LINE, "A further line that a composite circle runs along, such as a seam's underside"),
    may("polyline", Points(Figure::Line), "A surface of straight segments"),
]);
const SEARCH_SHAPE: Shape = Word(&["circular", "composite", "noncircular"]);
const SEARCH: Shape = Record(&[
    may("shape", SEARCH_SHAPE, "Default circular"),
    may("entry", List(&X, 2, 2), "The range of x for the upper end"),
    may("exit", List(&X, 2, 2), "The range of x for the lower end"),
    may("min_depth", DISTANCE, "The least greatest thickness of the mass; default 1 % of the section's height"),
]);
const SLOPE: &[Field] = &[
    may("methods", Either(&[METHOD, List(&METHOD, 1, 12)]), "Default bishop; the first governs"),
    may("surface", SURFACE, "A given slip surface"),
    may("search", Either(&[SEARCH_SHAPE, SEARCH]), "Default circular"),
    may("slices", count(1, limits::SLICES), "Before they are split at breaks; default 50"),
    may("slicing", Word(&["equal_arc", "equal_width"]), "Default equal_arc"),
    CONDITION,
    may("interslice", Word(&["half_sine", "constant"]), "f(x) of Morgenstern-Price; default half_sine"),
    REQUIRED,
];

const HAND_METHOD: Shape = Word(&["fellenius", "bishop", "janbu", "janbu_corrected"]);
const SLICE: Shape = Record(&[
    need("weight", number(Kind::LineForce, 0.0, 1e9), "Total, per length out of plane"),
    need("alpha", number(Kind::Angle, -89.9, 89.9), "The base's inclination, positive where its weight drives"),
    may("base_length", SIZE, "Along the base"),
    may("width", SIZE, "Horizontal; instead of base_length"),
    need("cohesion", COHESION, "On the base"),
    need("friction_angle", FRICTION, "On the base"),
    may("pore_pressure", STRESS, "On the base; default 0"),
]);
const SLICE_TABLE: &[Field] = &[
    may("methods", Either(&[HAND_METHOD, List(&HAND_METHOD, 1, 4)]), "Default bishop; the first governs"),
    need("slices", Table(&SLICE), "In order along the surface"),
    REQUIRED,
];

const INFINITE_SLOPE: &[Field] = &[
    need("material", MATERIAL, "The soil"),
    need("angle", number(Kind::Slope, 0.1, 89.0), "Of the ground"),
    need("depth", SIZE, "Of the slip plane, measured vertically"),
    may("water_height", number(Kind::Length, -1e5, 1e5), "Of the table above the slip plane; default 0"),
    CONDITION,
    REQUIRED,
];

const PLANAR_WEDGE: &[Field] = &[
    need("material", MATERIAL, "The soil"),
    need("height", SIZE, "Of the face"),
    need("angle", number(Kind::Slope, 0.1, 90.0), "Of the face"),
    may("plane_angle", number(Kind::Slope, 0.01, 90.0), "Of a given plane through the toe; default the critical one"),
    CONDITION,
    REQUIRED,
];

const STRESS_POINTS: &[Field] = &[
    need("points", List(&List(&X, 2, 3), 1, limits::POINTS), "[x, y], or [x, y, distance out of plane]"),
    may("poisson", number(Kind::Ratio, 0.0, 0.5), "Poisson's ratio; default 0.3"),
];

const RATIO: Shape = Record(&[need("ratio", SHARE, "A share of the soil's own")]);
const ROUGHNESS: Shape = Either(&[FRICTION, RATIO]);
const WALL_REQUIRED: Shape = Record(&[
    may("overturning", FACTOR, "Least FS"),
    may("sliding", FACTOR, "Least FS"),
    may("bearing", FACTOR, "Least FS"),
    may("eccentricity", positive(Kind::Ratio, 0.5), "Greatest abs(e) / B"),
]);
const ALLOWABLE: Shape = Record(&[need("allowable", positive(Kind::Pressure, 1e7), "An allowable peak pressure")]);
const WALL: &[Field] = &[
    may("earth_pressure", Word(&["rankine", "coulomb", "wedge", "at_rest"]), "rankine for a cantilever, else coulomb"),
    may("ocr", number(Kind::Ratio, 1.0, 100.0), "The overconsolidation ratio for at_rest; default 1"),
    may("back", Word(&["chord", "vertical"]), "The plane that the thrust acts on"),
    may("wall_friction", ROUGHNESS, "On the thrust plane"),
    may("base_friction", ROUGHNESS, "Default 2/3 of phi"),
    may("base_adhesion", Either(&[STRESS, RATIO]), "Default 0, or 2/3 of an undrained strength"),
    may("passive", SHARE, "The share of the passive force counted; default 0"),
    may("bearing", Either(&[Word(&["vesic", "meyerhof", "hansen", "en1997"]), ALLOWABLE]), "Default vesic"),
    may("surcharge_factor", number(Kind::Ratio, 1.0, 2.0), "On elastic stresses: 2 rigid (default), 1 yielding"),
    may("seismic_height", SHARE, "Where the added thrust acts, as a share of H; default 0.6"),
    may("vertical_thrust", Word(&["resisting", "net"]), "net takes its moment off the driving one"),
    CONDITION,
    may("required", WALL_REQUIRED, "Default the standard's"),
];

const DIAMETER: Field = need("diameter", SIZE, "Of the grouted body");
const SHAFT: Field = may("shaft_diameter", SIZE, "Of the hole before the bond; the ring between gives end bearing");
const BOND: Shape = Tagged(
    "model",
    &[
        (
            "granular",
            &[
                DIAMETER,
                SHAFT,
                may("pressure_ratio", FACTOR, "Normal stress on the grout over vertical stress; default 1.5"),
                may("nq_ratio", FACTOR, "Divides Nq; default 1.4"),
                may("nq", positive(Kind::Ratio, 1e3), "Default Berezantzev's, for phi from 28 to 40"),
            ],
        ),
        ("clay", &[DIAMETER, SHAFT, may("alpha", positive(Kind::Ratio, 1.0), "Adhesion factor; default 0.3")]),
        ("bond_stress", &[DIAMETER, SHAFT, need("stress", positive(Kind::Pressure, 1e5), "Ultimate, grout to ground")]),
        (
            "transfer",
            &[
                may("diameter", SIZE, "Of the grouted body"),
                need("rate", positive(Kind::LineForce, 1e5), "Ultimate force per length of bond"),
            ],
        ),
    ],
    &[],
);
const TENDON: Shape = Record(&[
    may("type", Word(&["strand", "bar"]), "Default strand"),
    may("count", count(1, 200), "Default 1"),
    need("breaking_load", FORCE, "Of one strand or bar"),
    may("diameter", positive(Kind::Length, 0.5), "Of one strand or bar"),
    may("grout_bond", positive(Kind::Pressure, 1e5), "Ultimate stress, grout to tendon"),
]);
const ANCHOR_REQUIRED: Shape =
    Record(&[may("pullout", FACTOR, "Least FS"), may("tendon", FACTOR, "Least FS"), may("grout", FACTOR, "Least FS")]);
const ANCHOR: &[Field] = &[
    may("support", Name("supports"), "A set of rows that gives geometry, soil and stress"),
    may("bond_length", SIZE, "Without `support`"),
    may("material", MATERIAL, "Without `support`: the soil around the bond"),
    may("depth", DISTANCE, "Without `support`: to the bond's near end, under level ground"),
    may("water_depth", DISTANCE, "Without `support`: to the water table"),
    may("inclination", number(Kind::Angle, 0.0, 90.0), "Without `support`; default 15"),
    may("spacing", super::SPACING, "Without `support`; default 1"),
    may("free_length", DISTANCE, "Without `support`"),
    need("bond", BOND, "How the ground holds it"),
    may("tendon", TENDON, "The steel"),
    may("load", FORCE, "On one anchor"),
    may("required_force", positive(Kind::LineForce, 1e9), "Along the anchors, per length out of plane"),
    may("of", Name("analyses"), "A slope analysis that the load is found from"),
    may("target", FACTOR, "The FS that it must reach; default its `required`"),
    may("life", Word(&["permanent", "temporary"]), "Default permanent"),
    may("required", ANCHOR_REQUIRED, "Default the standard's"),
    may("test_factor", FACTOR, "Test load over design load"),
    may("lock_off_factor", FACTOR, "Lock-off load over design load"),
];

const STEPS: Shape = Record(&[need("from", Any, "First"), need("to", Any, "Last"), need("step", Any, "Between")]);
const SWEEP: &[Field] =
    &[OF, need("vary", Paths(&Either(&[List(&Any, 1, limits::SWEEP_POINTS), STEPS])), "Several paths make a grid")];

const DESIGN: &[Field] = &[
    OF,
    need("adjust", Text, "The path of a number"),
    need("between", List(&Any, 2, 2), "The range to look in"),
    may("target", FACTOR, "The FS to reach; default the analysis's `required`"),
    may("step", Any, "Tries only the low end plus multiples of this"),
];

const VARIABLE: Shape = Record(&[
    may("distribution", Word(&["normal", "lognormal", "uniform"]), "Default normal; the mean is the case's value"),
    may("sd", Any, "Standard deviation"),
    may("cov", positive(Kind::Ratio, 3.0), "Standard deviation over mean"),
    may("min", Any, "Samples are bounded by it"),
    may("max", Any, "Samples are bounded by it"),
]);
const COEFFICIENT: Shape = number(Kind::Ratio, -1.0, 1.0);
const CORRELATION: Shape = Record(&[
    need("between", List(&Text, 2, 2), "The paths of two variables"),
    need("coefficient", COEFFICIENT, "Of their underlying normal variables"),
]);
const RELIABILITY: &[Field] = &[
    OF,
    need("variables", Paths(&VARIABLE), "Paths and their distributions"),
    may("correlations", List(&Either(&[CORRELATION, List(&Any, 3, 3)]), 0, 1000), "Default none"),
    may("samples", count(10, limits::SAMPLES), "Default 10000, or 1000 with a search"),
    may("seed", count(0, u32::MAX as usize), "Default 1"),
    may("sampling", Word(&["monte_carlo", "latin_hypercube"]), "Default monte_carlo"),
    may("surface", Word(&["fixed", "search"]), "Keep the critical surface (default), or search each sample"),
];

pub const ANALYSIS: Shape = Tagged(
    "type",
    &[
        ("slope", SLOPE),
        ("slice_table", SLICE_TABLE),
        ("infinite_slope", INFINITE_SLOPE),
        ("planar_wedge", PLANAR_WEDGE),
        ("stress", STRESS_POINTS),
        ("wall", WALL),
        ("anchor", ANCHOR),
        ("sweep", SWEEP),
        ("design", DESIGN),
        ("reliability", RELIABILITY),
    ],
    &[may("title", Text, "Printed instead of the name"), may("set", SET, "Changes values for this analysis alone")],
);
