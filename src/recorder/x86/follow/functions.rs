//! Calls to the few functions of the C library that are taken by name.

use super::{Follower, Halt};
use crate::recorder::platform::instructions::{
    FUNCTIONS, Flags, Function, Place, State, VECTORS_START,
};
use crate::recorder::platform::values::{Byte, Sort};
use iced_x86::Register::{EDI, R8, R9, R10, R11, RAX, RCX, RDI, RDX, RSI};

#[derive(Clone, Copy)]
pub enum Named {
    /// On floats of so many bytes.
    Mathematical(&'static Function, usize),
    Free,
}

fn named(name: &str) -> Option<Named> {
    let (stem, size) = name.strip_suffix('f').map_or((name, 8), |stem| (stem, 4));
    let function = FUNCTIONS.iter().find(|function| function.0.split(' ').any(|own| own == stem));
    function.map(|f| Named::Mathematical(f, size)).or((name == "free").then_some(Named::Free))
}

impl Follower<'_> {
    /// If a jump has just led to such a function, deals with it.
    pub(super) fn enter_function(&mut self) -> Result<(), Halt> {
        let address = self.machine.tracee.general.rip;
        let look_up = || self.symbols.library_names(address).into_iter().find_map(named);
        match *self.functions.entry(address).or_insert_with(look_up) {
            Some(Named::Mathematical(function, size)) => self.call(function, size),
            Some(Named::Free) => self.before_free(),
            None => Ok(()),
        }
    }

    /// To detect a double free, glibc compares the second word of a block with a random key.
    /// Nothing may read that word again, so it is cleared, and `free` is followed as usual.
    fn before_free(&mut self) -> Result<(), Halt> {
        let address = self.machine.tracee.general.rdi.wrapping_add(8);
        let word = Place::Memory(address, 8);
        if self.machine.shadow.holds_data(word) {
            self.remember(word);
            self.machine.tracee.write(address, &[0; 8])?;
            self.machine.shadow.fill(word, Byte::Plain);
        }
        Ok(())
    }

    /// Runs the function to its end, if an argument depends on the inputs.
    fn call(&mut self, &Function(_, kinds, formula): &Function, size: usize) -> Result<(), Halt> {
        let general = |register| Place::of(register).expect("it is a general register");
        let argument = |(i, kind)| match kind {
            'x' => (Place::Register(VECTORS_START + 32 * i, size), Sort::float_of_size(size)),
            _ => (general(EDI), Sort::Int),
        };
        let places: Vec<_> = kinds.char_indices().map(argument).collect();
        if !places.iter().any(|&(place, _)| self.machine.shadow.holds_data(place)) {
            return Ok(());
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
        let place = if self.values.sort(result) == Sort::Int { general(RAX) } else { places[0].0 };
        let bytes = self.values.bytes(result, place.size());
        self.commit(place, bytes)
    }

    /// Runs until the function returns. Whatever the calling convention lets it change is lost.
    fn run_unseen(&mut self) -> Result<(), Halt> {
        let lost = Byte::Unknown(self.values.unknown("leaves scratch values that are used later"));
        let stack = self.machine.tracee.general.rsp;
        while self.machine.tracee.general.rsp <= stack {
            let decoded = self.next();
            let accesses = self.accesses(&decoded)?;
            self.execute(&decoded, &accesses)?;
            let stores = accesses.writes.iter().filter(|place| matches!(place, Place::Memory(..)));
            stores.for_each(|&place| self.machine.shadow.fill(place, lost));
        }
        self.depth -= 1;
        let shadow = &mut self.machine.shadow;
        let scratch = [RAX, RCX, RDX, RSI, RDI, R8, R9, R10, R11].into_iter().filter_map(Place::of);
        scratch.for_each(|place| shadow.fill(place, lost));
        shadow.registers[VECTORS_START..].fill(lost);
        shadow.flags.set_dependent(0, Flags::STATUS, None);
        Ok(())
    }
}
