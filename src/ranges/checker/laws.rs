//! What is true of a line, as inequalities between its atoms: `Laws.v`.

use super::{Fact, Kind, Table, Terms, condition};
use crate::numbers::Dyadic;
use crate::trace::{Id, Op, Operand, Relation};

/// Names a list of cases, one of which holds in each run.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Law {
    /// A line's symbolic ends, and the equation of a division or a root.
    Always(Id),
    /// By a step's condition, or by the sign that it truncates toward.
    Choice(Id),
    /// By the sign of the ideal result.
    RelativeError(Id),
    /// The ideal result is too large for its grain, or does not round.
    Fitting(Id),
    /// Rounding keeps the order of two ideal results.
    Order(Id, Id),
    /// A polynomial is at least zero, or a whole grain below.
    Cut(Terms),
}

/// Polynomials, none of which is negative.
pub(crate) type Case = Vec<Terms>;

fn both_ways(p: Terms) -> Case {
    vec![p.clone(), p.negation()]
}

fn each_with(more: Case, cases: Vec<Case>) -> Vec<Case> {
    cases.into_iter().map(|case| [more.clone(), case].concat()).collect()
}

fn by_sign(a: Terms, p: Terms) -> Vec<Case> {
    vec![vec![a.clone(), p.clone()], vec![a.negation(), p.negation()]]
}

impl Table<'_> {
    /// The ways in which `d` can stand in `relation` to zero.
    fn sides(&self, relation: Relation, d: Terms) -> Vec<Case> {
        let positive = |p: Terms| {
            let gap = Fact::gap(self.evaluate(&p).and_then(|fact| fact.grain));
            vec![p.minus(Terms::number(gap.lo))]
        };
        match relation {
            Relation::Less => vec![positive(d.negation())],
            Relation::Greater => vec![positive(d)],
            Relation::Different => vec![positive(d.clone().negation()), positive(d)],
            Relation::AtMost => vec![vec![d.negation()]],
            Relation::AtLeast => vec![vec![d]],
            Relation::Equal => vec![both_ways(d)],
        }
    }

    fn equation(&self, id: Id) -> Option<Terms> {
        let (result, x) = (self.result(id), |a| self.of_operand(a));
        match self.op(id)? {
            Op::Div(a, b) => self.known(b).inverse().map(|_| result.times(&x(b)).minus(x(a))),
            Op::Sqrt(a) => self.known(a).root().map(|_| result.times(&result).minus(x(a))),
            Op::Mod(..) | Op::Fmod(..) => Some(result.minus(self.expansion(id)?)),
            _ => None,
        }
    }

    fn always(&self, id: Id) -> Case {
        let value = || Terms::variable(Kind::Value.of(id));
        let ends = self.ends(id).map(|[lo, hi]| [value().minus(lo), hi.minus(value())]);
        ends.into_iter()
            .flatten()
            .chain(self.equation(id).into_iter().flat_map(both_ways))
            .collect()
    }

    fn choice(&self, id: Id) -> Option<Vec<Case>> {
        let (op, x) = (self.op(id)?, |a: &Operand| self.of_operand(a));
        match op {
            Op::Trunc(a) => return Some(by_sign(x(a), x(a).minus(self.result(id)))),
            Op::Fmod(a, _) => {
                return self.quotient_fact(op).map(|_| by_sign(x(a), self.result(id)));
            }
            _ => {}
        }
        let ((a, relation, b), [yes, no]) = condition(op).zip(self.arms(op))?;
        let side = |relation, arm, flag: i128| {
            let mut taken = both_ways(self.result(id).minus(arm));
            let flag = Terms::variable(Kind::Auxiliary.of(id)).minus(Terms::number(flag.into()));
            taken.extend(both_ways(flag).into_iter().filter(|_| op.has_flag()));
            each_with(taken, self.sides(relation, x(&a).minus(x(&b))))
        };
        Some([side(relation, yes, 1), side(relation.negated(), no, 0)].concat())
    }

    fn by_relative_error(&self, id: Id) -> Option<Vec<Case>> {
        let ratio = Terms::number(self.atom_fact(Kind::Ratio.of(id))?.magnitude());
        let error = || Terms::variable(Kind::Error.of(id));
        let side = |size: Terms| {
            let most = ratio.times(&size);
            vec![size, most.clone().minus(error()), most.plus(error())]
        };
        Some(vec![side(self.result(id)), side(self.result(id).negation())])
    }

    fn fitting(&self, id: Id) -> Option<Vec<Case>> {
        let (format, grain) = (self.format(id)?, self.entry(id).ideal().grain?);
        let top = grain + i64::from(format.precision());
        let past = |ideal: Terms| vec![ideal.minus(Terms::number(Dyadic::new(1, top)))];
        let is_exact = both_ways(Terms::variable(Kind::Error.of(id)));
        self.unrounded(format, &Fact { grain: Some(grain), ..Fact::around_zero(top) })
            .then(|| vec![past(self.result(id)), past(self.result(id).negation()), is_exact])
    }

    fn in_order(&self, id: Id, other: Id) -> Option<Vec<Case>> {
        let format = self.format(id)?;
        let rounds_alike = match self.entry(other).rounding {
            Some(_) => self.format(other) == Some(format),
            None => self.is_float(format, &Operand::Line(other)),
        };
        let [own, others] = [id, other].map(|line| Terms::variable(Kind::Value.of(line)));
        let values = own.minus(others);
        let ideals = |relation| self.sides(relation, self.result(id).minus(self.result(other)));
        let cases = [
            each_with(vec![values.clone().negation()], ideals(Relation::Less)),
            each_with(both_ways(values.clone()), ideals(Relation::Equal)),
            each_with(vec![values], ideals(Relation::Greater)),
        ];
        rounds_alike.then(|| cases.concat())
    }

    /// `None` if the law does not apply.
    pub fn cases(&self, law: &Law) -> Option<Vec<Case>> {
        match *law {
            Law::Always(id) => Some(vec![self.always(id)]),
            Law::Choice(id) => self.choice(id),
            Law::RelativeError(id) => self.by_relative_error(id),
            Law::Fitting(id) => self.fitting(id),
            Law::Order(id, other) => self.in_order(id, other),
            Law::Cut(ref p) => {
                Some([Relation::AtLeast, Relation::Less].map(|r| self.sides(r, p.clone())).concat())
            }
        }
    }
}
