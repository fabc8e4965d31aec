//! Bounding a polynomial by a script: `Scripts.v`.

use super::{Atom, Entry, Fact, Kind, Table, Term, Terms, condition};
use crate::numbers::Dyadic;
use crate::trace::{Id, Op, Operand};

/// How many lines back a narrowed range is passed.
const DEEPEST_NARROWING: usize = 6;

/// A step that changes the goal, or the table, and goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Move {
    /// A line as its ideal result plus an error.
    Unfold,
    /// As its ideal result times one plus a ratio.
    UnfoldRelative,
    /// By its operation, whatever else it is known to equal.
    Expand,
    /// An integer part, past its operand's rounding.
    Slide,
    /// A divisor against its inverse.
    Cancel,
    /// A line's entry, from its operands again.
    Refresh,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Script {
    /// Term by term.
    Evaluate,
    /// What both find.
    Both(Box<[Script; 2]>),
    Then(Move, Id, Box<Script>),
    /// By a line's condition: where it holds, and where it does not.
    Split(Id, Box<[Script; 2]>),
    /// Takes out a multiple of an assumption, counted from the latest.
    Use(usize, Dyadic, Box<Script>),
    /// The latest assumption is false.
    Absurd(Box<Script>),
    /// A line at each of its symbolic ends.
    Ends(Id, Box<Script>),
    /// An atom at each of its bounds.
    Corner(Atom, Box<Script>),
    /// An atom that divides every term.
    Factor(Atom, Box<Script>),
    /// The terms with these atoms, and the others.
    Part(Vec<Atom>, Box<[Script; 2]>),
    /// The goal is a multiple of this number.
    Multiple(Dyadic, Box<Script>),
}

impl Script {
    /// The same script about other lines; `None` if one of its own has no `new` name.
    pub fn renamed(&self, new: &dyn Fn(Id) -> Option<Id>) -> Option<Self> {
        let one = |script: &Self| script.renamed(new).map(Box::new);
        let both = |[a, b]: &[Self; 2]| Some(Box::new([a.renamed(new)?, b.renamed(new)?]));
        let atom = |atom: &Atom| Some(atom.kind.of(new(atom.line())?));
        Some(match self {
            Self::Evaluate => Self::Evaluate,
            Self::Both(scripts) => Self::Both(both(scripts)?),
            Self::Then(how, id, rest) => Self::Then(*how, new(*id)?, one(rest)?),
            Self::Split(id, scripts) => Self::Split(new(*id)?, both(scripts)?),
            Self::Use(back, factor, rest) => Self::Use(*back, factor.clone(), one(rest)?),
            Self::Absurd(rest) => Self::Absurd(one(rest)?),
            Self::Ends(id, rest) => Self::Ends(new(*id)?, one(rest)?),
            Self::Corner(x, rest) => Self::Corner(atom(x)?, one(rest)?),
            Self::Factor(x, rest) => Self::Factor(atom(x)?, one(rest)?),
            Self::Part(atoms, scripts) => {
                Self::Part(atoms.iter().map(atom).collect::<Option<_>>()?, both(scripts)?)
            }
            Self::Multiple(step, rest) => Self::Multiple(step.clone(), one(rest)?),
        })
    }
}

/// The script does not apply.
#[derive(Debug)]
pub(crate) struct Failed;

/// `None` if the assumptions cannot all hold.
pub(crate) type Outcome = Result<Option<Fact>, Failed>;

/// The difference of a condition's two sides, and what is known of it on one side.
pub(crate) type Assumption = (Terms, Fact);

fn and_then(outcome: Outcome, next: impl FnOnce(Fact) -> Outcome) -> Outcome {
    outcome?.map_or(Ok(None), next)
}

