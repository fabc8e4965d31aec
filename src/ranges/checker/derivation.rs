//! Bounding a polynomial by a derivation: `Derivations.v`.

use super::{Atom, Border, Certificate, Fact, Kind, Table, Terms};
use crate::trace::{Id, Op};

/// A step that changes the goal, and goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Move {
    /// A line as its ideal result plus an error.
    Unfold,
    /// As its ideal result times one plus a ratio.
    UnfoldRelative,
    /// An integer part, past its operand's rounding.
    Slide,
    /// A divisor against its inverse.
    Cancel,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Derivation {
    /// Term by term.
    Evaluate,
    /// What both find.
    Both(Box<[Derivation; 2]>),
    Then(Move, Id, Box<Derivation>),
    /// A line at each of its symbolic ends.
    Ends(Id, Box<Derivation>),
    /// An atom at each of its bounds.
    Corner(Atom, Box<Derivation>),
    /// An atom that divides every term.
    Factor(Atom, Box<Derivation>),
    /// The terms with these atoms, and the others.
    Part(Vec<Atom>, Box<[Derivation; 2]>),
    /// On each side of a border.
    Split(Box<Border>, Box<[Derivation; 2]>),
    Linear(Box<Certificate>),
}

/// The derivation does not apply.
#[derive(Debug)]
pub(crate) struct Failed;

/// `None` if no run is left in the piece at hand.
pub(crate) type Outcome = Result<Option<Fact>, Failed>;

fn and_then(outcome: Outcome, next: impl FnOnce(Fact) -> Outcome) -> Outcome {
    outcome?.map_or(Ok(None), next)
}

impl Table<'_> {
    /// `goal` with a line replaced, given its `ideal` result if that is a polynomial.
    fn with_ideal(&self, id: Id, relative: bool, ideal: Option<&Terms>, goal: Terms) -> Terms {
        let x = |kind: Kind| Terms::variable(kind.of(id));
        let put = |kind: Kind, goal: Terms| match ideal {
            Some(ideal) => goal.substitute(kind.of(id), ideal),
            None => goal,
        };
        if self.entry(id).rounding.is_none() {
            return put(Kind::Ideal, put(Kind::Value, goal));
        }
        let error = if relative { x(Kind::Ideal).times(&x(Kind::Ratio)) } else { x(Kind::Error) };
        put(Kind::Ideal, goal.substitute(Kind::Value.of(id), &x(Kind::Ideal).plus(error)))
    }

    /// The goal after a move.
    pub fn rewritten(&self, how: Move, id: Id, goal: Terms) -> Result<Terms, Failed> {
        let (is_exact, relative) = (self.entry(id).rounding.is_none(), how == Move::UnfoldRelative);
        match (how, self.op(id)) {
            (Move::Unfold | Move::UnfoldRelative, _) => Ok(match self.identity(id) {
                Some(same) => {
                    let goal = goal.substitute(Kind::Value.of(id), &same);
                    let ideal = if is_exact { Some(same) } else { self.expansion(id) };
                    self.with_ideal(id, relative, ideal.as_ref(), goal)
                }
                None => self.with_ideal(id, relative, self.expansion(id).as_ref(), goal),
            }),
            (Move::Slide, Some(Op::Floor(a) | Op::Trunc(a))) if is_exact => {
                let ideal = Terms::variable(Kind::Ideal.of(a.line().ok_or(Failed)?));
                let slid = Terms::variable(Kind::Slip.of(id)).plus(ideal);
                Ok(goal.substitute(Kind::Value.of(id), &slid))
            }
            (Move::Cancel, Some(Op::Div(_, b))) => match self.of_operand(b).terms() {
                [divisor] => Ok(goal.cancel(Kind::Auxiliary.of(id), divisor)),
                _ => Err(Failed),
            },
            _ => Err(Failed),
        }
    }

    pub fn bound(&self, derivation: &Derivation, goal: Terms) -> Outcome {
        let next = |derivation, goal| self.bound(derivation, goal);
        let at_ends = |atom, ends: [Terms; 2], derivation| {
            let (slope, others) = goal.clone().factored(atom);
            if slope.terms().is_empty() || slope.mentions(atom) {
                return next(derivation, goal.clone());
            }
            let [lo, hi] = ends.map(|end| next(derivation, others.clone().plus(slope.times(&end))));
            Ok(Fact::either(lo?, hi?).map(|hull| hull.span(&hull)))
        };
        match derivation {
            Derivation::Evaluate => self.evaluate(&goal).ok_or(Failed).map(Some),
            Derivation::Both(both) => and_then(next(&both[0], goal.clone()), |a| {
                and_then(next(&both[1], goal), |b| Ok(a.meet(&b)))
            }),
            Derivation::Then(how, id, derivation) => {
                next(derivation, self.rewritten(*how, *id, goal)?)
            }
            Derivation::Ends(id, derivation) => {
                at_ends(Kind::Value.of(*id), self.ends(*id).ok_or(Failed)?, derivation)
            }
            Derivation::Corner(atom, derivation) => {
                let Fact { lo, hi, .. } = self.atom_fact(*atom).ok_or(Failed)?;
                at_ends(*atom, [lo, hi].map(Terms::number), derivation)
            }
            Derivation::Factor(atom, derivation) => {
                let fact = self.atom_fact(*atom).ok_or(Failed)?;
                match goal.clone().factored(*atom) {
                    (rest, others) if others.terms().is_empty() => {
                        Ok(next(derivation, rest)?.map(|rest| fact.times(&rest)))
                    }
                    _ => next(derivation, goal),
                }
            }
            Derivation::Part(atoms, derivations) => {
                let (chosen, others) =
                    goal.partition(|t| t.atoms.iter().any(|a| atoms.contains(a)));
                and_then(next(&derivations[0], chosen), |a| {
                    Ok(next(&derivations[1], others)?.map(|b| a.plus(&b)))
                })
            }
            Derivation::Split(border, derivations) => {
                let Border { line, relation, value, cone } = &**border;
                let side = |relation, derivation| match self.piece(cone, *line, relation, value) {
                    Some(piece) => piece.bound(derivation, goal.clone()),
                    None => Ok(None),
                };
                Ok(Fact::either(
                    side(*relation, &derivations[0])?,
                    side(relation.negated(), &derivations[1])?,
                ))
            }
            Derivation::Linear(certificate) => {
                self.linear_bound(certificate, &goal).ok_or(Failed).map(Some)
            }
        }
    }
}
