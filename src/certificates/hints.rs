//! The analysis's hints as Coq terms. They name lines by how far back they are, so that
//! the same text serves wherever a piece of code recurs.

use super::lists;
use super::terms::{dyadic, list};
use crate::ranges::{Atom, Hint, Script};
use crate::templates::render;
use crate::trace::Id;
use serde_json::json;
use std::collections::HashMap;

fn atom(atom: Atom, here: Id) -> String {
    format!("({:?}, {})", atom.kind, here - atom.line())
}

fn script(whole: &Script, here: Id) -> String {
    let next = |next: &Script| match next {
        Script::Evaluate => script(next, here),
        _ => format!("({})", script(next, here)),
    };
    let both = |scripts: &[Script; 2]| scripts.each_ref().map(next).join(" ");
    match whole {
        Script::Evaluate => "Evaluate".into(),
        Script::Both(scripts) => format!("Both {}", both(scripts)),
        Script::Then(how, id, rest) => format!("{how:?} {} {}", here - id, next(rest)),
        Script::Split(id, scripts) => format!("Split {} {}", here - id, both(scripts)),
        Script::Use(back, factor, rest) => {
            format!("Use {back} {} {}", dyadic(factor).join(" "), next(rest))
        }
        Script::Absurd(rest) => format!("Absurd {}", next(rest)),
        Script::Ends(id, rest) => format!("Ends {} {}", here - id, next(rest)),
        Script::Corner(x, rest) => {
            format!("Corner {:?} {} {}", x.kind, here - x.line(), next(rest))
        }
        Script::Factor(x, rest) => {
            format!("Factor {:?} {} {}", x.kind, here - x.line(), next(rest))
        }
        Script::Part(atoms, scripts) => {
            format!("Part {} {}", list(atoms.iter().map(|&x| atom(x, here))), both(scripts))
        }
        Script::Multiple(step, rest) => {
            format!("Multiple {} {}", dyadic(step).join(" "), next(rest))
        }
    }
}

fn hint(hint: &Hint, here: Id) -> String {
    match hint {
        Hint::Bound(proof) => format!("Bound ({})", script(proof, here)),
        Hint::Equals(same, proof) => {
            let terms = same.terms().iter().rev().map(|term| {
                let atoms = list(term.atoms.iter().map(|&x| atom(x, here)));
                format!("({}, {atoms})", dyadic(&term.coefficient).join(", "))
            });
            format!("Equals {} ({})", list(terms), script(proof, here))
        }
        Hint::Repeats(old) => format!("Repeats {}", here - old),
    }
}

/// Defines `hints`, with each distinct list of hints named once.
pub(super) fn define(hints: &[(Id, Vec<Hint>)]) -> String {
    let (mut distinct, mut numbers) = (Vec::new(), HashMap::new());
    let mut numbered = |(id, hints): &(Id, Vec<Hint>)| {
        let text = list(hints.iter().map(|each| hint(each, *id)));
        let number = numbers.entry(text).or_insert_with_key(|text| {
            distinct.push(text.clone());
            distinct.len()
        });
        (*id, *number)
    };
    let uses: Vec<_> = hints.iter().map(&mut numbered).collect();
    let uses = lists::define("hints", "(positive * list hint)", &uses, |(id, which), number| {
        format!("pair {}%positive hint{which}", number.line(*id))
    });
    render("coq/hints.v", &json!({ "distinct": distinct, "uses": uses }))
}
