//! The comment in which a script says which operations of the trace it covers.

use crate::trace::{Id, Trace};

const WIDTH: usize = 90;

/// Lines of text that name every step in `ids`, abridging regular runs.
pub(super) fn describe(trace: &Trace, ids: &[Id]) -> Vec<String> {
    // An assertion may rest on a step's obligation too, but has no name.
    let ids: Vec<Id> =
        ids.iter().copied().filter(|&id| trace.statement(id).ty().is_some()).collect();
    let (mut phrases, mut rest) = (Vec::new(), &ids[..]);
    while let [first, others @ ..] = rest {
        let stride = others.first().map_or(0, |second| second - first);
        let length = 1 + rest.windows(2).take_while(|pair| pair[1] - pair[0] == stride).count();
        let (run, after) = rest.split_at(if length > 3 { length } else { 1 });
        phrases.push(match run {
            [first, second, .., last] => {
                let [first, second, last] = [first, second, last].map(|&id| trace.name(id));
                format!("{first}, {second}, ..., {last}")
            }
            _ => trace.name(*first).to_owned(),
        });
        rest = after;
    }
    let mut lines = vec![format!("Covers {} of the {} operations:", ids.len(), trace.operations())];
    for (index, phrase) in phrases.iter().enumerate() {
        let phrase = if index + 1 == phrases.len() { phrase.clone() } else { format!("{phrase};") };
        match lines.last_mut() {
            Some(line) if line.len() + phrase.len() < WIDTH => *line += &format!(" {phrase}"),
            _ => lines.push(format!("  {phrase}")),
        }
    }
    lines
}
