//! Looking for terms of a `sum` whose total a format cannot hold.

use crate::numbers::{Dyadic, Format};

/// Up to this many terms, every subset is tried.
const FEW: usize = 10;

/// The positions of some `terms` whose sum `format` does not hold. With many terms it
/// can miss a subset, but only if some of them are near the format's limit by themselves.
pub(super) fn failing_subset(format: Format, terms: &[Dyadic]) -> Option<Vec<usize>> {
    let nonzero: Vec<_> = (0..terms.len()).filter(|&i| !terms[i].is_zero()).collect();
    if let Some(&alone) = nonzero.iter().find(|&&i| !format.holds(&terms[i])) {
        return Some(vec![alone]);
    }
    let total = |subset: &[usize]| subset.iter().map(|&i| terms[i].clone()).sum::<Dyadic>();
    let (negative, positive): (Vec<_>, Vec<_>) =
        nonzero.iter().partition(|&&i| terms[i].is_negative());
    let extremes = [(total(&positive), positive), (total(&negative), negative)];
    // Every sub-sum lies between the extremes, and is a multiple of 2^grain.
    let grain = nonzero.iter().map(|&i| terms[i].exponent()).min()?;
    let limit = Dyadic::new(format.limit(), grain);
    if extremes.iter().all(|(sum, _)| sum.abs() <= limit && !format.overflows(sum)) {
        return None;
    }
    for (sum, mut subset) in extremes {
        if !format.holds(&sum) {
            return Some(subset);
        }
        // Leaving out a term of this sign, or taking in one of the other, brings in its last digit.
        let (sign, magnitude) = (sum.is_negative(), sum.abs());
        if let Some(&i) = nonzero.iter().find(|&&i| !format.holds(&(&magnitude - &terms[i].abs())))
            && !sum.is_zero()
        {
            match terms[i].is_negative() == sign {
                true => subset.retain(|&other| other != i),
                false => subset.insert(subset.partition_point(|&other| other < i), i),
            }
            return Some(subset);
        }
    }
    let count = if nonzero.len() <= FEW { 1usize << nonzero.len() } else { 0 };
    let subset = |mask: usize| -> Vec<_> {
        (0..nonzero.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| nonzero[bit]).collect()
    };
    (0..count).map(subset).find(|subset| !format.holds(&total(subset)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_subset_is_found_exactly_when_one_fails() {
        let (mut random, mut failures) = (fastrand::Rng::with_seed(1), 0);
        let fails = |sum: i128| sum as f32 as i128 != sum;
        for _ in 0..2000 {
            let bits = random.u32(21..=24);
            let term = |_| random.i128(-1 << bits..=1 << bits) << random.u32(..2);
            let terms: Vec<_> = (0..6).map(term).collect();
            let sum = |mask: u32| (0..6).filter(|i| mask >> i & 1 == 1).map(|i| terms[i]).sum();
            let exact: Vec<_> = terms.iter().copied().map(Dyadic::from).collect();
            let found = failing_subset(Format::F32, &exact);
            assert_eq!(found.is_some(), (0..64).map(sum).any(fails), "{terms:?}");
            if let Some(subset) = found {
                assert!(fails(subset.iter().map(|&i| terms[i]).sum()), "{terms:?}");
                failures += 1;
            }
        }
        assert!((200..1800).contains(&failures), "{failures}");
    }

    #[test]
    fn a_long_sum_with_an_even_total_fails_by_one_term_less() {
        let terms = vec![Dyadic::from(1_000_001); 20];
        assert_eq!(failing_subset(Format::F32, &terms), Some((1..20).collect()));
        assert_eq!(failing_subset(Format::F32, &terms[..16]), None);
    }
}
