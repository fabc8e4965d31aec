//! Trying every input, from the greatest down, as that is where failures mostly are.

use super::circuit::Circuit;
use super::judge::{Flow, Judge};
use super::point::Point;

/// About how much work it takes, or `usize::MAX`.
pub(super) fn cost(circuit: &Circuit) -> usize {
    let sizes = circuit.inputs.iter().map(|input| input.hull[1].abs_diff(input.hull[0]) + 1);
    let cost = sizes.fold(circuit.nodes.len() as u128 + 8, u128::saturating_mul);
    cost.try_into().unwrap_or(usize::MAX)
}

/// How many inputs there are, unless a failure could have gone unnoticed.
pub(super) fn try_all(circuit: &Circuit, judge: &mut Judge) -> Flow<Option<u64>> {
    let (mut point, mut count, mut is_sure) = (Point::new(circuit), 0, true);
    point.wishes.fill(i128::MAX);
    loop {
        judge.run(circuit, &mut point)?;
        count += u64::from(point.is_admissible());
        is_sure &= !point.is_unsure;
        let can_fall = |&index: &usize| point.input(index) > point.ranges[index][0];
        let Some(last) = (0..point.ranges.len()).rfind(can_fall) else {
            return Flow::Continue(is_sure.then_some(count));
        };
        point.wishes[last] = point.input(last) - 1;
        point.wishes[last + 1..].fill(i128::MAX);
    }
}
