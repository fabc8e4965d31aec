//! Finding the integer directions in which a set of rows is thin.
//!
//! Three wraps of a machine word may each have 2^64 quotients, while a sum of those quotients
//! has just two values. Cutting on one quotient would never end, and cutting on that sum ends
//! at once. The reduction of Lenstra, Lenstra and Lovász finds such sums. It steers by floats,
//! whose errors can only make it choose worse.

use super::simplex::Form;
use crate::numbers::{Dyadic, IBig, bit_length};
use crate::ranges::budget::Budget;

/// Neighbours are swapped if that shrinks the squared height of the first by this factor.
const GAIN: f64 = 0.8;
/// A change this much smaller than a vector is lost in the rounding of its floats.
const NOISE: f64 = 1e-13;

#[derive(Clone)]
pub(super) struct Lattice {
    /// Steps between points, which together reach all of them. The short ones come first.
    steps: Vec<Vec<Dyadic>>,
    /// For each step, the coefficients of the form that counts it.
    counts: Vec<Vec<Dyadic>>,
}

fn approximately(x: &Dyadic, exponent: i64) -> f64 {
    let dropped = bit_length(x.mantissa()).saturating_sub(64);
    let top: IBig = x.mantissa() >> dropped;
    let exponent = (x.exponent() + dropped as i64 + exponent).clamp(-500, 400);
    top.to_f64().value() * f64::from_bits(((exponent + 1023) as u64) << 52)
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn subtract(vector: &mut [f64], times: f64, other: &[f64]) {
    vector.iter_mut().zip(other).for_each(|(own, other)| *own -= times * other);
}

fn add_exactly(vectors: &mut [Vec<Dyadic>], [to, from]: [usize; 2], times: &Dyadic) {
    let [to, from] = vectors.get_disjoint_mut([to, from]).expect("they are two of the vectors");
    for (own, other) in to.iter_mut().zip(from).filter(|(_, other)| !other.is_zero()) {
        *own = &*own + &(times * other);
    }
}

impl Lattice {
    /// The points whose coordinate j is a multiple of 2^`units[j]`.
    pub fn new(units: &[i64]) -> Self {
        let diagonal = |sign: i64| {
            let vector = |(column, unit): (usize, &i64)| {
                let mut vector = vec![Dyadic::default(); units.len() + 1];
                vector[column] = Dyadic::new(1, sign * unit);
                vector
            };
            units.iter().enumerate().map(vector).collect()
        };
        Self { steps: diagonal(1), counts: diagonal(-1) }
    }

    /// Forms that are integers at each point, the thinnest first, each with about how many
    /// values it takes. Each of `rows` stays within 2^its exponent.
    pub fn directions(
        &mut self,
        rows: &[(&Form, i64)],
        budget: &Budget,
    ) -> impl Iterator<Item = (Form, f64)> {
        let heights = self.reduce(rows, budget).unwrap_or_default();
        self.counts.iter().zip(heights).rev().map(|(count, height)| {
            let entries = count.iter().cloned().enumerate().filter(|(_, x)| !x.is_zero());
            (Form(entries.collect()), height.sqrt().recip())
        })
    }

    /// Gives the squared height of each step above those before it.
    fn reduce(&mut self, rows: &[(&Form, i64)], budget: &Budget) -> Option<Vec<f64>> {
        let image = |step: &Vec<Dyadic>| -> Vec<f64> {
            budget.spend(rows.len());
            rows.iter().map(|(form, width)| approximately(&form.at(step), -width)).collect()
        };
        let mut images: Vec<_> = self.steps.iter().map(image).collect();
        // The part of each image that is at right angles to those before it.
        let (mut uprights, mut heights) = (Vec::<Vec<f64>>::new(), Vec::<f64>::new());
        while let k = heights.len()
            && k < images.len()
        {
            budget.spend(1 + k * rows.len() / 32).then_some(())?;
            let (mut rest, length) = (images[k].clone(), dot(&images[k], &images[k]));
            for j in (0..k).rev() {
                let times = (dot(&rest, &uprights[j]) / heights[j]).round();
                if times * times * heights[j] > NOISE * NOISE * length {
                    let exactly = Dyadic::from_f64(times)?;
                    subtract(&mut rest, times, &images[j]);
                    add_exactly(&mut self.steps, [k, j], &-&exactly);
                    add_exactly(&mut self.counts, [j, k], &exactly);
                }
            }
            if rest != images[k] {
                images[k] = image(&self.steps[k]);
                if dot(&images[k], &images[k]) < length / 4.0 {
                    continue;
                }
            }
            let (mut upright, mut along_last) = (images[k].clone(), 0.0);
            for (other, height) in uprights.iter().zip(&heights) {
                let times = dot(&upright, other) / height;
                subtract(&mut upright, times, other);
                along_last = times * times * height;
            }
            let height = dot(&upright, &upright).max(f64::MIN_POSITIVE);
            if heights.last().is_some_and(|last| height + along_last < GAIN * last) {
                self.steps.swap(k - 1, k);
                self.counts.swap(k - 1, k);
                images.swap(k - 1, k);
                uprights.pop();
                heights.pop();
            } else {
                uprights.push(upright);
                heights.push(height);
            }
        }
        Some(heights)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sum_of_three_wide_quotients_is_thin() {
        let form =
            |entries: &[(usize, i128)]| Form(entries.iter().map(|&(j, c)| (j, c.into())).collect());
        let forms = [form(&[(0, 1)]), form(&[(1, 1)]), form(&[(0, 12345), (1, -1), (2, 1)])];
        let rows = [(&forms[0], 64), (&forms[1], 64), (&forms[2], 0)];
        let mut lattice = Lattice::new(&[0; 3]);
        let (thinnest, values) = lattice.directions(&rows, &Budget::new(100_000)).next().unwrap();
        assert!(thinnest == forms[2] || thinnest == forms[2].negation(), "{thinnest:?}");
        assert!(values < 2.0, "{values}");
    }
}
