//! Long assertions as they were written, with their `for` clauses.
//!
//! A trace holds each of them twice: as lines, which the analysis reads, and in this short form,
//! which goes into its file and into the theorem. The reader checks that the two say the same.

use super::{Id, Relation};
use crate::numbers::IBig;
use std::collections::BTreeMap;
use std::ops::Range;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Indexed {
    /// In the order of their lines.
    pub claims: Vec<IndexedClaim>,
    /// What the claims read, by name.
    pub arrays: BTreeMap<String, Array>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct IndexedClaim {
    /// One for each round of the clauses.
    pub lines: Range<Id>,
    pub left: Formula,
    pub test: Test,
    pub right: Formula,
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    Compare(Relation),
    /// With the modulus.
    Congruent(Formula),
}

/// A name, with the indices that it was read at. A plain name has one item, with no index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Array {
    /// Whether an item is the position of a line, and not a constant.
    pub holds_lines: bool,
    pub items: BTreeMap<Vec<u64>, IBig>,
}

/// `for variable in range(start, end, step)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Clause {
    pub variable: String,
    pub range: [Formula; 3],
}

/// An integer, or a polynomial in lines with integer coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Formula {
    /// Never negative.
    Number(IBig),
    Variable(String),
    Item(String, Vec<Formula>),
    Negation(Box<Formula>),
    Binary(Operator, Box<[Formula; 2]>),
    Sum(Box<Formula>, Vec<Clause>),
    /// `pow(base, exponent, modulus)`, where only the exponent varies.
    ModularPower(Box<Root>, Box<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Sub,
    Mul,
    /// `floor(a / b)`.
    Quotient,
    Remainder,
    Power,
    BitReversal,
}

/// A root of unity: the base to the power `period` is 1 for this modulus.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Root {
    pub base: Formula,
    pub modulus: Formula,
    pub period: usize,
}

impl Formula {
    /// Itself, and every formula inside it.
    pub fn parts(&self) -> Vec<&Self> {
        let inner: Vec<&Self> = match self {
            Self::Number(_) | Self::Variable(_) => Vec::new(),
            Self::Item(_, indices) => indices.iter().collect(),
            Self::Negation(operand) => vec![operand],
            Self::Binary(_, operands) => operands.iter().collect(),
            Self::Sum(term, clauses) => ranges(clauses).chain([&**term]).collect(),
            Self::ModularPower(root, exponent) => vec![&root.base, exponent, &root.modulus],
        };
        [self].into_iter().chain(inner.into_iter().flat_map(Self::parts)).collect()
    }
}

fn ranges(clauses: &[Clause]) -> impl Iterator<Item = &Formula> {
    clauses.iter().flat_map(|clause| &clause.range)
}

impl IndexedClaim {
    /// Every formula in it, the inner ones too.
    pub fn formulas(&self) -> impl Iterator<Item = &Formula> {
        let modulus = if let Test::Congruent(modulus) = &self.test { Some(modulus) } else { None };
        let outer = [&self.left, &self.right].into_iter().chain(modulus);
        outer.chain(ranges(&self.clauses)).flat_map(Formula::parts)
    }
}

impl Array {
    /// For each index, one more than its largest value.
    pub fn extents(&self) -> Vec<u128> {
        let count = self.items.keys().next().map_or(0, Vec::len);
        let extent = |k| self.items.keys().map(|key| u128::from(key[k]) + 1).max().unwrap_or(0);
        (0..count).map(extent).collect()
    }
}
