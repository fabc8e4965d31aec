//! What is known of a step's ideal result, from the facts of its operands alone: `Ideals.v`.

use super::fact::finer;
use super::{Fact, Table};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use crate::trace::{Op, Operand, Relation, Term};

/// The condition on which a step's result depends.
pub(crate) fn condition(op: &Op) -> Option<(Operand, Relation, Operand)> {
    match op {
        Op::Abs(a) | Op::AddIfNegative(a, _) => {
            Some((a.clone(), Relation::Less, Operand::Literal(Dyadic::default().into())))
        }
        Op::SubIfAtLeast(a, m) => Some((a.clone(), Relation::AtLeast, m.clone())),
        Op::Select(a, relation, b, ..) => Some((a.clone(), *relation, b.clone())),
        _ => None,
    }
}

pub(super) fn same_line(a: &Operand, b: &Operand) -> bool {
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

    /// `None` if the step may divide by zero, or take the root of a negative number.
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
            Op::Sqrt(a) => of(a).root()?,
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
}
