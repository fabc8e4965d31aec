//! Solving for a residue that lies in a window, as Euclid's algorithm does for a single one.

use crate::numbers::{IBig, modulo};

/// The least d >= 0 for which `start` + d `step` is at most `width`, modulo `modulus`.
pub(super) fn first_hit(start: &IBig, step: &IBig, modulus: &IBig, width: &IBig) -> Option<IBig> {
    let start = modulo(start, modulus);
    if start <= *width {
        return Some(IBig::ZERO);
    }
    let low = modulus - start;
    first_multiple(&modulo(step, modulus), modulus, &low, &(&low + width))
}

/// The least d with `low` <= d `step` mod `modulus` <= `high`, where 0 < `low` <= `high`.
fn first_multiple(step: &IBig, modulus: &IBig, low: &IBig, high: &IBig) -> Option<IBig> {
    let reaching = |goal: &IBig| (goal + step - 1) / step;
    let direct = (!step.is_zero()).then(|| reaching(low))?;
    if &direct * step <= *high {
        return Some(direct);
    }
    // The window is between two multiples of the step. How many turns it takes to put one in it
    // is the same question, with the step as the modulus.
    let [from, to] = [high, low].map(|end| step - end % step);
    let turns = first_multiple(&(modulus % step), step, &from, &to)?;
    Some(reaching(&(low + turns * modulus)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_counting() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let modulus = random.i64(1..200);
            let (start, step, width) =
                (random.i64(-300..300), random.i64(-300..300), random.i64(0..5));
            let counted = (0..modulus).find(|d| (start + d * step).rem_euclid(modulus) <= width);
            let solved = first_hit(&start.into(), &step.into(), &modulus.into(), &width.into());
            assert_eq!(solved, counted.map(IBig::from), "{start} + {step} d mod {modulus}");
        }
    }
}
