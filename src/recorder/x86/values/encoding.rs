//! A float as its bits, and bits as a float, where the sign and the exponent are constant.
//!
//! The fraction field is then the significand less a constant. So for a double in [2^52, 2^53),
//! the bits are the number itself plus 0x432 2^52. Which exponent to expect is only a guess, and
//! each result comes with the condition that the guess is wrong.

use super::{Id, Op, Sort, Values};

/// A constant term of this size is taken to be there to fix the exponent of its sum.
const LARGE_TERM: f64 = 1_048_576.0;

impl Values {
    /// The bits of a float as an integer, and the condition that they are not.
    pub(super) fn encoded(&mut self, x: Id) -> Option<(Id, Id)> {
        let (sort, least) = (self.sort(x), self.expected_power(x)?);
        let (digits, bias) = sort.fields();
        let exponent = (least.abs().to_bits() >> 52) as i32 - 1023;
        let scale = self.power_of_two(digits as i32 - exponent, least < 0.0, sort)?;
        let scaled = self.mul(x, scale);
        let range = 1_i128 << digits..2 << digits;
        let [start, end] = [range.start, range.end].map(|end| self.float(end as f64, sort));
        let fault = self.is_outside(scaled, start, end);
        let significand = self.make(Op::Truncated(scaled, range.into()), Sort::Int);
        let above = i128::from(exponent + bias - 1 + if least < 0.0 { 2 * bias + 2 } else { 0 });
        Some((self.offset(significand, above << digits), fault))
    }

    /// The float with the bits of a word, and the condition that it is not.
    pub(super) fn decoded(&mut self, word: Id, sort: Sort) -> Option<(Id, Id)> {
        let ((digits, bias), term) = (sort.fields(), self.split_offset(word).1);
        let word = self.unsigned(word, if sort == Sort::F32 { 32 } else { 64 });
        let (low, high) = self.bounds(word)?;
        let [low, high, term] = [low, high, &term].map(|bits| bits >> digits as usize);
        let top =
            i32::try_from(if low == high { low } else { term }).ok()?.rem_euclid(4 * bias + 4);
        let (is_negative, exponent) = (top > 2 * bias + 1, top % (2 * bias + 2) - bias);
        let scale = self.power_of_two(exponent - digits as i32, is_negative, sort);
        let scale = scale.filter(|_| exponent <= bias)?;
        let [start, end] = [top, top + 1].map(|top| self.integer(i128::from(top) << digits));
        let significand = self.offset(word, -i128::from(top - 1) << digits);
        let significand = self.convert(significand, sort);
        Some((self.mul(significand, scale), self.is_outside(word, start, end)))
    }

    /// `None` unless it is a normal float.
    pub(super) fn power_of_two(&mut self, power: i32, is_negative: bool, sort: Sort) -> Option<Id> {
        let bits = u64::from(is_negative) << 63 | ((1023 + power) as u64) << 52;
        (power.abs() < sort.fields().1).then(|| self.float(f64::from_bits(bits), sort))
    }

    /// What `x` seems to be, once its fraction field is cleared.
    fn expected_power(&self, x: Id) -> Option<f64> {
        let power = |x: f64| f64::from_bits(x.to_bits() >> 52 << 52);
        let [low, high] = self.node(x).span.map(power);
        if low == high && low.is_normal() {
            return Some(low);
        }
        let large = |id| self.float_constant(id).filter(|term| term.abs() >= LARGE_TERM).map(power);
        match *self.op(self.number(x)) {
            Op::Add(a, b) => large(a).or(large(b)),
            Op::Sub(a, b) => large(a).or(large(b).map(|term| -term)),
            Op::Fma(_, _, term) => large(term),
            _ => None,
        }
    }

    pub(super) fn span_of(&self, op: &Op) -> [f64; 2] {
        use Op::*;
        let of = |id| match self.bounds(id) {
            Some((low, high)) => [low, high].map(|end| end.to_f64().value()),
            None => self.node(id).span,
        };
        let hull = |ends: [f64; 4]| [f64::min, f64::max].map(|f| ends.into_iter().fold(ends[0], f));
        let corners = |[a, b]: [f64; 2], [c, d]: [f64; 2], f: fn(f64, f64) -> f64| {
            hull([f(a, c), f(a, d), f(b, c), f(b, d)])
        };
        match *op {
            Float(bits) => [f64::from_bits(bits); 2],
            Convert(a) | Like(a, _) | Guarded(a, ..) | Floor(a) | Trunc(a) | Rint(a) => of(a),
            Neg(a) => corners(of(a), [-1.0; 2], |a, b| a * b),
            Abs(a) => [0.0, of(a)[1].max(-of(a)[0])],
            Sqrt(a) => of(a).map(f64::sqrt),
            Add(a, b) => corners(of(a), of(b), |a, b| a + b),
            Sub(a, b) => corners(of(a), of(b), |a, b| a - b),
            Mul(a, b) => corners(of(a), of(b), |a, b| a * b),
            Div(a, b) => corners(of(a), of(b), |a, b| a / b),
            Fma(a, b, c) => corners(corners(of(a), of(b), |a, b| a * b), of(c), |a, b| a + b),
            Select(_, a, b) => hull([of(a)[0], of(a)[1], of(b)[0], of(b)[1]]),
            _ => [f64::MIN, f64::MAX],
        }
    }
}
