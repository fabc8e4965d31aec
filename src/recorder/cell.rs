//! A marked variable of the program, and how it holds a number.

use super::Failure;
use crate::numbers::Dyadic;
use std::fmt;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Float,
    Signed,
    Unsigned,
}

#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub name: String,
    pub kind: Kind,
    /// In bytes: 1, 2, 4 or 8.
    pub size: usize,
    pub address: u64,
    /// What it held when the mark returned.
    pub bits: u64,
    pub origin: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Finite(Dyadic),
    /// An infinity or a NaN.
    NotFinite(f64),
}

/// The kind and the size of a type, as the marks spell it.
pub(super) fn type_named(name: &str) -> Option<(Kind, usize)> {
    let (kind, bits) = match name.split_at_checked(1)? {
        ("f", bits @ ("32" | "64")) => (Kind::Float, bits),
        ("i", bits @ ("8" | "16" | "32" | "64")) => (Kind::Signed, bits),
        ("u", bits @ ("8" | "16" | "32" | "64")) => (Kind::Unsigned, bits),
        _ => return None,
    };
    Some((kind, bits.parse::<usize>().ok()? / 8))
}

impl Cell {
    pub fn problem(&self, problem: &str) -> Failure {
        Failure::unmodelled(format!("{}: `{}` {problem}", self.origin, self.name))
    }

    /// As many of the low bits as the cell has.
    pub fn cut(&self, bits: u64) -> u64 {
        bits & (u64::MAX >> (64 - 8 * self.size))
    }

    /// The bits with which this cell holds an integer of its range.
    pub fn encode(&self, value: i128) -> u64 {
        match (self.kind, self.size) {
            (Kind::Float, 4) => (value as f32).to_bits().into(),
            (Kind::Float, _) => (value as f64).to_bits(),
            _ => self.cut(value as u64),
        }
    }

    /// What it held when the mark returned.
    pub fn value(&self) -> Value {
        let float = |x| Dyadic::from_f64(x).map_or(Value::NotFinite(x), Value::Finite);
        let spare = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (Kind::Float, 4) => float(f32::from_bits(self.bits as u32).into()),
            (Kind::Float, _) => float(f64::from_bits(self.bits)),
            (Kind::Signed, _) => {
                Value::Finite(Dyadic::new((self.bits << spare) as i64 >> spare, 0))
            }
            (Kind::Unsigned, _) => Value::Finite(Dyadic::new(self.bits, 0)),
        }
    }

    /// The range with these ends, if the cell can hold each of its integers.
    pub fn range(&self, low: &str, high: &str) -> Result<RangeInclusive<i128>, Failure> {
        let half = 1i128 << (8 * self.size - 1);
        let (least, most) = match (self.kind, self.size) {
            (Kind::Float, 4) => (-(1 << 24), 1 << 24),
            (Kind::Float, _) => (-(1 << 53), 1 << 53),
            (Kind::Signed, _) => (-half, half - 1),
            (Kind::Unsigned, _) => (0, 2 * half - 1),
        };
        let problem = match (low.parse(), high.parse()) {
            (Ok(low), Ok(high)) if low > high => "which is empty".into(),
            (Ok(low), Ok(high)) if least <= low && high <= most => return Ok(low..=high),
            _ => format!("but its ends must be integers in [{least}, {most}] to fit the cell"),
        };
        Err(self.problem(&format!("has the range [{low}, {high}], {problem}")))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(value) => value.fmt(f),
            Self::NotFinite(value) => value.fmt(f),
        }
    }
}
