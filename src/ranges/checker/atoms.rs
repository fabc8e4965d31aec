//! Lines as polynomials in earlier lines and in what each step adds to them: `Atoms.v`.

use super::fact::finer;
use super::{Fact, Table, Term, Terms, condition};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use crate::trace::{Id, Op, Operand, Relation, Statement};

/// The numbers that belong to a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Kind {
    /// An integer part, less the ideal result of its operand.
    Slip,
    /// What an integer part adds; a remainder's quotient; a divisor's inverse; 1 if a
    /// choice's condition holds, and else 0.
    Extra,
    /// The error, over the ideal result.
    Ratio,
    /// The value less the ideal result.
    Error,
    Ideal,
    Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Atom {
    line: u32,
    pub kind: Kind,
}

impl Atom {
    pub fn line(self) -> Id {
        self.line as Id
    }
}

impl Kind {
    pub fn of(self, line: Id) -> Atom {
        Atom { line: line as u32, kind: self }
    }
}

/// How far below a number its floor may be, if it is 2^`distance` from other integers.
fn almost_one(distance: Option<i64>) -> Fact {
    Fact::power(0).minus(&Fact::gap(finer(distance, Some(0))))
}

/// What the integer part `op` adds to `x`, if a floor would add from -`down` to `up`.
fn added(op: &Op, x: &Fact, down: &Fact, up: &Fact) -> Fact {
    let floor = down.opposite().span(up);
    if matches!(op, Op::Floor(_)) || !x.lo.is_negative() {
        floor
    } else if x.is_at_most_zero() {
        floor.opposite()
    } else {
        floor.hull(&floor.opposite())
    }
}

/// An atom, or its value if that is known.
fn symbol(atom: Atom, fact: Option<&Fact>) -> Terms {
    fact.and_then(Fact::point).map_or_else(|| Terms::variable(atom), |x| Terms::number(x.clone()))
}

impl Op {
    /// Whether its [`Kind::Extra`] says which arm is taken.
    pub(in crate::ranges) fn has_flag(&self) -> bool {
        matches!(self, Self::Select(..) | Self::AddIfNegative(..) | Self::SubIfAtLeast(..))
    }
}

impl Table<'_> {
    fn extra_fact(&self, op: &Op) -> Option<Fact> {
        match op {
            Op::Rint(_) => Some(Fact::around_zero(-1)),
            Op::Floor(a) | Op::Trunc(a) => {
                let x = self.known(a);
                Some(added(op, &x, &almost_one(x.grain), &Fact::zero()))
            }
            Op::Div(_, b) => self.known(b).inverse(),
            _ if op.has_flag() => Some(Fact::integers(&(0..=1).into())),
            _ => self.quotient_fact(op),
        }
    }

    /// An ideal result is an integer, or at least 2^this from every integer.
    fn distance(&self, op: &Op, x: &Fact) -> Option<i64> {
        match op {
            Op::Div(a, b) if x.grain.is_none() => {
                let divisor = self.known(b);
                finer(self.known(a).grain, divisor.grain).map(|grain| grain - divisor.top())
            }
            _ => x.grain,
        }
    }

    /// An ideal result is zero, or at least 2^this in magnitude.
    fn least_exponent(&self, op: &Op, x: &Fact) -> Option<i64> {
        x.least().map(|least| least.binade() - 1).or_else(|| finer(self.distance(op, x), Some(0)))
    }

    /// Rounding cannot pass an integer that the format holds.
    fn slip_fact(&self, op: &Op) -> Option<Fact> {
        let (Op::Floor(Operand::Line(id)) | Op::Trunc(Operand::Line(id))) = op else { return None };
        let (x, format) = (self.entry(*id).rounding.as_ref()?, self.format(*id)?);
        let distance = self.distance(self.op(*id)?, x);
        let integers = Fact { grain: Some(0), ..Fact::around_zero(x.top().max(0)) };
        self.unrounded(format, &integers)
            .then(|| added(op, x, &almost_one(distance), &self.error(format, x)))
    }

    pub fn atom_fact(&self, atom: Atom) -> Option<Fact> {
        let (id, entry) = (atom.line(), self.entry(atom.line()));
        match (atom.kind, &entry.rounding) {
            (Kind::Value, _) => Some(entry.known.clone()),
            (Kind::Ideal, _) => Some(entry.ideal().clone()),
            (Kind::Error | Kind::Ratio, None) => Some(Fact::zero()),
            (Kind::Error, Some(ideal)) => Some(self.error(self.format(id)?, ideal)),
            (Kind::Ratio, Some(ideal)) => {
                let least = self.least_exponent(self.op(id)?, ideal);
                self.relative_error(self.format(id)?, least, ideal)
            }
            (Kind::Extra, _) => self.extra_fact(self.op(id)?),
            (Kind::Slip, _) => self.slip_fact(self.op(id)?),
        }
    }

    pub fn term_fact(&self, term: &Term) -> Option<Fact> {
        let (mut product, mut rest) = (Fact::constant(term.coefficient.clone()), &term.atoms[..]);
        while let [atom, others @ ..] = rest {
            let (fact, is_square) = (self.atom_fact(*atom)?, others.first() == Some(atom));
            product = product.times(&if is_square { fact.square() } else { fact });
            rest = &others[usize::from(is_square)..];
        }
        Some(product)
    }

    /// Term by term; `None` if an atom has no bound.
    pub fn evaluate(&self, terms: &Terms) -> Option<Fact> {
        terms.terms().iter().try_fold(Fact::zero(), |sum, t| Some(sum.plus(&self.term_fact(t)?)))
    }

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
        let extra = || symbol(Kind::Extra.of(id), self.extra_fact(op).as_ref());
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
            Op::Div(a, _) => x(a).times(&extra()),
            Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) if self.known(a).divisible(0) => x(a),
            Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => {
                x(a).plus(Terms::variable(Kind::Extra.of(id)))
            }
            Op::Mod(a, m, _) | Op::Fmod(a, m) => x(a).minus(x(m).times(&extra())),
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
