//! The value of each node on the inputs of this run, computed as the trace language defines it.

use super::{Id, Op, Relation, Sort, Test, Values};
use crate::numbers::{Dyadic, IBig, modulo};

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub(super) enum Sample {
    Float(f64),
    Integer(IBig),
    Real(Dyadic),
    /// The model does not apply to this run's inputs: the value is not finite, or a guard fails.
    Absent,
}

impl Values {
    pub(super) fn evaluate(&self, op: &Op, sort: Sort) -> Sample {
        let sample = match *op {
            Op::Select(test, yes, no) => {
                self.passes(test).map(|passes| self.sample(if passes { yes } else { no }).clone())
            }
            Op::Guarded(value, fault, _) => {
                (self.holds(fault) == Some(false)).then(|| self.sample(value).clone())
            }
            Op::Like(value, _) => Some(self.sample(value).clone()),
            _ if sort == Sort::Real => self.evaluate_real(op).map(Sample::Real),
            _ if sort == Sort::Int => self.evaluate_integer(op).map(Sample::Integer),
            _ => self.evaluate_float(op, sort).filter(|x| x.is_finite()).map(Sample::Float),
        };
        sample.unwrap_or(Sample::Absent)
    }

    /// Whether a condition holds in this run.
    pub fn holds(&self, condition: Id) -> Option<bool> {
        self.integer_sample(condition).map(|value| !value.is_zero())
    }

    pub(super) fn passes(&self, Test(relation, left, right): Test) -> Option<bool> {
        let (left, right) = (self.sample(left), self.sample(right));
        (*left != Sample::Absent && *right != Sample::Absent).then(|| {
            left.partial_cmp(right).is_some_and(|order| match relation {
                Relation::Less => order.is_lt(),
                Relation::AtMost => order.is_le(),
                Relation::Equal => order.is_eq(),
                Relation::Apart => order.is_ne(),
            })
        })
    }

    pub(super) fn sample(&self, id: Id) -> &Sample {
        &self.node(id).sample
    }

    fn integer_sample(&self, id: Id) -> Option<&IBig> {
        if let Sample::Integer(value) = self.sample(id) { Some(value) } else { None }
    }

    fn float_sample(&self, id: Id) -> Option<f64> {
        if let Sample::Float(value) = self.sample(id) { Some(*value) } else { None }
    }

    fn evaluate_integer(&self, op: &Op) -> Option<IBig> {
        let x = |id| self.integer_sample(id);
        Some(match *op {
            Op::Integer(ref value) => value.clone(),
            Op::Truncated(a, ref range) => {
                Some(self.float_sample(a)? as i128).filter(|whole| range.contains(whole))?.into()
            }
            Op::Add(a, b) => x(a)? + x(b)?,
            Op::Sub(a, b) => x(a)? - x(b)?,
            Op::Mul(a, b) => x(a)? * x(b)?,
            Op::Div(a, b) => x(a)? / x(b)?,
            Op::Fmod(a, b) => x(a)? % x(b)?,
            Op::Mod(a, b) => modulo(x(a)?, x(b)?),
            _ => return None,
        })
    }

    fn evaluate_real(&self, op: &Op) -> Option<Dyadic> {
        let x = |id| match self.sample(id) {
            Sample::Float(value) => Dyadic::from_f64(*value),
            Sample::Integer(value) => Some(value.clone().into()),
            Sample::Real(value) => Some(value.clone()),
            Sample::Absent => None,
        };
        Some(match *op {
            Op::Convert(a) => x(a)?,
            Op::Add(a, b) => &x(a)? + &x(b)?,
            Op::Sub(a, b) => &x(a)? - &x(b)?,
            Op::Mul(a, b) => &x(a)? * &x(b)?,
            _ => return None,
        })
    }

    fn evaluate_float(&self, op: &Op, sort: Sort) -> Option<f64> {
        let x = |id| self.float_sample(id);
        let single = sort == Sort::F32;
        let wide = match *op {
            Op::Float(bits) => f64::from_bits(bits),
            Op::Convert(a) => match self.integer_sample(a) {
                Some(a) if single => a.to_f32().value().into(),
                Some(a) => a.to_f64().value(),
                None => x(a)?,
            },
            Op::Neg(a) => -x(a)?,
            Op::Abs(a) => x(a)?.abs(),
            Op::Floor(a) => x(a)?.floor(),
            Op::Trunc(a) => x(a)?.trunc(),
            Op::Rint(a) => x(a)?.round_ties_even(),
            Op::Sqrt(a) => x(a)?.sqrt(),
            Op::Add(a, b) => x(a)? + x(b)?,
            Op::Sub(a, b) => x(a)? - x(b)?,
            Op::Mul(a, b) => x(a)? * x(b)?,
            Op::Div(a, b) => x(a)? / x(b)?,
            Op::Fmod(a, b) => x(a)? % x(b)?,
            Op::Fma(a, b, c) if single => (x(a)? as f32).mul_add(x(b)? as f32, x(c)? as f32).into(),
            Op::Fma(a, b, c) => x(a)?.mul_add(x(b)?, x(c)?),
            _ => return None,
        };
        // Rounding twice is harmless for + - * / and roots, as f64 has over twice the digits of f32.
        Some(if single { (wide as f32).into() } else { wide })
    }
}
