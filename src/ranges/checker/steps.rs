//! The entry of one step, from the facts of its operands alone: `Steps.v`.

use super::fact::finer;
use super::{Entry, Fact, Table};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Format, Polynomial};
use crate::trace::{Id, Op, Operand, Relation, Term};

/// The condition on which a step's result, or the sign of its rounding, depends.
pub(crate) fn condition(op: &Op) -> Option<(Operand, Relation, Operand)> {
    match op {
        Op::Abs(a)
        | Op::Trunc(a)
        | Op::Mod(a, _, Residues::Positive)
        | Op::Fmod(a, _)
        | Op::AddIfNegative(a, _) => {
            Some((a.clone(), Relation::Less, Operand::Literal(Dyadic::default().into())))
        }
        Op::SubIfAtLeast(a, m) => Some((a.clone(), Relation::AtLeast, m.clone())),
        Op::Select(a, relation, b, ..) => Some((a.clone(), *relation, b.clone())),
        _ => None,
    }
}

fn same_line(a: &Operand, b: &Operand) -> bool {
    matches!((a, b), (Operand::Line(i), Operand::Line(j)) if i == j)
}

/// What a balanced remainder adds before it divides.
fn half_below(m: &Fact) -> Fact {
    m.minus(&Fact::power(0)).times(&Fact::power(-1)).floor()
}

/// Where a remainder of `x` by `m` lies, whatever the quotient.
fn window(op: &Op, x: &Fact, m: &Fact) -> Option<Fact> {
    let most = m.minus(&Fact::gap(finer(x.grain, m.grain)));
    match op {
        Op::Fmod(..) => {
            most.opposite().span(&most).meet(&Fact { grain: None, ..x.hull(&Fact::zero()) })
        }
        Op::Mod(_, _, Residues::Positive) => Some(Fact::zero().span(&most)),
        _ => m.divisible(0).then(|| {
            let past = m.times(&Fact::power(-1)).floor().plus(&Fact::power(0));
            half_below(m).opposite().span(&past.minus(&Fact::gap(finer(x.grain, Some(0)))))
        }),
    }
}

