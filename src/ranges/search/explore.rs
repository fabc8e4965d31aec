//! Finding a script: unfold the latest line, bound what results, and keep the bounds that count.

use super::{Budget, corners, reach};
use crate::kernel::Residues;
use crate::numbers::Dyadic;
use crate::ranges::checker::{Assumption, Atom, Fact, Failed, Kind, Move, Script, Table, Terms};
use crate::trace::{Id, Op};

/// How many lines of a condition are unfolded, to see whether it bears on the goal.
const DEEPEST_CONDITION: usize = 2;
/// Past this, a goal is only cornered when it is fully unfolded.
const SHORT_GOAL: usize = 16;
const HIGHEST_DEGREE: usize = 8;

/// A script, and what it shows: `None` if the assumptions cannot all hold.
#[derive(Clone, Debug)]
pub(super) struct Found {
    pub fact: Option<Fact>,
    pub script: Script,
}

/// An integer part has its range as x plus a fraction, and its grain as an unknown integer.
/// For a remainder it is the other way round, so one exploration cannot have both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Seeking {
    Range,
    Multiples,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub seeking: Seeking,
    pub relative_errors: bool,
    /// Whether an integer part may pass its operand's rounding, which bounds that error absolutely.
    pub slides: bool,
    /// Whether a case derives its lines again, and is tested for a contradiction.
    pub examines_cases: bool,
    /// How many of the earliest choices to split on before anything is unfolded. A line's
    /// grain or error may depend on a choice that cancels from the goal.
    pub first_splits: usize,
    /// The most atoms to try at both ends together.
    pub corners: usize,
    pub splits: usize,
    pub terms: usize,
    /// How many lines back to look for a junction.
    pub reach: usize,
}

/// The assumptions of the case at hand, and whether each may still be used.
#[derive(Clone, Default)]
pub(super) struct Case {
    assumed: Vec<Assumption>,
    unused: Vec<bool>,
    latest_split: Option<Id>,
}

enum Event {
    Moved(Move, Id),
    Bounded(Found),
}

pub(super) struct Explorer<'a> {
    pub style: Style,
    /// The lines that may be unfolded, in ascending order.
    pub lines: &'a [Id],
    pub budget: &'a Budget,
}

/// What is known if all of `facts` hold: nothing if there are none.
fn meet_of<'a>(facts: impl Iterator<Item = Option<&'a Fact>>) -> Option<Option<Fact>> {
    facts.map(|fact| fact.cloned()).reduce(|a, b| a?.meet(&b?))
}

/// The script of `events`, less the bounds that add nothing to the others and to `known`.
fn shortest(mut events: Vec<Event>, known: Option<&Fact>) -> Result<Found, Failed> {
    let shown = |events: &[Event], known: Option<&Fact>, skipped: usize| {
        let bounds = events.iter().enumerate().filter_map(|(index, event)| match event {
            Event::Bounded(found) if index != skipped => Some(found.fact.as_ref()),
            _ => None,
        });
        meet_of(known.map(Some).into_iter().chain(bounds))
    };
    let all = shown(&events, known, usize::MAX);
    for index in (0..events.len()).rev() {
        if matches!(events[index], Event::Bounded(_)) && shown(&events, known, index) == all {
            events.remove(index);
        }
    }
    let fact = shown(&events, None, usize::MAX).ok_or(Failed)?;
    let script = events.into_iter().rev().fold(None::<Script>, |rest, event| match (event, rest) {
        (Event::Moved(how, id), rest) => Some(Script::Then(how, id, rest?.into())),
        (Event::Bounded(found), None) => Some(found.script),
        (Event::Bounded(found), Some(rest)) => Some(Script::Both([found.script, rest].into())),
    });
    Ok(Found { fact, script: script.ok_or(Failed)? })
}

/// The bounds along one line of unfoldings.
struct Path {
    events: Vec<Event>,
    best: Option<Option<Fact>>,
}

impl Path {
    fn offer(&mut self, found: Found) {
        let before = self.best.as_ref().map(Option::as_ref);
        let after = meet_of(before.into_iter().chain([found.fact.as_ref()]));
        if after != self.best {
            self.best = after;
            self.events.push(Event::Bounded(found));
        }
    }

    /// Whether nothing could be tighter.
    fn is_settled(&self) -> bool {
        self.best.as_ref().is_some_and(|best| best.as_ref().is_none_or(|x| x.point().is_some()))
    }
}

