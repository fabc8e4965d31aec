//! Writing what the search found as a certificate, with numbers as short as will do.

use super::branching::{Branching, Tree};
use super::problem::Problem;
use super::simplex::{Form, Share};
use crate::numbers::{Dyadic, IBig, bit_length};
use crate::ranges::checker::{Atom, Certificate, Limit, Premise, Refutation, Terms};
use dashu_int::ops::Gcd;
use std::collections::BTreeSet;

/// The lengths that are tried for a sum's factors. What they leave over, the checker bounds.
const DIGITS: [i64; 7] = [4, 16, 48, 72, 144, 288, 576];

impl Premise {
    /// With each law named by its depth in `path`. The goal is assumed before them all.
    fn along(&self, path: &[usize]) -> Self {
        match self {
            Self::Assumed(law, index) => {
                Self::Assumed(path.iter().rev().take_while(|own| *own != law).count(), *index)
            }
            Self::Times(both) => Self::Times(both.each_ref().map(|each| each.along(path)).into()),
            _ => self.clone(),
        }
    }
}

/// The fractions over their least common denominator, which comes first.
fn exact_factors(shares: &[&Share]) -> Vec<Dyadic> {
    let common = shares.iter().fold(IBig::ONE, |common, Share { numerator, denominator, .. }| {
        let own = denominator.mantissa() / denominator.mantissa().gcd(numerator.mantissa());
        &own / (&common).gcd(&own) * common
    });
    let common = Dyadic::from(common);
    let factor = |share: &&Share| (&share.numerator * &common).checked_div(&share.denominator);
    [common.clone()].into_iter().chain(shares.iter().filter_map(factor)).collect()
}

/// One, and then the fractions to so many digits.
fn rounded_factors(shares: &[&Share], digits: i64) -> Vec<Dyadic> {
    let factor = |Share { numerator, denominator, .. }: &&Share| {
        let place = numerator.binade() - denominator.binade() - digits;
        let halves = numerator.floor_quotient(&denominator.scaled(place - 1));
        Dyadic::new((halves + 1) >> 1usize, place)
    };
    [1.into()].into_iter().chain(shares.iter().map(factor)).collect()
}

impl Branching<'_, '_> {
    /// `path` holds the laws that are assumed on the way to `tree`.
    pub fn refutation(&self, tree: &Tree, path: &[usize]) -> Refutation {
        match tree {
            Tree::Sum(shares, first) => Refutation::Sum(self.sum(shares, *first, path)),
            Tree::ByCases(law, each) => {
                let path = [path, &[*law]].concat();
                let each = each.iter().map(|tree| self.refutation(tree, &path)).collect();
                Refutation::ByCases(self.system.problem.laws[*law].0.clone(), each)
            }
        }
    }

    fn sum(
        &self,
        shares: &[Share],
        first: Option<usize>,
        path: &[usize],
    ) -> Vec<(Dyadic, Premise)> {
        let system = &*self.system;
        let shares: Vec<_> = shares.iter().filter(|s| system.premises[s.row].is_some()).collect();
        let excess = Form([&self.goal.0[..], &[(system.columns.len(), -&self.limit)]].concat());
        let rows = || [first].into_iter().chain(shares.iter().map(|share| Some(share.row)));
        let is_enough = |factors: &Vec<Dyadic>| {
            let mut sum = vec![Dyadic::default(); system.columns.len() + 1];
            for (row, factor) in rows().zip(factors) {
                for (column, x) in &row.map_or(&excess, |row| &system.rows[row].form).0 {
                    sum[*column] = &sum[*column] + &(factor * x);
                }
            }
            system.most(sum.iter().enumerate()).is_negative()
        };
        let exact = exact_factors(&shares);
        let length = exact.iter().map(|x| bit_length(x.mantissa()) as i64).max().unwrap_or(0);
        let shorter = DIGITS.into_iter().take_while(|&digits| digits < length);
        let factors = shorter.map(|d| rounded_factors(&shares, d)).find(is_enough).unwrap_or(exact);
        let premise = |row: Option<usize>| match row {
            Some(row) => system.premises[row].as_ref().map(|premise| premise.along(path)),
            None => Some(Premise::Assumed(path.len(), 0)),
        };
        factors.into_iter().zip(rows()).filter_map(|(x, row)| Some((x, premise(row)?))).collect()
    }
}

impl Problem<'_> {
    fn note_atoms(&self, refutation: &Refutation, atoms: &mut BTreeSet<Atom>) {
        match refutation {
            Refutation::Sum(parts) => {
                let mut open: Vec<_> = parts.iter().map(|(_, premise)| premise).collect();
                while let Some(premise) = open.pop() {
                    match premise {
                        Premise::Low(own) | Premise::High(own) => atoms.extend(own),
                        Premise::Times(both) => open.extend(both.iter()),
                        Premise::Assumed(..) => {}
                    }
                }
            }
            Refutation::ByCases(law, each) => {
                atoms.extend(
                    self.table.cases(law).iter().flatten().flatten().flat_map(Terms::atoms),
                );
                each.iter().for_each(|refutation| self.note_atoms(refutation, atoms));
            }
        }
    }

    /// It unfolds only the atoms that `goal` and `limits` lead to.
    pub fn certificate(&self, goal: &Terms, limits: Vec<Limit>) -> Certificate {
        let mut met: BTreeSet<_> = goal.atoms().collect();
        limits.iter().for_each(|limit| self.note_atoms(&limit.refutation, &mut met));
        let is_met = |atom: &Atom| {
            let definition = met.contains(atom).then(|| self.table.atom_definition(*atom));
            definition.flatten().map(|definition| met.extend(definition.atoms())).is_some()
        };
        Certificate { unfolded: self.replaced().filter(is_met).collect(), limits }
    }
}
