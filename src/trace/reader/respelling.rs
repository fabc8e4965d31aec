//! Spelling out the short form of an assertion as `coq/Indexed.v` will, to check that it gives
//! the very lines that the reader made. Coq then proves what the analysis looked at.

use super::expression::Kind;
use super::integers::{Rounds, bit_reversal, modular_power};
use super::scope::Scope;
use crate::numbers::{Dyadic, IBig, Polynomial, bit_length, modulo};
use crate::trace::checks::MAX_NUMBER_BITS;
use crate::trace::indexed::{Array, Clause, Formula, IndexedClaim, Operator, Test};
use crate::trace::{Claim, Operand, Statement};
use dashu_int::ops::DivEuclid;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::ptr;

/// Coq may hold an array as a table of all its places, whether the claims read them or not.
const MOST_PLACES_AN_ITEM: u128 = 64;

pub(super) struct Respelling<'a> {
    scope: &'a Scope,
    /// The innermost is last.
    variables: Vec<(&'a str, i128)>,
    /// Those that were read, with what earlier claims read of them.
    arrays: BTreeMap<String, Array>,
    /// The term of each sum that has had a round.
    terms_met: Vec<&'a Formula>,
    /// A rounded quotient could make a range longer than the one that was admitted.
    rounds_left: u64,
}

impl<'a> Respelling<'a> {
    pub fn new(scope: &'a Scope) -> Self {
        let rounds_left = scope.expanded.saturating_mul(2);
        let (variables, arrays, terms_met) = Default::default();
        Self { scope, variables, arrays, terms_met, rounds_left }
    }

    /// The arrays that the claim reads, if it says just what its lines do.
    pub fn arrays_if_faithful(
        mut self,
        claim: &'a IndexedClaim,
    ) -> Option<BTreeMap<String, Array>> {
        let (trace, mut lines) = (self.scope.builder.trace(), claim.lines.clone());
        self.repeat(&claim.clauses, &mut |round| {
            let (left, right) = (round.polynomial(&claim.left)?, round.polynomial(&claim.right)?);
            let again = match &claim.test {
                Test::Compare(relation) => Claim::Compare(left, *relation, right),
                Test::Congruent(modulus) => Claim::Congruent(left, right, round.operand(modulus)?),
            };
            (*trace.statement(lines.next()?) == Statement::Assert(again)).then_some(())
        })?;
        let is_dense = |array: &Array| {
            let places = array.extents().into_iter().fold(1, u128::saturating_mul);
            places <= MOST_PLACES_AN_ITEM * array.items.len() as u128
        };
        // A formula that was never computed may be one that Coq has no word for.
        let was_met = |formula: &Formula| match formula {
            Formula::Sum(term, _) => self.terms_met.iter().any(|met| ptr::eq(*met, &**term)),
            _ => true,
        };
        let is_whole = lines.is_empty() && claim.formulas().all(was_met);
        (is_whole && self.arrays.values().all(is_dense)).then_some(self.arrays)
    }

    fn repeat(
        &mut self,
        clauses: &'a [Clause],
        work: &mut dyn FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let Some((Clause { variable, range }, inner)) = clauses.split_first() else {
            return work(self);
        };
        let [start, end, step] = range.each_ref().map(|part| self.integer(part));
        let rounds = Rounds::new([start?, end?, step?]).ok()?;
        self.rounds_left = self.rounds_left.checked_sub(rounds.count)?;
        for value in rounds.values() {
            crate::budget::poll();
            self.variables.push((variable, value));
            self.repeat(inner, work)?;
            self.variables.pop();
        }
        Some(())
    }

