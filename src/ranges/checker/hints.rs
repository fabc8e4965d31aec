//! The rule for every kind of line: `Hints.v`.

use super::congruence::{MOST_STEPS, Simplifier};
use super::{Bisection, Derivation, Entry, Fact, Kind, Table, Terms};
use crate::numbers::IBig;
use crate::ranges::budget::Budget;
use crate::ranges::{Doubt, Transformation};
use crate::trace::{Claim, Id, Op, Operand, Relation, Statement, Type};

/// What the checker cannot find for itself about a line.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hint {
    /// Of a step's ideal result, or of the two sides of an assertion.
    Bound(Derivation),
    /// The derivation bounds the difference.
    Equals(Terms, Derivation),
    /// The step is this earlier one again.
    Repeats(Id),
    /// On each piece of the inputs the assertion holds, or the step is an exact integer.
    Every(Bisection),
    /// The line's residue for this modulus is worth keeping.
    Residue(IBig),
    /// The step belongs to an error-free transformation.
    Transformation(Box<Transformation>),
}

impl Fact {
    /// Whether a range or a comparison holds, if this is known of its subject.
    pub(in crate::ranges) fn settles(&self, claim: &Claim) -> bool {
        match claim {
            Claim::InRange(_, range) => self.between(range),
            Claim::Compare(_, relation, _) => self.restricted(relation.negated()).is_none(),
            Claim::Congruent(..) => false,
        }
    }
}

