//! Saving, restoring and joining states of the process and its shadow.

use super::tracee::Registers;
use super::{Follower, Halt};
use crate::recorder::platform::instructions::{Flags, Place, State};
use crate::recorder::platform::values::{Byte, Id};
use std::collections::{BTreeMap, BTreeSet};

/// For each byte of memory: the processor's value, and its shadow.
pub type Contents = BTreeMap<u64, (u8, Option<Byte>)>;

#[derive(Clone)]
pub struct Snapshot {
    pub registers: Registers,
    shadow: Vec<Byte>,
    flags: Flags,
    pub depth: i64,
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

        let addresses: BTreeSet<_> = yes.memory.keys().chain(no.memory.keys()).copied().collect();
        for (address, before) in self.contents(addresses.into_iter()) {
            let [yes, no] = sides.map(|side| side.memory.get(&address).copied().unwrap_or(before));
            let shadow = self.values.choose(condition, byte(yes), byte(no));
            let shadow = if shadow.depends_on_inputs() { shadow } else { Byte::Plain };
            joined.memory.insert(address, (if holds { yes.0 } else { no.0 }, Some(shadow)));
        }
        let actual = sides.map(|side| side.registers.bytes());
        for (i, joined) in joined.shadow.iter_mut().enumerate() {
            let [yes, no] = [0, 1].map(|side| byte((actual[side][i], Some(sides[side].shadow[i]))));
            let shadow = self.values.choose(condition, yes, no);
            *joined = if shadow.depends_on_inputs() { shadow } else { Byte::Plain };
        }
        joined.flags = Flags::join(condition, yes.flags, no.flags, joined.flags.actual);
        self.resume(&joined)
    }

    /// Notes what a place holds, if a side is about to overwrite it.
    pub(super) fn remember(&mut self, place: Place) {
        if let (Place::Memory(start, _), Some(undo)) = (place, self.undo.last_mut()) {
            for (actual, address) in self.machine.tracee.read(place).into_iter().zip(start..) {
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
        Ok(())
    }
}
