//! Long lists, written so that Coq reads them quickly.
//!
//! Reading the trace is most of Coq's work, and its cost is in numerals,
//! parentheses and implicit arguments. So a shape that recurs is defined once, line
//! numbers are written with the names in `coq/Compact.v`, and items go eight at a time.

use super::terms::{self, Numbering};
use crate::templates::render;
use crate::trace::Id;
use serde_json::{Value, json};
use std::collections::HashMap;

/// A list is defined in parts of this length; a shorter one is written plainly.
const PART: usize = 128;
/// A shape that is rarer than this, or has more parameters, is not worth a definition.
const FEWEST_USES: usize = 3;
const MOST_PARAMETERS: usize = 64;

pub(super) fn is_long(items: usize) -> bool {
    items > PART
}

/// A line's number as `P2 _12 _34`, with `digit` writing each pair of digits.
fn compactly(id: Id, mut digit: impl FnMut(String) -> String) -> String {
    let pairs = (id + 1).ilog10() / 2 + 1;
    let pair =
        |place| format!(" {}", digit(format!("_{:02}", (id + 1) / 100usize.pow(place) % 100)));
    format!("(P{pairs}{})", (0..pairs).rev().map(pair).collect::<String>())
}

/// Defines `name` as the list of `items`, each of which `write` turns into a `type_name`.
pub(super) fn define<T>(
    name: &str,
    type_name: &str,
    items: &[T],
    write: impl Fn(&T, Numbering) -> String,
) -> String {
    let mut fields = json!({ "name": name, "type": type_name, "parts": [] });
    if items.is_empty() {
        return String::new();
    } else if !is_long(items.len()) {
        fields["items"] = items.iter().map(|item| write(item, &mut terms::plainly)).collect();
        return render("coq/list.v", &fields);
    }
    let abstracted = |item: &T| {
        let mut digits = Vec::new();
        let mut parameter = |pair| {
            digits.push(pair);
            format!("d{}", digits.len())
        };
        (write(item, &mut |id| compactly(id, &mut parameter)), digits)
    };
    let abstracted: Vec<_> = items.iter().map(abstracted).collect();
    let mut uses: HashMap<&str, usize> = HashMap::new();
    abstracted.iter().for_each(|(shape, _)| *uses.entry(shape).or_default() += 1);

    let (mut names, mut shapes, mut terms) = (HashMap::new(), Vec::new(), Vec::new());
    for (item, (shape, digits)) in items.iter().zip(&abstracted) {
        if uses[shape.as_str()] < FEWEST_USES || digits.len() > MOST_PARAMETERS {
            terms.push(format!("({})", write(item, &mut |id| compactly(id, |pair| pair))));
            continue;
        }
        let shape_name = names.entry(shape).or_insert_with(|| {
            let name = format!("{}{}", &name[..2], shapes.len() + 1);
            let parameters: Vec<_> = (1..=digits.len()).map(|i| format!("d{i}")).collect();
            shapes.push(json!({ "name": name, "parameters": parameters, "term": shape }));
            name
        });
        terms.push(match digits.is_empty() {
            true => shape_name.clone(),
            false => format!("({shape_name} {})", digits.join(" ")),
        });
    }
    let part = |terms: &[String]| {
        let (groups, others) = terms.as_chunks::<8>();
        json!({ "groups": groups.iter().map(|group| group.join(" ")).collect::<Value>(), "others": others })
    };
    (fields["shapes"], fields["parts"]) = (shapes.into(), terms.chunks(PART).map(part).collect());
    render("coq/list.v", &fields)
}
