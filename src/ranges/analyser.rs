//! One pass over a trace: for each line, search for hints and have the checker replay them.

use super::budget::Budget;
use super::checker::{Entry, Fact, Hint, Need, Table};
use super::errorfree::Recogniser;
use super::linear::{Extent, Procedure};
use super::search::{Effort, Layers, Memory, Search, reach};
use super::sharing;
use super::{Analysis, Doubt, example::example};
use crate::numbers::{Format, IBig};
use crate::trace::{Claim, Id, Op, Statement, Trace};
use foldhash::HashMap;
use std::cell::RefCell;

/// Terms handled for one line: in a quick search, and in a thorough one.
const QUICK_BUDGET: usize = 2_000;
const THOROUGH_BUDGET: usize = 2_000_000;
/// For the thorough searches of a pass: in all, and since one last gained much.
const PASS_BUDGET: usize = 20_000_000;
const PATIENCE: usize = 400_000;
/// The bits of the largest and the smallest exact number that is followed.
const MOST_BITS: i64 = 50_000;

pub(super) struct Analyser<'a> {
    trace: &'a Trace,
    found: Analysis,
    /// Whether a rounding, an integer part or a choice comes before each line. What it
    /// lost may cancel in a later sum.
    tainted: Vec<bool>,
    /// The first line with each operation that is not plain arithmetic.
    firsts: RefCell<HashMap<Op, Id>>,
    /// What the thorough searches of this pass have spent: in all, and in vain.
    spent: (usize, usize),
    /// Each of these is `None` until a pass has failed without it.
    recogniser: Option<RefCell<Recogniser>>,
    procedure: Option<Procedure>,
    layers: Option<(Layers, Budget)>,
    memory: Memory,
    /// For each modulus, what its congruences may still spend in this pass before they share work.
    unshared: HashMap<IBig, Budget>,
}

/// The step at hand, with the hints that the checker has accepted so far.
struct Step<'a> {
    table: &'a Table<'a>,
    entry: Entry,
    hints: Vec<Hint>,
}

impl Step<'_> {
    fn replay(&mut self, proposed: impl IntoIterator<Item = Hint>) {
        for hint in proposed {
            if let Some(new) = self.table.after_hint(self.entry.clone(), &hint) {
                self.entry = new;
                self.hints.push(hint);
            }
        }
    }

    /// Whether the step may lose something that a later sum gives back.
    fn loses(&self, op: &Op) -> bool {
        self.entry.rounding.is_some() || !(op.is_ring() || matches!(op, Op::Sum(_)))
    }
}

