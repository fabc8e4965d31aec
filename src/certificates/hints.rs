//! The analysis's hints as Coq terms. They name lines by how far back they are, so that
//! the same text serves wherever a piece of code recurs.

use super::lists;
use super::terms::{dyadic, list};
use crate::ranges::{
    Analysis, Atom, Division, Hint, Quantity, Script, Signed, Split, Transformation,
};
use crate::templates::render;
use crate::trace::{Id, Operand};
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

fn signed(number: &Signed, here: Id) -> String {
    match (&number.operand, number.negated) {
        (Operand::Line(id), false) => format!("(Plus {})", here - id),
        (Operand::Line(id), true) => format!("(Minus {})", here - id),
        (Operand::Literal(value), false) => format!("(Number {})", dyadic(value).join(" ")),
        (Operand::Literal(value), true) => format!("(Number {})", dyadic(&-&**value).join(" ")),
    }
}

/// A constructor with its arguments.
fn applied(name: &str, numbers: &[Signed], here: Id) -> String {
    numbers.iter().fold(name.into(), |text, number| format!("{text} {}", signed(number, here)))
}

fn quantity(quantity: &Quantity, here: Id) -> String {
    let split = |split: &Split| match split {
        Split::Veltkamp(numbers) => applied("Veltkamp", numbers, here),
        Split::Given(numbers) => applied("Given", numbers, here),
        Split::Whole(number) => format!("Whole {}", signed(number, here)),
    };
    match quantity {
        Quantity::SumError(numbers) => applied("SumError", numbers, here),
        Quantity::FastSum(numbers) => applied("FastSum", numbers, here),
        Quantity::SortedSum(numbers) => applied("SortedSum", numbers, here),
        Quantity::FirstPart(numbers) => applied("FirstPart", numbers, here),
        Quantity::SecondError(numbers) => applied("SecondError", numbers, here),
        Quantity::ProductError(numbers) => applied("ProductError", numbers, here),
        Quantity::Head(bits, x) => format!("Head {bits} ({})", split(x)),
        Quantity::Tail(bits, x) => format!("Tail {bits} ({})", split(x)),
        Quantity::Partial(bits, [x, y], which) => {
            format!("Partial {bits} ({}) ({}) {which:?}", split(x), split(y))
        }
        Quantity::Excess(bits, [x, y], h, stage) => {
            format!(
                "Excess {bits} ({}) ({}) {} After{stage:?}",
                split(x),
                split(y),
                signed(h, here)
            )
        }
    }
}

fn transformation(transformation: &Transformation, here: Id) -> String {
    match transformation {
        Transformation::Is(which) => format!("Is ({})", quantity(which, here)),
        Transformation::IsOpposite(which) => format!("IsOpposite ({})", quantity(which, here)),
        Transformation::Complements(other) => format!("Complements {}", here - other),
        Transformation::EitherError(numbers) => applied("EitherError", numbers, here),
        Transformation::Quotient => "Quotient".into(),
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
        Hint::Divides(Division { quotient, remainder }, proofs) => {
            let [below, above] = proofs.each_ref().map(|proof| script(proof, here));
            format!("Divides {} {} ({below}) ({above})", here - quotient, here - remainder)
        }
        Hint::Other(other) => format!("Other ({})", transformation(other, here)),
    }
}

/// Defines `hints`, with each distinct list of hints named once.
pub(super) fn define(analysis: &Analysis) -> String {
    let other = if analysis.has_transformations() { "transformation" } else { "Empty_set" };
    let ty = format!("list (hint {other})");
    let (mut distinct, mut numbers) = (Vec::new(), HashMap::new());
    let mut numbered = |(id, hints): &(Id, Vec<Hint>)| {
        let text = list(hints.iter().map(|each| hint(each, *id)));
        let number = numbers.entry(text).or_insert_with_key(|text| {
            distinct.push(text.clone());
            distinct.len()
        });
        (*id, *number)
    };
    let uses: Vec<_> = analysis.hints.iter().map(&mut numbered).collect();
    let uses =
        lists::define("hints", &format!("(positive * {ty})"), &uses, |(id, which), number| {
            format!("pair {}%positive hint{which}", number.line(*id))
        });
    render("coq/hints.v", &json!({ "distinct": distinct, "type": ty, "uses": uses }))
}
