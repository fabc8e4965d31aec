//! How large a triangular system and its modulus may be, in exact integers.

use crate::numbers::{Format, IBig, bit_length};
use std::convert::Infallible;

/// The last value from `first` upward at which `holds` is true, if it is true
/// at `first`. `holds` must be true up to some point and false from there on.
pub(crate) fn last_true<E>(
    first: u128,
    mut holds: impl FnMut(u128) -> Result<bool, E>,
) -> Result<Option<u128>, E> {
    if !holds(first)? {
        return Ok(None);
    }
    let (mut good, mut bad) = (first, first * 2);
    while holds(bad)? {
        (good, bad) = (bad, bad * 2);
    }
    while bad - good > 1 {
        let middle = good.midpoint(bad);
        *(if holds(middle)? { &mut good } else { &mut bad }) = middle;
    }
    Ok(Some(good))
}

fn last_from_two(holds: impl Fn(u128) -> bool) -> Option<u64> {
    let Ok(last) = last_true::<Infallible>(2, |x| Ok(holds(x)));
    last.map(|x| x as u64)
}

/// The paper's condition: (p-1)/2 (p^(n-1) + (p-2)^(n-1)) < 2^t.
fn delay(format: Format, n: usize, p: u128) -> bool {
    let p = IBig::from(p);
    // The first test spares a huge power: p^(n-1) is at least 2^(n-1).
    n <= format.precision() as usize + 1
        && (&p - 1) * (p.pow(n - 1) + (&p - IBig::from(2)).pow(n - 1)) < format.limit() * 2
}

/// The paper's Nmax: the largest size that DTRSM may solve modulo `p` with no
/// reduction. `None` if `p` is below 2, or too large for size 2.
///
/// ```
/// assert_eq!(obligen::kernel::nmax(obligen::Format::F64, 2), Some(54));
/// ```
pub fn nmax(format: Format, p: u64) -> Option<usize> {
    last_from_two(|n| p >= 2 && delay(format, n as usize, p.into())).map(|n| n as usize)
}

/// The paper's pmax: the largest modulus, prime or not, that its bound allows
/// at size `n`. `None` if `n` is below 2, or too large for p = 2.
///
/// ```
/// assert_eq!(obligen::kernel::pmax(obligen::Format::F64, 2), Some(94_906_266));
/// ```
pub fn pmax(format: Format, n: usize) -> Option<u64> {
    last_from_two(|p| n >= 2 && delay(format, n, p))
}

/// The largest magnitude that DTRSM really reaches, (p-1) F_n(p-1), provided
/// that `format` holds every integer up to it.
pub(crate) fn sharp_bound(format: Format, n: usize, p: u128) -> Option<IBig> {
    let q = IBig::from(p - 1);
    let (mut previous, mut current) = (IBig::ZERO, IBig::ONE);
    for _ in 1..n {
        if bit_length(&current) > format.precision() as usize + 1 {
            return None;
        }
        (previous, current) = (current.clone(), &q * current + previous);
    }
    Some(q * current).filter(|bound| *bound <= format.limit())
}

/// The true limit: the largest modulus at which DTRSM of size `n` never rounds.
/// `None` if `n` is below 2, or too large for p = 2.
///
/// ```
/// assert_eq!(obligen::kernel::sharp_pmax(obligen::Format::F64, 78), Some(2));
/// ```
pub fn sharp_pmax(format: Format, n: usize) -> Option<u64> {
    last_from_two(|p| n >= 2 && sharp_bound(format, n, p).is_some())
}

/// Every size that has a pmax, with that pmax.
pub(crate) fn sizes(format: Format) -> impl Iterator<Item = (usize, u64)> {
    (2..).map_while(move |n| Some((n, pmax(format, n)?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pmax_has_the_known_values() {
        let all: Vec<u64> = sizes(Format::F64).map(|(_, p)| p).collect();
        let first = [94906266, 208064, 9742, 1553, 457, 191, 99, 60, 40, 29, 22, 17, 14, 12, 10];
        assert_eq!(all[..15], first);
        assert_eq!(all.len(), 53);
        assert_eq!([pmax(Format::F64, 0), pmax(Format::F64, 1), pmax(Format::F64, 55)], [None; 3]);
        assert_eq!(pmax(Format::F64, usize::MAX), None);
    }

    #[test]
    fn nmax_and_pmax_interchange() {
        for format in Format::ALL {
            for (n, p) in sizes(format) {
                assert!(nmax(format, p) >= Some(n));
                assert!(nmax(format, p + 1) < Some(n));
            }
        }
        assert_eq!([nmax(Format::F64, 0), nmax(Format::F64, 1)], [None; 2]);
    }

    #[test]
    fn the_true_limit_is_past_the_papers() {
        for (p, paper, truth) in [(2, 54, 78), (3, 34, 42), (4, 27, 30), (5, 23, 25), (7, 19, 20)] {
            assert_eq!(nmax(Format::F64, p), Some(paper));
            assert!(sharp_pmax(Format::F64, truth) >= Some(p));
            assert!(sharp_pmax(Format::F64, truth + 1) < Some(p));
        }
    }
}
