//! How each kind of instruction on general registers uses its operands and sets the flags.

use super::flags::Cause;
use super::operands::{Operands, Place};
use super::{Formula, Lane, View};
use crate::recorder::platform::values::{Byte, Id, Logic, Refusal, constant_of, known};
use iced_x86::{Code, ConditionCode, Mnemonic, Register, RflagsBits};

const fn rax(size: usize) -> Place {
    Place::Register(0, size)
}

/// Where the upper half of a product or a dividend is: in rdx, or for bytes in ah.
const fn rdx(size: usize) -> Place {
    Place::Register(if size == 1 { 1 } else { 16 }, size)
}

impl Lane {
    fn of_words([a, b, c]: [Id; 3], bits: u32) -> Self {
        Self { a, b, c, bits, is_odd: false, immediate: 0 }
    }
}

impl Operands<'_> {
    pub fn bits(&self) -> u32 {
        8 * self.size(0) as u32
    }

    fn condition(&mut self, code: ConditionCode) -> Id {
        self.state.flags().condition(self.values, code)
    }

    pub fn arithmetic(&mut self, formula: Formula, is_stored: bool) {
        let is_unary = self.count() == 1 && self.immediate().is_none();
        let [a, b] = if is_unary { [self.read(0), known(0, 1)] } else { self.pair() };
        if !is_stored && constant_of(&b) == Some(0) {
            // As `test` would, which can also tell the sign of a float.
            self.effect.flags = Some(Cause::Logic(a));
            return;
        }
        let [a, b] = [a, b].map(|bytes| self.word(&bytes, View::Wrapping));
        let c = match self.instruction.rflags_read() {
            RflagsBits::CF => self.condition(ConditionCode::b),
            RflagsBits::OF => self.condition(ConditionCode::o),
            _ => self.values.integer(0),
        };
        let lane = Lane::of_words([a, b, c], self.bits());
        self.effect.flags = Some(match self.instruction.mnemonic() {
            Mnemonic::Adox => Cause::CarryAsOverflow(formula, lane),
            _ => Cause::Arithmetic(formula, lane),
        });
        if is_stored {
            let result = formula(self.values, lane);
            self.write_word(self.place(0), result);
        }
    }

    pub fn bitwise(&mut self, logic: Logic, is_stored: bool) {
        let [a, b] = self.pair();
        let result = self.values.bitwise(logic, &a, &b);
        self.effect.flags = Some(Cause::Logic(result.clone()));
        if is_stored {
            self.write(result);
        }
    }

    pub fn unary(&mut self, formula: Formula) -> Result<(), Refusal> {
        let [source] = self.last();
        let result = self.function_of(&source, View::Unsigned, formula);
        // Where `bsf` and `bsr` have no result, they do not even clear the rest of the register.
        if let Some(refusal) = self.values.why_unknown_byte(&result) {
            return Err(refusal.clone());
        }
        self.write(result);
        Ok(())
    }

    pub fn with_itself(&mut self, logic: Logic, formula: Formula) {
        let [source] = self.last();
        let other = self.function_of(&source, View::Wrapping, formula);
        let result = self.values.bitwise(logic, &source, &other);
        self.effect.flags = Some(Cause::Result(result.clone()));
        self.write(result);
    }

    fn function_of(&mut self, bytes: &[Byte], view: View, formula: Formula) -> Vec<Byte> {
        let a = self.word(bytes, view);
        let result = formula(self.values, Lane::of_words([a; 3], self.bits()));
        self.values.bytes(result, bytes.len())
    }

    pub fn low_bits(&mut self) -> Result<(), Refusal> {
        let [source, count] = self.last();
        let count = self.fixed(&count[..1], "a count")? as u32;
        let mask = known(!u64::MAX.checked_shl(count).unwrap_or(0), source.len());
        let result = self.values.bitwise(Logic::And, &source, &mask);
        self.effect.flags = Some(Cause::Result(result.clone()));
        self.write(result);
        Ok(())
    }

    pub fn bit(&mut self, change: Option<Logic>) -> Result<(), Refusal> {
        let (index, word) = (self.fixed_count()? % self.bits(), self.read(0));
        let mask = known(1 << index, word.len());
        self.effect.flags = Some(Cause::Bit(self.values.bitwise(Logic::And, &mask, &word)));
        if let Some(logic) = change {
            let result = self.values.bitwise(logic, &mask, &word);
            self.write(result);
        }
        Ok(())
    }

    pub fn multiply(&mut self, view: View) {
        let (size, bits) = (self.size(0), self.bits());
        let (operands, low, high) = match (self.instruction.mnemonic(), self.instruction.op_count())
        {
            (Mnemonic::Mulx, _) => {
                ([self.state.read(rdx(size)), self.read(2)], self.place(1), Some(self.place(0)))
            }
            (_, 1) => ([self.state.read(rax(size)), self.read(0)], rax(size), Some(rdx(size))),
            _ => (self.pair(), self.place(0), None),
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
    }

    pub fn divide(&mut self, view: View) -> Result<(), Refusal> {
        let (size, bits, divisor) = (self.size(0), self.bits(), self.read(0));
        let by_zero = super::flags::is_zero(self.values, &divisor);
        self.values.claim_never(by_zero, self.values.refusal("divides by zero"))?;
        let [low, high] = [rax(size), rdx(size)].map(|place| self.state.read(place));
        let dividend = if size == 1 {
            let both = self.state.read(rax(2));
            self.word(&both, view)
        } else if view == View::Signed && high == self.sign_of(&low) {
            self.word(&low, view)
        } else {
            let (low, high) = (self.word(&low, View::Unsigned), self.word(&high, view));
            let high = self.values.shift_left(high, bits);
            self.values.plus(high, low)
        };
        let divisor = self.word(&divisor, view);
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

    pub fn sign_extend(&mut self) {
        let [source] = self.last();
        let result = self.resized(&source, self.size(0), View::Signed, View::Wrapping);
        self.write(result);
    }

    pub fn extend_accumulator(&mut self, size: usize) {
        let source = self.state.read(rax(size));
        let result = self.resized(&source, 2 * size, View::Signed, View::Wrapping);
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
