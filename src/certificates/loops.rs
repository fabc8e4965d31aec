//! Finding the loops in a long list, so that Coq reads one round of each.
//!
//! An item is a shape and its numbers. A loop is four or more rounds of the same shapes, in
//! which each number is a polynomial of degree two at most in the round's index: a stride
//! through a matrix, or through a triangle. A loop is itself an item, so loops nest.

use std::collections::HashMap;

const FEWEST_ROUNDS: usize = 4;
const LONGEST_ROUND: usize = 400;
const DEEPEST_NESTING: usize = 4;

/// An index into the texts of the plain shapes, or into [`Loops::bodies`] past those.
pub(super) type Shape = usize;

#[derive(Default)]
pub(super) struct Items {
    shapes: Vec<Shape>,
    /// Where each item's numbers end in `numbers`.
    ends: Vec<usize>,
    numbers: Vec<i64>,
}

impl Items {
    pub fn push(&mut self, shape: Shape, numbers: &[i64]) {
        self.numbers.extend(numbers);
        self.shapes.push(shape);
        self.ends.push(self.numbers.len());
    }

    pub fn iter(&self) -> impl Iterator<Item = (Shape, &[i64])> {
        (0..self.shapes.len()).map(|index| (self.shapes[index], self.numbers(index, 1)))
    }

    /// The numbers of `count` items from `first` on.
    fn numbers(&self, first: usize, count: usize) -> &[i64] {
        let start = first.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.numbers[start..self.ends[first + count - 1]]
    }

    /// Whether the item at `first` and those one, two and three `period`s later fit one loop.
    fn is_regular(&self, first: usize, period: usize) -> bool {
        let at = [0, 1, 2, 3].map(|round| first + round * period);
        at[3] < self.shapes.len() && at.iter().all(|&i| self.shapes[i] == self.shapes[first]) && {
            let [a, b, c, d] = at.map(|index| self.numbers(index, 1));
            (0..a.len()).all(|k| d[k] - a[k] == 3 * (c[k] - b[k]))
        }
    }

    /// The period and the rounds of the loop at `first` that saves the most items.
    fn best_loop(&self, first: usize) -> Option<(usize, usize)> {
        let mut best: Option<(usize, usize)> = None;
        for period in 1..=LONGEST_ROUND.min((self.shapes.len() - first) / FEWEST_ROUNDS) {
            if best.is_some_and(|(short, rounds)| period * FEWEST_ROUNDS <= short * rounds) {
                continue;
            }
            let regular = (first..).take_while(|&index| self.is_regular(index, period)).count();
            let rounds = regular / period + FEWEST_ROUNDS - 1;
            let saves = |(period, rounds): (usize, usize)| period * (rounds - 1);
            if regular >= period && best.is_none_or(|best| saves((period, rounds)) > saves(best)) {
                best = Some((period, rounds));
            }
        }
        best
    }
}

/// The shape of a loop's body. The loop's numbers are its count of rounds, and then for
/// each number of the body its first value, its first step, and how much that step grows.
pub(super) type Body = Vec<(Shape, usize)>;

pub(super) struct Loops {
    pub items: Items,
    /// For each item of a body, its shape and how many numbers it has.
    pub bodies: Vec<Body>,
}

/// `items` have shapes below `plain`.
pub(super) fn find(mut items: Items, plain: usize) -> Loops {
    let (mut bodies, mut known) = (Vec::new(), HashMap::<Body, Shape>::new());
    for _ in 0..DEEPEST_NESTING {
        let (mut folded, mut first) = (Items::default(), 0);
        while first < items.shapes.len() {
            let Some((period, rounds)) = items.best_loop(first) else {
                folded.push(items.shapes[first], items.numbers(first, 1));
                first += 1;
                continue;
            };
            let body =
                (first..first + period).map(|i| (items.shapes[i], items.numbers(i, 1).len()));
            let shape = *known.entry(body.collect()).or_insert_with_key(|body| {
                bodies.push(body.clone());
                plain + bodies.len() - 1
            });
            let [a, b, c] = [0, 1, 2].map(|round| items.numbers(first + round * period, period));
            let moves = (0..a.len()).flat_map(|k| [a[k], b[k] - a[k], c[k] - 2 * b[k] + a[k]]);
            folded.push(shape, &[rounds as i64].into_iter().chain(moves).collect::<Vec<_>>());
            first += period * rounds;
        }
        if folded.shapes.len() == items.shapes.len() {
            break;
        }
        items = folded;
    }
    Loops { items, bodies }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PLAIN: usize = 3;

    /// What `loop` and `moving` in `coq/Compact.v` make of an item.
    fn unroll(bodies: &[Body], shape: Shape, numbers: &[i64], into: &mut Vec<(Shape, Vec<i64>)>) {
        let Some(body) = shape.checked_sub(PLAIN).map(|index| &bodies[index]) else {
            return into.push((shape, numbers.to_vec()));
        };
        for k in 0..numbers[0] {
            let mut now = numbers[1..].chunks(3).map(|n| n[0] + k * n[1] + k * (k - 1) / 2 * n[2]);
            for &(shape, count) in body {
                unroll(bodies, shape, &now.by_ref().take(count).collect::<Vec<_>>(), into);
            }
        }
    }

    fn length_once_folded(list: &[(Shape, Vec<i64>)]) -> usize {
        let mut items = Items::default();
        list.iter().for_each(|(shape, numbers)| items.push(*shape, numbers));
        let (Loops { items, bodies }, mut again) = (find(items, PLAIN), Vec::new());
        items.iter().for_each(|(shape, numbers)| unroll(&bodies, shape, numbers, &mut again));
        assert_eq!(again, list);
        items.iter().count()
    }

    #[test]
    fn a_triangle_of_loops_folds_to_a_few_items() {
        let row =
            |i: i64| (0..i).flat_map(move |j| [(0, vec![i * i - j, j * j]), (1, vec![3 * i])]);
        let list: Vec<_> = (4..200).flat_map(|i| row(i).chain([(2, vec![])])).collect();
        assert!(length_once_folded(&list) < 20);
    }

    #[test]
    fn any_list_unrolls_to_itself() {
        let mut random = fastrand::Rng::with_seed(12);
        for _ in 0..300 {
            let (shapes, spread) = (random.usize(1..=PLAIN), random.i64(1..4));
            let item = |index| {
                let shape = random.usize(..shapes);
                (shape, (0..shape).map(|_| index + random.i64(0..spread)).collect())
            };
            assert!(length_once_folded(&(0..200).map(item).collect::<Vec<_>>()) <= 200);
        }
    }
}
