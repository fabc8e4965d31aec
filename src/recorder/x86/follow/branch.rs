//! A branch on the data: both sides are run, and joined where they meet.
//!
//! Each side starts from saved registers, and its writes to memory are undone afterwards. A side
//! that cannot be followed to the meeting point becomes the claim that it is never taken.

use super::meeting::{Meeting, Meetings};
use super::tracee::Registers;
use super::{DISAGREES, Follower, Halt, code};
use crate::recorder::platform::instructions::{Flags, Place, State};
use crate::recorder::platform::values::{Byte, Id, Refusal, Turn};
use iced_x86::Instruction;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::Ordering;

/// How long a side that this run does not take may be.
const MAX_SIDE_STEPS: u64 = 200_000;
/// How many rounds of a loop on the data are followed.
const MAX_ROUNDS: usize = 8;
const MAX_OPEN_BRANCHES: usize = 2_000;

pub const CANNOT_BE_UNDONE: &str = "is a system call or changes special registers, and whether it \
    runs depends on the inputs; move it out of the branch";
const TOO_LONG: &str = "starts a side that does not rejoin the other soon enough; shorten the \
    code that depends on this test";
const LOOPS: &str = "ends a loop whose number of rounds depends on the inputs; give the loop a \
    fixed count, or use fmod";
const ABORTS: &str = "leads to code that never returns, such as a failed assertion; narrow the \
    ranges of the inputs, or mend the code";
const ADDRESS: &str = "uses an address or a length that depends on the inputs; compute the value \
    instead of looking it up";

/// For each byte of memory: the processor's value, and its shadow.
type Contents = BTreeMap<u64, (u8, Option<Byte>)>;

#[derive(Default)]
pub struct Branches {
    open: Vec<Open>,
    meetings: Meetings,
}

struct Open {
    address: u64,
    /// The first node made since the branch.
    since: Id,
    /// The step at which the side is given up.
    deadline: u64,
    /// What the side has overwritten.
    undo: Contents,
}

#[derive(Clone)]
struct Snapshot {
    registers: Registers,
    shadow: Vec<Byte>,
    flags: Flags,
    depth: i64,
    /// What has changed since the branch.
    memory: Contents,
}

/// How the sides of a branch start, and where they stop.
struct Fork<'f> {
    condition: Id,
    /// Whether it holds in this run.
    holds: bool,
    meeting: Meeting,
    enter: &'f dyn Fn(&mut Follower, bool) -> Result<(), Halt>,
}

