//! One case for every size with every modulus.

use super::program::Template;
use super::values::MOST_CASES;
use crate::error::{Result, refuse};
use crate::process::Invocation;

/// A size and a modulus, each of which a case may be without.
pub(super) type Point = (Option<u128>, Option<u128>);

/// A list that is not given counts as one `None`.
pub(super) fn grid(sizes: Option<&[u128]>, moduli: Option<&[u128]>) -> Result<Vec<Point>> {
    let [sizes, moduli] = [sizes, moduli]
        .map(|list| list.map_or(vec![None], |list| list.iter().copied().map(Some).collect()));
    if sizes.len() * moduli.len() > MOST_CASES {
        refuse!("--n and --p make over {MOST_CASES} cases together; choose fewer");
    }
    Ok(sizes.iter().flat_map(|&n| moduli.iter().map(move |&p| (n, p))).collect())
}

/// The runs of a program. If its arguments hold neither `{n}` nor `{p}`, those that are given
/// are added at the end.
pub(super) fn of_program(
    invocation: Invocation,
    sizes: Option<&[u128]>,
    moduli: Option<&[u128]>,
) -> Result<(Template, Vec<Point>)> {
    let slots = [("n", sizes.is_some()), ("p", moduli.is_some())];
    let given = slots.iter().filter_map(|&(slot, is_given)| is_given.then_some(slot));
    let template = Template::of(invocation).implying(given);
    for (slot, is_given) in slots {
        match (is_given, template.has(slot)) {
            (true, false) => {
                refuse!("--{slot} has no use; write {{{slot}}} among the program's arguments")
            }
            (false, true) => refuse!("the program's arguments hold {{{slot}}}; give --{slot}"),
            _ => {}
        }
    }
    Ok((template, grid(sizes, moduli)?))
}
