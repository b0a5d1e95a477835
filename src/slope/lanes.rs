//! Eight numbers worked on at once. The compiler turns each operation into the widest instructions that the calling
//! function is built for, and the order of operations is fixed, so every processor gives the same bits.

use std::ops::{Add, Div, Mul, Sub};

pub const WIDTH: usize = 8;

#[derive(Clone, Copy)]
pub struct Lanes(pub [f64; WIDTH]);

impl Lanes {
    pub const ZERO: Lanes = Lanes([0.0; WIDTH]);

    #[inline(always)]
    pub fn all(value: f64) -> Lanes {
        Lanes([value; WIDTH])
    }

    #[inline(always)]
    pub fn load(values: &[f64], at: usize) -> Lanes {
        let mut lanes = Lanes::ZERO;
        lanes.0.copy_from_slice(&values[at..at + WIDTH]);
        lanes
    }

    #[inline(always)]
    pub fn store(self, values: &mut [f64], at: usize) {
        values[at..at + WIDTH].copy_from_slice(&self.0);
    }

    #[inline(always)]
    pub fn zip(mut self, other: Lanes, f: impl Fn(f64, f64) -> f64) -> Lanes {
        for i in 0..WIDTH {
            self.0[i] = f(self.0[i], other.0[i]);
        }
        self
    }

    #[inline(always)]
    pub fn sqrt(self) -> Lanes {
        self.zip(self, |a, _| a.sqrt())
    }

    #[inline(always)]
    pub fn min(self, other: Lanes) -> Lanes {
        self.zip(other, |a, b| if a < b { a } else { b })
    }

    #[inline(always)]
    pub fn max(self, other: Lanes) -> Lanes {
        self.zip(other, |a, b| if a > b { a } else { b })
    }

    #[inline(always)]
    fn fold(self, f: impl Fn(f64, f64) -> f64) -> f64 {
        // Without this the compiler works back from the scalar sums, and leaves the loop that fed them scalar too.
        let v = std::hint::black_box(self).0;
        f(f(f(v[0], v[4]), f(v[2], v[6])), f(f(v[1], v[5]), f(v[3], v[7])))
    }

    #[inline(always)]
    pub fn sum(self) -> f64 {
        self.fold(|a, b| a + b)
    }

    #[inline(always)]
    pub fn least(self) -> f64 {
        self.fold(|a, b| if a < b { a } else { b })
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Lanes {
            type Output = Lanes;
            #[inline(always)]
            fn $method(self, other: Lanes) -> Lanes {
                self.zip(other, f64::$method)
            }
        }

        impl $operator<f64> for Lanes {
            type Output = Lanes;
            #[inline(always)]
            fn $method(self, other: f64) -> Lanes {
                self.zip(Lanes::all(other), f64::$method)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);
