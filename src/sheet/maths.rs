//! A formula as Typst's maths, in symbols or in numbers.

use super::formula::{Formula, Function, Operator};
use crate::units::{Kind, trimmed};
use crate::words::Locale;

pub struct Maths<'a> {
    pub locale: &'a Locale,
    /// The digits of each quantity; without any, its symbol is written.
    pub digits: Option<i32>,
}

/// How an expression holds together, which decides where it needs brackets.
#[derive(Clone, Copy, PartialEq)]
enum Bond {
    Sum,
    /// `a slash b`.
    Quotient,
    Product,
    /// A function without brackets, `sin x`.
    Function,
    /// A power or a stacked fraction.
    Raised,
    Atom,
}

struct Written(String, Bond);

impl Written {
    fn bracketed_if(self, loose: &[Bond]) -> String {
        if loose.contains(&self.1) { format!("({})", self.0) } else { self.0 }
    }

    fn atom(self) -> String {
        if self.1 == Bond::Atom { self.0 } else { format!("({})", self.0) }
    }
}

impl Maths<'_> {
    pub fn of(&self, formula: &Formula) -> String {
        self.write(formula, false).0
    }

    /// As a string, so that a decimal comma stays one.
    fn number(&self, value: f64, digits: i32, unit: &str) -> Written {
        let text = self.locale.punctuate(&trimmed(value, digits));
        Written(
            if text.starts_with('−') { format!("(\"{text}{unit}\")") } else { format!("\"{text}{unit}\"") },
            Bond::Atom,
        )
    }

    /// Within a fraction or an exponent, a further fraction is `flat`.
    fn write(&self, formula: &Formula, flat: bool) -> Written {
        match (formula, self.digits) {
            (Formula::Number(number), _) => self.number(*number, 12, ""),
            (Formula::Degrees(degrees), _) => self.number(*degrees, 12, "°"),
            (Formula::Pi, _) => Written("pi".into(), Bond::Atom),
            (Formula::Named(symbol, ..) | Formula::Called(symbol, _), None) => {
                Written(symbol.to_string(), if symbol.starts_with("sum ") { Bond::Function } else { Bond::Atom })
            }
            (Formula::Named(_, value, kind), Some(digits)) => self.number(
                self.locale.units.express(*value, *kind),
                digits,
                if *kind == Kind::Angle { "°" } else { "" },
            ),
            (Formula::Called(_, inner), Some(_)) => self.write(inner, flat),
            (Formula::Negative(inner), _) => {
                Written(format!("- {}", self.write(inner, flat).bracketed_if(&[Bond::Sum])), Bond::Sum)
            }
            (Formula::Call(function, argument), _) => self.call(*function, "", argument, flat),
            (Formula::Join(operator, a, b), _) => self.join(*operator, a, b, flat),
        }
    }

    fn call(&self, function: Function, power: &str, argument: &Formula, flat: bool) -> Written {
        let (name, encloses) = match function {
            Function::Sin => ("sin", false),
            Function::Cos => ("cos", false),
            Function::Tan => ("tan", false),
            Function::Cot => ("cot", false),
            Function::Atan => ("arctan", false),
            Function::Exp => ("exp", false),
            Function::Ln => ("ln", false),
            Function::Sqrt => ("sqrt", true),
            Function::Abs => ("abs", true),
            Function::Ceil => ("ceil", true),
        };
        let is_angular = matches!(function, Function::Sin | Function::Cos | Function::Tan | Function::Cot);
        match self.write(argument, flat || is_angular) {
            Written(text, Bond::Atom) if encloses && text.starts_with('(') => {
                Written(format!("{name}{text}"), Bond::Atom)
            }
            Written(text, _) if encloses => Written(format!("{name}({text})"), Bond::Atom),
            argument => Written(format!("{name}{power} {}", argument.atom()), Bond::Function),
        }
    }

    fn join(&self, operator: Operator, a: &Formula, b: &Formula, flat: bool) -> Written {
        use Bond::{Product, Quotient, Sum};
        let [left, right] = [a, b].map(|side| self.write(side, flat || operator == Operator::Over));
        match (operator, a) {
            (Operator::Plus, _) if !right.0.starts_with('-') => Written(format!("{} + {}", left.0, right.0), Sum),
            (Operator::Plus, _) => Written(format!("{} {}", left.0, right.0), Sum),
            (Operator::Minus, _) => Written(format!("{} - {}", left.0, right.bracketed_if(&[Sum])), Sum),
            (Operator::Times, _) => {
                // `sin x (y)` or `sin x y` could be read as the sine of it all, and two numbers as one.
                let unclear = left.1 == Bond::Function || ends_in_function(a);
                let starts_plainly = right.1 == Sum || (self.digits.is_none() && !right.0.starts_with('"'));
                let is_function = right.0.starts_with(char::is_alphabetic) && right.1 == Bond::Function;
                let sign = match (is_function || (starts_plainly && !unclear), self.digits) {
                    (true, _) => "",
                    (false, None) => " dot",
                    (false, Some(_)) => " times",
                };
                Written(
                    format!("{}{sign} {}", left.bracketed_if(&[Sum, Quotient]), right.bracketed_if(&[Sum, Quotient])),
                    Product,
                )
            }
            (Operator::Over, _) if flat => {
                let left = if ends_in_function(a) { left.atom() } else { left.bracketed_if(&[Sum, Quotient]) };
                Written(format!("{left} slash {}", right.bracketed_if(&[Sum, Quotient, Product])), Quotient)
            }
            (Operator::Over, _) => Written(format!("({}) / ({})", left.0, right.0), Bond::Raised),
            (Operator::Power, Formula::Call(function @ (Function::Sin | Function::Cos | Function::Tan), argument)) => {
                self.call(*function, &format!("^({})", right.0), argument, flat)
            }
            (Operator::Power, _) => Written(format!("{}^({})", left.atom(), self.write(b, true).0), Bond::Raised),
            (Operator::Max, _) => Written(format!("max ({} \\; {})", left.0, right.0), Bond::Raised),
            (Operator::Min, _) => Written(format!("min ({} \\; {})", left.0, right.0), Bond::Raised),
        }
    }
}

/// Whether it ends in a function of a bare symbol or number.
fn ends_in_function(formula: &Formula) -> bool {
    match formula {
        Formula::Call(Function::Sqrt | Function::Abs | Function::Ceil, _) => false,
        Formula::Call(..) => true,
        Formula::Join(Operator::Times, _, last) | Formula::Join(Operator::Power, last, _) => ends_in_function(last),
        _ => false,
    }
}