impl Table<'_> {
    pub fn polynomial_fact(&self, polynomial: &Polynomial) -> Fact {
        polynomial.terms().fold(Fact::zero(), |sum, (lines, coefficient)| {
            let start = Fact::constant(coefficient.clone());
            sum.plus(&lines.iter().fold(start, |term, &id| term.times(&self.entry(id).known)))
        })
    }

    /// The sum of `each` term's fact.
    pub fn terms_fact(&self, terms: &[Term<Operand>], each: impl Fn(Fact) -> Fact) -> Fact {
        terms.iter().fold(Fact::zero(), |sum, Term { negated, factors }| {
            let product = factors.iter().fold(Fact::power(0), |x, a| x.times(&self.known(a)));
            sum.plus(&each(if *negated { product.opposite() } else { product }))
        })
    }

    /// The k for which a remainder is a - m k.
    pub fn quotient_fact(&self, op: &Op) -> Option<Fact> {
        let (Op::Mod(a, m, _) | Op::Fmod(a, m)) = op else { return None };
        let (x, m) = (self.known(a), self.known(m));
        match op {
            Op::Mod(_, _, Residues::Balanced) => x.plus(&half_below(&m)).quotient(&m, false),
            _ => x.quotient(&m, matches!(op, Op::Fmod(..))),
        }
    }

    /// The hull of two arms, each given the facts that its side of the condition leaves.
    fn choice_fact(&self, op: &Op, arm: impl Fn(bool, Fact, Fact) -> Fact) -> Option<Fact> {
        let (a, relation, b) = condition(op)?;
        let (x, y) = (self.known(&a), self.known(&b));
        let side = |holds, relation| x.compared(relation, &y).map(|[x, y, _]| arm(holds, x, y));
        Fact::either(side(true, relation), side(false, relation.negated()))
    }

    /// `None` if the step may divide by zero.
    pub fn ideal_fact(&self, op: &Op) -> Option<Fact> {
        let of = |a| self.known(a);
        let product = |a, b| if same_line(a, b) { of(a).square() } else { of(a).times(&of(b)) };
        Some(match op {
            Op::Copy(a) => of(a),
            Op::Neg(a) => of(a).opposite(),
            Op::Abs(a) => of(a).absolute(),
            Op::Add(a, b) => of(a).plus(&of(b)),
            Op::Sub(a, b) => of(a).minus(&of(b)),
            Op::Mul(a, b) => product(a, b),
            Op::Fma(a, b, c) => product(a, b).plus(&of(c)),
            Op::Div(a, b) => of(a).times(&of(b).inverse()?),
            Op::Rint(a) => of(a).integer_part(|x| x.round_to_multiple(0)),
            Op::Floor(a) => of(a).floor(),
            Op::Trunc(a) => of(a).integer_part(|x| x.trunc().into()),
            Op::Mod(a, m, _) | Op::Fmod(a, m) => {
                let (x, m, quotient) = (of(a), of(m), self.quotient_fact(op)?);
                window(op, &x, &m)?.meet(&x.minus(&m.times(&quotient)))?
            }
            Op::AddIfNegative(_, m) => {
                self.choice_fact(op, |holds, x, _| if holds { x.plus(&of(m)) } else { x })?
            }
            Op::SubIfAtLeast(..) => {
                self.choice_fact(op, |holds, x, m| if holds { x.minus(&m) } else { x })?
            }
            Op::Select(a, _, b, yes, no) => {
                self.choice_fact(op, |holds, x, y| match if holds { yes } else { no } {
                    arm if same_line(arm, a) => x,
                    arm if same_line(arm, b) => y,
                    arm => self.known(arm),
                })?
            }
            Op::Sum(terms) => self.terms_fact(terms, |term| term),
        })
    }

    pub fn is_float(&self, format: Format, operand: &Operand) -> bool {
        let own = operand.line().and_then(|id| self.format(id));
        own.is_some_and(|own| own.precision() <= format.precision())
            || self.unrounded(format, &self.known(operand))
    }

    /// Whether `b` is an integer part of `a` that leaves a small `a` whole.
    fn is_integer_part(&self, a: &Operand, b: &Operand) -> bool {
        match b.line().filter(|&id| self.entry(id).rounding.is_none()).and_then(|id| self.op(id)) {
            Some(Op::Rint(whole) | Op::Trunc(whole)) => same_line(a, whole),
            Some(Op::Floor(whole)) => same_line(a, whole) && !self.known(a).lo.is_negative(),
            _ => false,
        }
    }

    /// Operations that give a float of floats, whatever their size.
    fn never_rounds(&self, format: Format, op: &Op, ideal: &Fact) -> bool {
        let is_float = |a| self.is_float(format, a);
        let scales = |a, b| {
            self.known(b).power_of_two().is_some() && ideal.divisible(format.emin()) && is_float(a)
        };
        match op {
            Op::Copy(a) | Op::Neg(a) | Op::Abs(a) | Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => {
                is_float(a)
            }
            Op::Select(.., a, b) | Op::Fmod(a, b) => is_float(a) && is_float(b),
            Op::Mul(a, b) => scales(a, b) || scales(b, a),
            Op::Div(a, b) => scales(a, b),
            Op::Sub(a, b) => self.is_integer_part(a, b) && is_float(a),
            _ => false,
        }
    }

    /// The entry of a step whose ideal result is within `ideal`.
    pub fn settle(&self, id: Id, ideal: Fact) -> Option<Entry> {
        match self.format(id).zip(self.op(id)) {
            Some((format, op))
                if !self.unrounded(format, &ideal) && !self.never_rounds(format, op, &ideal) =>
            {
                Some(Entry {
                    known: ideal.rounded(format)?,
                    rounding: Some(ideal.into()),
                    same: None,
                })
            }
            _ => Some(Entry::exact(ideal)),
        }
    }

    /// An entry whose ideal result is now also known to be within `ideal`.
    pub fn improved(&self, id: Id, old: &Entry, ideal: &Fact) -> Option<Entry> {
        let new = match &old.rounding {
            Some(before) => self.settle(id, before.meet(ideal)?)?,
            None => Entry::exact(ideal.clone()),
        };
        Some(Entry { known: old.known.meet(&new.known)?, same: old.same.clone(), ..new })
    }
}
