//! Products of inequalities, which tie a product of unknowns to its factors.
//!
//! Say that q is within 1/2 of t, and that q p occurs. Then (1/2 - q + t) (p - 2) is not
//! negative if p is at least 2. That brings in t p, which is treated in the same way.

use super::problem::{Inequality, Problem};
use crate::ranges::checker::{Atom, Premise, Term};
use crate::trace::{Op, Operand};

/// No product of unknowns is followed up once there are this many.
const MOST_PRODUCTS: usize = 48;

fn times(a: &Inequality, b: &Inequality) -> Inequality {
    Inequality {
        premise: Premise::Times([a.premise.clone(), b.premise.clone()].into()),
        terms: a.terms.times(&b.terms),
        width: a.width.zip(b.width).map(|(a, b)| a + b),
    }
}

fn note_products<'a>(found: &mut Vec<Term>, terms: impl Iterator<Item = &'a Term>) {
    for product in terms.filter(|term| term.atoms.len() > 1).map(|t| Term::product(&t.atoms)) {
        if !found.contains(&product) {
            found.push(product);
        }
    }
}

impl Problem<'_> {
    /// The two bounds on a product of atoms.
    fn ends(&self, atoms: &[Atom]) -> Vec<Inequality> {
        let ends = [Premise::Low(atoms.into()), Premise::High(atoms.into())];
        ends.into_iter().filter_map(|premise| self.inequality(premise)).collect()
    }

    /// The products of `source` that bring in `product`, if its latest term is a factor of that.
    fn toward(&self, product: &Term, source: &Inequality) -> Vec<Inequality> {
        let latest = source.terms.terms().last().map(|term| Term::product(&term.atoms));
        let is_leading = |factor: &Term| {
            factor.atoms.first().is_some_and(|&a| a == product.atoms[0] || product.atoms.len() == 2)
        };
        let rest = latest.filter(is_leading).and_then(|factor| product.divided(&factor));
        let ends = rest.filter(|rest| !rest.atoms.is_empty()).map(|rest| self.ends(&rest.atoms));
        ends.iter().flatten().map(|end| times(source, end)).collect()
    }

    /// The same problem with products; `None` if it is linear.
    pub fn with_products(&self) -> Option<Self> {
        let (mut products, mut more) = (Vec::new(), self.clone());
        note_products(&mut products, self.all_inequalities().flat_map(|each| each.terms.terms()));
        products.first()?;
        // The bounds on a factor may be tighter than those on its terms.
        for op in self.lines.iter().filter_map(|&id| self.table.op(id)) {
            let (Op::Mul(a, b) | Op::Fma(a, b, _)) = op else { continue };
            let ends = |x: &Operand| Some(self.ends(&[self.table.of_operand(x).as_atom()?]));
            let Some((a, b)) = ends(a).zip(ends(b)) else { continue };
            more.inequalities.extend(a.iter().flat_map(|a| b.iter().map(|b| times(a, b))));
        }
        let mut done = 0;
        while let Some(product) = products.get(done).cloned() {
            let mut extend = |all: &mut Vec<Inequality>, sources: &[Inequality]| {
                for new in sources.iter().flat_map(|source| self.toward(&product, source)) {
                    let before = products.len();
                    note_products(&mut products, new.terms.terms().iter());
                    match products.len() == before || products.len() <= MOST_PRODUCTS {
                        true => all.push(new),
                        false => products.truncate(before),
                    }
                }
            };
            extend(&mut more.inequalities, &self.ends(&product.atoms[..1]));
            extend(&mut more.inequalities, &self.inequalities);
            for ((_, all), (_, sources)) in more.laws.iter_mut().zip(&self.laws) {
                all.iter_mut().zip(sources).for_each(|(all, sources)| extend(all, sources));
            }
            done += 1;
        }
        Some(more)
    }
}
