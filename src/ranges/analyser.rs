//! One pass over a trace: for each line, search for hints and have the checker replay them.

use super::checker::{Entry, Fact, Hint, Table};
use super::errorfree::Recogniser;
use super::search::{self, Budget, Divisions, Effort, Layers, Memory, Search, Spending, Twins};
use super::{Analysis, Doubt, example::example};
use crate::interrupt;
use crate::trace::{Claim, Id, Op, Statement, Trace};
use foldhash::HashMap;
use std::cell::RefCell;

/// Terms handled in a pass over sums that feed each other.
const LAYERS_BUDGET: usize = 2_000_000;
/// A bound that shrinks by more bits than this is progress.
const NOTABLE_BITS: i64 = 4;
/// The bits of the largest and the smallest exact number that is followed.
const MOST_BITS: i64 = 50_000;

pub(super) struct Analyser<'a> {
    trace: &'a Trace,
    found: Analysis,
    /// Whether a rounding, an integer part or a choice comes before each line. What it
    /// lost may cancel in a later sum.
    tainted: Vec<bool>,
    /// The first line with each operation that is not plain arithmetic.
    firsts: HashMap<Op, Id>,
    spending: Spending,
    /// `None` until a pass has failed without error-free transformations.
    recogniser: Option<RefCell<Recogniser>>,
    /// `None` until a pass has failed without them.
    pairs: Option<(Divisions, Twins)>,
    layers: Option<(Layers, Budget)>,
    memory: Memory,
}

pub(super) fn is_ring(op: &Op) -> bool {
    use Op::*;
    matches!(op, Copy(_) | Neg(_) | Add(..) | Sub(..) | Mul(..) | Fma(..))
}

/// Whether intervals can overrate the step by more than they do its operands.
fn can_cancel(op: &Op) -> bool {
    match op {
        Op::Add(..) | Op::Sub(..) | Op::Fma(..) | Op::Sum(_) | Op::Select(..) => true,
        Op::AddIfNegative(_, modulus) | Op::SubIfAtLeast(_, modulus) => modulus.line().is_some(),
        _ => false,
    }
}

/// Whether the hints have shown the step at hand to be exact, simpler, or far smaller.
fn is_progress(table: &Table, entry: &Entry) -> bool {
    let Some(Ok(first)) = table.op(table.here()).map(|op| table.first_entry(op)) else {
        return false;
    };
    first.rounding.is_some() && entry.rounding.is_none()
        || entry.same.is_some()
        || entry.known.top() + NOTABLE_BITS < first.known.top()
}

/// Applies each `proposed` hint that the checker accepts, and adds it to `hints`.
fn replay(
    table: &Table,
    entry: &mut Entry,
    hints: &mut Vec<Hint>,
    proposed: impl IntoIterator<Item = Hint>,
) {
    for hint in proposed {
        if let Some(new) = table.after_hint(entry.clone(), &hint) {
            *entry = new;
            hints.push(hint);
        }
    }
}

