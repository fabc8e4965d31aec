//! A witness in words: what failed, which step is to blame, and on which input.

use super::citation::{called_from, located};
use crate::counterexample::witness::{Fault, Overstep};
use crate::counterexample::{Blame, Mismatch, Replay, Witness};
use crate::trace::origin::Citation;
use crate::trace::{Relation, Violation};
use std::fmt;

/// How many terms, names and groups of inputs a person is shown. The JSON has all.
const MOST_SHOWN: usize = 6;

const ROUNDING_HINT: &str = "if this step is meant to round, write `~=` in place of `=` \
    (in Rust and C++, call `rounded_mul` or its kin)";
const QUOTIENT_HINT: &str = "each step of an `int` line must be an integer; write \
    `(a - mod(a, m)) / m` for `floor(a / m)`, and the same with `fmod` for `trunc`";

impl fmt::Display for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&lines(self).join("\n"))
    }
}

/// A statement that has a part in a failure.
pub(super) struct Finding {
    /// The words that lead up to the statement.
    pub lead: String,
    pub step: Citation,
    /// What happens there.
    pub remark: Option<String>,
}

pub(super) fn lines(witness: &Witness) -> Vec<String> {
    let mut lines = Vec::new();
    for Finding { lead, step, remark } in findings(witness) {
        lines.push(lead + &located(&step.statement, step.location()));
        lines.extend(remark.into_iter().chain(called_from(&step)));
    }
    let (groups, is_abridged) = inputs_by_value(witness);
    lines.extend(groups.iter().map(|group| format!("with {group}")));
    lines.extend(is_abridged.then(|| "the JSON report has every input".into()));
    lines.extend(hints(witness).map(Into::into));
    lines.extend(witness.reproduce.iter().map(|command| format!("to reproduce: {command}")));
    lines
}

/// The statement that fails, and then the steps that make it fail.
pub(super) fn findings(witness: &Witness) -> Vec<Finding> {
    let how = match witness.replay {
        Replay::Hardware => "replayed on hardware floats",
        Replay::Software => "replayed in exact arithmetic",
        Replay::LastStep => "replayed from the exact sum before this step",
        Replay::Program => "seen in a run of the program",
    };
    let remark = Some(format!("{} ({how})", failure(witness)));
    let mut findings = vec![Finding { lead: String::new(), step: witness.citation(), remark }];
    for (index, blame) in witness.diagnosis.blames.iter().enumerate() {
        let lead = match (&blame.fault, index) {
            (Fault::Correction { .. }, 0) => "a correction is missing after ",
            (Fault::Correction { .. }, _) => "no correction makes up for it after ",
            _ => "the cause is ",
        };
        let mut step = blame.step.clone();
        // Calls that were just listed are not listed again.
        if index > 0 && step.calls().eq(findings[index].step.calls()) {
            step.frames.truncate(1);
        }
        findings.push(Finding { lead: lead.into(), step, remark: Some(fault(blame)) });
    }
    let last_step = witness.diagnosis.last_step.clone();
    findings.extend(last_step.map(|step| Finding {
        lead: "the value comes from ".into(),
        step,
        remark: None,
    }));
    findings
}

fn fault(Blame { fault, found, needed, .. }: &Blame) -> String {
    match fault {
        Fault::Rounding => format!("where the exact value {needed} rounds to {found}"),
        Fault::Quotient => format!("where the quotient is {found}, and {needed} would be right"),
        Fault::Choice => format!("where {found} is chosen, and {needed} would be right"),
        Fault::Wrap => format!("where {needed} does not fit its word, and wraps to {found}"),
        Fault::Correction { modulus } => {
            let side = if found > needed { "large" } else { "small" };
            let moduli = match (found - needed).abs().floor_quotient(modulus) {
                count if count.is_one() => "the modulus".into(),
                count => format!("{count} times the modulus"),
            };
            format!("where the result {found} is too {side} by {moduli}, {modulus}")
        }
    }
}

pub(super) fn hints(witness: &Witness) -> impl Iterator<Item = &'static str> {
    let rounding = witness.diagnosis.meant_to_round.then_some(ROUNDING_HINT);
    rounding.into_iter().chain(is_integer_division(witness).then_some(QUOTIENT_HINT))
}

