//! A radix-2 number-theoretic transform with lazy reduction.

use super::{Number, mulmod, reduce};

/// A butterfly's operands may reach this many moduli. With a twiddle of at most
/// p/2, a product is then within the 2 p^2 for which [`mulmod`] stays below p.
const LAZIEST: i128 = 4;

/// Replaces x by its transform: entry i becomes the sum of x_j w^(i j) modulo `p`.
///
/// Entries are in `[0, p-1]`, before and after. `twiddles[k]` is w^k as a
/// balanced residue, for k below half the length. In between, values grow by
/// less than p in each layer and are reduced only when they may reach 4p. The
/// kernel asserts those ranges, and each butterfly's congruence.
///
/// # Panics
/// Unless the length of `x` is a power of two from 2 upward, and twice that of `twiddles`.
pub fn ntt<T: Number>(x: &mut [T], twiddles: &[T], p: u64) {
    let n = x.len();
    assert!(n.is_power_of_two() && n == 2 * twiddles.len(), "an NTT has 2^k points, k >= 1");
    for i in 0..n {
        let reversed = i.reverse_bits() >> (usize::BITS - n.ilog2());
        if i < reversed {
            x.swap(i, reversed);
        }
    }
    let mut moduli = 1;
    for half in (0..n.ilog2()).map(|layer| 1 << layer) {
        let must_reduce = moduli == LAZIEST;
        moduli = if must_reduce { 2 } else { moduli + 1 };
        let bound = moduli * i128::from(p) - 1;
        for block in x.chunks_mut(2 * half) {
            for k in 0..half {
                let (u, v, w) = (block[k], block[k + half], twiddles[k * n / (2 * half)]);
                let kept = if must_reduce { reduce(u, p) } else { u };
                let product = mulmod(v, w, p);
                (block[k], block[k + half]) = (kept + product, kept - product);
                for (result, sign) in [(block[k], 1), (block[k + half], -1)] {
                    result.assert_in(-bound..=bound);
                    result.assert_congruent(&[&[u], &[T::constant(sign), v, w]], p);
                }
            }
        }
    }
    for entry in x {
        let lazy = *entry;
        *entry = reduce(lazy, p);
        entry.assert_in(0..=i128::from(p) - 1);
        entry.assert_congruent(&[&[lazy]], p);
    }
}
