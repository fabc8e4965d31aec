//! Masks with one bit for each lane: writing through them, making them, and combining them.

use super::Lanes;
use super::flags::{Cause, is_zero};
use super::operands::{MASKS_START, Operands, Place};
use super::vector::lane;
use crate::recorder::platform::values::{Byte, Id, Logic, Refusal, Values, constant_of};
use iced_x86::EncodingKind;

const CONTROL: &str = "sets the rounding mode or a flush to zero in a way that depends on the \
    inputs; leave them alone between the marks";

impl Operands<'_> {
    /// Whether a lane of the result becomes one bit of a mask register: its top bit.
    pub fn writes_verdicts(&self) -> bool {
        matches!(self.place(0), Place::Register(MASKS_START.., _))
            && self.instruction.encoding() == EncodingKind::EVEX
    }

    /// Whether lanes of the result may share a byte, or a choice, with the data.
    pub fn mixes_lanes(&self) -> bool {
        let is_open = |&bit: &Id| self.values.constant(bit).is_none();
        self.writes_verdicts() || self.mask.iter().flatten().any(is_open)
    }

    /// Writes the lanes that the mask picks, and then `rest`. The others stay, or are cleared.
    pub fn write_masked(&mut self, mut bytes: Vec<Byte>, mut rest: Vec<Byte>) {
        let (place, size) = (self.place(0), self.row.size);
        if self.writes_verdicts() {
            let mut bits = self.signs(&bytes);
            for (bit, &is_picked) in bits.iter_mut().zip(self.mask.iter().flatten()) {
                *bit = self.values.logic(Logic::And, is_picked, *bit);
            }
            bytes = self.values.packed(&bits);
        } else if let Some(mask) = self.mask.take() {
            if self.row.lanes == Lanes::One {
                rest.splice(..0, bytes.split_off(size));
            }
            let is_zeroing = self.instruction.zeroing_masking();
            let old = if is_zeroing { vec![Byte::Known(0); 64] } else { self.state.read(place) };
            bytes = self.blended(&mask, &bytes, &old);
            if let Place::Memory(start, _) = place {
                // A lane that is never picked need not be mapped.
                let never = self.values.truth(false);
                for (i, bytes) in bytes.chunks(size).enumerate().filter(|&(i, _)| mask[i] != never)
                {
                    let place = Place::Memory(start.wrapping_add((i * size) as u64), size);
                    self.write_to(place, bytes.to_vec());
                }
                return;
            }
        }
        self.write_to(place, [bytes, rest].concat());
    }

    /// Which lanes are picked, where that must not depend on the inputs.
    pub fn fixed_mask(&self) -> Result<Vec<bool>, Refusal> {
        let Some(mask) = &self.mask else { return Ok(vec![true; 64]) };
        let lanes = (0..self.count()).map(|i| self.size(i)).max().unwrap_or(0) / self.row.size;
        let picks = mask.iter().take(lanes).map(|&bit| Some(self.values.constant(bit)?.is_one()));
        let refuse = || self.values.refusal("has a mask that depends on the inputs; use a blend");
        picks.collect::<Option<_>>().ok_or_else(refuse)
    }

    pub fn top_bits(&mut self) {
        let [source] = self.last();
        let bits = self.signs(&source);
        let result = self.values.packed(&bits);
        self.write(result);
    }

    pub fn spread_mask(&mut self) {
        let ([source], size) = (self.last(), self.size(0));
        let bits = self.values.bits(&source);
        let [ones, zeros] = [0xff, 0].map(|byte| vec![Byte::Known(byte); size]);
        let result = self.blended(&bits, &ones, &zeros);
        self.write(result);
    }

    pub fn blend_by_mask(&mut self) {
        let [no, mut result] = self.last();
        if !self.instruction.zeroing_masking()
            && let Some(mask) = self.mask.take()
        {
            result = self.blended(&mask, &result, &no);
        }
        self.write(result);
    }

    pub fn compress(&mut self) -> Result<(), Refusal> {
        let ([source], mask, size) = (self.last(), self.fixed_mask()?, self.row.size);
        let picked = source.chunks(size).zip(mask).filter(|&(_, is_picked)| is_picked);
        let mut result: Vec<_> = picked.flat_map(|(bytes, _)| bytes).copied().collect();
        self.mask = Some((0..64).map(|i| self.values.truth(i * size < result.len())).collect());
        result.resize(source.len(), Byte::Known(0));
        self.write(result);
        Ok(())
    }

    pub fn expand(&mut self) -> Result<(), Refusal> {
        let ([source], mask, size) = (self.last(), self.fixed_mask()?, self.row.size);
        let before = |i| mask[..i].iter().filter(|&&is_picked| is_picked).count();
        let lanes = (0..source.len() / size).flat_map(|i| lane(&source, size, before(i)));
        self.write(lanes.copied().collect());
        Ok(())
    }

    pub fn test_lanes(&mut self, is_none: bool) {
        let ([a, b], size) = (self.last(), self.row.size);
        let mut result = Vec::new();
        for common in self.values.bitwise(Logic::And, &a, &b).chunks(size) {
            let holds = is_zero(self.values, common);
            let holds = if is_none { holds } else { self.values.not(holds) };
            result.extend(self.values.mask(holds, size));
        }
        self.write(result);
    }

    pub fn test_vectors(&mut self, is_whole: bool) {
        let [mut a, mut b] = self.last();
        if !is_whole {
            [a, b] = [a, b].map(|vector| {
                let bits = self.signs(&vector);
                self.values.packed(&bits)
            });
        }
        let common = [Logic::And, Logic::AndNot].map(|logic| self.values.bitwise(logic, &a, &b));
        self.effect.flags = Some(Cause::Zeros(common));
    }

    /// The bits of the last two operands.
    fn mask_bits(&mut self) -> [Vec<Id>; 2] {
        [self.count() - 2, self.count() - 1].map(|operand| {
            let bytes = self.read(operand);
            self.values.bits(&bytes[..self.row.size])
        })
    }

    pub fn masks(&mut self, formula: fn(&mut Values, usize, [&[Id]; 2], usize) -> Id) {
        let ([a, b], k) = (self.mask_bits(), self.immediate().unwrap_or(0) as usize & 0xff);
        let bits: Vec<_> = (0..a.len()).map(|i| formula(self.values, i, [&a, &b], k)).collect();
        let result = self.values.packed(&bits);
        self.write(result);
    }

    pub fn test_masks(&mut self, formula: fn(&mut Values, Id, Id) -> [Id; 2]) {
        let [a, b] = self.mask_bits();
        let pairs = a.into_iter().zip(b).map(|(a, b)| formula(self.values, a, b).into());
        let bits: (Vec<_>, Vec<_>) = pairs.unzip();
        self.effect.flags = Some(Cause::Zeros([bits.0, bits.1].map(|b| self.values.packed(&b))));
    }

    pub fn load_status(&mut self) -> Result<(), Refusal> {
        let [source] = self.last();
        let bits = self.values.bits(&source[..1]).into_iter().enumerate();
        let open =
            bits.fold(0, |all, (i, bit)| all | u8::from(self.values.constant(bit).is_none()) << i);
        if open >> 6 != 0 || constant_of(&source[1..]).is_none() {
            return Err(self.values.refusal(CONTROL));
        }
        self.values.doubt_exceptions(open);
        Ok(())
    }
}
