//! A number that remembers how it was worked out.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Working;
use super::formula::{Formula, Function, Operator};

/// Its value is plain arithmetic, in the program's units and with angles in radians. A bare number has no formula and
/// costs no more than an `f64`, so the code that writes a step can also run inside a loop.
#[derive(Clone, Copy)]
pub struct Term<'w> {
    pub value: f64,
    /// Its place among a working's formulas.
    pub(super) formula: Option<(&'w Working, usize)>,
}

impl From<f64> for Term<'_> {
    #[inline]
    fn from(value: f64) -> Self {
        Term { value, formula: None }
    }
}

macro_rules! functions {
    ($($name:ident $function:ident),*) => {$(
        #[inline]
        pub fn $name(self) -> Self {
            self.derived(Function::$function.of(self.value), |own| Formula::call(Function::$function, own))
        }
    )*};
}

impl<'w> Term<'w> {
    pub(super) fn formula(self) -> Formula {
        self.formula.map_or(Formula::Number(self.value), |(working, index)| working.formula(index))
    }

    #[inline]
    fn derived(self, value: f64, make: impl FnOnce(Formula) -> Formula) -> Self {
        self.formula.map_or(value.into(), |(working, _)| working.term(value, || make(self.formula())))
    }

    #[inline]
    fn joined(self, operator: Operator, other: Term<'w>) -> Self {
        let value = operator.of(self.value, other.value);
        let make = || Formula::join(operator, self.formula(), other.formula());
        self.formula.or(other.formula).map_or(value.into(), |(working, _)| working.term(value, make))
    }

    functions!(sin Sin, cos Cos, tan Tan, cot Cot, atan Atan, sqrt Sqrt, abs Abs, exp Exp, ln Ln, ceil Ceil);

    #[inline]
    pub fn pow(self, exponent: impl Into<Term<'w>>) -> Self {
        self.joined(Operator::Power, exponent.into())
    }

    /// The greater of the two. The bound shows only where it acts.
    #[inline]
    pub fn at_least(self, bound: impl Into<Term<'w>>) -> Self {
        let bound = bound.into();
        if self.value >= bound.value { self } else { bound.joined(Operator::Max, self) }
    }

    #[inline]
    pub fn at_most(self, bound: impl Into<Term<'w>>) -> Self {
        let bound = bound.into();
        if self.value <= bound.value { self } else { bound.joined(Operator::Min, self) }
    }

    /// The same numbers under one symbol, as for a sum.
    pub fn called(self, symbol: &'static str) -> Self {
        self.derived(self.value, |own| if own.is_number(0.0) { own } else { Formula::Called(symbol, own.into()) })
    }
}

impl<'w> Neg for Term<'w> {
    type Output = Term<'w>;

    fn neg(self) -> Term<'w> {
        0.0 - self
    }
}

impl<'w> std::iter::Sum for Term<'w> {
    fn sum<I: Iterator<Item = Term<'w>>>(terms: I) -> Term<'w> {
        terms.fold(0.0.into(), Add::add)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $operator:ident),*) => {$(
        impl<'w, T: Into<Term<'w>>> $name<T> for Term<'w> {
            type Output = Term<'w>;

            #[inline]
            fn $method(self, other: T) -> Term<'w> {
                self.joined(Operator::$operator, other.into())
            }
        }

        impl<'w> $name<Term<'w>> for f64 {
            type Output = Term<'w>;

            #[inline]
            fn $method(self, other: Term<'w>) -> Term<'w> {
                Term::from(self).joined(Operator::$operator, other)
            }
        }
    )*};
}

operators!(Add add Plus, Sub sub Minus, Mul mul Times, Div div Over);
