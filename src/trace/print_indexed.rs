//! Writing claims with indices as lines of a trace file.

use super::indexed::{Clause, Formula, Indexed, IndexedClaim, Operator, Test};
use std::fmt::{self, Display, Formatter};

impl Formula {
    /// How tightly it binds: as a sum, a product, a power, or a name.
    fn precedence(&self) -> u8 {
        match self {
            Self::Negation(_) | Self::Binary(Operator::Add | Operator::Sub, _) => 0,
            Self::Binary(Operator::Mul, _) => 1,
            Self::Binary(Operator::Power, _) => 2,
            _ => 3,
        }
    }

    /// In parentheses, unless it binds at least this tightly.
    fn binding(&self, precedence: u8) -> String {
        if self.precedence() < precedence { format!("({self})") } else { self.to_string() }
    }
}

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Variable(name) => f.write_str(name),
            Self::Item(name, indices) => {
                f.write_str(name)?;
                indices.iter().try_for_each(|index| write!(f, "[{index}]"))
            }
            Self::Negation(operand) => write!(f, "-{}", operand.binding(3)),
            Self::Binary(operator, operands) => match (operator, &**operands) {
                (Operator::Add, [a, b]) => write!(f, "{a} + {}", b.binding(1)),
                (Operator::Sub, [a, b]) => write!(f, "{a} - {}", b.binding(1)),
                (Operator::Mul, [a, b]) => write!(f, "{} * {}", a.binding(1), b.binding(2)),
                (Operator::Quotient, [a, b]) => {
                    write!(f, "floor({} / {})", a.binding(1), b.binding(2))
                }
                (Operator::Remainder, [a, b]) => write!(f, "mod({a}, {b})"),
                (Operator::Power, [a, b]) => write!(f, "{}^{}", a.binding(3), b.binding(3)),
                (Operator::BitReversal, [a, b]) => write!(f, "bitrev({a}, {b})"),
            },
            Self::Sum(term, clauses) => {
                write!(f, "sum({term}")?;
                clauses.iter().try_for_each(|clause| write!(f, " {clause}"))?;
                f.write_str(")")
            }
            Self::ModularPower(root, exponent) => {
                write!(f, "pow({}, {exponent}, {})", root.base, root.modulus)
            }
        }
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { variable, range: [start, end, step] } = self;
        let is = |formula: &Formula, number: u8| *formula == Formula::Number(number.into());
        match (is(start, 0), is(step, 1)) {
            (true, true) => write!(f, "for {variable} in range({end})"),
            (false, true) => write!(f, "for {variable} in range({start}, {end})"),
            (_, false) => write!(f, "for {variable} in range({start}, {end}, {step})"),
        }
    }
}

impl Display for IndexedClaim {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { left, right, .. } = self;
        match &self.test {
            Test::Compare(relation) => write!(f, "assert {left} {} {right}", relation.symbol())?,
            Test::Congruent(modulus) => write!(f, "assert {left} == {right} mod {modulus}")?,
        }
        self.clauses.iter().try_for_each(|clause| write!(f, " {clause}"))
    }
}

impl Indexed {
    /// Defines the constants that the claims read.
    pub(super) fn write_constants(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (name, array) in self.arrays.iter().filter(|(_, array)| !array.holds_lines) {
            for (indices, value) in &array.items {
                write!(f, "const {name}")?;
                indices.iter().try_for_each(|index| write!(f, "[{index}]"))?;
                writeln!(f, " = {value}")?;
            }
        }
        Ok(())
    }
}
