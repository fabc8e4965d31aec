//! A report in words.

use super::{Outcome, Report};
use crate::counterexample::{Blame, Mismatch, Miss, Replay, Witness};
use crate::trace::Violation;
use std::fmt;

/// How many ranges, and how many groups of inputs, a person is shown. The JSON has all.
const MOST_SHOWN: usize = 6;
const WORDS_AT_EACH_END: usize = 11;

const ROUNDING_HINT: &str = "if this step is meant to round, write `~=` in place of `=` \
    (in Rust and C++, call `rounded_mul` or its kin)";
const QUOTIENT_HINT: &str = "each step of an `int` line must be an integer; write \
    `(a - mod(a, m)) / m` for `floor(a / m)`, and the same with `fmod` for `trunc`";

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.verdict())?;
        self.details().iter().try_for_each(|line| write!(f, "\n  {line}"))
    }
}

impl Report {
    /// Adds to an undecided report what the search learnt without finding a witness.
    pub(crate) fn noting(mut self, miss: Miss) -> Self {
        let Outcome::Undecided { reason, .. } = &mut self.outcome else { return self };
        if let Some(count) = miss.tried_all {
            *reason += &format!(
                ", and all {count} were tried: the trace is right on every input, but has no proof"
            );
        }
        if miss.rejected > 0 {
            *reason += &format!(
                "; the trace fails on some inputs, but the program broke no claim on the {} \
                 that it was given",
                miss.rejected
            );
        }
        self
    }

    /// What there is to say beyond the verdict, a line at a time.
    pub(crate) fn details(&self) -> Vec<String> {
        let log_line = |log: &Option<std::path::PathBuf>| {
            log.as_ref().map(|path| format!("the prover's log is {}", path.display()))
        };
        match &self.outcome {
            Outcome::Proved { ranges, .. } if ranges.len() > MOST_SHOWN => {
                let widest = ranges.iter().max_by_key(|proved| proved.range.magnitude());
                widest
                    .iter()
                    .map(|widest| format!("the widest of {} ranges: {widest}", ranges.len()))
                    .collect()
            }
            Outcome::Proved { ranges, .. } => ranges.iter().map(ToString::to_string).collect(),
            Outcome::Refuted(witness) => refutation(witness),
            Outcome::Undecided { reason, step, log, .. } => {
                let step =
                    step.iter().map(|step| located(&step.statement, step.location.as_deref()));
                step.chain([reason.clone()]).chain(log_line(log)).collect()
            }
            Outcome::Error { message, log, .. } => {
                [message.clone()].into_iter().chain(log_line(log)).collect()
            }
        }
    }
}

pub(super) fn located(statement: &str, location: Option<&str>) -> String {
    let statement = abridged(statement);
    location.map_or(statement.clone(), |location| format!("{location}: {statement}"))
}

/// An assertion about a dot product can have thousands of terms.
fn abridged(statement: &str) -> String {
    let words: Vec<_> = statement.split(' ').collect();
    if words.len() <= 3 * WORDS_AT_EACH_END {
        return statement.into();
    }
    let (start, end) = (&words[..WORDS_AT_EACH_END], &words[words.len() - WORDS_AT_EACH_END..]);
    format!("{} ... {}", start.join(" "), end.join(" "))
}

impl fmt::Display for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&refutation(self).join("\n"))
    }
}

fn refutation(witness: &Witness) -> Vec<String> {
    let how = match witness.replay {
        Replay::Hardware => "replayed on hardware floats",
        Replay::Software => "replayed in exact arithmetic",
        Replay::LastStep => "replayed from the exact sum before this step",
        Replay::Program => "seen in a run of the program",
    };
    let mut lines = vec![
        located(&witness.statement, witness.location.as_deref()),
        format!("{} ({how})", failure(witness)),
    ];
    if let Some(Mismatch { name, wrong, right }) = &witness.diagnosis.mismatch {
        lines.push(format!("{name} is {wrong}, and should be {right}"));
    }
    if let Some(Blame { statement, location, exact, rounded }) = &witness.diagnosis.blame {
        lines.push(format!("the cause is {}", located(statement, location.as_deref())));
        lines.push(format!("where the exact value {exact} rounds to {rounded}"));
    }
    lines.extend(inputs_that_matter(witness));
    lines.extend(witness.diagnosis.meant_to_round.then(|| ROUNDING_HINT.into()));
    lines.extend(is_integer_division(witness).then(|| QUOTIENT_HINT.into()));
    lines.extend(witness.reproduce.iter().map(|command| format!("to reproduce: {command}")));
    lines
}

/// Whether the step is a quotient that is no integer, on a line that takes an integer part.
fn is_integer_division(Witness { violation, statement, .. }: &Witness) -> bool {
    use Violation::{InexactQuotient, NotInteger};
    matches!(violation, NotInteger { .. } | InexactQuotient { rounded: None, .. })
        && ["floor(", "trunc("].iter().any(|part| statement.contains(part))
}

fn failure(witness: &Witness) -> String {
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
            format!("the value is {value}, and the polynomial is {polynomial}")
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

/// The inputs that the failing statement depends on, grouped by value, the rarest first.
fn inputs_that_matter(witness: &Witness) -> Vec<String> {
    let mut relevant: Vec<_> = witness.inputs.iter().filter(|(_, _, matters)| *matters).collect();
    relevant.sort_by_key(|(_, value, _)| *value);
    let mut groups: Vec<_> = relevant.chunk_by(|a, b| a.1 == b.1).collect();
    groups.sort_by_key(|group| group.len());
    let mut lines = Vec::new();
    for group in groups.iter().take(MOST_SHOWN) {
        let names: Vec<_> = group.iter().take(MOST_SHOWN).map(|(name, ..)| name.as_str()).collect();
        let more = match group.len() - names.len() {
            0 => String::new(),
            others => format!(" and {others} more"),
        };
        lines.push(format!("with {}{more} = {}", names.join(", "), group[0].1));
    }
    if groups.len() > MOST_SHOWN || groups.iter().any(|group| group.len() > MOST_SHOWN) {
        lines.push("the JSON report has every input".into());
    }
    lines
}
