//! How each kind of instruction on general registers uses its operands and sets the flags.

use super::flags::Cause;
use super::operands::{Operands, Place};
use super::{Formula, Lane, Shift, View};
use crate::recorder::platform::values::{Byte, Id, Logic, Refusal, known};
use iced_x86::{Code, ConditionCode, Mnemonic, Register, RflagsBits};

const fn rax(size: usize) -> Place {
    Place::Register(0, size)
}

const fn rdx(size: usize) -> Place {
    Place::Register(16, size)
}

impl Operands<'_> {
    fn bits(&self) -> u32 {
        8 * self.size(0) as u32
    }

    /// Whether the result is the same for any two equal operands. Compilers use these to make
    /// constants and masks in a register that may hold anything.
    pub fn cancels(&self) -> bool {
        use Mnemonic::*;
        let comparisons = [Cmp, Pcmpeqd, Pcmpeqq, Vpcmpeqd, Vpcmpeqq, Pcmpgtd, Vpcmpgtd];
        let differences = [Sub, Sbb, Psubd, Psubq, Vpsubd, Vpsubq];
        let exclusions = [Xor, Xorps, Xorpd, Pxor, Vxorps, Vxorpd, Vpxor];
        [&comparisons[..], &differences, &exclusions]
            .concat()
            .contains(&self.instruction.mnemonic())
    }

    fn condition(&mut self, code: ConditionCode) -> Id {
        self.state.flags().condition(self.values, code)
    }

    pub fn arithmetic(&mut self, formula: Formula, is_stored: bool) {
        let is_unary = self.count() == 1 && self.immediate().is_none();
        let operands =
            if is_unary { [self.read(0), known(0, 1)] } else { self.pair(self.cancels()) };
        let [a, b] = operands.map(|bytes| self.word(&bytes, View::Wrapping));
        let has_carry = self.instruction.rflags_read() & RflagsBits::CF != 0;
        let c = if has_carry { self.condition(ConditionCode::b) } else { self.values.integer(0) };
        let lane = Lane { a, b, c, is_odd: false, immediate: 0 };
        self.effect.flags = Some(Cause::Arithmetic(formula, lane, self.bits()));
        if is_stored {
            let result = formula(self.values, lane);
            self.write_word(self.place(0), result);
        }
    }

    pub fn bitwise(&mut self, logic: Logic, is_stored: bool) {
        let [a, b] = self.pair(self.cancels());
        let mut result = Vec::new();
        for (a, b) in a.chunks(8).zip(b.chunks(8)) {
            // A vector may hold integers of 4 bytes.
            let is_split =
                self.size(0) > 8 && [a[4], b[4]].iter().any(|x| matches!(x, Byte::Part(_, 0)));
            let size = if is_split { 4 } else { 8 };
            for (a, b) in a.chunks(size).zip(b.chunks(size)) {
                result.extend(self.values.bitwise(logic, a, b));
            }
        }
        self.effect.flags = Some(Cause::Logic(result.clone()));
        if is_stored {
            self.write(result);
        }
    }

    /// `count` is at most the width.
    pub fn shifted(&mut self, bytes: &[Byte], shift: Shift, count: u32) -> Vec<Byte> {
        let (size, whole) = (bytes.len(), (count as usize / 8).min(bytes.len()));
        let zeros = vec![Byte::Known(0); whole];
        // Floats may be packed and unpacked by whole bytes. And compilers take the upper half of a
        // signed word with either shift, if they go on to use only that half.
        let moves_bytes = count.is_multiple_of(8)
            && self.values.read_whole(bytes).is_none_or(|word| {
                matches!(shift, Shift::Right(_))
                    && self.values.is_plainly_signed(word, 8 * size as u32)
            });
        let result = match shift {
            Shift::Left if moves_bytes => return [&zeros, &bytes[..size - whole]].concat(),
            Shift::Right(View::Unsigned) if moves_bytes => {
                return [&bytes[whole..], &zeros].concat();
            }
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

    /// The count of a shift, which is its last operand.
    fn shift_count(&mut self) -> Result<u32, Refusal> {
        let count = self.immediate().map_or_else(|| self.read(self.count() - 1), |n| known(n, 1));
        Ok(self.fixed(&count[..1], "a count")? as u32 % self.bits().max(32))
    }

    pub fn shift(&mut self, shift: Shift) -> Result<(), Refusal> {
        let (count, source) = (self.shift_count()?, self.read(usize::from(self.count() == 3)));
        let result = self.shifted(&source, shift, count.min(self.bits()));
        self.effect.flags = Some(Cause::Result(result.clone()));
        self.write(result);
        Ok(())
    }

    pub fn double_shift(&mut self, shift: Shift) -> Result<(), Refusal> {
        let (count, bits) = (self.shift_count()?, self.bits());
        let (high, low, count) = match shift {
            _ if bits < 32 => return Err(self.values.refusal("has no model on 16 bits")),
            Shift::Left => (self.read(0), self.read(1), bits - count),
            Shift::Right(_) => (self.read(1), self.read(0), count),
        };
        let (high, low) = (self.word(&high, View::Wrapping), self.word(&low, View::Unsigned));
        let (high, low) =
            (self.values.shift_left(high, bits - count), self.values.shift_right(low, count));
        let result = self.values.plus(high, low);
        self.write_word(self.place(0), result);
        Ok(())
    }

    pub fn bit(&mut self, change: Option<Logic>) -> Result<(), Refusal> {
        let (index, word) = (self.shift_count()? % self.bits(), self.read(0));
        let mask = known(1 << index, word.len());
        self.effect.flags = Some(Cause::Bit(self.values.bitwise(Logic::And, &mask, &word)));
        if let Some(logic) = change {
            let result = self.values.bitwise(logic, &mask, &word);
            self.write(result);
        }
        Ok(())
    }

    pub fn multiply(&mut self, view: View) -> Result<(), Refusal> {
        let (size, bits) = (self.size(0), self.bits());
        let (operands, low, high) = match (self.instruction.mnemonic(), self.instruction.op_count())
        {
            _ if size == 1 => return Err(self.values.refusal("has no model on 8 bits")),
            (Mnemonic::Mulx, _) => {
                ([self.state.read(rdx(size)), self.read(2)], self.place(1), Some(self.place(0)))
            }
            (_, 1) => ([self.state.read(rax(size)), self.read(0)], rax(size), Some(rdx(size))),
            _ => (self.pair(false), self.place(0), None),
        };
        let read = if high.is_some() { view } else { View::Wrapping };
        let [a, b] = operands.map(|bytes| self.word(&bytes, read));
        let product = self.values.low_product(a, b, bits);
        self.effect.flags = Some(Cause::Product(a, b, view, bits));
        if high != Some(low) {
            self.write_word(low, product);
        }
        if let Some(high) = high {
            let upper = self.values.shift_right(product, bits);
            self.write_word(high, upper);
        }
        Ok(())
    }

    pub fn divide(&mut self, view: View) -> Result<(), Refusal> {
        let (size, bits, divisor) = (self.size(0), self.bits(), self.read(0));
        let value = self.fixed(&divisor, "a divisor")?;
        if size == 1 || value == 0 || view == View::Signed && value >> (bits - 1) == 1 {
            return Err(self
                .values
                .refusal("has a model only for a positive divisor of 16 bits or more"));
        }
        let [low, high] = [rax(size), rdx(size)].map(|place| self.state.read(place));
        let dividend = if view == View::Signed && high == self.sign_of(&low) {
            self.word(&low, view)
        } else {
            let (low, high) = (self.word(&low, View::Unsigned), self.word(&high, view));
            let high = self.values.shift_left(high, bits);
            self.values.plus(high, low)
        };
        let divisor = self.values.integer(value);
        let (quotient, remainder) = self.values.divide(dividend, divisor);
        let traps = super::flags::overflows(self.values, quotient, view, bits);
        self.values
            .claim_never(traps, self.values.refusal("traps, as its quotient does not fit"))?;
        self.write_word(rax(size), quotient);
        self.write_word(rdx(size), remainder);
        Ok(())
    }

    fn sign_of(&mut self, bytes: &[Byte]) -> Vec<Byte> {
        let is_negative = self.values.top_bit(bytes);
        self.values.mask(is_negative, bytes.len())
    }

    pub fn extended(&mut self, bytes: &[Byte], size: usize) -> Vec<Byte> {
        let word = self.word(bytes, View::Signed);
        self.values.bytes(word, size)
    }

    pub fn sign_extend(&mut self) {
        let [source] = self.last();
        let result = self.extended(&source, self.size(0));
        self.write(result);
    }

    pub fn extend_accumulator(&mut self, size: usize) {
        let source = self.state.read(rax(size));
        let result = self.extended(&source, 2 * size);
        self.write_to(rax(2 * size), result);
    }

    pub fn spread_sign(&mut self, size: usize) {
        let source = self.state.read(rax(size));
        let sign = self.sign_of(&source);
        self.write_to(rdx(size), sign);
    }

    pub fn address(&mut self) {
        let instruction = self.instruction;
        let mut sum = self.values.integer(instruction.memory_displacement64() as i64);
        let index = (instruction.memory_index(), instruction.memory_index_scale());
        let mut size = self.size(0);
        for (register, scale) in [(instruction.memory_base(), 1), index] {
            let Some(place) = Place::of(register) else { continue };
            // Only as many bytes as the result has can affect it.
            size = size.min(place.size());
            let bytes = self.state.read(place.resized(size));
            let word = self.word(&bytes, View::Wrapping);
            let term = self.values.shift_left(word, scale.ilog2());
            sum = self.values.plus(term, sum);
        }
        let result = self.values.bytes(sum, size);
        self.write(result);
    }

    pub fn exchange(&mut self) {
        let [a, b] = self.last();
        self.write(b);
        self.write_to(self.place(1), a);
    }

    pub fn set_if(&mut self) {
        let condition = self.condition(self.instruction.condition_code());
        let result = self.values.choose(condition, Byte::Known(1), Byte::Known(0));
        self.write(vec![result]);
    }

    pub fn move_if(&mut self) {
        let ([no, yes], condition) =
            (self.last(), self.condition(self.instruction.condition_code()));
        let result = self.values.choose_each(condition, &yes, &no);
        self.write(result);
    }

    fn at(&self, register: Register, offset: i64, size: usize) -> Place {
        let address = self.state.register(register).unwrap_or(0);
        Place::Memory(address.wrapping_add_signed(offset), size)
    }

    pub fn push(&mut self) {
        let value = self.read(0);
        self.write_to(self.at(Register::RSP, -(value.len() as i64), value.len()), value);
    }

    pub fn pop(&mut self) {
        let size = self.size(0);
        let value = self.state.read(self.at(Register::RSP, 0, size));
        // The address of the destination is taken after rsp has moved.
        let place = match self.place(0) {
            Place::Memory(at, _)
                if self.instruction.memory_base().full_register() == Register::RSP =>
            {
                Place::Memory(at.wrapping_add(size as u64), size)
            }
            place => place,
        };
        self.write_to(place, value);
    }

    pub fn leave(&mut self) {
        let size = if self.instruction.code() == Code::Leavew { 2 } else { 8 };
        let saved = self.state.read(self.at(Register::RBP, 0, size));
        self.write_to(Place::of(Register::RBP).expect("rbp has a place").resized(size), saved);
    }

    pub fn string_move(&mut self) {
        let [value] = self.last();
        self.write(value);
    }
}
