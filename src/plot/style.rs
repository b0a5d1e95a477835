//! Colours and pens. Neighbours differ in lightness or in dash, so that they stay apart on a grey printer.

#[derive(Clone, Copy, PartialEq)]
pub struct Colour(pub u32);

impl Colour {
    pub fn hex(self) -> String {
        format!("#{:06x}", self.0)
    }
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    /// In mm, as are the dash and its gap.
    pub width: f64,
    pub dash: Option<[f64; 2]>,
}

impl Colour {
    pub const fn pen(self, width: f64) -> Pen {
        Pen { colour: self, width, dash: None }
    }
}

impl Pen {
    pub const fn dashed(self) -> Pen {
        Pen { dash: Some([1.6, 1.0]), ..self }
    }
}

pub const WHITE: Colour = Colour(0xffffff);
pub const INK: Colour = Colour(0x1c2430);
pub const GREY: Colour = Colour(0x6b7280);
pub const FAINT: Colour = Colour(0xdfe3e8);
pub const RED: Colour = Colour(0xb3261e);
pub const PALE_RED: Colour = Colour(0xe9b8b3);
pub const BLUE: Colour = Colour(0x1565b0);
pub const POND: Colour = Colour(0xd9eaf7);
pub const NAVY: Colour = Colour(0x1f3a5f);
pub const STEEL: Colour = Colour(0xa9bbd1);
pub const GREEN: Colour = Colour(0x1b6e45);
pub const VIOLET: Colour = Colour(0x5b2a86);
pub const CONCRETE: Colour = Colour(0xb9bcc2);

const SOILS: [u32; 17] = [
    0xf4e9c9, 0xdcc6a2, 0xdde6d2, 0xc2b7aa, 0xf0d9c4, 0xa9bba6, 0xe6e2ea, 0xc9a68c, 0xd0dde0, 0xb8b27f, 0xefe0de,
    0x9fa8b3, 0xf3f0b8, 0xc7a9b8, 0xc4dcc4, 0xe3b98a, 0xb4c4d8,
];

pub fn soil(material: usize) -> Colour {
    Colour(SOILS[material % SOILS.len()])
}

/// Of a material or, without one, of a wall.
pub fn soil_colour(material: Option<usize>) -> String {
    material.map_or(CONCRETE, soil).hex()
}

/// From the lowest factor of safety to the highest: dark to light.
pub const RAMP: [Colour; 6] =
    [Colour(0x6a0d3b), Colour(0xc0392b), Colour(0xe07b28), Colour(0xd4b030), Colour(0x7fb58a), Colour(0x9dbfd9)];

const SERIES: [u32; 6] = [0x1f3a5f, 0xd9730d, 0x2e8b62, 0x8e4a9e, 0x3d9bd1, 0x8a6d3b];

pub fn series(index: usize) -> Pen {
    let pen = Colour(SERIES[index % SERIES.len()]).pen(0.35);
    if (index + index / SERIES.len()) % 2 == 1 { pen.dashed() } else { pen }
}
