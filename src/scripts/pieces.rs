//! The Gappa script of each piece of a trace, in the trace's own names.

use super::Script;
use super::gappa::{self, expression};
use crate::case::Case;
use crate::files::TextFile;
use crate::numbers::{IBig, bit_length};
use crate::obligations::{Piece, squared};
use crate::ranges::Analysis;
use crate::trace::{Id, Operand, Trace};
use serde_json::{Value, json};
use std::collections::{HashMap, HashSet};

/// The names that Gappa's language has a use for.
const RESERVED: &str = "in not sqrt fma int float fixed add_rel sub_rel mul_rel fma_rel float80x \
    homogen80x homogen80x_init ieee_32 ieee_64 ieee_128 x86_80 zr aw dn up od ne no nz na nd nu";

/// One script for each piece. `numbered` gives the name of a file from its place and its stem.
pub(super) fn scripts(
    case: &Case,
    analysis: &Analysis,
    pieces: &[Piece],
    numbered: impl Fn(usize, &str) -> String,
) -> Vec<Script> {
    let trace = case.trace().expect("a case with pieces has a trace");
    let operations = trace.operations();
    let unknowns: HashMap<_, _> = case.unknowns().into_iter().collect();
    let (mut proved_in, mut steps_before) = (HashMap::<Id, String>::new(), 0);
    let script = |(place, piece): (usize, &Piece)| {
        let result = piece.result();
        let mut names = Names { trace, chosen: HashMap::new(), taken: HashSet::new() };
        let steps: Vec<_> = piece.steps.iter().map(|&id| names.step(id)).collect();
        let hypothesis = |(place, &id): (usize, &Id)| {
            let occurrence = piece.given[..place].iter().filter(|&&other| other == id).count();
            json!({
                "name": names.of(id, occurrence),
                "range": analysis.known(id).range().to_string(),
                "unknown": unknowns.get(&id),
                "script": proved_in.get(&id),
                "again": (occurrence > 0).then(|| names.of(id, 0)),
            })
        };
        let given: Vec<Value> = piece.given.iter().enumerate().map(hypothesis).collect();
        let fields = json!({
            "result": names.of(result, 0),
            "unknown": unknowns.get(&result),
            "first": steps_before + 1,
            "last": steps_before + steps.len(),
            "operations": operations,
            "steps": steps,
            "given": given,
            "range": piece.bound.range.to_string(),
        });
        let stem = unknowns.get(&result).cloned().unwrap_or_else(|| names.of(result, 0));
        let name = numbered(place, &format!("{stem:.60}.g"));
        let bits = 2 * bit_length(&case.format.limit());
        let text = gappa::script("gappa/piece.g", case, case.format, bits, fields);
        proved_in.insert(result, name.clone());
        steps_before += piece.steps.len();
        Script { file: TextFile::new(name, text), hints: 0, first_step: Some(result) }
    };
    pieces.iter().enumerate().map(script).collect()
}

/// The variables of one script. A step that reads a line twice, unless to square it, has a
/// variable for each occurrence.
struct Names<'a> {
    trace: &'a Trace,
    /// By line and occurrence.
    chosen: HashMap<(Id, usize), String>,
    taken: HashSet<String>,
}

impl Names<'_> {
    /// The trace's name as far as Gappa's syntax allows: `a[3][1]` is `a_3_1`.
    fn of(&mut self, id: Id, occurrence: usize) -> String {
        let Self { trace, chosen, taken } = self;
        let choose = || {
            let plain = trace.name(id).replace(']', "");
            let mut name = plain.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
                name.insert(0, 'v');
            }
            while RESERVED.split_whitespace().any(|word| word == name) || taken.contains(&name) {
                name.push('_');
            }
            taken.insert(name.clone());
            name
        };
        chosen.entry((id, occurrence)).or_insert_with(choose).clone()
    }

    fn step(&mut self, id: Id) -> String {
        let op = self.trace.op(id).expect("a piece holds steps");
        let (mut read, is_square) = (Vec::new(), squared(op).is_some());
        let written = op.map(|operand| match operand {
            Operand::Literal(value) => literal(&value.floor()),
            &Operand::Line(line) => {
                let before = read.iter().filter(|&&other| other == line).count();
                read.push(line);
                self.of(line, before.saturating_sub(is_square.into()))
            }
        });
        format!("{} = {}", self.of(id, 0), expression(written).expect("it is a sum or a product"))
    }
}

/// In parentheses if a sign before it could be read as its own.
fn literal(value: &IBig) -> String {
    if *value < IBig::ZERO { format!("({value})") } else { value.to_string() }
}
