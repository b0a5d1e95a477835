//! A wall as an upright beam under pressures that are straight in pieces. y is the height over the floor.

use serde::Serialize;

use crate::numeric::{bisect, sort_distinct};
use crate::sheet::Note;
use crate::sheet::express::{length, pressure};

/// A pressure between two levels, from the top. On the beam it is positive towards the excavation.
#[derive(Clone, Serialize)]
pub struct Piece {
    pub name: Note,
    #[serde(with = "length")]
    pub levels: [f64; 2],
    /// Of a soil: its coefficient, its effective vertical stress and its cohesion.
    pub k: Option<f64>,
    #[serde(with = "pressure")]
    pub stress: Option<[f64; 2]>,
    #[serde(with = "pressure")]
    pub cohesion: f64,
    /// The share of the wall's length that it acts on, which `pressure` includes.
    pub share: f64,
    #[serde(with = "pressure")]
    pub pressure: [f64; 2],
}

impl Piece {
    pub fn new(name: Note, levels: [f64; 2], pressure: [f64; 2]) -> Piece {
        Piece { name, levels, k: None, stress: None, cohesion: 0.0, share: 1.0, pressure }
    }

    fn along(&self, ends: [f64; 2], y: f64) -> f64 {
        ends[0] + (ends[1] - ends[0]) * (self.levels[0] - y) / (self.levels[0] - self.levels[1])
    }

    pub fn at(&self, y: f64) -> f64 {
        self.along(self.pressure, y)
    }

    /// Its part between two levels, from the top.
    pub fn within(&self, [top, foot]: [f64; 2]) -> Option<Piece> {
        let levels = [self.levels[0].min(top), self.levels[1].max(foot)];
        let stress = self.stress.map(|ends| levels.map(|y| self.along(ends, y)));
        (levels[0] > levels[1]).then(|| Piece { levels, stress, pressure: levels.map(|y| self.at(y)), ..self.clone() })
    }

    /// The force of its part between two levels, and that force's moment about a third, positive from above it.
    pub fn resultant(&self, [top, foot]: [f64; 2], about: f64) -> [f64; 2] {
        let (top, foot) = (self.levels[0].min(top), self.levels[1].max(foot));
        if top <= foot {
            return [0.0; 2];
        }
        let (upper, lower, [high, low]) = (self.at(top), self.at(foot), [top - about, foot - about]);
        [
            0.5 * (upper + lower) * (top - foot),
            (top - foot) * (upper * (2.0 * high + low) + lower * (high + 2.0 * low)) / 6.0,
        ]
    }
}

pub fn resultant(pieces: &[Piece], within: [f64; 2], about: f64) -> [f64; 2] {
    pieces.iter().map(|piece| piece.resultant(within, about)).fold([0.0; 2], |a, b| [a[0] + b[0], a[1] + b[1]])
}

/// Every level at which the sum of some pieces may turn or jump, from the lowest.
pub fn breaks(pieces: &[Piece], [top, foot]: [f64; 2]) -> Vec<f64> {
    let mut levels: Vec<f64> =
        pieces.iter().flat_map(|piece| piece.levels).filter(|y| (foot..top).contains(y)).chain([top, foot]).collect();
    sort_distinct(&mut levels, 1e-9 * (top - foot));
    levels
}

/// The sum at both ends of each stretch between breaks, as (level, pressure) from the lowest.
pub fn summed(pieces: &[Piece], within: [f64; 2]) -> Vec<[f64; 2]> {
    let ends = |pair: &[f64]| {
        let middle = 0.5 * (pair[0] + pair[1]);
        let acting = || pieces.iter().filter(move |piece| (piece.levels[1]..piece.levels[0]).contains(&middle));
        [pair[0], pair[1]].map(|y| [y, acting().map(|piece| piece.at(y)).sum()])
    };
    breaks(pieces, within).windows(2).flat_map(ends).collect()
}

pub struct Beam {
    pub pieces: Vec<Piece>,
    /// The level of each, and the force with which it holds the wall back.
    pub props: Vec<[f64; 2]>,
    /// From the top to the foot.
    pub ends: [f64; 2],
}

impl Beam {
    /// The shear and the moment at a level, from all that is above it.
    pub fn at(&self, y: f64) -> [f64; 2] {
        let held = self.props.iter().filter(|prop| prop[0] > y);
        held.fold(resultant(&self.pieces, [self.ends[0], y], y), |[shear, moment], [level, force]| {
            [shear - force, moment - force * (level - y)]
        })
    }

    /// Levels close enough to draw by, from the lowest, with one on each side of every prop.
    pub fn stations(&self) -> Vec<f64> {
        let [top, foot] = self.ends;
        let beside = self.props.iter().flat_map(|prop| [-1e-9, 1e-9].map(|side| prop[0] + side * (top - foot)));
        let even = (0..=80).map(|i| foot + (top - foot) * f64::from(i) / 80.0);
        let mut levels: Vec<f64> = even.chain(beside).chain(breaks(&self.pieces, self.ends)).collect();
        sort_distinct(&mut levels, 0.0);
        levels
    }

    /// The level of the greatest moment of either sign: at a prop, or where the shear passes 0.
    pub fn peak(&self) -> f64 {
        let (stations, shear) = (self.stations(), |y: f64| self.at(y)[0]);
        let turns = stations
            .windows(2)
            .filter(|pair| shear(pair[0]) * shear(pair[1]) < 0.0)
            .map(|pair| bisect(pair[0], pair[1], shear));
        let candidates = turns.chain(stations.iter().copied());
        candidates.max_by(|a, b| self.at(*a)[1].abs().total_cmp(&self.at(*b)[1].abs())).unwrap_or(self.ends[1])
    }
}
