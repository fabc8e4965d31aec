//! Finding a derivation: unfold the latest line, bound what results, and keep the bounds that count.

use super::corners::{self, Found};
use super::reach;
use crate::ranges::budget::Budget;
use crate::ranges::checker::{Atom, Derivation, Fact, Kind, Move, Table, Terms};
use crate::trace::{Id, Op};

/// Past this, a goal is only cornered when it is fully unfolded.
const SHORT_GOAL: usize = 16;
const HIGHEST_DEGREE: usize = 8;

/// An integer part has its range as x plus a fraction, and its grain as an unknown integer.
/// For a remainder it is the other way round, so one exploration cannot have both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Seeking {
    Range,
    Multiples,
}

/// How a rounding is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Errors {
    /// An integer part may then pass its operand's rounding.
    Absolute,
    Relative,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub errors: Errors,
    /// The most atoms to try at both ends together.
    pub corners: usize,
    pub terms: usize,
    /// How many lines back to look.
    pub reach: usize,
}

enum Event {
    Moved(Move, Id),
    Bounded(Found),
}

pub(super) struct Explorer<'a> {
    pub table: &'a Table<'a>,
    pub style: Style,
    pub seeking: Seeking,
    /// The lines that may be unfolded, in ascending order.
    pub lines: &'a [Id],
    pub budget: &'a Budget,
}

/// The derivation of `events`, less the bounds that add nothing to the others and to `known`.
fn shortest(mut events: Vec<Event>, known: &Fact) -> Option<Found> {
    let shown = |events: &[Event], skipped: usize| {
        events.iter().enumerate().try_fold(known.clone(), |all, (index, event)| match event {
            Event::Bounded(found) if index != skipped => all.meet(&found.fact),
            _ => Some(all),
        })
    };
    let fact = shown(&events, usize::MAX)?;
    for index in (0..events.len()).rev() {
        if matches!(events[index], Event::Bounded(_))
            && shown(&events, index).as_ref() == Some(&fact)
        {
            events.remove(index);
        }
    }
    let derivation =
        events.into_iter().rev().fold(None::<Derivation>, |rest, event| match (event, rest) {
            (Event::Moved(how, id), rest) => Some(Derivation::Then(how, id, rest?.into())),
            (Event::Bounded(found), None) => Some(found.derivation),
            (Event::Bounded(found), Some(rest)) => {
                Some(Derivation::Both([found.derivation, rest].into()))
            }
        });
    Some(Found { fact, derivation: derivation? })
}

impl Explorer<'_> {
    /// A derivation, and what it shows together with `known`; `None` if that is nothing new.
    pub fn explore(&self, mut goal: Terms, known: &Fact) -> Option<Found> {
        let (mut events, mut best, mut passed_over) = (Vec::new(), known.clone(), Vec::new());
        loop {
            crate::budget::poll();
            let has_room = self.budget.spend(goal.terms().len() + 1)
                && goal.terms().len() <= self.style.terms
                && goal.terms().iter().all(|term| term.atoms.len() <= HIGHEST_DEGREE);
            let next = has_room.then(|| self.next(&goal, &mut passed_over)).flatten();
            let plain = self
                .table
                .evaluate(&goal)
                .map(|fact| Found { fact, derivation: Derivation::Evaluate });
            let is_cornered = has_room
                && self.style.corners > 0
                && (next.is_none() || goal.terms().len() <= SHORT_GOAL);
            let cornered = is_cornered
                .then(|| corners::bounds(self.table, &goal, self.style.corners, self.budget));
            for found in plain.into_iter().chain(cornered.into_iter().flatten()) {
                let both = best.meet(&found.fact)?;
                if both != best {
                    best = both;
                    events.push(Event::Bounded(found));
                }
            }
            let Some((how, id)) = next.filter(|_| best.point().is_none()) else {
                return shortest(events, known);
            };
            goal = self.table.rewritten(how, id, goal).ok()?;
            events.push(Event::Moved(how, id));
        }
    }

    /// The next line to replace, and how.
    fn next(&self, goal: &Terms, passed_over: &mut Vec<Id>) -> Option<(Move, Id)> {
        if let Some(id) = corners::cancelling(self.table, goal).next() {
            return Some((Move::Cancel, id));
        }
        loop {
            let lines = goal.atoms().filter(|atom| atom.kind >= Kind::Ideal).map(Atom::line);
            let open = |id: &Id| self.lines.binary_search(id).is_ok() && !passed_over.contains(id);
            let id = lines.filter(open).max()?;
            match self.way_to_unfold(goal, id) {
                Some(how) => return Some((how, id)),
                None => passed_over.push(id),
            }
        }
    }

    fn way_to_unfold(&self, goal: &Terms, id: Id) -> Option<Move> {
        let (table, seeks_range) = (self.table, self.seeking == Seeking::Range);
        if table.identity(id).is_some() && goal.mentions(Kind::Value.of(id)) {
            return Some(Move::Unfold);
        }
        let (op, is_rounded) = (table.op(id)?, table.entry(id).rounding.is_some());
        let has_auxiliary =
            || table.expansion(id).is_some_and(|x| x.mentions(Kind::Auxiliary.of(id)));
        let stays = match op {
            Op::Mod(..) | Op::Fmod(..) => seeks_range && has_auxiliary(),
            Op::Rint(_) | Op::Floor(_) | Op::Trunc(_) => !seeks_range && has_auxiliary(),
            _ => {
                matches!(op, Op::Sqrt(_))
                    || table.arms(op).is_some() && table.expansion(id).is_none()
            }
        };
        if stays || is_rounded && !seeks_range && id != table.here() {
            return None;
        }
        Some(match (self.style.errors, is_rounded) {
            (Errors::Absolute, false) if self.can_slide(goal, id) => Move::Slide,
            (Errors::Relative, true) if table.atom_fact(Kind::Ratio.of(id)).is_some() => {
                Move::UnfoldRelative
            }
            _ => Move::Unfold,
        })
    }

    /// Sliding hides the operand's rounding error, so nothing else may need it to cancel.
    fn can_slide(&self, goal: &Terms, id: Id) -> bool {
        let table = self.table;
        let Some(Op::Floor(operand) | Op::Trunc(operand)) = table.op(id) else { return false };
        let Some(operand) = operand.line().filter(|_| goal.mentions(Kind::Value.of(id))) else {
            return false;
        };
        let reads_it = |&line: &Id| line < id && reach::reads(table, line).contains(&operand);
        table.atom_fact(Kind::Slip.of(id)).is_some()
            && !table.entry(operand).known.divisible(0)
            && !goal.mentions(Kind::Value.of(operand))
            && !self.lines.iter().any(reads_it)
    }
}
