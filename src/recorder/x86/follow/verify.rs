//! Holding the model of an instruction against the decoder and against the processor.

use super::code::{Accesses, Decoded};
use super::{DISAGREES, Follower, Halt};
use crate::recorder::platform::instructions::Place;
use crate::recorder::platform::values::Byte;
use iced_x86::Register;

const WRITES_ELSEWHERE: &str = "writes other bytes than the recorder's model of it does; this is \
    a fault in obligen, so please report it";

impl Follower<'_> {
    /// Has the processor run an instruction for which the model predicts these `writes`.
    ///
    /// The model may write only where the decoder says. It may leave out a byte only if that is
    /// in a pointer that the instruction moves, or is one that the instruction may leave alone,
    /// and does.
    pub(super) fn execute_modelled(
        &mut self,
        decoded: &Decoded,
        accesses: &Accesses,
        writes: Vec<(Place, Vec<Byte>)>,
    ) -> Result<(), Halt> {
        let predicted: Vec<_> = writes.iter().map(|&(place, _)| place).collect();
        #[cfg(test)]
        let predicted = self.with_planted_places(decoded, predicted);
        let mut pointers = decoded.addressing.clone();
        pointers.extend(Place::of(Register::RSP));
        let (moved, spared): (Vec<_>, Vec<_>) = outside(&accesses.writes, &predicted)
            .into_iter()
            .partition(|&place| outside(&[place], &pointers).is_empty());
        let is_in_place = outside(&predicted, &accesses.writes).is_empty()
            && outside(&spared, &accesses.reads).is_empty();

        let before = self.read_all(&spared);
        self.execute(decoded, accesses)?;
        if !is_in_place || self.read_all(&spared) != before {
            return Err(Halt::Fault(self.values.refusal(WRITES_ELSEWHERE)));
        }
        moved.into_iter().for_each(|place| self.machine.shadow.fill(place, Byte::Plain));
        writes.into_iter().try_for_each(|(place, bytes)| self.commit(place, bytes))
    }

    fn read_all(&mut self, places: &[Place]) -> Vec<u8> {
        places.iter().flat_map(|&place| self.machine.tracee.read(place)).collect()
    }

    /// Shadows what the model says was written, once the processor is seen to agree.
    ///
    /// On a side that the inputs of this run do not take, the model may rest on the side's
    /// condition, and then it is the processor that is wrong. Only the processor holds the value
    /// of a plain byte, so it is given the model's.
    pub(super) fn commit(&mut self, place: Place, bytes: Vec<Byte>) -> Result<(), Halt> {
        let actual = self.machine.tracee.read(place);
        let pairs = || bytes.iter().copied().zip(actual.iter().copied());
        let agrees = pairs().all(|(byte, actual)| self.values.agrees(byte, actual));
        if actual.len() != bytes.len() || !agrees && self.values.is_checked() {
            return Err(Halt::Fault(self.values.refusal(DISAGREES)));
        } else if !agrees {
            let right = |(byte, actual)| if let Byte::Known(value) = byte { value } else { actual };
            self.machine.tracee.set(place, &pairs().map(right).collect::<Vec<_>>())?;
        }
        #[cfg(test)]
        let bytes = self.with_planted_fault(place, bytes);
        self.machine.shadow.set(place, bytes);
        Ok(())
    }
}

/// The parts of `places` that none of `others` covers.
fn outside(places: &[Place], others: &[Place]) -> Vec<Place> {
    others.iter().fold(places.to_vec(), |left, &other| {
        left.into_iter().flat_map(|place| around(place, other)).filter(|p| p.size() > 0).collect()
    })
}

/// The parts of `place` below and above `hole`. Either may be empty.
fn around(place: Place, hole: Place) -> [Place; 2] {
    let cut = |start: u64, hole_start: u64| {
        let clamp = |at: u64| at.saturating_sub(start).min(place.size() as u64) as usize;
        (clamp(hole_start), clamp(hole_start.saturating_add(hole.size() as u64)))
    };
    match (place, hole) {
        (Place::Register(start, size), Place::Register(hole_start, _)) => {
            let (from, to) = cut(start as u64, hole_start as u64);
            [place.resized(from), Place::Register(start + to, size - to)]
        }
        (Place::Memory(start, size), Place::Memory(hole_start, _)) => {
            let (from, to) = cut(start, hole_start);
            [place.resized(from), Place::Memory(start.wrapping_add(to as u64), size - to)]
        }
        _ => [place, place.resized(0)],
    }
}
