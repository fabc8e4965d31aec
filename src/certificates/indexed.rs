//! A trace as a Coq list, with its long claims in the words of `coq/Indexed.v`.
//!
//! A user's name gets a prime, as in `x'`, so that it can hide no name of the library.

use super::{lists, terms};
use crate::numbers::IBig;
use crate::templates::render;
use crate::trace::indexed::{Array, Clause, Formula, Indexed, IndexedClaim, Operator, Root, Test};
use crate::trace::{Id, Trace};
use serde_json::{Value, json};
use std::ops::Range;

/// Defines `kernel`.
pub(super) fn define_kernel(trace: &Trace) -> String {
    let steps = |name: &str, lines: Range<Id>| {
        lists::define(name, "statement", &trace.lines()[lines], |line, number| {
            terms::statement(&line.statement, trace.format(), number)
        })
    };
    let (indexed, end) = (trace.indexed(), trace.lines().len());
    if indexed.claims.is_empty() {
        return steps("kernel", 0..end);
    }
    let writer = Writer::new(indexed);
    let (mut parts, mut lists, mut claims, mut next) = (vec![], String::new(), vec![], 0);
    for (number, claim) in (1..).zip(indexed.claims.iter().map(Some).chain([None])) {
        let before = next..claim.map_or(end, |claim| claim.lines.start);
        if !before.is_empty() {
            parts.push(format!("lines{number}"));
            lists += &steps(&format!("lines{number}"), before);
        }
        let Some(claim) = claim else { break };
        parts.push(format!("claim{number}"));
        claims.push(json!({ "name": format!("claim{number}"), "term": writer.claim(claim) }));
        next = claim.lines.end;
    }
    let arrays =
        (1..).zip(&indexed.arrays).map(|(number, (name, items))| array(number, name, items));
    let root = |root: &&Root| {
        let [base, modulus] = [&root.base, &root.modulus].map(|x| writer.argument(x));
        format!("{base} {modulus} {}", root.period)
    };
    let fields = json!({
        "lists": lists,
        "arrays": arrays.collect::<Vec<_>>(),
        "roots": writer.roots.iter().map(root).collect::<Vec<_>>(),
        "claims": claims,
        "parts": parts,
    });
    render("coq/indexed.v", &fields)
}

/// `first + strides[0] * i1 + ...`, less what adds nothing.
fn affine(first: &IBig, strides: &[IBig]) -> String {
    let moves = (1..).zip(strides).filter(|(_, stride)| !stride.is_zero());
    let moves = moves.map(|(k, stride)| match stride.is_one() {
        true => format!("i{k}"),
        false => format!("{} * i{k}", terms::integer(stride)),
    });
    let mut parts: Vec<_> = moves.collect();
    if parts.is_empty() || !first.is_zero() {
        parts.insert(0, terms::integer(first));
    }
    parts.join(" + ")
}

/// The item at indices of zero and the stride of each index, if those give every item.
fn strides(Array { items, .. }: &Array) -> Option<(IBig, Vec<IBig>)> {
    let (start, first) = items.first_key_value()?;
    let stride = |k: usize| {
        let is_along = |key: &[u64]| (0..key.len()).all(|n| (key[n] == start[n]) != (n == k));
        let next = items.iter().find(|(key, _)| is_along(key));
        next.map_or(IBig::ZERO, |(key, item)| (item - first) / (key[k] - start[k]))
    };
    let strides: Vec<_> = (0..start.len()).map(stride).collect();
    let offset = |key: &[u64]| key.iter().zip(&strides).map(|(&i, step)| step * i).sum::<IBig>();
    let origin = first - offset(start);
    items.iter().all(|(key, item)| &origin + offset(key) == *item).then_some((origin, strides))
}

/// What the template needs to define an array: by a formula if it can, and else by a table.
fn array(number: usize, name: &str, array: &Array) -> Value {
    // Coq counts lines from 1.
    let (shift, extents) = (IBig::from(array.holds_lines), array.extents());
    let mut fields = json!({ "name": name, "holds_lines": array.holds_lines, "table": "" });
    fields["indices"] = (1..=extents.len()).map(|k| format!("i{k}")).collect();
    if let Some((origin, strides)) = strides(array) {
        fields["item"] = affine(&(origin + shift), &strides).into();
        return fields;
    }
    let rows: Vec<u128> = (1..=extents.len()).map(|k| extents[k..].iter().product()).collect();
    let mut table = vec![IBig::ZERO; extents.iter().product::<u128>() as usize];
    for (key, item) in &array.items {
        let place: u128 = key.iter().zip(&rows).map(|(&index, row)| u128::from(index) * row).sum();
        table[place as usize] = item + &shift;
    }
    let list =
        lists::define(&format!("items{number}"), "Z", &table, |item, _| terms::integer(item));
    let place = affine(&IBig::ZERO, &rows.into_iter().map(IBig::from).collect::<Vec<_>>());
    (fields["table"], fields["number"]) = (list.into(), number.into());
    fields["item"] = format!("item{number} ({place})").into();
    fields
}

