//! Calls to the few functions of the C library that are taken by name.

use super::code::{Accesses, Decoded};
use super::names::Named;
use super::{Follower, Halt};
use crate::recorder::platform::instructions::{Flags, Function, Place, State, VECTORS_START};
use crate::recorder::platform::values::{Byte, Sort};
use iced_x86::Mnemonic;
use iced_x86::Register::{self, EDI, R8, R9, R10, R11, RAX, RCX, RDI, RDX, RSI, XMM0};

/// The second word of a block that is being freed. To detect a double free, glibc compares it
/// with a random key. What `free` does is the same whatever the word is, so that comparison is
/// taken to be on plain data.
pub struct KeyWord {
    place: Place,
    /// What the program left there.
    bytes: Vec<Byte>,
    /// In `realloc` a load of the word may be a copy of the data, and so must be followed.
    may_be_copied: bool,
}

fn place_of(register: Register) -> Place {
    Place::of(register).expect("the register has a shadow")
}

impl Follower<'_> {
    /// If such a function starts at the next instruction, follows the whole call. Says whether
    /// it did.
    pub(super) fn follow_function(&mut self) -> Result<bool, Halt> {
        match self.function_here(false)? {
            Some(Named::Mathematical(function, size)) => return self.call(function, size),
            Some(Named::Free) => self.free(false)?,
            Some(Named::Realloc) => self.free(true)?,
            Some(Named::Clock(number)) => self.call_vdso(number)?,
            Some(Named::Chore) | None => return Ok(false),
        }
        Ok(true)
    }

    fn free(&mut self, may_be_copied: bool) -> Result<(), Halt> {
        if self.machine.shadow.holds_data(place_of(RDI)) {
            return self.branch_on_pointer(place_of(RDI));
        }
        let general = self.machine.tracee.general;
        let place = Place::Memory(general.rdi.wrapping_add(8), 8);
        let word = KeyWord { place, bytes: self.machine.shadow.get(place), may_be_copied };
        let outer = self.key_word.replace(word);
        let mut outcome = self.follow_instruction();
        while outcome.is_ok() && self.machine.tracee.general.rsp <= general.rsp {
            outcome = self.advance();
        }
        self.key_word = outer;
        outcome
    }

    /// Whether the only data that the instruction reads is the [`KeyWord`].
    pub(super) fn only_tests_key(&self, decoded: &Decoded, accesses: &Accesses) -> bool {
        let (shadow, mnemonic) = (&self.machine.shadow, decoded.instruction.mnemonic());
        self.key_word.as_ref().is_some_and(|word| {
            (mnemonic == Mnemonic::Cmp || mnemonic == Mnemonic::Mov && !word.may_be_copied)
                && shadow.get(word.place) == word.bytes
                && accesses.reads.iter().all(|&read| read == word.place || !shadow.holds_data(read))
        })
    }

    /// Runs the function to its end, if an argument depends on the inputs.
    fn call(&mut self, &Function(_, kinds, formula): &Function, size: usize) -> Result<bool, Halt> {
        let argument = |(i, kind)| match kind {
            'x' => (place_of(XMM0 + i as u32).resized(size), Sort::float_of_size(size)),
            _ => (place_of(EDI), Sort::Int),
        };
        let places: Vec<_> = kinds.char_indices().map(argument).collect();
        if !places.iter().any(|&(place, _)| self.machine.shadow.holds_data(place)) {
            return Ok(false);
        }
        self.values.address = self.last_call;
        self.check_rounding()?;
        let read = |&(place, sort)| self.values.read(&self.machine.read(place), sort);
        let arguments: Vec<_> = places.iter().map(read).collect();
        let result = formula(&mut self.values, &arguments);
        // A result that is not finite would also set errno.
        match self.values.why_unknown(result) {
            Some(refusal) => return Err(refusal.clone().into()),
            None => self.values.kept.push(result),
        }
        self.run_unseen()?;
        let place = if self.values.sort(result) == Sort::Int { place_of(RAX) } else { places[0].0 };
        let bytes = self.values.bytes(result, place.size());
        self.commit(place, bytes).map(|()| true)
    }

    /// Runs until the function returns. Whatever the calling convention lets it change is lost.
    fn run_unseen(&mut self) -> Result<(), Halt> {
        let lost = Byte::Unknown(self.values.unknown("leaves scratch values that are used later"));
        let stack = self.machine.tracee.general.rsp;
        while self.machine.tracee.general.rsp <= stack {
            let decoded = self.next();
            if decoded.instruction.mnemonic() == Mnemonic::Syscall {
                return self.refuse("makes a system call");
            }
            let accesses = self.accesses(&decoded)?;
            self.execute(&decoded, &accesses)?;
            let stores = accesses.writes.iter().filter(|place| matches!(place, Place::Memory(..)));
            stores.for_each(|&place| self.machine.shadow.fill(place, lost));
        }
        self.leave_function();
        self.fill_scratch_registers(lost);
        Ok(())
    }

    /// For the registers and the flags that a function need not keep.
    pub(super) fn fill_scratch_registers(&mut self, byte: Byte) {
        let shadow = &mut self.machine.shadow;
        for register in [RAX, RCX, RDX, RSI, RDI, R8, R9, R10, R11] {
            shadow.fill(place_of(register), byte);
        }
        shadow.registers[VECTORS_START..].fill(byte);
        shadow.flags.set_plain(Flags::STATUS, 0);
        if byte.depends_on_inputs() {
            shadow.flags.set_dependent(0, Flags::STATUS, None);
        }
    }
}
