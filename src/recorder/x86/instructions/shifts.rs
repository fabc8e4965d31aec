//! Shifts and rotations, of general registers and of lanes.

use super::flags::Cause;
use super::operands::Operands;
use super::vector::lane;
use super::{Shift, View};
use crate::recorder::platform::values::{Byte, Logic, Refusal, constant_of, known};

impl Operands<'_> {
    /// `count` is at most the width.
    fn shifted(&mut self, bytes: &[Byte], shift: Shift, count: u32) -> Vec<Byte> {
        let (size, whole) = (bytes.len(), count as usize / 8);
        let zeros = vec![Byte::Known(0); whole];
        // Floats and narrow lanes are packed and unpacked by whole bytes.
        let numbers = self.values.runs(bytes).filter(|run| *run != [Byte::Known(0)]).count();
        let (by_bytes, word) = (count.is_multiple_of(8), self.values.read_whole(bytes));
        let moves_bytes = by_bytes && (numbers > 1 || word.is_none());
        // Compilers take the upper half of a signed word with either shift, if they use only that.
        let keeps_sign = by_bytes
            && word.is_some_and(|word| self.values.is_plainly_signed(word, 8 * size as u32));
        let result = match shift {
            Shift::Left if moves_bytes => return [&zeros, &bytes[..size - whole]].concat(),
            Shift::Right(View::Unsigned) if moves_bytes || keeps_sign => {
                return [&bytes[whole..], &zeros].concat();
            }
            Shift::Right(view) if moves_bytes && whole < size => self.word(&bytes[whole..], view),
            Shift::Left => {
                let word = self.word(bytes, View::Wrapping);
                self.values.shift_left(word, count)
            }
            Shift::Right(view) if count as usize == 8 * size - 1 => {
                let sign = self.values.top_bit(bytes);
                if view == View::Signed { self.values.negative(sign) } else { sign }
            }
            Shift::Right(view) => {
                let word = self.word(bytes, view);
                self.values.shift_right(word, count)
            }
        };
        self.values.bytes(result, size)
    }

    /// By any count. One that depends on the inputs chooses among the shifts that it may be.
    fn shifted_by(&mut self, bytes: &[Byte], shift: Shift, count: &[Byte]) -> Vec<Byte> {
        let width = 8 * bytes.len() as u32;
        if let Some(count) = constant_of(count) {
            return self.shifted(bytes, shift, count.min(width.into()) as u32);
        }
        let count = self.word(count, View::Unsigned);
        (0..width).rev().fold(self.shifted(bytes, shift, width), |further, this| {
            let next = self.values.integer(this + 1);
            let (is_at_most, own) =
                (self.values.less(count, next), self.shifted(bytes, shift, this));
            self.values.choose_each(is_at_most, &own, &further)
        })
    }

    /// `bytes`, shifted by less than their width, with the bits of `other` coming in.
    fn funnelled(&mut self, bytes: &[Byte], other: &[Byte], shift: Shift, count: u32) -> Vec<Byte> {
        let width = 8 * bytes.len() as u32;
        let (high, low, count) = match shift {
            _ if count == 0 => return bytes.to_vec(),
            Shift::Left => (bytes, other, width - count),
            Shift::Right(_) => (other, bytes, count),
        };
        // Compilers swap two floats in a word this way.
        if count.is_multiple_of(8) && self.values.read_whole(bytes).is_none() {
            return [low, high].concat()[count as usize / 8..][..bytes.len()].to_vec();
        }
        let (high, low) = (self.word(high, View::Wrapping), self.word(low, View::Unsigned));
        let (high, low) =
            (self.values.shift_left(high, width - count), self.values.shift_right(low, count));
        let result = self.values.plus(high, low);
        self.values.bytes(result, bytes.len())
    }

    /// The count of a shift of a general register: the low bits of its last operand.
    fn shift_count(&mut self) -> Vec<Byte> {
        let count = self.immediate().map_or_else(|| self.read(self.count() - 1), |n| known(n, 1));
        self.values.bitwise(Logic::And, &count[..1], &known((self.bits().max(32) - 1).into(), 1))
    }

    pub fn fixed_count(&mut self) -> Result<u32, Refusal> {
        let count = self.shift_count();
        Ok(self.fixed(&count, "a count")? as u32)
    }

    pub fn shift(&mut self, shift: Shift) {
        let (count, source) = (self.shift_count(), self.read(usize::from(self.count() == 3)));
        let result = self.shifted_by(&source, shift, &count);
        self.effect.flags = Some(Cause::Result(result.clone()));
        self.write(result);
    }

    pub fn funnel(&mut self, registers: usize, shift: Shift) -> Result<(), Refusal> {
        let count = self.fixed_count()? % self.bits();
        let first = usize::from(self.row.name == "rorx");
        let (bytes, other) = (self.read(first), self.read(first + registers - 1));
        let result = self.funnelled(&bytes, &other, shift, count);
        self.write(result);
        Ok(())
    }

    pub fn shift_lanes(&mut self, shift: Shift) {
        let [source, count] = match self.immediate() {
            Some(count) => [self.read(self.count() - 1), known(count & 0xff, 8)],
            None => self.last(),
        };
        let lanes = source.chunks(self.row.size);
        let result = lanes.flat_map(|bytes| self.shifted_by(bytes, shift, &count[..8])).collect();
        self.write(result);
    }

    pub fn shift_each(&mut self, shift: Shift) {
        let [source, counts] = self.last();
        let lanes = source.chunks(self.row.size).zip(counts.chunks(self.row.size));
        let result =
            lanes.flat_map(|(bytes, count)| self.shifted_by(bytes, shift, count)).collect();
        self.write(result);
    }

    pub fn funnel_lanes(&mut self, vectors: usize, shift: Shift) -> Result<(), Refusal> {
        let (size, last) = (self.row.size, self.count() - 1);
        let (counts, last) = match self.immediate() {
            Some(count) => (vec![Byte::Known(count as u8); 64], last),
            None => (self.read(last), last - 1),
        };
        let (bytes, other, mut result) =
            (self.read(last + 1 - vectors), self.read(last), Vec::new());
        for i in 0..bytes.len() / size {
            let count = self.fixed(&counts[i * size..][..1], "a count")? as u32 % (8 * size as u32);
            result.extend(self.funnelled(
                lane(&bytes, size, i),
                lane(&other, size, i),
                shift,
                count,
            ));
        }
        self.write(result);
        Ok(())
    }
}
