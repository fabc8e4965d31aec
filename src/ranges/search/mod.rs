//! Finding the hints that the checker needs. Nothing here has to be right: the checker
//! replays what it proposes.

mod budget;
mod corners;
mod divisions;
mod explore;
mod flags;
mod identities;
mod layers;
mod memory;
mod reach;
mod twins;

pub(super) use budget::{Budget, Spending};
pub(super) use divisions::Divisions;
pub(super) use layers::Layers;
pub(super) use memory::Memory;
pub(super) use reach::ancestors;
pub(super) use twins::Twins;

use super::checker::{Entry, Fact, Hint, Kind, Script, Table, Terms, condition};
use crate::numbers::Dyadic;
use crate::trace::{Claim, Id, Op, Relation};
use explore::{Case, Explorer, Found, Seeking, Style};

/// How hard to look at a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effort {
    /// No hint: intervals and grains alone.
    Plain,
    /// Sums and choices in which a rounding or a remainder may cancel.
    Cancelling,
    /// Every line, in every way.
    Thorough,
}

const QUICK: Style = Style {
    seeking: Seeking::Range,
    relative_errors: false,
    slides: true,
    examines_cases: false,
    first_splits: 0,
    corners: 0,
    splits: 5,
    terms: 48,
    reach: 32,
};
const CAREFUL: Style = Style { examines_cases: true, corners: 4, splits: 7, reach: 64, ..QUICK };
/// For a line that fails without it.
const EXHAUSTIVE: Style = Style { corners: 12, terms: 4000, reach: 4096, ..CAREFUL };

/// A step this many bits past its format is not worth an exhaustive search.
const HOPELESS_BITS: i64 = 4;

pub(super) struct Search<'a> {
    pub effort: Effort,
    pub budget: &'a Budget,
    pub memory: &'a Memory,
}

/// Which lines an exploration may unfold.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Junctions,
    Ancestors,
}