    /// A line, or a constant.
    fn item(&mut self, name: &str, indices: &'a [Formula]) -> Option<(bool, IBig)> {
        let key: Vec<u64> = indices
            .iter()
            .map(|index| self.integer(index)?.try_into().ok())
            .collect::<Option<_>>()?;
        let known = |array: &Array| Some((array.holds_lines, array.items.get(&key)?.clone()));
        if let Some(item) = self.arrays.get(name).and_then(known) {
            return Some(item);
        }
        let mut spelled = name.to_owned();
        key.iter().for_each(|index| _ = write!(spelled, "[{index}]"));
        let (holds_lines, value) = match self.scope.lookup(&spelled).ok()? {
            Kind::Line(id) => (true, id.into()),
            Kind::Number(number) if number.step.is_none() => (false, number.integer()?),
            _ => return None,
        };
        let earlier = self.scope.builder.trace().indexed().arrays.get(name);
        let array = self.arrays.entry(name.to_owned()).or_insert_with(|| {
            earlier.cloned().unwrap_or(Array { holds_lines, items: BTreeMap::new() })
        });
        let is_alike = array.items.keys().next().is_none_or(|other| other.len() == key.len());
        array.items.insert(key, value.clone());
        (is_alike && array.holds_lines == holds_lines).then_some((holds_lines, value))
    }

    pub fn integer(&mut self, formula: &'a Formula) -> Option<IBig> {
        match formula {
            Formula::Number(value) => Some(value.clone()),
            Formula::Variable(name) => {
                self.variables.iter().rfind(|(own, _)| own == name).map(|&(_, value)| value.into())
            }
            Formula::Item(name, indices) => {
                self.item(name, indices).and_then(|(is_line, value)| (!is_line).then_some(value))
            }
            Formula::Negation(operand) => Some(-self.integer(operand)?),
            Formula::Binary(operator, operands) => {
                apply(*operator, self.integer(&operands[0])?, self.integer(&operands[1])?)
            }
            Formula::Sum(..) => None,
            Formula::ModularPower(root, exponent) => {
                let exponent =
                    apply(Operator::Remainder, self.integer(exponent)?, root.period.into())?;
                modular_power([self.integer(&root.base)?, exponent, self.integer(&root.modulus)?])
                    .ok()
            }
        }
    }

    fn operand(&mut self, formula: &'a Formula) -> Option<Operand> {
        let (is_line, value) = match formula {
            Formula::Item(name, indices) => self.item(name, indices)?,
            _ => (false, self.integer(formula)?),
        };
        match is_line {
            true => value.try_into().ok().map(Operand::Line),
            false => Some(Dyadic::from(value).into()),
        }
    }

    fn polynomial(&mut self, formula: &'a Formula) -> Option<Polynomial> {
        match formula {
            Formula::Negation(operand) => Some(-self.polynomial(operand)?),
            Formula::Binary(Operator::Add, x) => {
                Some(self.polynomial(&x[0])? + self.polynomial(&x[1])?)
            }
            Formula::Binary(Operator::Sub, x) => {
                Some(self.polynomial(&x[0])? - self.polynomial(&x[1])?)
            }
            Formula::Binary(Operator::Mul, x) => {
                self.polynomial(&x[0])?.checked_mul(&self.polynomial(&x[1])?)
            }
            Formula::Sum(term, clauses) => {
                let mut sum = Polynomial::default();
                self.repeat(clauses, &mut |round| {
                    if !round.terms_met.iter().any(|met| ptr::eq(*met, &**term)) {
                        round.terms_met.push(term);
                    }
                    round.polynomial(term).map(|term| sum = std::mem::take(&mut sum) + term)
                })?;
                Some(sum)
            }
            _ => Some(self.operand(formula)?.polynomial()),
        }
    }
}

/// `None` wherever Coq's operator and the reader's could differ.
fn apply(operator: Operator, a: IBig, b: IBig) -> Option<IBig> {
    match operator {
        Operator::Add => Some(a + b),
        Operator::Sub => Some(a - b),
        Operator::Mul => Some(a * b),
        Operator::Quotient => (b > IBig::ZERO).then(|| a.div_euclid(b)),
        Operator::Remainder => (b > IBig::ZERO).then(|| modulo(&a, &b)),
        Operator::Power => {
            let exponent = usize::try_from(b).ok()?;
            let bits = bit_length(&a).checked_mul(exponent)?;
            (bits as u64 <= MAX_NUMBER_BITS).then(|| a.pow(exponent))
        }
        Operator::BitReversal => bit_reversal([a, b]).ok(),
    }
}
