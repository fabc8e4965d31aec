//! Bounding a polynomial by a script: `Scripts.v`.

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
pub(crate) enum Script {
    /// Term by term.
    Evaluate,
    /// What both find.
    Both(Box<[Script; 2]>),
    Then(Move, Id, Box<Script>),
    /// A line at each of its symbolic ends.
    Ends(Id, Box<Script>),
    /// An atom at each of its bounds.
    Corner(Atom, Box<Script>),
    /// An atom that divides every term.
    Factor(Atom, Box<Script>),
    /// The terms with these atoms, and the others.
    Part(Vec<Atom>, Box<[Script; 2]>),
    /// On each side of a border.
    Split(Box<Border>, Box<[Script; 2]>),
    Linear(Box<Certificate>),
}

/// The script does not apply.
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
                [divisor] => Ok(goal.cancel(Kind::Extra.of(id), divisor)),
                _ => Err(Failed),
            },
            _ => Err(Failed),
        }
    }

    pub fn bound(&self, script: &Script, goal: Terms) -> Outcome {
        let next = |script, goal| self.bound(script, goal);
        let at_ends = |atom, ends: [Terms; 2], script| {
            let (slope, others) = goal.clone().factored(atom);
            if slope.terms().is_empty() || slope.mentions(atom) {
                return next(script, goal.clone());
            }
            let [lo, hi] = ends.map(|end| next(script, others.clone().plus(slope.times(&end))));
            Ok(Fact::either(lo?, hi?).map(|hull| hull.span(&hull)))
        };
        match script {
            Script::Evaluate => self.evaluate(&goal).ok_or(Failed).map(Some),
            Script::Both(both) => and_then(next(&both[0], goal.clone()), |a| {
                and_then(next(&both[1], goal), |b| Ok(a.meet(&b)))
            }),
            Script::Then(how, id, script) => next(script, self.rewritten(*how, *id, goal)?),
            Script::Ends(id, script) => {
                at_ends(Kind::Value.of(*id), self.ends(*id).ok_or(Failed)?, script)
            }
            Script::Corner(atom, script) => {
                let Fact { lo, hi, .. } = self.atom_fact(*atom).ok_or(Failed)?;
                at_ends(*atom, [lo, hi].map(Terms::number), script)
            }
            Script::Factor(atom, script) => {
                let fact = self.atom_fact(*atom).ok_or(Failed)?;
                match goal.clone().factored(*atom) {
                    (rest, others) if others.terms().is_empty() => {
                        Ok(next(script, rest)?.map(|rest| fact.times(&rest)))
                    }
                    _ => next(script, goal),
                }
            }
            Script::Part(atoms, scripts) => {
                let (chosen, others) =
                    goal.partition(|t| t.atoms.iter().any(|a| atoms.contains(a)));
                and_then(next(&scripts[0], chosen), |a| {
                    Ok(next(&scripts[1], others)?.map(|b| a.plus(&b)))
                })
            }
            Script::Split(border, scripts) => {
                let Border { line, relation, value, cone } = &**border;
                let side = |relation, script| match self.piece(cone, *line, relation, value) {
                    Some(piece) => piece.bound(script, goal.clone()),
                    None => Ok(None),
                };
                Ok(Fact::either(
                    side(*relation, &scripts[0])?,
                    side(relation.negated(), &scripts[1])?,
                ))
            }
            Script::Linear(certificate) => {
                self.linear_bound(certificate, &goal).ok_or(Failed).map(Some)
            }
        }
    }
}