impl Search<'_> {
    /// The explorations to try, the cheapest first.
    fn plans(&self) -> Vec<(Style, Scope)> {
        let mut plans = vec![(QUICK, Scope::Junctions)];
        if self.effort == Effort::Thorough {
            plans.push((CAREFUL, Scope::Junctions));
            plans.push((Style { relative_errors: true, ..CAREFUL }, Scope::Junctions));
            plans.push((
                Style { relative_errors: true, slides: false, ..CAREFUL },
                Scope::Junctions,
            ));
            plans.push((Style { first_splits: 3, ..CAREFUL }, Scope::Junctions));
            plans.push((CAREFUL, Scope::Ancestors));
            plans.push((Style { relative_errors: true, ..CAREFUL }, Scope::Ancestors));
            plans.push((
                Style { relative_errors: true, slides: false, ..CAREFUL },
                Scope::Ancestors,
            ));
            plans.push((EXHAUSTIVE, Scope::Ancestors));
        }
        plans
    }

    /// Adds to `best` what one plan shows of `goal`, whose parts start at `roots`.
    fn try_plan(
        &self,
        table: &Table,
        (goal, roots): (&Terms, &[Id]),
        (style, scope): (Style, Scope),
        known: &mut Option<Fact>,
        best: &mut Option<Script>,
    ) {
        let lines = match scope {
            Scope::Junctions => reach::toward_junctions(table, roots, style.reach),
            Scope::Ancestors => Some(reach::ancestors(table, roots, style.reach)),
        };
        let Some(mut lines) = lines else { return };
        lines.extend(table.op(table.here()).map(|_| table.here()));
        let has = |wanted: fn(&Table, Id) -> bool| lines.iter().any(|&id| wanted(table, id));
        let has_remainder =
            has(|table, id| matches!(table.op(id), Some(Op::Mod(..) | Op::Fmod(..))));
        let is_choice =
            |table: &Table, id| id != table.here() && table.op(id).and_then(condition).is_some();
        if style.relative_errors && !has(|table, id| table.entry(id).rounding.is_some())
            || !style.slides && !has(|table, id| table.atom_fact(Kind::Slip.of(id)).is_some())
            || style.first_splits > 0 && !has(is_choice)
        {
            return;
        }
        let multiples = (has_remainder && !style.relative_errors).then_some(Seeking::Multiples);
        for seeking in [Seeking::Range].into_iter().chain(multiples) {
            let explorer =
                Explorer { style: Style { seeking, ..style }, lines: &lines, budget: self.budget };
            let Ok(Found { fact: Some(fact), script }) =
                explorer.explore(table, Case::default(), goal.clone(), known.as_ref())
            else {
                continue;
            };
            *known = known.as_ref().map_or(Some(fact.clone()), |known| known.meet(&fact));
            *best = Some(match best.take() {
                Some(earlier) => Script::Both([earlier, script].into()),
                None => script,
            });
        }
    }

    /// The best bound on `goal`, looking no further once it is `enough`.
    fn until(&self, table: &Table, goal: &Terms, enough: &dyn Fn(&Fact) -> bool) -> Option<Found> {
        let mut roots: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
        if roots.contains(&table.here()) {
            roots.retain(|&id| id != table.here());
            roots.extend(reach::reads(table, table.here()));
        }
        let (mut known, mut script) = (table.evaluate(goal), Some(Script::Evaluate));
        for plan in self.plans() {
            if known.as_ref().is_some_and(enough) {
                break;
            }
            self.try_plan(table, (goal, &roots), plan, &mut known, &mut script);
            if let Some(fact) = known.as_ref().filter(|fact| !enough(fact))
                && plan.0.examines_cases
                && let Some((step, fact)) = identities::common_factors(table, goal)
                    .find_map(|step| Some((step.clone(), fact.multiples(&step).filter(enough)?)))
            {
                return Some(Found {
                    fact: Some(fact),
                    script: Script::Multiple(step, script?.into()),
                });
            }
        }
        Some(Found { fact: known, script: script? })
    }

    /// A script for a claim that the table does not settle.
    pub fn script_for(&self, table: &Table, claim: &Claim) -> Option<Script> {
        let never = |relation: Relation, fact: &Fact| fact.restricted(relation).is_none();
        let found = match claim {
            Claim::InRange(_, range) => {
                self.until(table, &table.subject(claim), &|x| x.between(range))
            }
            Claim::Compare(_, relation, _) => {
                self.until(table, &table.subject(claim), &|x| never(relation.negated(), x))
            }
            Claim::Congruent(..) => None,
        };
        Some(found?.script)
    }

    /// Whether a step with this entry fails, or rounds though it may well be exact.
    fn is_in_trouble(table: &Table, entry: &Entry) -> bool {
        let (id, ideal) = (table.here(), entry.ideal());
        let is_near = table.format(id).zip(ideal.grain).is_some_and(|(format, grain)| {
            ideal.top() - grain <= i64::from(format.precision()) + HOPELESS_BITS
        });
        let is_quotient = matches!(table.op(id), Some(Op::Div(..)));
        table.step_holds(entry).is_err() || entry.rounding.is_some() && (is_near || is_quotient)
    }

    /// A better entry for the step at hand, whose parts start at `roots`, with its script.
    fn bound(&self, table: &Table, entry: &Entry, roots: &[Id]) -> Option<(Entry, Script)> {
        let (id, own) = (table.here(), table.with(table.here(), entry.clone()));
        let (mut known, mut script) = (Some(entry.ideal().clone()), None);
        for plan in self.plans() {
            if plan.1 == Scope::Ancestors
                && !Self::is_in_trouble(table, &table.improved(id, entry, known.as_ref()?)?)
            {
                break;
            }
            self.try_plan(&own, (&own.result(id), roots), plan, &mut known, &mut script);
        }
        let (script, better) = (script?, table.improved(id, entry, &known?)?);
        // A hint costs Coq time, so a slight gain is left until something turns out to need it.
        let (old, new) = (entry.ideal(), better.ideal());
        let is_slight = &new.width() * &Dyadic::new(17, -4) >= old.width()
            && new.grain == old.grain
            && better.rounding.is_some() == entry.rounding.is_some();
        (self.effort == Effort::Thorough || !is_slight).then_some((better, script))
    }

    /// The script of [`Self::bound`], from memory if the same code has come before.
    fn recalled(&self, table: &Table, entry: &Entry, roots: &[Id]) -> Option<Script> {
        let mut lines = reach::toward_junctions(table, roots, QUICK.reach)?;
        lines.push(table.here());
        let own = table.with(table.here(), entry.clone());
        self.memory.recall(&own, &lines, || Some(self.bound(table, entry, roots)?.1))
    }

    /// The hints for the step at hand, given its entry without them.
    pub fn hints_for(&self, table: &Table, op: &Op, mut entry: Entry) -> Vec<Hint> {
        let mut hints = Vec::new();
        let is_constant =
            entry.known.point().is_some_and(|x| entry.known == Fact::constant(x.clone()));
        if is_constant && entry.rounding.is_none() {
            return hints;
        }
        // A number is known with the grain of its operands until a hint asks for its own.
        if entry.ideal().point().is_some() && table.step_holds(&entry).is_err() {
            return vec![Hint::Bound(Script::Evaluate)];
        }
        let roots: Vec<Id> =
            op.lines().filter(|&id| table.entry(id).known.point().is_none()).collect();
        if self.effort < Effort::Thorough {
            return Vec::from_iter(self.recalled(table, &entry, &roots).map(Hint::Bound));
        }
        if let Some((better, script)) = self.bound(table, &entry, &roots) {
            entry = better;
            hints.push(Hint::Bound(script));
        }
        if let Some(hint) = self.identity(&table.with(table.here(), entry.clone()))
            && let Some(entry) = table.after_hint(entry, &hint)
            && let Some(same) = &entry.same
        {
            let own = table.with(table.here(), entry.clone());
            let roots: Vec<Id> = same.atoms().map(|atom| atom.line()).collect();
            let (mut known, mut script) = (Some(entry.known.clone()), None);
            let goal = own.result(table.here());
            for scope in [Scope::Junctions, Scope::Ancestors] {
                self.try_plan(&own, (&goal, &roots), (QUICK, scope), &mut known, &mut script);
            }
            hints.push(hint);
            hints.extend(script.map(Hint::Bound));
        }
        hints
    }
}