impl Explorer<'_> {
    /// Fails if it finds nothing beyond `known`.
    pub fn explore(
        &self,
        table: &Table,
        mut case: Case,
        mut goal: Terms,
        known: Option<&Fact>,
    ) -> Result<Found, Failed> {
        if let Some(id) = self.first_choice(table, &case) {
            let found = self.split(table, &case, id, goal)?;
            return shortest(vec![Event::Bounded(found)], known);
        }
        let mut path = Path { events: Vec::new(), best: known.map(|known| Some(known.clone())) };
        let mut passed_over = Vec::new();
        loop {
            let has_room = self.budget.spend(goal.terms().len() + 1)
                && goal.terms().len() <= self.style.terms
                && goal.terms().iter().all(|term| term.atoms.len() <= HIGHEST_DEGREE);
            let next = has_room.then(|| self.next(table, &case, &goal, &mut passed_over)).flatten();
            if let Some(fact) = table.evaluate(&goal) {
                path.offer(Found { fact: Some(fact), script: Script::Evaluate });
            }
            if has_room && !path.is_settled() {
                if self.style.corners > 0 && (next.is_none() || goal.terms().len() <= SHORT_GOAL) {
                    corners::bounds(table, &goal, self.style.corners, self.budget)
                        .for_each(|found| path.offer(found));
                }
                self.by_assumptions(table, &mut case, &goal).for_each(|found| path.offer(found));
            }
            match next.filter(|_| !path.is_settled()) {
                Some((Some(how), id)) => {
                    goal = table.rewritten(how, id, goal)?;
                    path.events.push(Event::Moved(how, id));
                }
                Some((None, id)) => {
                    self.split(table, &case, id, goal).into_iter().for_each(|f| path.offer(f));
                    break;
                }
                None => break,
            }
        }
        shortest(path.events, known)
    }

    fn first_choice(&self, table: &Table, case: &Case) -> Option<Id> {
        let is_open = |&id: &Id| match table.op(id) {
            Some(op @ Op::Mod(_, _, Residues::Positive)) => {
                table.quotient_fact(op) == Some(Fact::integers(&(-1..=0).into()))
            }
            // A sign mask.
            Some(Op::Floor(_)) => table.entry(id).known == Fact::integers(&(-1..=0).into()),
            Some(Op::Fmod(a, _)) => {
                let dividend = table.known(a);
                dividend.lo.is_negative() && !dividend.is_at_most_zero()
            }
            op => op.and_then(|op| table.arms(op)).is_some() && table.expansion(id).is_none(),
        };
        let later = self.lines.iter().copied().filter(|&id| Some(id) > case.latest_split);
        (case.assumed.len() < self.style.first_splits).then(|| { later }.find(is_open))?
    }

    /// The next line to replace, and how: with no move, by its two cases.
    fn next(
        &self,
        table: &Table,
        case: &Case,
        goal: &Terms,
        passed_over: &mut Vec<Id>,
    ) -> Option<(Option<Move>, Id)> {
        if let Some(id) = corners::cancelling(table, goal).next() {
            return Some((Some(Move::Cancel), id));
        }
        loop {
            let can_go = |atom: &Atom| atom.kind >= Kind::Ideal || is_flag(table, *atom);
            let lines = goal.atoms().filter(can_go).map(Atom::line);
            let open = |id: &Id| self.lines.binary_search(id).is_ok() && !passed_over.contains(id);
            let id = lines.filter(open).max()?;
            match self.way_to_unfold(table, case, goal, id) {
                Some(how) => return Some((how, id)),
                None => passed_over.push(id),
            }
        }
    }

    fn way_to_unfold(
        &self,
        table: &Table,
        case: &Case,
        goal: &Terms,
        id: Id,
    ) -> Option<Option<Move>> {
        let (entry, seeks_range) = (table.entry(id), self.style.seeking == Seeking::Range);
        let same = table.identity(id);
        let is_simpler = same.as_ref().is_some_and(|same| reach::is_simpler(same, id));
        if is_simpler && goal.mentions(Kind::Value.of(id)) {
            return Some(Some(Move::Unfold));
        }
        let (op, is_rounded) = (table.op(id)?, entry.rounding.is_some());
        if is_rounded && !seeks_range && id != table.here() {
            return None;
        }
        let may_split = case.assumed.len() < self.style.splits;
        if op.has_flag() && goal.mentions(Kind::Extra.of(id)) {
            return may_split.then_some(None);
        }
        let has_extra = || table.expansion(id).is_some_and(|x| x.mentions(Kind::Extra.of(id)));
        match op {
            Op::Abs(_) | Op::AddIfNegative(..) | Op::SubIfAtLeast(..) | Op::Select(..)
                if table.expansion(id).is_none() =>
            {
                return may_split.then_some(None);
            }
            Op::Mod(..) | Op::Fmod(..) if seeks_range && has_extra() => return None,
            Op::Rint(_) | Op::Floor(_) | Op::Trunc(_) if !seeks_range && has_extra() => {
                return None;
            }
            Op::Trunc(a)
                if self.style.examines_cases && may_split && !is_rounded && has_extra() =>
            {
                let operand = table.known(a);
                if operand.lo.is_negative() && !operand.is_at_most_zero() {
                    return Some(None);
                }
            }
            _ => {}
        }
        let is_relative =
            self.style.relative_errors && table.atom_fact(Kind::Ratio.of(id)).is_some();
        Some(Some(match () {
            () if self.style.slides && !is_rounded && self.can_slide(table, goal, id) => {
                Move::Slide
            }
            () if is_rounded && is_relative => Move::UnfoldRelative,
            () if same.is_some_and(|same| reach::is_unknown(&same, id)) => Move::Expand,
            () => Move::Unfold,
        }))
    }

    /// Sliding hides the operand's rounding error, so nothing else may need it to cancel.
    fn can_slide(&self, table: &Table, goal: &Terms, id: Id) -> bool {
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

    fn split(&self, table: &Table, case: &Case, id: Id, goal: Terms) -> Result<Found, Failed> {
        let side = |holds| match table.side(id, holds, goal.clone()) {
            Some((table, assumption, goal)) => {
                let mut case = case.clone();
                case.assumed.push(assumption);
                case.unused.push(true);
                case.latest_split = Some(id);
                match self.style.examines_cases {
                    true => self.examine(table, case, goal),
                    false => self.explore(&table, case, goal, None),
                }
            }
            None => Ok(Found { fact: None, script: Script::Evaluate }),
        };
        let (yes, no) = (side(true)?, side(false)?);
        let script = Script::Split(id, [yes.script, no.script].into());
        Ok(Found { fact: Fact::either(yes.fact, no.fact), script })
    }

    /// Explores a case with all that follows from its assumption.
    fn examine(&self, mut table: Table, case: Case, goal: Terms) -> Result<Found, Failed> {
        let mut refreshed = Vec::new();
        let mut is_possible = true;
        for &id in self.lines {
            if is_possible
                && table.op(id).is_some_and(|op| op.lines().any(|i| table.is_narrowed(i)))
            {
                match table.refreshed(id)? {
                    Some(new) if new.entry(id) == table.entry(id) => continue,
                    Some(new) => table = new,
                    None => is_possible = false,
                }
                refreshed.push(id);
            }
        }
        let found = match is_possible.then(|| self.contradiction(&table, &case)) {
            None => Found { fact: None, script: Script::Evaluate },
            Some(Some(script)) => Found { fact: None, script },
            Some(None) => self.explore(&table, case, goal, None)?,
        };
        let refresh = |script: Script, id| Script::Then(Move::Refresh, id, script.into());
        Ok(Found { script: refreshed.into_iter().rfold(found.script, refresh), ..found })
    }

    fn contradiction(&self, table: &Table, case: &Case) -> Option<Script> {
        let ((difference, assumed), mut case) = (case.assumed.last()?, case.clone());
        case.unused.fill(true);
        *case.unused.last_mut()? = false;
        let explorer = Explorer {
            style: Style { examines_cases: false, first_splits: 0, ..self.style },
            ..*self
        };
        let found = explorer.afresh(table, case, difference.clone()).ok()?;
        let is_absurd = found.fact.is_none_or(|fact| assumed.meet(&fact).is_none());
        is_absurd.then(|| Script::Absurd(found.script.into()))
    }

    /// Explores a goal whose junctions may be other than those at hand.
    fn afresh(&self, table: &Table, case: Case, goal: Terms) -> Result<Found, Failed> {
        let roots: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
        let mut lines =
            reach::toward_junctions(table, &roots, self.style.reach).unwrap_or_default();
        lines.extend(self.lines);
        lines.sort_unstable();
        lines.dedup();
        Explorer { lines: &lines, ..*self }.explore(table, case, goal, None)
    }

    /// Bounds from each assumption that relates two lines, once it has a term of the goal.
    fn by_assumptions(
        &self,
        table: &Table,
        case: &mut Case,
        goal: &Terms,
    ) -> impl Iterator<Item = Found> {
        let mut bounds = Vec::new();
        for (back, index) in (0..case.assumed.len()).rev().enumerate() {
            let (difference, assumed) = &case.assumed[index];
            let Some(factor) = case.unused[index].then(|| share(table, goal, difference)).flatten()
            else {
                continue;
            };
            case.unused[index] = false;
            let rest = goal.clone().minus(Terms::number(factor.clone()).times(difference));
            if let Ok(Found { fact, script }) = self.afresh(table, case.clone(), rest) {
                let fact =
                    fact.map(|rest| Fact::constant(factor.clone()).times(assumed).plus(&rest));
                bounds.push(Found { fact, script: Script::Use(back, factor, script.into()) });
            }
        }
        bounds.into_iter()
    }
}

fn is_flag(table: &Table, atom: Atom) -> bool {
    atom.kind == Kind::Extra && table.op(atom.line()).is_some_and(Op::has_flag)
}

/// The multiple of `difference` that takes its latest term out of `goal`. A condition on one
/// line needs none, as the table has it.
fn share(table: &Table, goal: &Terms, difference: &Terms) -> Option<Dyadic> {
    let mut form = difference.clone();
    for _ in 0..=DEEPEST_CONDITION {
        let latest = form.terms().last()?;
        let relates = form.terms().iter().filter(|term| !term.atoms.is_empty()).count() > 1;
        if let Some(term) = goal.terms().iter().find(|term| relates && term.atoms == latest.atoms) {
            return Some(term.divided(latest)?.coefficient);
        }
        let atom = *latest.atoms.first().filter(|atom| atom.kind == Kind::Value)?;
        form = form.substitute(atom, &table.definition(atom.line())?);
    }
    None
}
