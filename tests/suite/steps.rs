//! Every step of a report, worked again from its numbers as they are printed, with a calculator of the test's own.

use std::iter::Peekable;
use std::vec::IntoIter;

use crate::common::*;

/// Reads Typst's maths as a checker would.
struct Calculator(Peekable<IntoIter<String>>);

fn decimal(text: &str) -> f64 {
    text.replace('−', "-").replace(',', ".").parse().unwrap_or_else(|_| panic!("`{text}` is no number"))
}

impl Calculator {
    fn work(maths: &str) -> f64 {
        let spaced = ["(", ")", "^", "\\;"]
            .iter()
            .fold(maths.to_string(), |text, sign| text.replace(sign, &format!(" {sign} ")));
        let mut calculator =
            Calculator(spaced.split_whitespace().map(String::from).collect::<Vec<_>>().into_iter().peekable());
        let value = calculator.sum();
        assert_eq!(calculator.0.next(), None, "in {maths}");
        value
    }

    fn takes(&mut self, token: &str) -> bool {
        self.0.next_if(|next| next == token).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.takes("-") { -self.product() } else { self.product() };
        while let Some(sign) = self.0.next_if(|next| next == "+" || next == "-") {
            value += if sign == "+" { self.product() } else { -self.product() };
        }
        value
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        while self.0.peek().is_some_and(|next| !["+", "-", ")", "\\;"].contains(&next.as_str())) {
            let divides = self.takes("/") || self.takes("slash");
            self.takes("times");
            value = if divides { value / self.power() } else { value * self.power() };
        }
        value
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.takes("^") { base.powf(self.atom()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        let token = self.0.next().unwrap();
        let function: fn(f64) -> f64 = match token.as_str() {
            "(" | "max" | "min" => {
                assert!(token == "(" || self.takes("("));
                let first = self.sum();
                let second = if self.takes("\\;") { self.sum() } else { first };
                assert!(self.takes(")"));
                return if token == "min" { first.min(second) } else { first.max(second) };
            }
            "pi" => return std::f64::consts::PI,
            "sin" => f64::sin,
            "cos" => f64::cos,
            "tan" => f64::tan,
            "cot" => |x| 1.0 / x.tan(),
            "arctan" => f64::atan,
            "exp" => f64::exp,
            "ln" => f64::ln,
            "sqrt" => f64::sqrt,
            "abs" => f64::abs,
            "ceil" => |x| (x - 1e-9).ceil(),
            number => {
                let number = number
                    .strip_prefix('"')
                    .unwrap_or_else(|| panic!("`{number}` is among the numbers"))
                    .trim_end_matches('"');
                return number
                    .strip_suffix('°')
                    .map_or_else(|| decimal(number), |degrees| decimal(degrees).to_radians());
            }
        };
        let exponent = if self.takes("^") { self.atom() } else { 1.0 };
        function(self.atom()).powf(exponent)
    }
}

/// Works each step of a report's source that has a result, and returns how many there were.
fn rework(source: &str) -> usize {
    let mut count = 0;
    for line in source.lines().filter(|line| line.starts_with("#step(")) {
        let Some((parts, after)) = line.split_once(" result: [#\"") else { continue };
        let (maths, result) =
            (parts.rsplit('$').nth(1).unwrap(), after.split('"').next().unwrap().replace('\u{200b}', ""));
        // `N = V`, or a constant, has nothing to work; and where nothing drives there is no number.
        let is_symbol =
            !maths.contains(" \"") && !maths.contains("\" ") && !maths.contains("(\"") && !maths.starts_with('"');
        if is_symbol || result.starts_with(char::is_alphabetic) {
            assert!(
                !is_symbol || !["+", " - ", "/", "slash", "times"].iter().any(|sign| maths.contains(sign)),
                "no numbers: {line}"
            );
            continue;
        }
        let printed = result.split(['\u{a0}', '°']).next().unwrap();
        let worked = match Calculator::work(maths) {
            radians if result.ends_with('°') => radians.to_degrees(),
            share if result.ends_with('%') => 100.0 * share,
            plain => plain,
        };
        let decimals = printed.split_once(['.', ',']).map_or(0, |(_, tail)| tail.len());
        let half_a_digit = 0.500_001 * 0.1f64.powi(decimals as i32);
        assert!((worked - decimal(printed)).abs() <= half_a_digit, "the numbers give {worked}: {line}");
        count += 1;
    }
    count
}

fn rework_all(desk: &Desk) -> usize {
    desk.expect(0, "report . --keep-source");
    let sources = files(desk.path("reports").to_str().unwrap(), "typ");
    sources.iter().map(|path| rework(&std::fs::read_to_string(path).unwrap())).sum()
}

#[test]
fn every_step_of_every_example_gives_its_printed_result() {
    assert!(rework_all(&examples()) > 300);
}

/// These have every earth pressure, bearing method, bond and kind of load.
#[test]
fn so_does_every_step_of_the_worked_cases_in_indonesian() {
    let desk = Desk::new();
    for path in ["walls", "worked"].iter().flat_map(|folder| files(&format!("cases/verification/{folder}"), "yaml")) {
        let case = with(&yaml(&std::fs::read_to_string(&path).unwrap()), "report.language: id");
        desk.write(path.file_name().unwrap().to_str().unwrap(), case.to_string());
    }
    desk.write("layered-slices.csv", read("cases/verification/worked/layered-slices.csv"));
    assert!(rework_all(&desk) > 400);
}

#[test]
#[should_panic(expected = "the numbers give")]
fn a_step_that_is_one_out_in_its_last_digit_is_caught() {
    rework("#step([], $F$, $a / b$, $(\"10\" sin \"30°\") / (\"3\")$, result: [#\"1.666\";])");
}
