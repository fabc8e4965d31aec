//! Rounding in a direction, which AVX-512 can write in an instruction.
//!
//! The trace rounds only to nearest. So such a result is the nearest float, or its neighbour if
//! the exact value lies beyond it.

use super::{Id, Op, Sort, Values};

const MAY_UNDERFLOW: &str = "rounds a number that may be subnormal in a direction, which has no \
    model; round to nearest instead";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Rounding {
    #[default]
    Nearest,
    Down,
    Up,
    TowardZero,
}

impl Values {
    /// A float, rounded to an integer.
    pub fn whole(&mut self, a: Id, rounding: Rounding) -> Id {
        match rounding {
            Rounding::Nearest => self.rint(a),
            Rounding::Down => self.floor(a),
            Rounding::Up => self.ceil(a),
            Rounding::TowardZero => self.trunc(a),
        }
    }

    /// The result of an operation, as the instruction being modelled rounds it.
    pub(super) fn rounded(&mut self, op: Op, sort: Sort) -> Id {
        let nearest = self.make(op.clone(), sort);
        if self.rounding == Rounding::Nearest || self.why_unknown(nearest).is_some() {
            return nearest;
        } else if self.may_underflow(nearest) {
            return self.unknown(MAY_UNDERFLOW);
        }
        // A little over half a unit in the last place of a power of two, and about one unit of
        // the float below it. Adding so much, and rounding to nearest, gives the next float.
        let epsilon = 0.5_f64.powi(sort.fields().0 as i32);
        let size = self.abs(nearest);
        let [above, below] = [0.5, -0.5].map(|half| {
            let step = self.float(half * epsilon * (1.0 + epsilon), sort);
            self.make(Op::Fma(size, step, nearest), sort)
        });
        let (exact, rounded) = self.before_and_after(&op, nearest);
        let up = self.if_less(rounded, exact, above, nearest);
        let down = self.if_less(exact, rounded, below, nearest);
        let zero = self.float(0.0, sort);
        let (result, signed_zero) = match (self.rounding, op) {
            (Rounding::Up, _) => (up, nearest),
            (Rounding::TowardZero, _) => (self.if_less(nearest, zero, up, down), nearest),
            // Terms that cancel give -0 in this direction alone.
            (_, Op::Add(..) | Op::Sub(..) | Op::Fma(..)) => (down, self.unknown("has no sign")),
            _ => (down, nearest),
        };
        let result = self.like(result, signed_zero);
        self.nodes[result.0 as usize].quantum = self.node(nearest).quantum;
        result
    }

    /// Two reals that are ordered as are the exact result of an operation, and `nearest`.
    fn before_and_after(&mut self, op: &Op, nearest: Id) -> (Id, Id) {
        let mut real = |op| self.make(op, Sort::Real);
        let x: Vec<_> = op.operands().into_iter().map(|id| real(Op::Convert(id))).collect();
        let r = real(Op::Convert(nearest));
        match op {
            Op::Add(..) => (real(Op::Add(x[0], x[1])), r),
            Op::Sub(..) => (real(Op::Sub(x[0], x[1])), r),
            Op::Mul(..) => (real(Op::Mul(x[0], x[1])), r),
            Op::Fma(..) => {
                let product = real(Op::Mul(x[0], x[1]));
                (real(Op::Add(product, x[2])), r)
            }
            Op::Div(..) => {
                let square = real(Op::Mul(x[1], x[1]));
                (real(Op::Mul(x[0], x[1])), real(Op::Mul(r, square)))
            }
            Op::Sqrt(_) => (x[0], real(Op::Mul(r, r))),
            Op::Convert(_) => (x[0], r),
            other => unreachable!("{other:?} does not round"),
        }
    }
}
