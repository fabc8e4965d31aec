//! Lines as polynomials in earlier lines and in what each step adds to them: `Expansions.v`.

use super::fact::finer;
use super::{Atom, Fact, Kind, Table, Terms, condition};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use crate::trace::{Id, Op, Operand, Relation, Statement};

/// An atom, or its value if that is known.
fn symbol(atom: Atom, fact: Option<&Fact>) -> Terms {
    fact.and_then(Fact::point).map_or_else(|| Terms::variable(atom), |x| Terms::number(x.clone()))
}

impl Table<'_> {
    fn of_line(&self, id: Id) -> Terms {
        symbol(Kind::Value.of(id), Some(&self.entry(id).known))
    }

    pub fn of_operand(&self, operand: &Operand) -> Terms {
        match operand {
            Operand::Line(id) => self.of_line(*id),
            Operand::Literal(value) => Terms::number((**value).clone()),
        }
    }

    pub fn of_polynomial(&self, polynomial: &Polynomial) -> Terms {
        polynomial.terms().fold(Terms::default(), |sum, (lines, coefficient)| {
            let start = Terms::number(coefficient.clone());
            sum.plus(lines.iter().fold(start, |term, &id| term.times(&self.of_line(id))))
        })
    }

    /// The two results of a step that chooses by its condition.
    pub fn arms(&self, op: &Op) -> Option<[Terms; 2]> {
        let x = |a| self.of_operand(a);
        match op {
            Op::Abs(a) => Some([x(a).negation(), x(a)]),
            Op::AddIfNegative(a, m) => Some([x(a).plus(x(m)), x(a)]),
            Op::SubIfAtLeast(a, m) => Some([x(a).minus(x(m)), x(a)]),
            Op::Select(.., yes, no) => Some([x(yes), x(no)]),
            _ => None,
        }
    }

    /// The arm that is taken, if the other never is.
    fn only_arm(&self, op: &Op) -> Option<Terms> {
        let (a, relation, b) = condition(op)?;
        let difference = self.known(&a).minus(&self.known(&b));
        let is_flipped = matches!(op, Op::Abs(_)) && difference.is_at_most_zero();
        let relation = if is_flipped { Relation::AtMost } else { relation };
        let never = |relation| difference.restricted(relation).is_none();
        let taken = if never(relation) { 1 } else { never(relation.negated()).then_some(0)? };
        self.arms(op)?.into_iter().nth(taken)
    }

    /// The ideal result of a step.
    pub fn expansion(&self, id: Id) -> Option<Terms> {
        let (op, x) = (self.op(id)?, |a| self.of_operand(a));
        let auxiliary = || symbol(Kind::Auxiliary.of(id), self.auxiliary_fact(op).as_ref());
        Some(match op {
            Op::Copy(a) => x(a),
            Op::Neg(a) => x(a).negation(),
            Op::Add(a, b) => x(a).plus(x(b)),
            Op::Sub(a, b) => x(a).minus(x(b)),
            Op::Mul(a, b) => x(a).times(&x(b)),
            Op::Fma(a, b, c) => x(a).times(&x(b)).plus(x(c)),
            Op::Sum(terms) => terms.iter().fold(Terms::default(), |sum, term| {
                let sign = Terms::number(if term.negated { -1 } else { 1 }.into());
                sum.plus(term.factors.iter().fold(sign, |term, a| term.times(&self.of_operand(a))))
            }),
            Op::Div(a, _) => x(a).times(&auxiliary()),
            Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) if self.known(a).divisible(0) => x(a),
            Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => {
                x(a).plus(Terms::variable(Kind::Auxiliary.of(id)))
            }
            Op::Mod(a, m, _) | Op::Fmod(a, m) => x(a).minus(x(m).times(&auxiliary())),
            _ => self.only_arm(op)?,
        })
    }

    /// What the value of a line was found to be, as opposed to how it was computed.
    pub fn identity(&self, id: Id) -> Option<Terms> {
        let entry = self.entry(id);
        entry.known.point().cloned().map(Terms::number).or_else(|| entry.same.as_deref().cloned())
    }

    /// The value of a line, with no rounding error in it.
    pub fn definition(&self, id: Id) -> Option<Terms> {
        self.identity(id)
            .or_else(|| self.entry(id).rounding.is_none().then(|| self.expansion(id))?)
    }

    /// A choice as its second arm, plus the gap to its first times its flag.
    fn by_flag(&self, id: Id) -> Option<Terms> {
        let [yes, no] = self.arms(self.op(id).filter(|op| op.has_flag())?)?;
        Some(Terms::variable(Kind::Auxiliary.of(id)).times(&yes.minus(no.clone())).plus(no))
    }

    /// The ideal result of a line, which is its value unless it may round.
    pub fn result(&self, id: Id) -> Terms {
        let kind = if self.entry(id).rounding.is_some() { Kind::Ideal } else { Kind::Value };
        Terms::variable(kind.of(id))
    }

    /// An atom in those before it, or in the value and the ideal result of its own line.
    pub fn atom_definition(&self, atom: Atom) -> Option<Terms> {
        let id = atom.line();
        match (atom.kind, self.op(id)?) {
            (Kind::Value, _) if self.entry(id).rounding.is_some() => self.definition(id),
            (Kind::Value, _) => self.definition(id).or_else(|| self.by_flag(id)),
            (Kind::Ideal, _) => self.expansion(id).or_else(|| self.by_flag(id)),
            (Kind::Error, _) => Some(Terms::variable(Kind::Value.of(id)).minus(self.result(id))),
            (Kind::Auxiliary, Op::Rint(a) | Op::Floor(a) | Op::Trunc(a)) => {
                Some(self.result(id).minus(self.of_operand(a)))
            }
            (Kind::Slip, Op::Floor(a) | Op::Trunc(a)) => {
                Some(self.result(id).minus(Terms::variable(Kind::Ideal.of(a.line()?))))
            }
            _ => None,
        }
    }

    /// Two polynomials that the value of a line lies between.
    pub fn ends(&self, id: Id) -> Option<[Terms; 2]> {
        if let Statement::Input { ends: Some(ends), .. } = self.trace.statement(id) {
            return Some(ends.each_ref().map(|end| self.of_polynomial(end)));
        }
        let op = self.op(id).filter(|_| self.entry(id).rounding.is_none())?;
        let (Op::Mod(a, m, _) | Op::Fmod(a, m)) = op else { return None };
        let (x, modulus) = (self.known(a), Some(self.known(m)).filter(Fact::is_positive)?);
        let (grain, m) = (finer(x.grain, modulus.grain)?, self.of_operand(m));
        let most = m.clone().minus(Terms::number(Dyadic::new(1, grain)));
        let half = Terms::number(Dyadic::new(1, -1));
        match op {
            Op::Mod(_, _, Residues::Balanced) => (grain >= 0)
                .then(|| [Terms::number(1.into()).minus(m.clone()).times(&half), m.times(&half)]),
            Op::Fmod(..) if x.lo.is_negative() => Some([most.clone().negation(), most]),
            _ => Some([Terms::default(), most]),
        }
    }
}
