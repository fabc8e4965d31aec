//! Two uses of splitting a range, for what inequalities cannot say.

use super::samples::Samples;
use crate::numbers::Dyadic;
use crate::ranges::checker::{Bisection, Border, Derivation, Hint, Table, condition};
use crate::trace::{Id, Op, Operand, Relation, Statement};

/// Each border may double the pieces.
const MOST_BORDERS: usize = 4;
/// Intervals settle most pieces long before they are single inputs, but not from this far off.
const MOST_INPUT_BITS: usize = 40;
const LONGEST_CONE: usize = 400;

/// Where a choice changes its arm, if it compares a line or its magnitude with a number.
fn borders(table: &Table, id: Id) -> Option<Vec<(Id, Relation, Dyadic)>> {
    let (a, relation, b) =
        table.op(id).filter(|_| table.expansion(id).is_none()).and_then(condition)?;
    let (line, value) = (a.line()?, table.known(&b).point()?.clone());
    Some(match table.op(line) {
        Some(&Op::Abs(Operand::Line(inner))) => {
            vec![(inner, relation.mirrored(), -&value), (inner, relation, value)]
        }
        _ => vec![(line, relation, value)],
    })
}

/// A derivation that splits at each of the `borders`, and then does what `each` piece needs.
pub(super) fn split(
    table: &Table,
    lines: &[Id],
    borders: &[(Id, Relation, Dyadic)],
    each: &dyn Fn(&Table) -> Option<Derivation>,
) -> Option<Derivation> {
    let [(line, relation, value), later @ ..] = borders else { return each(table) };
    let cone: Vec<_> = lines.iter().copied().filter(|id| id > line).collect();
    let sides = [*relation, relation.negated()].map(|side| table.piece(&cone, *line, side, value));
    let [Some(yes), Some(no)] = sides else { return split(table, lines, later, each) };
    let derivations = [split(&yes, lines, later, each)?, split(&no, lines, later, each)?];
    let border = Border { line: *line, relation: *relation, value: value.clone(), cone };
    Some(Derivation::Split(border.into(), derivations.into()))
}

/// Bounds the step at hand on each side of the nearest choices among `lines`. Adding 2^52 with
/// the sign of x gives an integer on each side of zero, though the whole range has fractions.
pub(super) fn by_choices(table: &Table, lines: &[Id], samples: &Samples) -> Option<Hint> {
    let (here, known) = (table.here(), &table.entry(table.here()).known);
    let is_coarser = !known.divisible(0) && samples.seen(here)?.divisible(0);
    (is_coarser || samples.is_loose(here, known)).then_some(())?;
    let mut all = Vec::new();
    for border in lines.iter().rev().filter_map(|&id| borders(table, id)).flatten() {
        if !all.contains(&border) && all.len() < MOST_BORDERS {
            all.push(border);
        }
    }
    split(table, lines, &all, &|_| Some(Derivation::Evaluate))
        .filter(|derivation| *derivation != Derivation::Evaluate)
        .map(Hint::Bound)
}

/// A hint to try every input that the line at hand depends on, if they are few.
pub(super) fn every_input(table: &Table) -> Option<Hint> {
    let inside = table.trace.cone(table.here());
    let is_value = |&id: &Id| inside[id] && table.trace.statement(id).ty().is_some();
    let (mut cone, mut bits) = (Vec::new(), Vec::new());
    for id in (0..inside.len()).filter(is_value) {
        let statement = table.trace.statement(id);
        if let Statement::Input { .. } = statement {
            bits.extend((0..table.entry(id).known.width().binade()).map(|bit| (bit, id)));
        }
        cone.extend((!matches!(statement, Statement::Input { ends: None, .. })).then_some(id));
    }
    // The widest range is always the next to be halved.
    bits.sort_unstable_by(|a, b| b.cmp(a));
    let halved: Vec<_> = bits.into_iter().map(|(_, id)| id).collect();
    (halved.len() <= MOST_INPUT_BITS && cone.len() <= LONGEST_CONE)
        .then(|| Hint::Every(Bisection { cone, halved }))
}
