//! How each kind of vector instruction cuts its operands into lanes.

use super::flags::Cause;
use super::formulas::if_less;
use super::operands::{Operands, Place, VECTORS_START};
use super::{Formula, Lane, Lanes, Shift, Slot, Source, Type, View};
use crate::recorder::platform::values::{Byte, Id, Refusal, Relation, Values};
use iced_x86::{Mnemonic, Register};

fn lane(bytes: &[Byte], size: usize, index: usize) -> &[Byte] {
    &bytes[index * size..][..size]
}

impl Operands<'_> {
    fn lane_count(&self, lanes: Lanes, size: usize) -> usize {
        if lanes == Lanes::One { 1 } else { self.size(0) / size }
    }

    fn apply(&mut self, formula: Formula, numbers: &[Id], index: usize, size: usize) -> Vec<Byte> {
        let [a, b, c] = [0, 1, 2].map(|i| numbers[i.min(numbers.len() - 1)]);
        let immediate = self.immediate().unwrap_or(0) as u8;
        let result = formula(self.values, Lane { a, b, c, is_odd: index % 2 == 1, immediate });
        self.values.bytes(result, size)
    }

    fn float_lane(&mut self, sources: &[&[Byte]], float: Type, i: usize, f: Formula) -> Vec<Byte> {
        self.lane(sources, float.1, |x| {
            let numbers: Vec<_> = sources.iter().map(|bytes| x.number(bytes, float)).collect();
            x.apply(f, &numbers, i, float.1)
        })
    }

    /// A scalar result takes the rest of its vector from this operand.
    fn write_lanes(&mut self, lanes: Lanes, mut bytes: Vec<Byte>, rest: usize) {
        if lanes == Lanes::One && self.size(0) == 16 {
            bytes.extend_from_slice(&self.read(rest)[bytes.len()..]);
        }
        self.write(bytes);
    }

    pub fn floats(&mut self, lanes: Lanes, float: Type, count: usize, formula: Formula) {
        let operands: Vec<_> = (self.count() - count..self.count()).map(|i| self.read(i)).collect();
        let mut result = Vec::new();
        for i in 0..self.lane_count(lanes, float.1) {
            let sources: Vec<_> = operands.iter().map(|bytes| lane(bytes, float.1, i)).collect();
            result.extend(self.float_lane(&sources, float, i, formula));
        }
        self.write_lanes(lanes, result, self.count() - count.max(2));
    }

    pub fn horizontal(&mut self, float: Type, formula: Formula) {
        let [a, b] = self.last();
        let mut result = Vec::new();
        for half in a.chunks(16).zip(b.chunks(16)).flat_map(|(a, b)| [a, b]) {
            for pair in half.chunks(2 * float.1) {
                let (low, high) = pair.split_at(float.1);
                result.extend(self.float_lane(&[low, high], float, 0, formula));
            }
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
                let [low, high] = [0, 2].map(|i| x.values.add(terms[i], terms[i + 1]));
                let sum = x.values.add(low, high);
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

    pub fn compare_floats(&mut self, lanes: Lanes, float: Type) {
        let ([a, b], size) = (self.last(), float.1);
        let predicate = self.immediate().unwrap_or(0) & if self.count() == 2 { 7 } else { 15 };
        let mut result = Vec::new();
        for i in 0..self.lane_count(lanes, size) {
            let sources = [lane(&a, size, i), lane(&b, size, i)];
            result.extend(self.lane(&sources, size, |x| {
                let [a, b] = sources.map(|bytes| x.number(bytes, float));
                let condition = satisfies(x.values, predicate, a, b);
                x.values.mask(condition, size)
            }));
        }
        self.write_lanes(lanes, result, self.count() - 2);
    }

    pub fn order_floats(&mut self, float: Type) {
        let [a, b] = self.last().map(|bytes| self.number(&bytes[..float.1], float));
        self.effect.flags = Some(Cause::Floats(a, b));
    }

    pub fn convert(
        &mut self,
        lanes: Lanes,
        from: Type,
        to: Type,
        f: fn(&mut Values, Id, Type) -> Id,
    ) {
        let [source] = self.last();
        let sized = |Type(sort, size), whole| Type(sort, if size == 0 { whole } else { size });
        let (from, to) = (sized(from, source.len()), sized(to, self.size(0)));
        let mut result = Vec::new();
        for bytes in source.chunks(from.1).take(self.lane_count(lanes, to.1)) {
            result.extend(self.lane(&[bytes], to.1, |x| {
                let number = x.number(bytes, from);
                let converted = f(x.values, number, to);
                x.values.bytes(converted, to.1)
            }));
        }
        self.write_lanes(lanes, result, self.count() - 2);
    }

    pub fn shuffle(
        &mut self,
        size: usize,
        indices: Option<u32>,
        pick: fn(Slot) -> Source,
    ) -> Result<(), Refusal> {
        let last = self.count() - 1;
        let is_load = matches!(self.place(last), Place::Memory(..));
        let b = match self.instruction.mnemonic() {
            Mnemonic::Mov if last == 0 => self.pair(false)[1].clone(),
            _ => self.read(last),
        };
        let (mut a, count) = (None, self.size(0) / size);
        let indices = indices.map(|operand| self.read(last.min(operand as usize)));
        let mut result = Vec::new();
        for i in 0..count {
            let k = match &indices {
                Some(indices) => self.fixed(&lane(indices, size, i)[..1], "an index")?,
                None => self.immediate().unwrap_or(0) & 0xff,
            };
            let (source, index) = match pick(Slot { i, count, k: k as usize, is_load }) {
                Source::A(index) => (&a.get_or_insert_with(|| self.read(last - 1))[..], index),
                Source::B(index) => (&b[..], index),
                Source::Zero => (&[][..], 0),
            };
            result.extend(source.iter().skip(index * size).take(size));
            result.resize((i + 1) * size, Byte::Known(0));
        }
        self.write(result);
        Ok(())
    }

    pub fn integers(&mut self, size: usize, view: View, formula: Formula) {
        let [a, b] = self.pair(self.cancels());
        let mut result = Vec::new();
        for (a, b) in a.chunks(size).zip(b.chunks(size)) {
            result.extend(self.lane(&[a, b], size, |x| {
                let words = [a, b].map(|bytes| x.word(bytes, view));
                x.apply(formula, &words, 0, size)
            }));
        }
        self.write(result);
    }

    pub fn shift_lanes(&mut self, size: usize, shift: Shift) -> Result<(), Refusal> {
        let (source, count) = match self.immediate() {
            Some(count) => (self.read(self.count() - 1), count),
            None => {
                let [source, count] = self.last();
                (source, self.fixed(&count[..8], "a count")?)
            }
        };
        let count = count.min(8 * size as u64) as u32;
        let result =
            source.chunks(size).flat_map(|bytes| self.shifted(bytes, shift, count)).collect();
        self.write(result);
        Ok(())
    }

    pub fn widen_lanes(&mut self, from: usize, to: usize) {
        let ([source], count) = (self.last(), self.size(0) / to);
        let result = source.chunks(from).take(count).flat_map(|b| self.extended(b, to)).collect();
        self.write(result);
    }

    pub fn pack(&mut self, size: usize) {
        let ([a, b], limit) = (self.last(), 1 << (4 * size - 1));
        let mut result = Vec::new();
        for half in a.chunks(16).zip(b.chunks(16)).flat_map(|(a, b)| [a, b]) {
            for bytes in half.chunks(size) {
                result.extend(self.lane(&[bytes], size / 2, |x| {
                    let word = x.word(bytes, View::Signed);
                    let [least, most] = [-limit, limit - 1].map(|end| x.values.integer(end));
                    let capped = if_less(x.values, most, word, most, word);
                    let saturated = if_less(x.values, word, least, least, capped);
                    x.values.bytes(saturated, size / 2)
                }));
            }
        }
        self.write(result);
    }

    pub fn blend(&mut self, size: usize) {
        let [no, yes, mask] = if self.count() == 2 {
            let xmm0 = Place::of(Register::XMM0).expect("xmm0 has a place");
            [self.read(0), self.read(1), self.state.read(xmm0)]
        } else {
            self.last()
        };
        let mut result = Vec::new();
        for i in 0..no.len() / size {
            let is_set = self.values.top_bit(lane(&mask, size, i));
            result.extend(self.values.choose_each(is_set, lane(&yes, size, i), lane(&no, size, i)));
        }
        self.write(result);
    }

    pub fn masked_move(&mut self, size: usize) -> Result<(), Refusal> {
        let [mask, mut source] = self.last();
        for (i, bytes) in source.chunks_mut(size).enumerate() {
            let is_moved = self.fixed(&lane(&mask, size, i)[size - 1..], "a mask")? >= 0x80;
            match self.place(0) {
                Place::Memory(start, _) if is_moved => {
                    self.write_to(
                        Place::Memory(start.wrapping_add((i * size) as u64), size),
                        bytes.to_vec(),
                    );
                }
                _ if !is_moved => bytes.fill(Byte::Known(0)),
                _ => {}
            }
        }
        if let Place::Register(..) = self.place(0) {
            self.write(source);
        }
        Ok(())
    }

    pub fn top_bits(&mut self, size: usize) {
        let ([source], mut sum) = (self.last(), self.values.integer(0));
        for (position, bytes) in (0..).zip(source.chunks(size)) {
            let bit = self.values.top_bit(bytes);
            let bit = self.values.shift_left(bit, position);
            sum = self.values.plus(sum, bit);
        }
        self.write_word(self.place(0), sum);
    }

    pub fn zero_upper_halves(&mut self) {
        for number in 0..16 {
            let upper = Place::Register(VECTORS_START + 32 * number + 16, 16);
            self.effect.writes.push((upper, vec![Byte::Known(0); 16]));
        }
    }
}

/// The predicates of `cmppd`. Bit 2 negates, and bit 4 matters only for exceptions.
fn satisfies(values: &mut Values, predicate: u64, a: Id, b: Id) -> Id {
    let (condition, is_negated) = match predicate & !4 {
        0 => (values.equal(a, b), false),
        1 => (values.less(a, b), false),
        2 => (values.compare(Relation::AtMost, a, b), false),
        3 => (values.unordered(a, b), false),
        8 => (values.compare(Relation::Apart, a, b), true),
        9 => (values.compare(Relation::AtMost, b, a), true),
        10 => (values.less(b, a), true),
        _ => (values.truth(false), false),
    };
    if is_negated == (predicate & 4 == 0) { values.not(condition) } else { condition }
}
