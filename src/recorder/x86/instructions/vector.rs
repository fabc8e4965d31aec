//! How each kind of instruction on vectors of numbers cuts its operands into lanes.

use super::flags::Cause;
use super::operands::Operands;
use super::{Dot, Formula, Lane, Lanes, Type, View};
use crate::recorder::platform::values::{Byte, Id, Values};
use iced_x86::EncodingKind;
use smallvec::SmallVec;

pub(super) fn lane(bytes: &[Byte], size: usize, index: usize) -> &[Byte] {
    &bytes[index * size..][..size]
}

/// The blocks of 16 bytes of two vectors, in turns.
fn in_turns([a, b]: &[Vec<Byte>; 2]) -> impl Iterator<Item = &[Byte]> {
    a.chunks(16).zip(b.chunks(16)).flat_map(|(a, b)| [a, b])
}

impl Operands<'_> {
    fn apply(
        &mut self,
        formula: Formula,
        sources: &[&[Byte]],
        of: Type,
        index: usize,
    ) -> Vec<Byte> {
        self.lane(sources, of.1, |x| {
            let numbers: SmallVec<[_; 3]> =
                sources.iter().map(|bytes| x.number(bytes, of)).collect();
            let [a, b, c] = [0, 1, 2].map(|i| numbers[i.min(numbers.len() - 1)]);
            // SSE has only the first eight predicates, and the first eight ways to round.
            let used = if x.instruction.encoding() == EncodingKind::Legacy { 7 } else { u8::MAX };
            let immediate = x.immediate().unwrap_or(0) as u8 & used;
            let lane = Lane { a, b, c, bits: 8 * of.1 as u32, is_odd: index % 2 == 1, immediate };
            let result = formula(x.values, lane);
            x.watch(result);
            x.values.bytes(result, of.1)
        })
    }

    /// A scalar result takes the rest of its vector from this operand.
    fn write_lanes(&mut self, bytes: Vec<Byte>, rest: usize) {
        let is_scalar = self.row.lanes == Lanes::One && self.size(0) == 16;
        let rest = if is_scalar { self.read(rest)[bytes.len()..].to_vec() } else { Vec::new() };
        self.write_masked(bytes, rest);
    }

    /// The formula on the same lane of each of the last `count` operands.
    pub fn lanewise(&mut self, of: Type, count: usize, formula: Formula) {
        let operands: Vec<_> = (self.count() - count..self.count()).map(|i| self.read(i)).collect();
        let lanes = if self.row.lanes == Lanes::One { 1 } else { operands[0].len() / of.1 };
        let mut result = Vec::with_capacity(lanes * of.1);
        for i in 0..lanes {
            let sources: SmallVec<[_; 3]> =
                operands.iter().map(|bytes| lane(bytes, of.1, i)).collect();
            result.extend(self.apply(formula, &sources, of, i));
        }
        self.write_lanes(result, self.count() - count.max(2));
    }

    pub fn horizontal(&mut self, of: Type, formula: Formula) {
        let (sources, mut result) = (self.last(), Vec::new());
        for pair in in_turns(&sources).flat_map(|block| block.chunks(2 * of.1)) {
            result.extend(self.apply(formula, &[&pair[..of.1], &pair[of.1..]], of, 0));
        }
        self.write(result);
    }

    pub fn dot_product(&mut self, float: Type) {
        let ([a, b], size, bits) = (self.last(), float.1, self.immediate().unwrap_or(0));
        let (count, mut result) = (16 / size, Vec::new());
        for (a, b) in a.chunks(16).zip(b.chunks(16)) {
            let picked = (0..count).filter(|i| bits >> (4 + i) & 1 == 1);
            let factors = |i| [lane(a, size, i), lane(b, size, i)];
            let sources: Vec<_> = picked.clone().flat_map(factors).collect();
            let sum = self.lane(&sources, size, |x| {
                let mut terms = [x.values.float(0.0, float.0); 4];
                for i in picked {
                    let [a, b] = factors(i).map(|bytes| x.number(bytes, float));
                    terms[i] = x.values.mul(a, b);
                }
                let mut sum = x.values.add(terms[0], terms[1]);
                if count == 4 {
                    let high = x.values.add(terms[2], terms[3]);
                    sum = x.values.add(sum, high);
                }
                x.values.bytes(sum, size)
            });
            for i in 0..count {
                let is_written = bits >> i & 1 == 1;
                result
                    .extend(sum.iter().map(|&byte| if is_written { byte } else { Byte::Known(0) }));
            }
        }
        self.write(result);
    }

    pub fn products(&mut self, dot: Dot) {
        let ([a, b], old, size) = (self.last(), self.read(0), self.row.size);
        let mut result = Vec::new();
        for i in 0..a.len() / size {
            let [a, b] = [&a, &b].map(|bytes| &lane(bytes, size, i)[..dot.size * dot.terms]);
            let old = if dot.accumulates { lane(&old, size, i) } else { &[Byte::Known(0)] };
            result.extend(self.lane(&[a, b, old], size, |x| {
                let mut sum = x.word(old, dot.result);
                for (a, b) in a.chunks(dot.size).zip(b.chunks(dot.size)) {
                    let (a, b) = (x.word(a, dot.factors[0]), x.word(b, dot.factors[1]));
                    let product = x.values.times(a, b);
                    sum = x.values.plus(sum, product);
                }
                let sum = dot.result.saturated(x.values, sum, 8 * size as u32);
                x.values.bytes(sum, size)
            }));
        }
        self.write(result);
    }

    pub fn distances(&mut self) {
        let ([a, b], mut result) = (self.last(), Vec::new());
        for (a, b) in a.chunks(8).zip(b.chunks(8)) {
            let mut sum = self.values.integer(0);
            for i in 0..8 {
                let [a, b] = [a, b].map(|bytes| self.word(&bytes[i..=i], View::Unsigned));
                let difference = self.values.minus(a, b);
                let distance = self.values.absolute(difference);
                sum = self.values.plus(sum, distance);
            }
            result.extend(self.values.bytes(sum, 8));
        }
        self.write(result);
    }

    pub fn order_floats(&mut self, float: Type) {
        let [a, b] = self.last().map(|bytes| self.number(&bytes[..float.1], float));
        self.effect.flags = Some(Cause::Floats(a, b));
    }

    pub fn convert(&mut self, from: Type, to: Type, f: fn(&mut Values, Id, Type) -> Id) {
        let [source] = self.last();
        let sized = |of: Type, whole| Type(of.0, if of.1 == 0 { whole } else { of.1 }, of.2);
        let (from, to) = (sized(from, source.len()), sized(to, self.size(0)));
        let lanes = if self.row.lanes == Lanes::One { 1 } else { self.size(0) / to.1 };
        let mut result = Vec::new();
        for bytes in source.chunks(from.1).take(lanes) {
            result.extend(self.lane(&[bytes], to.1, |x| {
                let number = x.number(bytes, from);
                x.watch(number);
                let converted = f(x.values, number, to);
                x.watch(converted);
                x.values.bytes(converted, to.1)
            }));
        }
        self.write_lanes(result, self.count() - 2);
    }

    /// An integer, read in one way, in a lane of so many bytes that saturates in another.
    pub fn resized(&mut self, bytes: &[Byte], size: usize, from: View, to: View) -> Vec<Byte> {
        if from != View::Signed && to == View::Wrapping {
            return bytes.iter().copied().chain([Byte::Known(0); 8]).take(size).collect();
        }
        let word = self.word(bytes, from);
        let word = to.saturated(self.values, word, 8 * size as u32);
        self.values.bytes(word, size)
    }

    pub fn resize(&mut self, from: View, to: View) {
        let ([source], size) = (self.last(), self.row.size);
        let lanes = source.chunks(self.row.from).take(self.size(0) / size);
        let result = lanes.flat_map(|bytes| self.resized(bytes, size, from, to)).collect();
        self.write(result);
    }

    pub fn pack(&mut self, to: View) {
        let (sources, size) = (self.last(), self.row.size);
        let lanes = in_turns(&sources).flat_map(|block| block.chunks(2 * size));
        let result = lanes.flat_map(|bytes| self.resized(bytes, size, View::Signed, to)).collect();
        self.write(result);
    }
}