struct Writer<'a> {
    indexed: &'a Indexed,
    /// Each has its table of powers, numbered from 1.
    roots: Vec<&'a Root>,
}

impl<'a> Writer<'a> {
    fn new(indexed: &'a Indexed) -> Self {
        let mut roots = Vec::new();
        for formula in indexed.claims.iter().flat_map(IndexedClaim::formulas) {
            match formula {
                Formula::ModularPower(root, _) if !roots.contains(&&**root) => roots.push(&**root),
                _ => {}
            }
        }
        Self { indexed, roots }
    }

    fn is_line(&self, formula: &Formula) -> bool {
        matches!(formula, Formula::Item(name, _) if self.indexed.arrays[name].holds_lines)
    }

    fn is_integer(&self, formula: &Formula) -> bool {
        !formula.parts().into_iter().any(|x| self.is_line(x) || matches!(x, Formula::Sum(..)))
    }

    /// An integer, or the item of an array of lines.
    fn term(&self, formula: &Formula) -> String {
        let applied = |function: String, arguments: &[Formula]| {
            arguments.iter().fold(function, |text, x| format!("{text} {}", self.argument(x)))
        };
        match formula {
            Formula::Number(value) => terms::integer(value),
            Formula::Variable(name) => format!("{name}'"),
            Formula::Item(name, indices) => applied(format!("{name}'"), indices),
            Formula::Negation(operand) => format!("- {}", self.argument(operand)),
            Formula::Binary(operator, operands) => {
                let sign = match operator {
                    Operator::Add => "+",
                    Operator::Sub => "-",
                    Operator::Mul => "*",
                    Operator::Quotient => "/",
                    Operator::Remainder => "mod",
                    Operator::Power => "^",
                    Operator::BitReversal => return applied("bitrev".into(), &operands[..]),
                };
                format!("{} {sign} {}", self.argument(&operands[0]), self.argument(&operands[1]))
            }
            Formula::ModularPower(root, exponent) => {
                let number = self.roots.iter().take_while(|&&other| *other != **root).count() + 1;
                format!("power{number} {}", self.argument(exponent))
            }
            Formula::Sum(..) => unreachable!("the reader keeps no sum that stands for an integer"),
        }
    }

    fn argument(&self, formula: &Formula) -> String {
        let term = self.term(formula);
        if term.contains(' ') { format!("({term})") } else { term }
    }

    fn operand(&self, formula: &Formula) -> String {
        match self.is_line(formula) {
            true => self.term(formula),
            false => format!("Integer {}", self.argument(formula)),
        }
    }

    /// The factors of a formula that has no sum of lines in it.
    fn factors(&self, formula: &Formula) -> Option<Vec<String>> {
        match formula {
            _ if self.is_line(formula) || self.is_integer(formula) => {
                Some(vec![self.operand(formula)])
            }
            Formula::Binary(Operator::Mul, x) => {
                Some([self.factors(&x[0])?, self.factors(&x[1])?].concat())
            }
            _ => None,
        }
    }

    fn polynomial(&self, formula: &Formula) -> String {
        if let Some(factors) = self.factors(formula) {
            return format!("[{}]", terms::list(factors));
        }
        let opposite = |x: &Formula| format!("[[Integer (-1)]] ** {}", self.polynomial(x));
        let text = match formula {
            Formula::Negation(operand) => opposite(operand),
            Formula::Sum(term, clauses) => self.rounds(clauses, self.polynomial(term)),
            Formula::Binary(operator, operands) => match (operator, &**operands) {
                (Operator::Add, [a, b]) => {
                    format!("{} ++ {}", self.polynomial(a), self.polynomial(b))
                }
                (Operator::Sub, [a, b]) => format!("{} ++ {}", self.polynomial(a), opposite(b)),
                (Operator::Mul, [a, b]) => {
                    format!("{} ** {}", self.polynomial(a), self.polynomial(b))
                }
                _ => unreachable!("the reader keeps no other operator on lines"),
            },
            _ => unreachable!("any other formula is a factor"),
        };
        format!("({text})")
    }

    fn rounds(&self, clauses: &[Clause], body: String) -> String {
        clauses.iter().rfold(body, |body, Clause { variable, range }| {
            let range = range.each_ref().map(|part| self.argument(part)).join(" ");
            format!("for_range {range} (fun {variable}' => {body})")
        })
    }

    fn claim(&self, IndexedClaim { left, test, right, clauses, .. }: &IndexedClaim) -> String {
        let [left, right] = [left, right].map(|side| self.polynomial(side));
        let claim = match test {
            Test::Compare(relation) => {
                format!("Compare\n    {left}\n    {relation:?}\n    {right}")
            }
            Test::Congruent(modulus) => {
                format!("Congruent\n    {left}\n    {right}\n    ({})", self.operand(modulus))
            }
        };
        self.rounds(clauses, format!("[Assert ({claim})]"))
    }
}
