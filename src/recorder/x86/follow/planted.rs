//! Faults that a test plants in the model, to see that they are caught. The program's variable
//! `PLANTED_FAULT` chooses one.

use super::Follower;
use super::code::Decoded;
use crate::recorder::platform::instructions::Place;
use crate::recorder::platform::values::{Byte, Sort};
use iced_x86::{Mnemonic, Register};

impl Follower<'_> {
    fn planted_fault(&self) -> Option<String> {
        let process = self.machine.tracee.pid.as_raw();
        crate::recorder::subject::variables_of(process).remove("PLANTED_FAULT")
    }

    /// Has the row of `imul` write to one place too many, or to none.
    pub(super) fn with_planted_places(&self, decoded: &Decoded, places: Vec<Place>) -> Vec<Place> {
        let is_chosen = decoded.instruction.mnemonic() == Mnemonic::Imul;
        match is_chosen.then(|| self.planted_fault()).flatten().as_deref() {
            Some("stray-write") => places.into_iter().chain(Place::of(Register::R15)).collect(),
            Some("no-write") => Vec::new(),
            _ => places,
        }
    }

    /// Spoils only the sides that the recorded run does not take, and turns off the check against
    /// the processor there, so that just the native runs can tell.
    pub(super) fn with_planted_fault(&mut self, place: Place, bytes: Vec<Byte>) -> Vec<Byte> {
        if self.values.is_on_real_path() {
            return bytes;
        }
        let Some(fault) = self.planted_fault() else { return bytes };
        self.values.path.last_mut().expect("this is a side").is_checked = false;
        let mnemonic = self.decoded.get(&self.values.address).map(|d| d.instruction.mnemonic());
        match (fault.as_str(), mnemonic, place, bytes[0]) {
            ("lost-store", _, Place::Memory(_, 4), _) => self.machine.shadow.get(place),
            ("off-by-one", Some(Mnemonic::Imul), _, Byte::Part(product, 0)) => {
                let one = self.values.integer(1);
                let more = self.values.plus(product, one);
                self.values.bytes(more, place.size())
            }
            ("wrong-sign", Some(Mnemonic::Subsd), _, Byte::Part(difference, 0))
                if self.values.sort(difference) == Sort::F64 =>
            {
                let opposite = self.values.neg(difference);
                [self.values.bytes(opposite, 8), bytes[8..].to_vec()].concat()
            }
            _ => bytes,
        }
    }
}