impl<'a> Analyser<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        Self {
            trace,
            found: Analysis::default(),
            tainted: Vec::new(),
            firsts: RefCell::default(),
            spent: (0, 0),
            recogniser: None,
            procedure: None,
            layers: None,
            memory: Memory::default(),
            unshared: HashMap::default(),
        }
    }

    /// One that also bounds each shared sum together with `depth` of those before it.
    pub fn layered(trace: &'a Trace, depth: usize) -> Option<Self> {
        let layers = (Layers::of(trace, depth)?, Budget::new(THOROUGH_BUDGET));
        Some(Self { layers: Some(layers), ..Self::new(trace) })
    }

    pub fn reached(&self) -> Id {
        self.found.reached()
    }

    /// Before this line, [`Effort::Cancelling`] has nothing to look for.
    pub fn first_tainted(&self) -> Id {
        self.tainted.iter().position(|&tainted| tainted).unwrap_or(self.reached())
    }

    /// Has later passes use error-free transformations. Gives the first line that one helps.
    pub fn allow_transformations(&mut self) -> Option<Id> {
        let (mut recogniser, entries) = (Recogniser::default(), &self.found.entries);
        self.recogniser = Some(RefCell::default());
        (self.first_tainted()..=self.reached()).find(|&id| {
            let table = Table::new(self.trace, &entries[..id], None);
            let entry = entries.get(id).cloned().or_else(|| table.first_entry(table.op(id)?).ok());
            entry.is_some_and(|entry| recogniser.hint_for(&table, &entry).is_some())
        })
    }

    /// Has later passes use linear arithmetic, unless a sample shows that the trace is wrong.
    pub fn allow_procedure(&mut self) -> bool {
        self.procedure =
            Procedure::new(self.trace).map_err(|inputs| self.found.candidates.push(inputs)).ok();
        self.procedure.is_some()
    }

    pub fn set_extent(&mut self, extent: Extent) {
        self.procedure.iter_mut().for_each(|procedure| procedure.set_extent(extent));
    }

    /// The latest steps that the doubtful line depends on, in ascending order.
    pub fn causes(&self, most: usize) -> Vec<Id> {
        let mut roots = Vec::new();
        self.trace.statement(self.reached()).for_each_read(|id| roots.push(id));
        reach::ancestors(&self.sketch(), &roots, most)
    }

    pub fn finish(mut self) -> Analysis {
        match example(self.trace) {
            Ok(example) => self.found.example = example,
            Err(id) if id <= self.reached() => {
                self.rewind(id);
                self.found.doubt = Some(Doubt::NoInput);
            }
            Err(_) => {}
        }
        if let Some(procedure) = self.procedure.take().filter(|_| self.found.doubt.is_some()) {
            self.found.loss = procedure.first_loss(&self.sketch());
            self.found.candidates.extend(procedure.candidates.take());
        }
        // These are large, and have served.
        self.found.entries.iter_mut().for_each(|entry| entry.residue = None);
        self.found
    }

    fn rewind(&mut self, line: Id) {
        let Analysis { entries, hints, needs, .. } = &mut self.found;
        entries.truncate(line);
        hints.truncate(hints.partition_point(|(id, _)| *id < line));
        needs.truncate(needs.partition_point(|(id, ..)| *id < line));
        self.tainted.truncate(line);
        self.firsts.get_mut().retain(|_, id| *id < line);
        self.recogniser.iter_mut().for_each(|recogniser| *recogniser = RefCell::default());
    }

    /// Analyses the lines from `start` on again, and says whether no doubt is left.
    pub fn run(&mut self, start: Id, effort: &dyn Fn(Id) -> Effort) -> bool {
        self.rewind(start);
        self.spent = (0, 0);
        self.unshared.clear();
        let lines = start..self.trace.lines().len();
        self.found.doubt = lines.into_iter().find_map(|id| self.line(id, effort(id)).err());
        self.found.doubt.is_none()
    }

    fn line(&mut self, id: Id, wanted: Effort) -> Result<(), Doubt> {
        crate::budget::poll();
        let (total, in_vain) = self.spent;
        let is_thorough = wanted == Effort::Thorough && total < PASS_BUDGET && in_vain < PATIENCE;
        let (effort, budget) = match is_thorough {
            true => (wanted, Budget::new(THOROUGH_BUDGET)),
            false => (wanted.min(Effort::Cancelling), Budget::new(QUICK_BUDGET)),
        };
        let needs = RefCell::default();
        let unhinted = self.cheap_congruence(id, &needs);
        let search = Search { effort, budget: &budget, memory: &self.memory };
        let table = Table::new(self.trace, &self.found.entries, Some(&needs));
        let (entry, hints, tainted) = match self.trace.statement(id) {
            Statement::Input { range, ends: None, .. } => {
                (Entry::exact(Fact::integers(range)), vec![], false)
            }
            Statement::Input { ends: Some(ends), .. } => {
                let [lo, hi] = ends.each_ref().map(|end| table.polynomial_fact(end));
                let known = Fact { grain: Some(0), ..lo.span(&hi) }.tight();
                (Entry::exact(known.ok_or(Doubt::NoInput)?), vec![], false)
            }
            Statement::Step { op, .. } => {
                let step = self.step(&table, op, &search)?;
                let tainted = step.loses(op) || op.lines().any(|line| self.tainted[line]);
                (step.entry, step.hints, tainted)
            }
            Statement::Assert(claim) => {
                let hints = match unhinted.unwrap_or_else(|| table.claim_holds(claim, None)) {
                    Ok(()) => vec![],
                    Err(doubt) => vec![self.hint_for_claim(&table, claim, doubt, &search)?],
                };
                (Entry::exact(Fact::zero()), hints, false)
            }
        };
        if is_thorough {
            let first = table.op(id).and_then(|op| self.sketch().first_entry(op).ok());
            let (spent, has_gained) = (
                THOROUGH_BUDGET - budget.left(),
                first.is_some_and(|first| entry.is_much_better_than(&first)),
            );
            // One costly line must leave something for the next.
            self.spent =
                (total + spent, if has_gained { 0 } else { in_vain + spent.min(PATIENCE / 2) });
        }
        self.found.needs.extend(needs.take().into_iter().map(|(format, need)| (id, format, need)));
        self.found.hints.extend((!hints.is_empty()).then_some((id, hints)));
        self.found.entries.push(entry);
        self.tainted.push(tainted);
        Ok(())
    }

    /// Checks the line if it is a congruence, and those of its modulus have not yet cost much.
    /// Once they have, it lets them share their work, and leaves the check to the caller.
    fn cheap_congruence(
        &mut self,
        id: Id,
        needs: &RefCell<Vec<(Format, Need)>>,
    ) -> Option<Result<(), Doubt>> {
        let statement @ Statement::Assert(claim) = self.trace.statement(id) else { return None };
        let modulus = sharing::constant_modulus(statement)?;
        let whole = || Budget::new(sharing::unshared_budget(self.trace));
        let budget = self.unshared.entry(modulus.clone()).or_insert_with(whole);
        if budget.left() == 0 {
            return None;
        }
        let table = Table::new(self.trace, &self.found.entries, Some(needs));
        let outcome = table.claim_holds_within(claim, None, budget);
        if budget.left() == 0 {
            self.found.share(self.trace, &modulus);
            return None;
        }
        Some(outcome)
    }

    /// The table as a search sees it.
    fn sketch(&self) -> Table<'_> {
        Table::new(self.trace, &self.found.entries, None)
    }

    fn step<'t>(&self, table: &'t Table, op: &Op, search: &Search) -> Result<Step<'t>, Doubt> {
        let (first, sketch) = (table.first_entry(op)?, self.sketch());
        let is_modest =
            |end: &crate::numbers::Dyadic| end.binade().max(-end.exponent()) <= MOST_BITS;
        let Fact { lo, hi, grain } = &first.known;
        if !(is_modest(lo) && is_modest(hi)) || grain.is_some_and(|grain| grain < -MOST_BITS) {
            return Err(Doubt::TooLarge);
        }
        let mut step = Step { table, entry: first.clone(), hints: Vec::new() };
        let may_cancel = || {
            matches!(op, Op::Add(..) | Op::Sub(..) | Op::Fma(..) | Op::Sum(_))
                && op.lines().any(|line| self.tainted[line])
        };
        if search.effort == Effort::Thorough || search.effort > Effort::Plain && may_cancel() {
            step.replay(search.hints_for(&sketch, op, &first));
        }
        if let Some((layers, budget)) = self.layers.as_ref().filter(|_| op.is_ring()) {
            step.replay(layers.hint(&sketch.with(table.here(), step.entry.clone()), budget));
            // This pass is for sums that must stay exact, and each later one would cost as much.
            if let Some(ideal) = step.entry.rounding.as_deref().filter(|ideal| ideal.divisible(0)) {
                return Err(Doubt::MayRound(ideal.clone()));
            }
        }
        let recogniser = self.recogniser.as_ref();
        let transformation = recogniser.and_then(|r| r.borrow_mut().hint_for(&sketch, &step.entry));
        // A transformation bounds its own results, so the others' bounds are seldom needed.
        if transformation.is_some()
            && search.effort < Effort::Thorough
            && step.entry.rounding.is_some()
        {
            (step.entry, step.hints) = (first, Vec::new());
        }
        step.replay(transformation);
        if search.effort == Effort::Thorough || search.effort > Effort::Plain && step.loses(op) {
            let first = |op| *self.firsts.borrow_mut().entry(op).or_insert(table.here());
            let first = table.repeatable(table.here()).map(first).filter(|&id| id < table.here());
            step.replay(first.map(Hint::Repeats));
        }
        if let Some(procedure) = &self.procedure {
            let is_lossy = step.loses(op) || may_cancel();
            if is_lossy || table.step_holds(&step.entry).is_err() {
                step.replay(procedure.hints_for(&sketch, op, &step.entry));
            }
            if procedure.is_full() && table.step_holds(&step.entry).is_err() {
                step.replay(procedure.every_input(&sketch.with(table.here(), step.entry.clone())));
            }
        }
        table.step_holds(&step.entry).map(|()| step)
    }

    /// For a claim that leaves this `doubt` with no hint.
    fn hint_for_claim(
        &self,
        table: &Table,
        claim: &Claim,
        mut doubt: Doubt,
        search: &Search,
    ) -> Result<Hint, Doubt> {
        let (sketch, procedure) = (self.sketch(), self.procedure.as_ref().filter(|p| p.is_full()));
        let ways: [&dyn Fn() -> Option<Hint>; 3] = [
            &|| search.hint_for_claim(&sketch, claim),
            &|| procedure?.hint_for_claim(&sketch, claim),
            &|| procedure?.every_input(&sketch),
        ];
        for hint in ways.iter().filter(|_| search.effort > Effort::Plain).filter_map(|way| way()) {
            match (table.claim_holds(claim, Some(&hint)), &doubt) {
                (Ok(()), _) => return Ok(hint),
                (Err(nearer @ Doubt::MayFail(_)), Doubt::MayFail(_) | Doubt::NoIdentity(None)) => {
                    doubt = nearer
                }
                _ => {}
            }
        }
        Err(doubt)
    }
}
