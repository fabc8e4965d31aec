//! Saving, restoring and joining states of the process and its shadow.

use super::tracee::Registers;
use super::{Follower, Halt};
use crate::recorder::platform::calls::Stack;
use crate::recorder::platform::instructions::{Flags, Place, State};
use crate::recorder::platform::values::{Byte, Id, Values};
use std::collections::{BTreeMap, BTreeSet};

const PAGE: u64 = 4096;

/// For each byte of memory: the processor's value, and its shadow.
pub type Contents = BTreeMap<u64, (u8, Option<Byte>)>;

#[derive(Clone)]
pub struct Snapshot {
    pub registers: Registers,
    shadow: Vec<Byte>,
    flags: Flags,
    pub depth: i64,
    calls: Stack,
    /// What has changed since the branch.
    memory: Contents,
}

impl Follower<'_> {
    /// Goes on from the side that this run takes, with a choice wherever the two differ.
    pub(super) fn join(
        &mut self,
        condition: Id,
        holds: bool,
        yes: Snapshot,
        no: Snapshot,
    ) -> Result<(), Halt> {
        let sides = [&yes, &no];
        let byte = |(actual, shadow): (u8, Option<Byte>)| {
            shadow.filter(|byte| byte.depends_on_inputs()).unwrap_or(Byte::Known(actual))
        };
        let mut joined = sides[usize::from(!holds)].clone();
        // Where the sides agree, the byte becomes plain, and the processor must have its value.
        let choose = |values: &mut Values, arms: [(u8, Option<Byte>); 2]| match values.choose(
            condition,
            byte(arms[0]),
            byte(arms[1]),
        ) {
            Byte::Known(value) => (value, Byte::Plain),
            shadow => (arms[usize::from(!holds)].0, shadow),
        };

        let addresses: BTreeSet<_> = yes.memory.keys().chain(no.memory.keys()).copied().collect();
        for (address, before) in self.contents(addresses.into_iter()) {
            let arms = sides.map(|side| side.memory.get(&address).copied().unwrap_or(before));
            let (actual, shadow) = choose(&mut self.values, arms);
            joined.memory.insert(address, (actual, Some(shadow)));
        }
        let actual = sides.map(|side| side.registers.bytes());
        let arms = |i: usize| [0, 1].map(|side| (actual[side][i], Some(sides[side].shadow[i])));
        let chosen = (0..joined.shadow.len()).map(|i| choose(&mut self.values, arms(i)));
        let (actual, shadow): (Vec<_>, _) = chosen.unzip();
        (joined.registers, joined.shadow) = (joined.registers.with_bytes(&actual), shadow);
        self.values.doubt_exceptions(yes.registers.exceptions() ^ no.registers.exceptions());
        joined.flags = Flags::join(condition, yes.flags, no.flags, joined.flags.actual);
        self.resume(&joined)
    }

    /// Notes what a place holds, if a side is about to overwrite it.
    pub(super) fn remember(&mut self, place: Place) {
        let (Place::Memory(start, size), Some(undo)) = (place, self.undo.last_mut()) else {
            return;
        };
        // A masked store may start on a page that is not mapped, and end on one that is.
        let first = size.min((PAGE - start % PAGE) as usize);
        for (start, size) in [(start, first), (start.wrapping_add(first as u64), size - first)] {
            let held = self.machine.tracee.read(Place::Memory(start, size));
            for (actual, address) in held.into_iter().zip(start..) {
                undo.entry(address).or_insert((actual, self.machine.shadow.at(address)));
            }
        }
    }

    pub(super) fn contents(&mut self, addresses: impl Iterator<Item = u64>) -> Contents {
        let mut contents = Contents::new();
        for run in addresses.collect::<Vec<_>>().chunk_by(|a, b| a + 1 == *b) {
            let actual = self.machine.tracee.read(Place::Memory(run[0], run.len()));
            let entry = |(&address, actual)| (address, (actual, self.machine.shadow.at(address)));
            contents.extend(run.iter().zip(actual).map(entry));
        }
        contents
    }

    pub(super) fn put_back(&mut self, contents: &Contents) -> Result<(), Halt> {
        let now = self.contents(contents.keys().copied());
        // A store that crashed changed nothing, and its page may not be writable.
        let changed =
            contents.iter().filter(|(address, old)| now.get(address).map(|n| n.0) != Some(old.0));
        for run in changed.collect::<Vec<_>>().chunk_by(|a, b| a.0 + 1 == *b.0) {
            self.machine
                .tracee
                .write(*run[0].0, &run.iter().map(|(_, old)| old.0).collect::<Vec<_>>())?;
        }
        contents.iter().for_each(|(&address, old)| self.machine.shadow.put(address, old.1));
        Ok(())
    }

    pub(super) fn snapshot(&mut self, memory: Contents) -> Result<Snapshot, Halt> {
        let (shadow, flags) = (self.machine.shadow.registers.clone(), self.machine.flags());
        Ok(Snapshot {
            registers: self.machine.tracee.save()?,
            shadow,
            flags,
            depth: self.depth,
            calls: self.calls.current,
            memory,
        })
    }

    pub(super) fn resume(&mut self, snapshot: &Snapshot) -> Result<(), Halt> {
        for run in snapshot.memory.keys().collect::<Vec<_>>().chunk_by(|a, b| **a + 1 == **b) {
            self.remember(Place::Memory(*run[0], run.len()));
        }
        self.put_back(&snapshot.memory)?;
        self.machine.tracee.restore(&snapshot.registers)?;
        self.machine.shadow.registers.clone_from(&snapshot.shadow);
        (self.machine.shadow.flags, self.depth) = (snapshot.flags.clone(), snapshot.depth);
        self.calls.current = snapshot.calls;
        Ok(())
    }
}
