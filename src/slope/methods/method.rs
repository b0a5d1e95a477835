//! The twelve methods, and what sets each apart.

use serde::Serialize;

use crate::keyword::keywords;

keywords! {
    pub enum Method {
        Fellenius = "fellenius",
        Bishop = "bishop",
        Janbu = "janbu",
        JanbuCorrected = "janbu_corrected",
        Corps1 = "corps_1",
        Corps2 = "corps_2",
        LoweKarafiath = "lowe_karafiath",
        Spencer = "spencer",
        MorgensternPrice = "morgenstern_price",
        JanbuGeneralized = "janbu_generalized",
        BishopRigorous = "bishop_rigorous",
        Sarma = "sarma",
    }
}

/// What a method keeps in balance for the whole mass.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Balances {
    Moments,
    Forces,
    Both,
}

/// The shear that it puts between slices; each has its module.
#[derive(Clone, Copy, PartialEq)]
pub enum SideShear {
    None,
    Inclined,
    Prescribed,
}

struct Traits {
    label: &'static str,
    balances: Balances,
    side_shear: SideShear,
}

impl Method {
    const fn traits(self) -> Traits {
        let (label, balances, side_shear) = match self {
            Method::Fellenius => ("method.fellenius", Balances::Moments, SideShear::None),
            Method::Bishop => ("method.bishop", Balances::Moments, SideShear::None),
            Method::Janbu => ("method.janbu", Balances::Forces, SideShear::None),
            Method::JanbuCorrected => ("method.janbu_corrected", Balances::Forces, SideShear::None),
            Method::Corps1 => ("method.corps_1", Balances::Forces, SideShear::Inclined),
            Method::Corps2 => ("method.corps_2", Balances::Forces, SideShear::Inclined),
            Method::LoweKarafiath => ("method.lowe_karafiath", Balances::Forces, SideShear::Inclined),
            Method::Spencer => ("method.spencer", Balances::Both, SideShear::Inclined),
            Method::MorgensternPrice => ("method.morgenstern_price", Balances::Both, SideShear::Inclined),
            Method::JanbuGeneralized => ("method.janbu_generalized", Balances::Both, SideShear::Prescribed),
            Method::BishopRigorous => ("method.bishop_rigorous", Balances::Both, SideShear::Prescribed),
            Method::Sarma => ("method.sarma", Balances::Both, SideShear::Prescribed),
        };
        Traits { label, balances, side_shear }
    }

    /// Its key in the word lists.
    pub fn label(self) -> &'static str {
        self.traits().label
    }

    pub fn balances(self) -> Balances {
        self.traits().balances
    }

    pub fn side_shear(self) -> SideShear {
        self.traits().side_shear
    }

    pub fn needs_centre(self) -> bool {
        self.balances() == Balances::Moments
    }

    pub fn has_side_shear(self) -> bool {
        self.side_shear() != SideShear::None
    }

    pub fn is_rigorous(self) -> bool {
        self.balances() == Balances::Both
    }
}
