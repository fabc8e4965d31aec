//! What is wrong or doubtful in a harness, as its trace shows.

use super::Failure;
use super::cell::Cell;
use super::log::Marks;
use crate::trace::{Statement, Trace};
use std::collections::HashSet;

const NAMES_NO_CELL: &str = "names no input or output, so it says nothing about the code; write \
    the names of the cells in it, and not their values";

/// Refuses a claim that names no cell, and gives the warnings. `trace` has these `marks`.
pub(crate) fn review(trace: &Trace, marks: &Marks) -> Result<Vec<String>, Failure> {
    let cells = || marks.inputs.iter().map(|(cell, _)| cell).chain(&marks.outputs);
    let stems: HashSet<_> = cells().filter_map(|cell| cell.name.split('[').next()).collect();
    let is_assertion = |(_, statement): &(_, &Statement)| matches!(statement, Statement::Assert(_));
    let stated: HashSet<_> =
        trace.statements().filter(is_assertion).filter_map(|(id, _)| trace.location(id)).collect();
    let mut warnings = Vec::new();
    for (claim, origin) in &marks.claims {
        let mut words = claim.split('#').take(1).flat_map(|text| text.split(is_between_words));
        if !words.any(|word| stems.contains(word)) {
            return Err(Failure::unmodelled(format!("{origin}: `{claim}` {NAMES_NO_CELL}")));
        } else if !stated.contains(origin) {
            warnings.push(format!("{origin}: `{claim}` claims nothing at this size"));
        }
    }

    // The steps of the code end with the last output. The lines after it compute the claims.
    let outputs: HashSet<_> = marks.output_names().collect();
    let last = trace.steps().filter(|&(id, _)| outputs.contains(trace.name(id))).last();
    let count = last.map_or(0, |(id, _)| id + 1);
    if !trace.statements().skip(count).any(|line| is_assertion(&line)) {
        return Err(Failure::unmodelled(format!(
            "there is nothing to prove: {}",
            warnings.join("; ")
        )));
    }
    let (mut is_read, mut varies) = (vec![false; count], vec![false; count]);
    for (id, statement) in trace.statements().take(count) {
        varies[id] = matches!(statement, Statement::Input { .. });
        statement
            .for_each_read(|read| (is_read[read], varies[id]) = (true, varies[id] | varies[read]));
    }
    let lacking = |flags: &[bool]| -> HashSet<_> {
        (0..count).filter(|&id| !flags[id]).map(|id| trace.name(id)).collect()
    };
    let (unread, fixed) = (lacking(&is_read), lacking(&varies));
    let unread = marks.inputs.iter().map(|(cell, _)| cell).filter(|c| unread.contains(&*c.name));
    let fixed = marks.outputs.iter().filter(|cell| fixed.contains(&*cell.name));
    warnings.extend(by_mark(unread, "is never read, or reaches no output"));
    warnings.extend(by_mark(fixed, "depends on no input"));
    Ok(warnings)
}

fn is_between_words(c: char) -> bool {
    !c.is_ascii_alphanumeric() && c != '_'
}

/// One warning for each line of the harness that marks any of these cells.
fn by_mark<'a>(cells: impl Iterator<Item = &'a Cell>, problem: &str) -> Vec<String> {
    let mut firsts: Vec<(&Cell, usize)> = Vec::new();
    for cell in cells {
        match firsts.iter_mut().find(|(first, _)| first.origin == cell.origin) {
            Some((_, others)) => *others += 1,
            None => firsts.push((cell, 0)),
        }
    }
    let warning = |(cell, others): (&Cell, usize)| match others {
        0 => cell.problem(problem).message,
        _ => format!("{}; the same goes for {others} more of this mark", cell.problem(problem)),
    };
    firsts.into_iter().map(warning).collect()
}
