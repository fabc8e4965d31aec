//! The analysis's hints as Coq terms. They name lines by how far back they are, so that
//! the same text serves wherever a piece of code recurs.

#[cfg(test)]
mod tests;

use super::lists;
use super::terms::{dyadic, integer, list};
use crate::ranges::{
    Analysis, Atom, Derivation, Hint, Law, Premise, Quantity, Refutation, Signed, Split, Terms,
    Transformation,
};
use crate::templates::render;
use crate::trace::{Id, Operand};
use serde_json::json;
use std::collections::HashMap;

fn atom(atom: Atom, here: Id) -> String {
    format!("({:?}, {})", atom.kind, here - atom.line())
}

fn atoms(atoms: &[Atom], here: Id) -> String {
    list(atoms.iter().map(|&x| atom(x, here)))
}

fn lines(lines: &[Id], here: Id) -> String {
    list(lines.iter().map(|id| (here - id).to_string()))
}

fn terms(terms: &Terms, here: Id) -> String {
    let each = terms.terms().iter().rev();
    list(
        each.map(|t| format!("({}, {})", dyadic(&t.coefficient).join(", "), atoms(&t.atoms, here))),
    )
}

fn law(law: &Law, here: Id) -> String {
    match law {
        Law::Always(id) => format!("Always {}", here - id),
        Law::Choice(id) => format!("Choice {}", here - id),
        Law::RelativeError(id) => format!("RelativeError {}", here - id),
        Law::Fitting(id) => format!("Fitting {}", here - id),
        Law::Order(id, other) => format!("Order {} {}", here - id, here - other),
        Law::Cut(p) => format!("Cut {}", terms(p, here)),
    }
}

fn premise(whole: &Premise, here: Id) -> String {
    match whole {
        Premise::Low(factors) => format!("(Low {})", atoms(factors, here)),
        Premise::High(factors) => format!("(High {})", atoms(factors, here)),
        Premise::Assumed(depth, index) => format!("(Assumed {depth} {index})"),
        Premise::Times(both) => {
            format!("(Times {} {})", premise(&both[0], here), premise(&both[1], here))
        }
    }
}

fn refutation(whole: &Refutation, here: Id) -> String {
    match whole {
        Refutation::Sum(parts) => parts.iter().rfold("Negative".into(), |rest, (factor, part)| {
            format!("Adding {} {} ({rest})", dyadic(factor).join(" "), premise(part, here))
        }),
        Refutation::ByCases(by, each) => {
            format!(
                "ByCases ({}) {}",
                law(by, here),
                list(each.iter().map(|r| refutation(r, here)))
            )
        }
    }
}

fn derivation(whole: &Derivation, here: Id) -> String {
    let next = |next: &Derivation| match next {
        Derivation::Evaluate => derivation(next, here),
        _ => format!("({})", derivation(next, here)),
    };
    let both = |derivations: &[Derivation; 2]| derivations.each_ref().map(next).join(" ");
    match whole {
        Derivation::Evaluate => "Evaluate".into(),
        Derivation::Both(derivations) => format!("Both {}", both(derivations)),
        Derivation::Then(how, id, rest) => format!("{how:?} {} {}", here - id, next(rest)),
        Derivation::Ends(id, rest) => format!("Ends {} {}", here - id, next(rest)),
        Derivation::Corner(x, rest) => {
            format!("Corner {:?} {} {}", x.kind, here - x.line(), next(rest))
        }
        Derivation::Factor(x, rest) => {
            format!("Factor {:?} {} {}", x.kind, here - x.line(), next(rest))
        }
        Derivation::Part(chosen, derivations) => {
            format!("Part {} {}", atoms(chosen, here), both(derivations))
        }
        Derivation::Split(border, derivations) => format!(
            "Split {} {:?} {} {} {}",
            here - border.line,
            border.relation,
            dyadic(&border.value).join(" "),
            lines(&border.cone, here),
            both(derivations)
        ),
        Derivation::Linear(certificate) => {
            let limits = certificate.limits.iter().map(|limit| {
                let side = if limit.is_upper { "Below" } else { "Above" };
                format!(
                    "{side} {} ({})",
                    dyadic(&limit.value).join(" "),
                    refutation(&limit.refutation, here)
                )
            });
            format!("Linear {} {}", atoms(&certificate.unfolded, here), list(limits))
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
        Hint::Bound(proof) => format!("Bound ({})", derivation(proof, here)),
        Hint::Equals(same, proof) => {
            format!("Equals {} ({})", terms(same, here), derivation(proof, here))
        }
        Hint::Repeats(old) => format!("Repeats {}", here - old),
        Hint::Every(how) => {
            format!("Every {} {}", lines(&how.cone, here), lines(&how.halved, here))
        }
        Hint::Residue(modulus) => format!("Residue {}", integer(modulus)),
        Hint::Transformation(which) => format!("Transformation ({})", transformation(which, here)),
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