/// Whether the step is a quotient that is no integer, on a line that takes an integer part.
fn is_integer_division(Witness { violation, statement, .. }: &Witness) -> bool {
    use Violation::{InexactQuotient, NotInteger};
    matches!(violation, NotInteger { .. } | InexactQuotient { rounded: None, .. })
        && ["floor(", "trunc("].iter().any(|part| statement.contains(part))
}

/// What came out, and what is right.
fn failure(witness: &Witness) -> String {
    if let Some(Mismatch { name, wrong, right, modulus }) = &witness.diagnosis.mismatch {
        let modulo = modulus.as_ref().map(|modulus| format!(" modulo {modulus}"));
        return format!("{name} is {wrong}, and should be {right}{}", modulo.unwrap_or_default());
    } else if let Some(Overstep { name, value, relation, bound }) = &witness.diagnosis.overstep {
        let should = match relation {
            Relation::Less => "less than ",
            Relation::AtMost => "at most ",
            Relation::Equal => "",
            Relation::Different => "other than ",
            Relation::AtLeast => "at least ",
            Relation::Greater => "more than ",
        };
        return format!("{name} is {value}, and should be {should}{bound}");
    }
    match &witness.violation {
        Violation::Rounds { exact, rounded } => {
            format!("the exact value {exact} rounds to {rounded}")
        }
        Violation::Overflows { exact } => format!("the exact value {exact} overflows"),
        Violation::InexactQuotient { dividend, divisor, rounded } => match rounded {
            Some(rounded) => format!("the quotient {dividend} / {divisor} rounds to {rounded}"),
            None => format!("the line's type cannot hold the quotient {dividend} / {divisor}"),
        },
        Violation::Root { radicand, rounded } => match rounded {
            Some(rounded) => format!("the square root of {radicand} rounds to {rounded}"),
            None => format!("it takes the square root of {radicand}, which is negative"),
        },
        Violation::DividesByZero => "it divides by zero".into(),
        Violation::NotInteger { exact } => format!("the value {exact} is not an integer"),
        Violation::SubSum { exact, .. } => {
            format!("{} gives {exact}, which the format cannot hold", grouping(witness))
        }
        Violation::OutOfRange { value } => format!("the value is {value}"),
        Violation::Comparison { left, right } => {
            format!("the left side is {left}, and the right side is {right}")
        }
        Violation::NotCongruent { value, polynomial } => {
            format!("the left side is {value}, and the right side is {polynomial}")
        }
        Violation::TooLarge => unreachable!("a run that gave up makes no witness"),
    }
}

fn grouping(witness: &Witness) -> String {
    match witness.diagnosis.grouping.as_slice() {
        [alone] => format!("computing {alone} by itself"),
        terms => {
            let shown = &terms[..terms.len().min(MOST_SHOWN)];
            let sum = shown.join(" + ").replace("+ -", "- ");
            match terms.len() - shown.len() {
                0 => format!("adding {sum} first"),
                more => format!("adding {sum} and {more} more terms first"),
            }
        }
    }
}

/// The inputs that the failing statement depends on, grouped by value, the rarest first,
/// and whether any was left out.
pub(super) fn inputs_by_value(witness: &Witness) -> (Vec<String>, bool) {
    let mut relevant: Vec<_> =
        witness.inputs.iter().enumerate().filter(|(_, input)| input.2).collect();
    relevant.sort_by_key(|(_, (_, value, _))| *value);
    let mut groups: Vec<_> = relevant.chunk_by(|(_, a), (_, b)| a.1 == b.1).collect();
    groups.sort_by_key(|group| (group.len(), group[0].0));
    let mut lines = Vec::new();
    for group in groups.iter().take(MOST_SHOWN) {
        let (_, (_, value, _)) = group[0];
        let names: Vec<_> =
            group.iter().take(MOST_SHOWN).map(|(_, (name, ..))| name.as_str()).collect();
        let more = match group.len() - names.len() {
            0 => String::new(),
            others => format!(" and {others} more"),
        };
        lines.push(format!("{}{more} = {value}", names.join(", ")));
    }
    (lines, groups.len() > MOST_SHOWN || groups.iter().any(|group| group.len() > MOST_SHOWN))
}
