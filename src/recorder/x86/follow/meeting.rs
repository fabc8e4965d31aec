//! Where the two sides of a branch are likely to meet, from the code alone.
//!
//! This is only a guess. A wrong one makes a side longer, or turns it into a claim that cannot
//! be proved. It never makes a trace wrong.

use super::code;
use super::tracee::Tracee;
use crate::recorder::platform::instructions::Place;
use iced_x86::{FlowControl, Instruction};
use std::collections::{HashMap, HashSet, VecDeque};
use std::iter;

/// How many calls deep to look for a function that never returns.
const MAX_CALL_DEPTH: usize = 12;

#[derive(Clone, Copy)]
pub enum Meeting {
    /// After one instruction.
    AtOnce,
    /// At the first of these that is reached, or else in the caller.
    At {
        /// Every way out of the function goes through it.
        gate: Option<u64>,
        /// Every way round to the branch goes through it. A compiler may give each side its own
        /// copy of the end of a loop, and then the gate is only reached after the last round.
        next_round: Option<u64>,
    },
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub meeting: Meeting,
    /// The start of a side that never leaves the function, if the other does.
    pub dead_end: Option<u64>,
}

#[derive(Default)]
pub struct Meetings {
    plans: HashMap<u64, Plan>,
    /// What can follow each instruction. `None` if it leaves the function.
    successors: HashMap<u64, Option<Vec<u64>>>,
    returns: HashMap<u64, bool>,
    call_depth: usize,
}

impl Meetings {
    pub fn plan(&mut self, tracee: &mut Tracee, jump: &Instruction) -> Plan {
        if let Some(&plan) = self.plans.get(&jump.ip()) {
            return plan;
        }
        let sides = [jump.next_ip(), jump.near_branch_target()];
        let (gate, next_round, dead_end) = match sides.map(|s| self.way(tracee, &[s], None, None)) {
            [Some(_), None] => (Some(sides[0]), None, Some(sides[1])),
            [None, Some(_)] => (Some(sides[1]), None, Some(sides[0])),
            _ => (self.gate(tracee, sides, None), self.gate(tracee, sides, Some(jump.ip())), None),
        };
        let plan = Plan { meeting: Meeting::At { gate, next_round }, dead_end };
        *self.plans.entry(jump.ip()).or_insert(plan)
    }

    /// Notes that one side of a branch leaves a loop that the other stays in. Gives a better
    /// meeting than the one that was `tried`, if there is one.
    pub fn leaves_loop(&mut self, address: u64, tried: Meeting) -> Option<Meeting> {
        let Meeting::At { gate, next_round: Some(_) } = tried else { return None };
        let meeting = Meeting::At { gate, next_round: None };
        self.plans.get_mut(&address)?.meeting = meeting;
        Some(meeting)
    }

    /// The first instruction that every way from either side to the goal goes through.
    fn gate(&mut self, tracee: &mut Tracee, sides: [u64; 2], goal: Option<u64>) -> Option<u64> {
        let mut way = self.way(tracee, &sides, goal, None)?.into_iter();
        way.find(|&gate| self.way(tracee, &sides, goal, Some(gate)).is_none())
    }

    /// A shortest way from one of `starts` to the goal, or else out of the function.
    fn way(
        &mut self,
        tracee: &mut Tracee,
        starts: &[u64],
        goal: Option<u64>,
        closed: Option<u64>,
    ) -> Option<Vec<u64>> {
        let mut seen: HashSet<u64> = closed.into_iter().collect();
        let mut queue: VecDeque<_> =
            starts.iter().copied().filter(|&start| seen.insert(start)).collect();
        let mut previous = HashMap::new();
        while let Some(address) = queue.pop_front() {
            let successors = self.successors(tracee, address);
            if goal.map_or(successors.is_none(), |goal| goal == address) {
                let back = iter::successors(Some(address), |at| previous.get(at).copied());
                let mut way: Vec<_> = back.collect();
                way.reverse();
                return Some(way);
            }
            for next in successors.into_iter().flatten().filter(|&next| seen.insert(next)) {
                previous.insert(next, address);
                queue.push_back(next);
            }
        }
        None
    }

    fn successors(&mut self, tracee: &mut Tracee, address: u64) -> Option<Vec<u64>> {
        if let Some(known) = self.successors.get(&address) {
            return known.clone();
        }
        let instruction = code::decode(tracee, address);
        let (next, target) = (instruction.next_ip(), target(tracee, &instruction));
        let successors = match instruction.flow_control() {
            _ if code::is_end(&instruction) => None,
            _ if instruction.is_privileged() => Some(vec![]),
            FlowControl::Return => None,
            FlowControl::UnconditionalBranch | FlowControl::IndirectBranch => {
                target.map(|to| vec![to])
            }
            FlowControl::ConditionalBranch => Some([next].into_iter().chain(target).collect()),
            FlowControl::Call | FlowControl::IndirectCall => {
                let returns = target.is_none_or(|function| self.returns(tracee, function));
                Some(if returns { vec![next] } else { vec![] })
            }
            FlowControl::Exception | FlowControl::Interrupt => Some(vec![]),
            _ => Some(vec![next]),
        };
        self.successors.insert(address, successors.clone());
        successors
    }

    fn returns(&mut self, tracee: &mut Tracee, function: u64) -> bool {
        if let Some(&known) = self.returns.get(&function) {
            return known;
        } else if self.call_depth >= MAX_CALL_DEPTH {
            return true;
        }
        // A recursive call is supposed to return.
        self.returns.insert(function, true);
        self.call_depth += 1;
        let returns = self.way(tracee, &[function], None, None).is_some();
        self.call_depth -= 1;
        self.returns.insert(function, returns);
        returns
    }
}

/// Where a call or a jump goes, if it is direct or through a table of the linker's.
fn target(tracee: &mut Tracee, instruction: &Instruction) -> Option<u64> {
    let is_indirect = instruction.is_call_near_indirect() || instruction.is_jmp_near_indirect();
    if is_indirect && instruction.is_ip_rel_memory_operand() {
        let slot = tracee.read(Place::Memory(instruction.ip_rel_memory_address(), 8));
        return Some(u64::from_le_bytes(slot.try_into().ok()?)).filter(|&address| address != 0);
    }
    Some(instruction.near_branch_target()).filter(|&address| address != 0)
}
