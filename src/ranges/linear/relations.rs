//! Guessing that one column of numbers is a combination of the others.

use super::simplex::eliminate;
use crate::numbers::{Dyadic, Fingerprint};

/// With fewer points to spare, a combination may fit by chance.
const SPARE_POINTS: usize = 4;

/// Gaussian elimination. It gives factors under which the columns add up to zero, where the
/// last is not zero and the others favour the early columns.
fn dependence<T: Clone + PartialEq>(
    columns: &[Vec<T>],
    [zero, one]: [T; 2],
    dot: impl Fn(&[T], &mut dyn Iterator<Item = &T>) -> T,
    eliminate: impl Fn(&mut [T], &T, &T, &[T]),
) -> Option<Vec<T>> {
    let unit = |j| (0..columns.len()).map(|k| if j == k { &one } else { &zero }.clone()).collect();
    let mut open: Vec<Vec<T>> = (0..columns.len()).map(unit).collect();
    let points = columns.last()?.len();
    for point in 0..points {
        let at = |factors: &Vec<T>| dot(factors, &mut columns.iter().map(|column| &column[point]));
        let mut sums: Vec<_> = open.iter().map(at).collect();
        let Some(first) = sums.iter().position(|sum| *sum != zero) else { continue };
        (first + 1 < open.len()).then_some(())?;
        let (pivot, keep) = (open.remove(first), sums.remove(first));
        for (factors, take) in open.iter_mut().zip(&sums).filter(|(_, sum)| **sum != zero) {
            eliminate(factors, &keep, take, &pivot);
        }
    }
    (columns.len() - open.len() + SPARE_POINTS <= points).then(|| open.pop())?
}

/// The last column as a sum of multiples of the others, by their positions.
pub(super) fn combination(columns: &[Vec<Dyadic>]) -> Option<Vec<(usize, Dyadic)>> {
    // Modulo a prime it is cheap to learn which columns take part, if any do.
    let prints = |column: &Vec<Dyadic>| column.iter().map(Fingerprint::of_number).collect();
    let [zero, one] = [0, 1].map(|x| Fingerprint::of_number(&x.into()));
    let rough = dependence(
        &columns.iter().map(prints).collect::<Vec<Vec<_>>>(),
        [zero, one],
        |a, b| {
            a.iter().zip(b).filter(|(a, _)| **a != zero).fold(zero, |s, (a, b)| s.plus(a.times(*b)))
        },
        |own, keep, take, other| {
            own.iter_mut().zip(other).for_each(|(x, y)| *x = keep.times(*x).minus(take.times(*y)));
        },
    )?;
    let chosen: Vec<_> = (0..columns.len()).filter(|&j| rough[j] != zero).collect();
    let mut factors = dependence(
        &chosen.iter().map(|&j| columns[j].clone()).collect::<Vec<_>>(),
        [0.into(), 1.into()],
        |a, b| a.iter().zip(b).map(|(a, b)| a * b).sum(),
        eliminate,
    )?;
    let last = -&factors.pop()?;
    chosen.into_iter().zip(factors).map(|(j, x)| Some((j, x.checked_div(&last)?))).collect()
}