impl<'a> Analyser<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        let (found, firsts) = (Analysis::default(), HashMap::default());
        Self {
            trace,
            found,
            tainted: Vec::new(),
            firsts,
            spending: Spending::default(),
            recogniser: None,
            pairs: None,
            layers: None,
            memory: Memory::default(),
        }
    }

    /// One that also bounds each shared sum together with `depth` of those before it.
    pub fn layered(trace: &'a Trace, depth: usize) -> Option<Self> {
        let layers = (Layers::of(trace, depth)?, Budget::new(LAYERS_BUDGET));
        Some(Self { layers: Some(layers), ..Self::new(trace) })
    }

    pub fn reached(&self) -> Id {
        self.found.reached()
    }

    /// Before this line, [`Effort::Cancelling`] has nothing to look for.
    pub fn first_tainted(&self) -> Id {
        self.tainted.iter().position(|&tainted| tainted).unwrap_or(self.reached())
    }

    /// Has later passes relate the lines of one division, and the choices on one condition.
    /// Gives the first line that this may help.
    pub fn allow_pairs(&mut self) -> Option<Id> {
        let (divisions, twins) =
            self.pairs.insert((Divisions::of(self.trace), Twins::of(self.trace)));
        let first = divisions.first().into_iter().chain(twins.first()).min();
        first.filter(|&first| first < self.reached())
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

    /// The latest steps that the doubtful line depends on, in ascending order.
    pub fn causes(&self, most: usize) -> Vec<Id> {
        let mut roots = Vec::new();
        self.trace.statement(self.reached()).for_each_read(|id| roots.push(id));
        search::ancestors(&Table::new(self.trace, &self.found.entries, None), &roots, most)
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
        self.found
    }

    fn rewind(&mut self, line: Id) {
        let Analysis { entries, hints, needs, .. } = &mut self.found;
        entries.truncate(line);
        hints.truncate(hints.partition_point(|(id, _)| *id < line));
        needs.truncate(needs.partition_point(|(id, ..)| *id < line));
        self.tainted.truncate(line);
        self.firsts.retain(|_, id| *id < line);
        self.recogniser.iter_mut().for_each(|recogniser| *recogniser = RefCell::default());
    }

    /// Analyses the lines from `start` on again, and says whether no doubt is left.
    pub fn run(&mut self, start: Id, effort: &dyn Fn(Id) -> Effort) -> bool {
        self.rewind(start);
        self.spending = Spending::default();
        let lines = start..self.trace.lines().len();
        self.found.doubt = lines.into_iter().find_map(|id| self.line(id, effort(id)).err());
        self.found.doubt.is_none()
    }

    fn line(&mut self, id: Id, effort: Effort) -> Result<(), Doubt> {
        let is_stopping = effort != Effort::Plain && interrupt::requested();
        let (effort, budget) =
            self.spending.allow(if is_stopping { Effort::Plain } else { effort });
        let needs = RefCell::default();
        let search = Search { effort, budget: &budget, memory: &self.memory };
        let table = Table::new(self.trace, &self.found.entries, Some(&needs));
        let statement = self.trace.statement(id);
        let (entry, mut hints) = match statement {
            Statement::Input { range, ends: None, .. } => {
                (Entry::exact(Fact::integers(range)), vec![])
            }
            Statement::Input { ends: Some(ends), .. } => {
                let [lo, hi] = ends.each_ref().map(|end| table.polynomial_fact(end));
                let known = Fact { grain: Some(0), ..lo.span(&hi) }.tight();
                (Entry::exact(known.ok_or(Doubt::NoInput)?), vec![])
            }
            Statement::Step { op, .. } => self.step(&table, op, &search)?,
            Statement::Assert(claim) => {
                (Entry::exact(Fact::zero()), self.claim(&table, claim, &search)?)
            }
        };
        let (mut entry, mut tainted) = (entry, false);
        if let Statement::Step { op, .. } = statement {
            let loses = entry.rounding.is_some() || !(is_ring(op) || matches!(op, Op::Sum(_)));
            tainted = loses || op.lines().any(|line| self.tainted[line]);
            let is_watched = effort == Effort::Thorough || effort == Effort::Cancelling && loses;
            if let Some(op) = is_watched.then(|| table.repeatable(id)).flatten() {
                let hint = Hint::Repeats(*self.firsts.entry(op).or_insert(id));
                let repeated =
                    (hint != Hint::Repeats(id)).then(|| table.after_hint(entry.clone(), &hint));
                if let Some(Some(repeated)) = repeated {
                    entry = repeated;
                    hints.push(hint);
                }
            }
        }
        if effort == Effort::Thorough {
            let made_progress = is_progress(&self.sketch(), &entry);
            self.spending.count(&budget, made_progress);
        }
        self.found.needs.extend(needs.take().into_iter().map(|(format, need)| (id, format, need)));
        self.found.hints.extend((!hints.is_empty()).then_some((id, hints)));
        self.found.entries.push(entry);
        self.tainted.push(tainted);
        Ok(())
    }

    /// The table as a search sees it.
    fn sketch(&self) -> Table<'_> {
        Table::new(self.trace, &self.found.entries, None)
    }

    fn step(&self, table: &Table, op: &Op, search: &Search) -> Result<(Entry, Vec<Hint>), Doubt> {
        let first = table.first_entry(op)?;
        let is_modest =
            |end: &crate::numbers::Dyadic| end.binade().max(-end.exponent()) <= MOST_BITS;
        let Fact { lo, hi, grain } = &first.known;
        if !(is_modest(lo) && is_modest(hi)) || grain.is_some_and(|grain| grain < -MOST_BITS) {
            return Err(Doubt::TooLarge);
        }
        let is_promising = match search.effort {
            Effort::Plain => false,
            Effort::Cancelling => {
                let is_choice = !is_ring(op);
                can_cancel(op) && (is_choice || op.lines().any(|line| self.tainted[line]))
            }
            Effort::Thorough => true,
        };
        let proposed = match is_promising {
            true => search.hints_for(&self.sketch(), op, first.clone()),
            false => Vec::new(),
        };
        let (mut entry, mut hints) = (first.clone(), Vec::new());
        replay(table, &mut entry, &mut hints, proposed);
        if let Some((divisions, twins)) = self.pairs.as_ref().filter(|_| entry.same.is_none()) {
            let own = self.sketch().with(table.here(), entry.clone());
            let hint = divisions.hint(&own, search).or_else(|| twins.hint(&own, search));
            replay(table, &mut entry, &mut hints, hint);
        }
        if let Some((layers, budget)) = self.layers.as_ref().filter(|_| is_ring(op)) {
            let own = self.sketch().with(table.here(), entry.clone());
            replay(table, &mut entry, &mut hints, layers.hint(&own, budget));
            // This pass is for sums that must stay exact, and each later one would cost as much.
            if let Some(ideal) = entry.rounding.as_deref().filter(|ideal| ideal.divisible(0)) {
                return Err(Doubt::MayRound(ideal.clone()));
            }
        }
        if let Some(recogniser) = &self.recogniser
            && let Some(hint) = recogniser.borrow_mut().hint_for(&self.sketch(), &entry)
        {
            // A transformation bounds its own results, so the others' bounds are seldom needed.
            if search.effort < Effort::Thorough && entry.rounding.is_some() {
                (entry, hints) = (first, Vec::new());
            }
            replay(table, &mut entry, &mut hints, Some(hint));
        }
        table.step_holds(&entry).map(|()| (entry, hints))
    }

    fn claim(&self, table: &Table, claim: &Claim, search: &Search) -> Result<Vec<Hint>, Doubt> {
        let Err(doubt) = table.claim_holds(claim, None) else { return Ok(Vec::new()) };
        let script =
            (search.effort > Effort::Plain).then(|| search.script_for(&self.sketch(), claim));
        let Some(Some(script)) = script else { return Err(doubt) };
        match (table.claim_holds(claim, Some(&script)), doubt) {
            (Ok(()), _) => Ok(vec![Hint::Bound(script)]),
            (Err(_), stuck @ Doubt::NoIdentity(Some(_))) => Err(stuck),
            (Err(doubt), _) => Err(doubt),
        }
    }
}