impl Table<'_> {
    /// The line that this one is known to repeat.
    pub fn original(&self, operand: &Operand) -> Operand {
        let same = operand.line().and_then(|id| self.entry(id).same.as_deref());
        let repeated = same.and_then(Terms::as_atom).filter(|atom| atom.kind == Kind::Value);
        repeated.map_or_else(|| operand.clone(), |atom| Operand::Line(atom.line()))
    }

    /// A step's operation on the originals of its operands, if Coq can compare it with another.
    pub fn repeatable(&self, id: Id) -> Option<Op> {
        match self.op(id)? {
            Op::Neg(_) | Op::AddIfNegative(..) | Op::SubIfAtLeast(..) => None,
            Op::Select(..) | Op::Sum(_) | Op::Sqrt(_) => None,
            op => Some(op.map(|operand| self.original(operand))),
        }
    }

    /// The entry of the step at hand, after a hint; `None` if the hint is wrong.
    pub fn after_hint(&self, entry: Entry, hint: &Hint) -> Option<Entry> {
        let (id, table) = (self.here(), self.with(self.here(), entry.clone()));
        let same = match hint {
            Hint::Bound(derivation) => {
                return self.improved(
                    id,
                    &entry,
                    &table.bound(derivation, table.result(id)).ok()??,
                );
            }
            Hint::Equals(same, derivation) => {
                let difference = Terms::variable(Kind::Value.of(id)).minus(same.clone());
                table.bound(derivation, difference).ok()??.tight().filter(Fact::is_zero)?;
                same.clone()
            }
            Hint::Repeats(old) => {
                let both_exact = entry.rounding.is_none() && self.entry(*old).rounding.is_none();
                let one_format = self.format(id).is_some() && self.format(id) == self.format(*old);
                let alike =
                    (both_exact || one_format) && self.repeatable(id)? == self.repeatable(*old)?;
                alike.then(|| Terms::variable(Kind::Value.of(*old)))?
            }
            Hint::Every(bisection) => {
                let is_exact_integer = |piece: &Table| {
                    piece.entry(id).rounding.is_none() && piece.entry(id).known.divisible(0)
                };
                table.everywhere(bisection, &is_exact_integer).then_some(())?;
                let known = entry.known.meet(&Fact { grain: Some(0), ..entry.known.clone() })?;
                return Some(Entry { known, rounding: None, ..entry });
            }
            Hint::Residue(modulus) => {
                let residue = table.residue(id, modulus, &Budget::new(MOST_STEPS))?;
                return Some(Entry { residue: Some(residue.into()), ..entry });
            }
            Hint::Transformation(transformation) => return transformation.apply(self, &entry),
        };
        Some(Entry { same: Some(same.into()), ..entry })
    }

    /// The entry of the step at hand, before any hint.
    pub fn first_entry(&self, op: &Op) -> Result<Entry, Doubt> {
        let entry = self.ideal_fact(op).and_then(|ideal| self.settle(self.here(), ideal));
        entry.ok_or_else(|| {
            let last = op.operands().last().map_or_else(Fact::zero, |last| self.known(last));
            if matches!(op, Op::Sqrt(_)) { Doubt::Radicand(last) } else { Doubt::Divisor(last) }
        })
    }

    /// Whether the entry shows all that is claimed of the step at hand.
    pub fn step_holds(&self, entry: &Entry) -> Result<(), Doubt> {
        let Statement::Step { op, ty, may_round } = self.trace.statement(self.here()) else {
            return Ok(());
        };
        let format = match ty {
            Type::Float(format) => *format,
            Type::Int if !entry.known.divisible(0) => return Err(Doubt::MayBeFraction),
            _ => return Ok(()),
        };
        let mut largest = entry.known.clone();
        if let Op::Sum(terms) = op {
            largest = self.terms_fact(terms, |term| Fact::zero().hull(&term));
            if !self.unrounded(format, &largest) {
                return Err(Doubt::MayRound(largest));
            }
        }
        match &entry.rounding {
            Some(ideal) if !may_round => return Err(Doubt::MayRound((**ideal).clone())),
            Some(ideal) => _ = self.error(format, ideal),
            None => {}
        }
        if largest.below(format.emax()) { Ok(()) } else { Err(Doubt::MayOverflow(largest)) }
    }

    /// The polynomial that a claim is about.
    pub fn subject(&self, claim: &Claim) -> Terms {
        match claim {
            Claim::InRange(id, _) => self.of_operand(&Operand::Line(*id)),
            Claim::Compare(left, _, right) | Claim::Congruent(left, right, _) => {
                self.of_polynomial(left).minus(self.of_polynomial(right))
            }
        }
    }

    pub fn claim_holds(&self, claim: &Claim, hint: Option<&Hint>) -> Result<(), Doubt> {
        self.claim_holds_within(claim, hint, &Budget::new(MOST_STEPS))
    }

    /// The `budget` is for the terms that a congruence handles.
    pub fn claim_holds_within(
        &self,
        claim: &Claim,
        hint: Option<&Hint>,
        budget: &Budget,
    ) -> Result<(), Doubt> {
        let derivation = match hint {
            Some(Hint::Every(bisection)) => {
                let holds = |piece: &Table| piece.claim_holds(claim, None).is_ok();
                return self
                    .everywhere(bisection, &holds)
                    .then_some(())
                    .ok_or(Doubt::NoIdentity(None));
            }
            Some(Hint::Bound(derivation)) => derivation,
            _ => &Derivation::Evaluate,
        };
        match claim {
            Claim::Compare(_, Relation::Equal, _) if hint.is_none() => {
                self.vanishes(self.subject(claim), None).map_err(Doubt::NoIdentity)
            }
            Claim::InRange(..) | Claim::Compare(..) => {
                match self.bound(derivation, self.subject(claim)) {
                    Ok(Some(found)) if found.settles(claim) => Ok(()),
                    Ok(Some(found)) => Err(Doubt::MayFail(found)),
                    _ => Err(Doubt::NoIdentity(None)),
                }
            }
            Claim::Congruent(left, ..) if !self.polynomial_fact(left).divisible(0) => {
                Err(Doubt::MayBeFraction)
            }
            Claim::Congruent(.., modulus) => {
                let (size, modulus) = (self.known(modulus), self.of_operand(modulus));
                size.least().ok_or(Doubt::Divisor(size))?;
                let simplifier =
                    Simplifier { table: self, modulus: modulus.terms().first(), budget };
                simplifier.simplify(&mut self.subject(claim), &|_| false).map_err(Doubt::NoIdentity)
            }
        }
    }
}
