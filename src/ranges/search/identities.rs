//! Polynomials that a step may equal, though its operation does not say so.

use super::{Search, reach};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, IBig};
use crate::ranges::checker::{Fact, Hint, Kind, Table, Term, Terms};
use crate::trace::{Id, Op, Operand};
use dashu_int::ops::Gcd;

/// How far back, and to how many terms, a dividend is unfolded.
const REACH: usize = 256;
const MOST_TERMS: usize = 400;
/// How many of a dividend's forms are tried.
const MOST_TRIES: usize = 6;

/// `goal` at each stage of unfolding its exact lines, the latest first. Integer parts
/// and choices stay as they are.
fn exact_forms(table: &Table, goal: Terms) -> impl Iterator<Item = Terms> {
    let roots: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
    let mut lines = reach::ancestors(table, &roots, REACH);
    std::iter::successors(Some(goal), move |goal| {
        let unfolded = std::iter::from_fn(|| lines.pop()).find_map(|id| {
            let definition = goal.mentions(Kind::Value.of(id)).then(|| table.definition(id))??;
            let is_remainder = matches!(table.op(id), Some(Op::Mod(..) | Op::Fmod(..)));
            (is_remainder || !definition.mentions(Kind::Extra.of(id)))
                .then(|| goal.clone().substitute(Kind::Value.of(id), &definition))
        });
        unfolded.filter(|goal| goal.terms().len() <= MOST_TERMS)
    })
}

/// A number with an odd factor that `goal` seems to be a multiple of.
pub(super) fn common_factor(table: &Table, goal: &Terms) -> Option<Dyadic> {
    exact_forms(table, goal.clone()).find_map(|form| {
        let mantissas = form.terms().iter().map(|term| term.coefficient.mantissa().clone());
        let odd = mantissas.fold(IBig::ZERO, |common, next| common.gcd(next).into());
        (odd > IBig::ONE).then_some(Dyadic::new(odd, table.evaluate(&form)?.grain?))
    })
}

impl Search<'_> {
    /// The hint that the step at hand equals `same`, if that can be shown.
    fn equals(&self, table: &Table, same: Terms) -> Option<Hint> {
        let difference = Terms::variable(Kind::Value.of(table.here())).minus(same.clone());
        let is_zero = |found: &Fact| found.clone().tight().is_some_and(|found| found.is_zero());
        let found = self.until(table, &difference, &is_zero)?;
        found.fact.is_some_and(|fact| is_zero(&fact)).then_some(Hint::Equals(same, found.script))
    }

    /// Splits a dividend into the multiples of `divisor` and a rest, where the rest has just
    /// one quotient. That is how digits come out of a packed number, and how a machine word
    /// that wrapped on the way turns out to hold the true result.
    fn divisions(&self, table: &Table, dividend: &Operand, divisor: Term) -> Vec<[Terms; 2]> {
        let (mut splits, mut multiples_before) = (Vec::new(), Terms::default());
        for form in exact_forms(table, table.of_operand(dividend)) {
            self.budget.spend(form.terms().len());
            let (multiples, rest) = form.partition(|term| table.is_multiple(term, &divisor));
            let is_new = multiples != multiples_before && splits.len() < MOST_TRIES;
            let is_narrow = table.evaluate(&rest).is_some_and(|x| x.width() < divisor.coefficient);
            if !multiples.terms().is_empty() && (is_new || is_narrow) {
                splits.push([multiples.clone(), rest]);
                if is_narrow {
                    break;
                }
            }
            multiples_before = multiples;
        }
        splits
    }

    /// The one quotient that `rest`, plus `offset`, has by `divisor`.
    fn only_quotient(
        &self,
        table: &Table,
        rest: &Terms,
        offset: &Fact,
        divisor: &Fact,
    ) -> Option<Dyadic> {
        let quotient = |fact: &Fact| fact.plus(offset).quotient(divisor, false)?.point().cloned();
        quotient(&self.until(table, rest, &|fact| quotient(fact).is_some())?.fact?)
    }

    /// A simpler polynomial for the step at hand.
    pub(super) fn identity(&self, table: &Table) -> Option<Hint> {
        let (id, op) = (table.here(), table.op(table.here())?);
        if table.entry(id).rounding.is_some() || table.identity(id).is_some() {
            return None;
        }
        let Some(expansion) = table.expansion(id) else {
            return table.arms(op)?.into_iter().find_map(|arm| self.equals(table, arm));
        };
        let (dividend, divisor) = match op {
            Op::Div(..) => return self.exact_quotient(table),
            _ if !expansion.mentions(Kind::Extra.of(id)) => return None,
            Op::Floor(a) | Op::Trunc(a) | Op::Rint(a) => (a, Fact::power(0)),
            Op::Mod(a, m, _) | Op::Fmod(a, m) => (a, table.known(m)),
            _ => return None,
        };
        let coefficient = divisor.point()?.clone();
        let offset = match op {
            Op::Rint(_) => Fact::power(-1),
            Op::Mod(_, _, Residues::Balanced) => {
                divisor.minus(&Fact::power(0)).times(&Fact::power(-1)).floor()
            }
            _ => Fact::zero(),
        };
        let modulus = Term { coefficient: coefficient.clone(), atoms: Default::default() };
        self.divisions(table, dividend, modulus).into_iter().rev().find_map(|[multiples, rest]| {
            let quotient = self.only_quotient(table, &rest, &offset, &divisor)?;
            self.equals(
                table,
                match op {
                    Op::Mod(..) | Op::Fmod(..) => {
                        rest.minus(Terms::number(&quotient * &coefficient))
                    }
                    _ => multiples.plus(Terms::number(quotient)),
                },
            )
        })
    }

    /// A quotient as a polynomial, where the divisor divides each term of the dividend.
    fn exact_quotient(&self, table: &Table) -> Option<Hint> {
        let Op::Div(dividend, divisor) = table.op(table.here())? else { return None };
        let is_scaling = table.known(divisor).power_of_two().is_some();
        let divisor = table.of_operand(divisor).terms().first().filter(|_| !is_scaling)?.clone();
        let quotient = exact_forms(table, table.of_operand(dividend))
            .find_map(|form| form.terms().iter().map(|term| term.divided(&divisor)).collect());
        self.equals(table, quotient?)
    }
}
