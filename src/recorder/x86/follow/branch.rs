//! A branch on the data: both sides are run, and joined where they meet.
//!
//! Each side starts from saved registers, and its writes to memory are undone afterwards. A side
//! that cannot be followed to the meeting point becomes the claim that it is never taken.

use super::meeting::{Meeting, Meetings};
use super::snapshot::{Contents, Snapshot};
use super::{DISAGREES, Follower, Halt, code};
use crate::recorder::platform::instructions::{Place, State};
use crate::recorder::platform::values::{Id, Refusal, Turn};
use iced_x86::Instruction;
use nix::sys::signal::Signal::{SIGBUS, SIGFPE, SIGILL, SIGSEGV};
use std::sync::atomic::Ordering;

/// How long a side that this run does not take may be.
const MAX_SIDE_STEPS: u64 = 200_000;
/// How many rounds of a loop on the data are followed. The test after the last is followed too.
const MAX_ROUNDS: usize = 64;
const MAX_OPEN_BRANCHES: usize = 500;

pub const CANNOT_BE_UNDONE: &str = "is a system call or changes special registers, and whether it \
    runs depends on the inputs; move it out of the branch";
const TOO_LONG: &str = "starts a side that does not rejoin the other soon enough; shorten the \
    code that depends on this test";
const LOOPS: &str = "ends a loop whose number of rounds depends on the inputs; give the loop a \
    fixed count, or use fmod";
const ABORTS: &str = "leads to code that never returns, such as a failed assertion; narrow the \
    ranges of the inputs, or mend the code";
const APART: &str = "starts two sides that do not meet again, or that round differently then; \
    join them before obligen_end";
const ADDRESS: &str = "uses an address or a length that depends on the inputs; compute the value \
    instead of looking it up";

#[derive(Default)]
pub struct Branches {
    open: Vec<Open>,
    meetings: Meetings,
}

struct Open {
    address: u64,
    condition: Id,
    /// The first node made since the branch.
    since: Id,
    /// The step at which the side is given up.
    deadline: u64,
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
        } else if self.values.is_checked() && self.values.holds(condition) == Some(!holds) {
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
        if let Some(refusal) = self.values.why_unknown_byte(&bytes) {
            return Err(refusal.clone().into());
        }
        let split = (bytes.len() <= 8).then(|| self.values.split_constants(&bytes));
        let Some((condition, arms)) = split.flatten() else { return self.refuse(ADDRESS) };
        let Some(holds) = self.values.holds(condition) else { return self.refuse(ADDRESS) };
        let enter = |follower: &mut Follower, side: bool| {
            let (arm, actual) = &arms[usize::from(side)];
            follower.machine.tracee.set(pointer, actual)?;
            follower.machine.shadow.set(pointer, arm.iter().copied());
            follower.advance()
        };
        self.fork(&Fork { condition, holds, meeting: Meeting::AtOnce, enter: &enter })
    }

    fn fork(&mut self, fork: &Fork) -> Result<(), Halt> {
        let (address, open) = (self.values.address, &self.branches.open);
        let is_round = |o: &&Open| {
            o.address == address
                && !self.values.tests_other_data(fork.condition, o.condition, o.since)
        };
        if open.iter().filter(is_round).count() > MAX_ROUNDS || open.len() >= MAX_OPEN_BRANCHES {
            return self.refuse(LOOPS);
        }
        let start = self.snapshot(Contents::new())?;
        // Always in this order, so that the trace does not depend on the inputs of this run.
        let no = self.side(fork, false, &start)?;
        let yes = self.side(fork, true, &start)?;
        self.values.address = address;
        match (yes, no) {
            (Ok(yes), Ok(no)) if self.have_met(&yes, &no) => {
                self.join(fork.condition, fork.holds, yes, no)
            }
            (Ok(_), Ok(_)) => match self.branches.meetings.leaves_loop(address, fork.meeting) {
                Some(meeting) => self.fork(&Fork { meeting, ..*fork }),
                None => self.refuse(APART),
            },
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
        self.values.path.push(Turn { condition, is_real: side == fork.holds, is_checked: true });
        let is_real = self.values.is_on_real_path();
        let own =
            if is_real { u64::MAX } else { self.steps.load(Ordering::Relaxed) + MAX_SIDE_STEPS };
        let deadline = self.branches.open.last().map_or(own, |outer| outer.deadline.min(own));
        let since = self.values.next_id();
        self.branches.open.push(Open { address, condition, since, deadline });
        self.undo.push(Contents::new());

        self.values.address = address;
        let outcome =
            (fork.enter)(self, side).and_then(|()| self.run_to(fork.meeting, start, deadline));
        let undo = self.undo.pop().unwrap_or_default();
        self.branches.open.pop();
        self.values.path.pop();
        let end = match outcome {
            Ok(()) => {
                let changed = self.contents(undo.keys().copied());
                Ok(self.snapshot(changed)?)
            }
            Err(Halt::Refused(refusal)) if !is_real => Err(refusal),
            Err(Halt::Signalled(address, signal @ (SIGSEGV | SIGBUS | SIGFPE | SIGILL)))
                if !is_real =>
            {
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
                Meeting::At { gate, next_round } => {
                    self.depth == start.depth
                        && [gate, next_round].contains(&Some(instruction.ip()))
                }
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

    /// A compiler may give each side its own copy of `obligen_end`.
    fn have_met(&self, yes: &Snapshot, no: &Snapshot) -> bool {
        if !yes.registers.rounds_like(&no.registers) {
            return false;
        }
        let [yes, no] = [yes, no].map(|side| &side.registers.general);
        let is_end = |at| self.decoded.get(&at).is_some_and(|d| code::is_end(&d.instruction));
        (yes.rip, yes.rsp) == (no.rip, no.rsp) || is_end(yes.rip) && is_end(no.rip)
    }
}