impl<'a> Table<'a> {
    /// The table where a line is within `fact`, and so are the lines that it only shifts.
    fn narrow(&self, depth: usize, id: Id, fact: &Fact) -> Option<Self> {
        let Some(depth) = depth.checked_sub(1) else { return Some(self.clone()) };
        let entry = self.entry(id);
        let known = entry.known.meet(fact)?;
        let known = match self.format(id) {
            Some(format) => known.among_floats(format)?,
            None => known,
        };
        let narrowed = self.with(id, Entry { known: known.clone(), ..entry.clone() });
        let back = |term: &Term, rest: Fact| {
            let factor = Fact::constant(term.coefficient.clone());
            match (&term.atoms[..], factor.power_of_two()) {
                ([atom], Some(_)) if atom.kind == Kind::Value => {
                    narrowed.narrow(depth, atom.line(), &rest.times(&factor.inverse()?))
                }
                _ => Some(narrowed.clone()),
            }
        };
        match (self.definition(id).as_ref().map(Terms::terms), self.op(id)) {
            (Some([term]), _) => back(term, known),
            (Some([shift, term]), _) if shift.atoms.is_empty() => {
                back(term, known.minus(&Fact::constant(shift.coefficient.clone())))
            }
            (None, Some(Op::Abs(Operand::Line(inner)))) if entry.rounding.is_none() => {
                narrowed.narrow(depth, *inner, &known.hull(&known.opposite()))
            }
            _ => Some(narrowed),
        }
    }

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

    /// The goal after a move other than [`Move::Refresh`].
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
            (Move::Expand, _) => Ok(self.with_ideal(id, false, self.expansion(id).as_ref(), goal)),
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

    /// The table with a line's entry derived again; `None` if that is a contradiction.
    pub fn refreshed(&self, id: Id) -> Result<Option<Self>, Failed> {
        let ideal = self.op(id).and_then(|op| self.ideal_fact(op)).ok_or(Failed)?;
        Ok(self.improved(id, self.entry(id), &ideal).map(|entry| self.with(id, entry)))
    }

    /// One side of a line's condition; `None` if it is never taken.
    pub fn side(&self, id: Id, holds: bool, goal: Terms) -> Option<(Self, Assumption, Terms)> {
        let op = self.op(id)?;
        let (a, relation, b) = condition(op)?;
        let relation = if holds { relation } else { relation.negated() };
        let [x, y, difference] = self.known(&a).compared(relation, &self.known(&b))?;
        let mut narrowed = self.clone();
        for (line, fact) in [(a.line(), x), (b.line(), y)] {
            if let Some(line) = line {
                narrowed = narrowed.narrow(DEEPEST_NARROWING, line, &fact)?;
            }
        }
        let arm = self.arms(op).and_then(|arms| arms.into_iter().nth(usize::from(!holds)));
        let assumption = (self.of_operand(&a).minus(self.of_operand(&b)), difference);
        let goal = match op.has_flag() {
            true => goal.substitute(Kind::Extra.of(id), &Terms::number(i128::from(holds).into())),
            false => goal,
        };
        Some((narrowed, assumption, self.with_ideal(id, false, arm.as_ref(), goal)))
    }

    pub fn bound(&self, script: &Script, assumed: &[Assumption], goal: Terms) -> Outcome {
        let next = |script, goal| self.bound(script, assumed, goal);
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
            Script::Then(Move::Refresh, id, script) => {
                self.refreshed(*id)?.map_or(Ok(None), |table| table.bound(script, assumed, goal))
            }
            Script::Then(how, id, script) => next(script, self.rewritten(*how, *id, goal)?),
            Script::Split(id, scripts) => {
                let side = |holds, script| match self.side(*id, holds, goal.clone()) {
                    Some((table, assumption, goal)) => {
                        table.bound(script, &[assumed, &[assumption]].concat(), goal)
                    }
                    None => Ok(None),
                };
                Ok(Fact::either(side(true, &scripts[0])?, side(false, &scripts[1])?))
            }
            Script::Use(back, factor, script) => {
                let (terms, fact) = assumed.iter().nth_back(*back).ok_or(Failed)?;
                let rest = next(script, goal.minus(Terms::number(factor.clone()).times(terms)))?;
                Ok(rest.map(|rest| Fact::constant(factor.clone()).times(fact).plus(&rest)))
            }
            Script::Absurd(script) => {
                let (terms, fact) = assumed.last().ok_or(Failed)?;
                let found = next(script, terms.clone())?;
                found.and_then(|found| fact.meet(&found)).map_or(Ok(None), |_| Err(Failed))
            }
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
            Script::Multiple(step, script) => {
                let modulus = Term { coefficient: step.clone(), atoms: Default::default() };
                self.vanishes(goal.clone(), Some(&modulus)).map_err(|_| Failed)?;
                and_then(next(script, goal), |found| Ok(found.multiples(step)))
            }
        }
    }
}
