//! The floating-point exception flags, which NumPy reads after each call.
//!
//! The trace claims that its lines are finite. So once every step so far is a line of it, the data
//! have raised no overflow, invalid operation or division by zero, and the processor's flags are
//! the same on every input. Underflow is ruled out here, by the nodes' quanta.

use super::{Byte, Id, Op, Sort, Values};
use crate::numbers::Dyadic;

const NO_MODEL: &str = "reads exception flags that depend on the inputs; test only FE_OVERFLOW, \
    FE_INVALID and FE_DIVBYZERO, or move the test out from between the marks";
const INVALID: &str = "reads the exception flags after a float that does not fit was converted to \
    an integer; narrow the ranges of the inputs";

// Bits of the status register.
const UNDERFLOW: u8 = 0x10;
const INEXACT_OR_SUBNORMAL: u8 = 0x22;
const ALL: u8 = 0x3f;
/// Small enough to count as an underflow in any format.
const NO_QUANTUM: i32 = -4000;

#[derive(Default)]
pub(super) struct Exceptions {
    /// The flags that may depend on the inputs.
    doubtful: u8,
    /// How many nodes have been looked at.
    seen: usize,
    /// Those that the trace must keep for the other flags to be right.
    kept: Vec<Id>,
}

impl Values {
    /// The nodes that the trace keeps even if no output depends on them.
    pub(super) fn claimed(&self) -> impl Iterator<Item = &Id> {
        self.kept.iter().chain(&self.exceptions.kept)
    }

    /// Notes that these flags may have changed in a way that has no model.
    pub fn doubt_exceptions(&mut self, flags: u8) {
        self.exceptions.doubtful |= flags & ALL;
    }

    /// The low byte of the status register, which is `actual` on the processor.
    pub fn exception_flags(&mut self, actual: u8) -> Byte {
        let (nothing, new) = (self.truth(false), self.exceptions.seen..self.nodes.len());
        self.exceptions.seen = new.end;
        for id in new.map(|index| Id(index as u32)) {
            if let Op::Truncated(x, range) = self.op(id).clone()
                && range.start <= 0
            {
                let fits = self.fits(x, &range);
                let (fault, refusal) = (self.not(fits), self.refusal(INVALID));
                let guard = self.make(Op::Guarded(nothing, fault, refusal), Sort::Int);
                match self.holds(fault) {
                    Some(false) => self.exceptions.kept.push(guard),
                    _ => self.doubt_exceptions(ALL),
                }
            } else if self.sort(id).is_float() && !self.adds_zero(id) {
                self.exceptions.kept.push(id);
                self.doubt_exceptions(if self.may_underflow(id) { UNDERFLOW } else { 0 });
                self.doubt_exceptions(INEXACT_OR_SUBNORMAL);
            }
        }
        let (unknown, doubtful) = (self.unknown(NO_MODEL), self.exceptions.doubtful);
        let bit =
            |i: u8| if doubtful >> i & 1 == 1 { unknown } else { self.truth(actual >> i & 1 == 1) };
        let bits: Vec<_> = (0..8).map(bit).collect();
        self.packed(&bits)[0]
    }

    /// Such a step raises nothing that its other term has not.
    fn adds_zero(&self, id: Id) -> bool {
        matches!(*self.op(id), Op::Add(_, term) | Op::Fma(_, _, term) if self.float_constant(term) == Some(0.0))
    }

    /// Whether the exact result of a step may be below the normal floats, and yet not be zero.
    pub(super) fn may_underflow(&self, id: Id) -> bool {
        self.node(id).quantum <= -self.sort(id).fields().1
    }

    /// Rounding a multiple of a power of two gives a multiple of it.
    pub(super) fn quantum_of(&self, op: &Op) -> i32 {
        use Op::*;
        let of = |id| if self.sort(id).is_float() { self.node(id).quantum } else { 0 };
        let constant = |id| Dyadic::from_f64(self.float_constant(id)?).filter(|x| !x.is_zero());
        let quantum = match *op {
            Input(_) | Floor(_) | Trunc(_) | Rint(_) => 0,
            Float(bits) => {
                Dyadic::from_f64(f64::from_bits(bits)).map_or(0, |x| x.exponent() as i32)
            }
            Convert(a) | Like(a, _) | Neg(a) | Abs(a) | Guarded(a, ..) => of(a),
            Add(a, b) | Sub(a, b) | Fmod(a, b) | Select(_, a, b) => of(a).min(of(b)),
            Mul(a, b) => of(a) + of(b),
            Fma(a, b, c) => (of(a) + of(b)).min(of(c)),
            // These are rounded to 53 bits, from no less than the least result.
            Div(a, b) => constant(b).map_or(NO_QUANTUM, |b| of(a) - b.binade() as i32 - 55),
            Sqrt(a) if of(a) > NO_QUANTUM => of(a) / 2 - 55,
            _ => NO_QUANTUM,
        };
        quantum.clamp(NO_QUANTUM, 0)
    }
}