impl Follower<'_> {
    pub(super) fn branch(&mut self, jump: &Instruction) -> Result<(), Halt> {
        let flags = self.machine.flags();
        let condition = flags.condition(&mut self.values, jump.condition_code());
        let holds = flags.actually(jump.condition_code());
        if let Some(refusal) = self.values.why_unknown(condition) {
            return Err(refusal.clone().into());
        } else if self.values.holds(condition) == Some(!holds) {
            return Err(Halt::Fault(self.values.refusal(DISAGREES)));
        }
        let target = |jumps| if jumps { jump.near_branch_target() } else { jump.next_ip() };
        if let Some(jumps) = self.values.settled(condition) {
            self.count_step()?;
            return Ok(self.machine.tracee.jump(target(jumps))?);
        }
        let plan = self.branches.meetings.plan(&mut self.machine.tracee, jump);
        let enter = |follower: &mut Follower, jumps| {
            if plan.dead_end == Some(target(jumps)) {
                return follower.refuse(ABORTS);
            }
            Ok(follower.machine.tracee.jump(target(jumps))?)
        };
        self.fork(&Fork { condition, holds, meeting: plan.meeting, enter: &enter })
    }

    /// A pointer that was chosen by the data, as by `std::max`: the instruction is run with each.
    pub(super) fn branch_on_pointer(&mut self, pointer: Place) -> Result<(), Halt> {
        let bytes = self.machine.read(pointer);
        let Some((condition, arms)) = self.values.split_constants(&bytes) else {
            return self.refuse(ADDRESS);
        };
        let Some(holds) = self.values.holds(condition) else { return self.refuse(ADDRESS) };
        let enter = |follower: &mut Follower, side: bool| {
            let (arm, actual) = &arms[usize::from(side)];
            follower.machine.tracee.set_register(pointer, actual)?;
            follower.machine.shadow.set(pointer, arm.iter().copied());
            follower.advance()
        };
        self.fork(&Fork { condition, holds, meeting: Meeting::AtOnce, enter: &enter })
    }

    fn fork(&mut self, fork: &Fork) -> Result<(), Halt> {
        let (address, open) = (self.values.address, &self.branches.open);
        let is_round = |o: &&Open| {
            o.address == address && self.values.compares_values_since(fork.condition, o.since)
        };
        if open.iter().filter(is_round).count() >= MAX_ROUNDS || open.len() >= MAX_OPEN_BRANCHES {
            return self.refuse(LOOPS);
        }
        let start = self.snapshot(Contents::new())?;
        // Always in this order, so that the trace does not depend on the inputs of this run.
        let no = self.side(fork, false, &start)?;
        let yes = self.side(fork, true, &start)?;
        self.values.address = address;
        match (yes, no) {
            (Ok(yes), Ok(no)) => self.join(fork, yes, no),
            (Ok(yes), Err(refusal)) => {
                let opposite = self.values.not(fork.condition);
                self.values.claim_never(opposite, refusal)?;
                self.resume(&yes)
            }
            (Err(refusal), Ok(no)) => {
                self.values.claim_never(fork.condition, refusal)?;
                self.resume(&no)
            }
            (Err(refusal), Err(_)) => Err(refusal.into()),
        }
    }

    /// Runs one side, and puts everything back as it was at `start`.
    fn side(
        &mut self,
        fork: &Fork,
        side: bool,
        start: &Snapshot,
    ) -> Result<Result<Snapshot, Refusal>, Halt> {
        let (address, kept) = (start.registers.general.rip, self.values.kept.len());
        let condition = if side { fork.condition } else { self.values.not(fork.condition) };
        self.values.path.push(Turn { condition, is_real: side == fork.holds });
        let is_real = self.values.is_on_real_path();
        let own =
            if is_real { u64::MAX } else { self.steps.load(Ordering::Relaxed) + MAX_SIDE_STEPS };
        let deadline = self.branches.open.last().map_or(own, |outer| outer.deadline.min(own));
        let since = self.values.next_id();
        self.branches.open.push(Open { address, since, deadline, undo: Contents::new() });

        self.values.address = address;
        let outcome =
            (fork.enter)(self, side).and_then(|()| self.run_to(fork.meeting, start, deadline));
        let undo = self.branches.open.pop().map(|open| open.undo).unwrap_or_default();
        self.values.path.pop();
        let end = match outcome {
            Ok(()) => {
                let changed = self.contents(undo.keys().copied());
                Ok(self.snapshot(changed)?)
            }
            Err(Halt::Refused(refusal)) if !is_real => Err(refusal),
            Err(Halt::Signalled(
                address,
                signal @ (super::Signal::SIGSEGV
                | super::Signal::SIGBUS
                | super::Signal::SIGFPE
                | super::Signal::SIGILL),
            )) if !is_real => {
                Err(Refusal { address, reason: format!("crashes with {signal}").into() })
            }
            Err(halt) => return Err(halt),
        };
        if end.is_err() {
            self.values.kept.truncate(kept);
        }
        self.put_back(&undo)?;
        self.resume(start)?;
        Ok(end)
    }

    fn run_to(&mut self, meeting: Meeting, start: &Snapshot, deadline: u64) -> Result<(), Halt> {
        loop {
            let instruction = self.next().instruction;
            let has_met = match meeting {
                Meeting::AtOnce => true,
                Meeting::At(address) => self.depth == start.depth && instruction.ip() == address,
                Meeting::OnReturn => false,
            };
            if has_met || self.depth < start.depth || code::is_end(&instruction) {
                return Ok(());
            } else if self.steps.load(Ordering::Relaxed) > deadline {
                self.values.address = start.registers.general.rip;
                return self.refuse(TOO_LONG);
            }
            self.advance()?;
        }
    }

    fn join(&mut self, fork: &Fork, yes: Snapshot, no: Snapshot) -> Result<(), Halt> {
        let sides = [&yes, &no];
        let [at_yes, at_no] = sides.map(|s| (s.registers.general.rip, s.registers.general.rsp));
        let is_end =
            |(address, _)| self.decoded.get(&address).is_some_and(|d| code::is_end(&d.instruction));
        if at_yes != at_no && !(is_end(at_yes) && is_end(at_no)) {
            return self
                .refuse("starts two sides that do not meet again; join them before obligen_end");
        }
        let byte = |(actual, shadow): (u8, Option<Byte>)| {
            shadow.filter(|byte| byte.depends_on_inputs()).unwrap_or(Byte::Known(actual))
        };
        let mut joined = sides[usize::from(!fork.holds)].clone();

        let addresses: BTreeSet<_> = yes.memory.keys().chain(no.memory.keys()).copied().collect();
        for (address, before) in self.contents(addresses.into_iter()) {
            let [yes, no] = sides.map(|side| side.memory.get(&address).copied().unwrap_or(before));
            let shadow = self.values.choose(fork.condition, byte(yes), byte(no));
            let shadow = if shadow.depends_on_inputs() { shadow } else { Byte::Plain };
            joined.memory.insert(address, (if fork.holds { yes.0 } else { no.0 }, Some(shadow)));
        }
        let actual = sides.map(|side| side.registers.bytes());
        for (i, joined) in joined.shadow.iter_mut().enumerate() {
            let [yes, no] = [0, 1].map(|side| byte((actual[side][i], Some(sides[side].shadow[i]))));
            let shadow = self.values.choose(fork.condition, yes, no);
            *joined = if shadow.depends_on_inputs() { shadow } else { Byte::Plain };
        }
        joined.flags = Flags::join(fork.condition, yes.flags, no.flags, joined.flags.actual);
        self.resume(&joined)
    }

    /// Notes what a place holds, if a side is about to overwrite it.
    pub(super) fn remember(&mut self, place: Place) {
        if let (Place::Memory(start, _), Some(open)) = (place, self.branches.open.last_mut()) {
            for (address, actual) in (start..).zip(self.machine.tracee.read(place)) {
                open.undo.entry(address).or_insert((actual, self.machine.shadow.at(address)));
            }
        }
    }

    fn contents(&mut self, addresses: impl Iterator<Item = u64>) -> Contents {
        let mut contents = Contents::new();
        for run in addresses.collect::<Vec<_>>().chunk_by(|a, b| a + 1 == *b) {
            let actual = self.machine.tracee.read(Place::Memory(run[0], run.len()));
            let entry = |(&address, actual)| (address, (actual, self.machine.shadow.at(address)));
            contents.extend(run.iter().zip(actual).map(entry));
        }
        contents
    }

    fn put_back(&mut self, contents: &Contents) -> Result<(), Halt> {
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

    fn snapshot(&mut self, memory: Contents) -> Result<Snapshot, Halt> {
        let (shadow, flags) = (self.machine.shadow.registers.clone(), self.machine.flags());
        Ok(Snapshot {
            registers: self.machine.tracee.save()?,
            shadow,
            flags,
            depth: self.depth,
            memory,
        })
    }

    fn resume(&mut self, snapshot: &Snapshot) -> Result<(), Halt> {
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
