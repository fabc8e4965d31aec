//! Catching a harness that touches an input before `begin`, or an output after `end`.
//!
//! Each function gives a warning if it could not watch to the last.

use super::explain::Explainer;
use super::follow::{Follower, Halt, Sight, Tracee, Watch};
use super::instructions::{Place, State};
use super::values::Byte;
use crate::recorder::Failure;
use crate::recorder::cell::Cell;
use crate::recorder::log::Marks;
use foldhash::HashMap;
use iced_x86::Register::{R12, R13, R14, R15, RBP, RBX};
use nix::sys::signal;
use std::fs;
use std::path::Path;

pub const CHANGED: &str =
    "changed after obligen_end; mark it first, or move that code before obligen_end";

const OVERWRITTEN: &str = "was overwritten before obligen_begin; mark it after this write";
const READ: &str = "is read before obligen_begin; move this code after it";
const UNSEEN_INPUTS: &str = "only the native runs test whether an input is used before \
    obligen_begin; mark whole arrays, right before it";
const UNSEEN_OUTPUTS: &str = "only the native runs test whether an output changes after \
    obligen_end; mark whole arrays, right after it";

/// Each byte that was an input or was written: the processor's value, and the model's.
pub type Memory = HashMap<u64, (u8, Byte)>;

pub fn threads(tracee: &Tracee) -> usize {
    fs::read_dir(format!("/proc/{}/task", tracee.pid)).map_or(0, Iterator::count)
}

fn place_of(cell: &Cell) -> Place {
    Place::Memory(cell.address, cell.size)
}

/// Runs from the first input's mark to `obligen_begin`. An input may be loaded on the way, as
/// compilers do before they know that they need it, but nothing may come of that.
pub fn watch_inputs(mut follower: Follower, log: &Path) -> Result<Option<String>, Failure> {
    let warning = match threads(&follower.machine.tracee) {
        1 => run_to_begin(&mut follower, log)?,
        _ => Some(format!("the program has several threads, so {UNSEEN_INPUTS}")),
    };
    follower.machine.tracee.release().ok();
    Ok(warning)
}

fn run_to_begin(follower: &mut Follower, log: &Path) -> Result<Option<String>, Failure> {
    let (mut marks, mut watch) = (Marks::default(), Watch::default());
    let marked = Byte::Unknown(follower.values.unknown("is an input"));
    let mut last_read = None;
    let ending = loop {
        let known = marks.inputs.len();
        marks.read_more(log)?;
        for (cell, _) in &marks.inputs[known..] {
            follower.machine.shadow.fill(place_of(cell), marked);
        }
        let accesses = match follower.watch(&mut watch) {
            Ok(Sight::Mark(_)) => continue,
            Ok(Sight::Begin) => break Ok(None),
            Ok(Sight::Data(accesses)) => accesses,
            Err(halt) => break give_up(follower, halt, UNSEEN_INPUTS),
        };
        let addresses = [Some(follower.values.address), watch.first_call()];
        if let Some(name) = input_among(&accesses.writes, &marks) {
            return Err(early(follower, &(addresses, name), OVERWRITTEN));
        }
        last_read =
            input_among(&accesses.reads, &marks).map(|name| (addresses, name)).or(last_read);
        match (follower.follow_watched(&mut watch, &accesses), &last_read) {
            (Ok(()), _) => {}
            (Err(_), Some(read)) => return Err(early(follower, read, READ)),
            (Err(halt), None) => break give_up(follower, halt, UNSEEN_INPUTS),
        }
    };
    match last_read {
        Some(read) if has_copies(follower, &marks) => Err(early(follower, &read, READ)),
        _ => ending,
    }
}

fn input_among(places: &[Place], marks: &Marks) -> Option<String> {
    let mut cells = marks.inputs.iter().map(|(cell, _)| cell);
    let cell = cells.find(|cell| places.iter().any(|place| place.overlaps(place_of(cell))))?;
    Some(cell.name.clone())
}

/// Whether anything that outlives a call depends on the inputs, apart from their own cells.
fn has_copies(Follower { machine, .. }: &mut Follower, marks: &Marks) -> bool {
    let shadow = &mut machine.shadow;
    marks.inputs.iter().for_each(|(cell, _)| shadow.fill(place_of(cell), Byte::Plain));
    let kept = [RBX, RBP, R12, R13, R14, R15].into_iter().filter_map(Place::of);
    kept.chain(shadow.blocks()).any(|place| shadow.holds_data(place))
}

/// An instruction and the harness's call that led to it, and the input that it touched.
type Touch = ([Option<u64>; 2], String);

fn early(follower: &Follower, (addresses, name): &Touch, problem: &str) -> Failure {
    let places: Vec<_> = addresses.iter().flatten().map(|&at| follower.symbols.place(at)).collect();
    Failure::unmodelled(format!("{}: the input `{name}` {problem}", places.join(", called from ")))
}

/// Runs from `obligen_end` until `count` outputs are marked, on every path that the data can take.
/// Each must hold what `at_end` says, and be at an address that the inputs do not choose.
pub fn watch_outputs(
    follower: &mut Follower,
    log: &Path,
    count: Option<usize>,
    at_end: &Memory,
) -> Result<Option<String>, Failure> {
    let Some(count) = count else {
        return Ok(Some(format!("the program did not run beside itself, so {UNSEEN_OUTPUTS}")));
    };
    // What happens from here on is no part of the trace.
    let kept = follower.values.kept.clone();
    let outcome = run_to_outputs(follower, log, count, at_end);
    follower.values.kept = kept;
    outcome
}

fn run_to_outputs(
    follower: &mut Follower,
    log: &Path,
    count: usize,
    at_end: &Memory,
) -> Result<Option<String>, Failure> {
    let (mut marks, mut watch) = (Marks::default(), Watch::default());
    while marks.outputs.len() < count {
        let sight = follower.watch(&mut watch).and_then(|sight| {
            if let Sight::Data(accesses) = &sight {
                follower.follow_watched(&mut watch, accesses)?;
            }
            Ok(sight)
        });
        let chosen = match sight {
            Ok(Sight::Mark(chosen)) => chosen,
            Ok(Sight::Data(_)) => continue,
            // The log will tell of this misuse.
            Ok(Sight::Begin) => break,
            Err(halt) => return give_up(follower, halt, UNSEEN_OUTPUTS),
        };
        let known = marks.outputs.len();
        marks.read_more(log)?;
        for cell in &marks.outputs[known..] {
            let mut now = (cell.address..).zip(follower.machine.read(place_of(cell)));
            if chosen.contains(&cell.address) {
                return Err(cell.problem(
                    "is at an address that depends on the inputs; copy the value to a fixed cell \
                     before obligen_end, and mark that",
                ));
            } else if now.any(|(at, now)| at_end.get(&at).is_some_and(|then| then.1 != now)) {
                return Err(cell.problem(CHANGED));
            }
        }
    }
    Ok(None)
}

fn give_up(follower: &Follower, halt: Halt, loss: &str) -> Result<Option<String>, Failure> {
    let address = match halt {
        Halt::Refused(refusal) => refusal.address,
        Halt::Signalled(address, signal) => {
            // The process has not had it yet.
            signal::kill(follower.machine.tracee.pid, signal).ok();
            address
        }
        // The way that the program ended is reported.
        Halt::Lost => return Ok(None),
        other => {
            let (symbols, listing) = (&follower.symbols, &follower.listing());
            return Err(Explainer { symbols, listing }.failure(other));
        }
    };
    let place = follower.symbols.place(address);
    Ok(Some(format!("{place}: the harness could not be watched from here on, so {loss}")))
}
