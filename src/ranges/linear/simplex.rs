//! The dual simplex method, in exact arithmetic.
//!
//! Every unknown has two bounds, so the goal is greatest at some corner of their box. From
//! there the method walks downhill, each time onto a row that its vertex violates.

use crate::numbers::{Dyadic, IBig, bit_length};
use crate::ranges::budget::Budget;
use dashu_int::ops::Gcd;

/// A linear form: the columns that it mentions, with their coefficients. The last column of
/// all stands for 1, and so holds the constant.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Form(pub Vec<(usize, Dyadic)>);

impl Form {
    pub fn at(&self, vector: &[Dyadic]) -> Dyadic {
        let entries = self.0.iter().filter(|(column, _)| !vector[*column].is_zero());
        entries.map(|(column, coefficient)| coefficient * &vector[*column]).sum()
    }

    pub fn negation(&self) -> Self {
        Self(self.0.iter().map(|(column, coefficient)| (*column, -coefficient)).collect())
    }
}

/// Says that a form is not negative.
#[derive(Clone, Debug)]
pub(super) struct Row {
    pub form: Form,
    /// The form is at most about 2^this; `None` if it is zero.
    pub width: Option<i64>,
}

/// The factor of a row in a sum, as a fraction.
#[derive(Clone, Debug)]
pub(super) struct Share {
    pub row: usize,
    pub numerator: Dyadic,
    pub denominator: Dyadic,
}

pub(super) enum Solution {
    /// The vertex meets every row.
    Optimal,
    /// The goal is below its limit.
    Below,
    /// No point meets this row and those of the vertex.
    Impossible(usize),
    OutOfBudget,
}

#[derive(Clone)]
pub(super) struct Simplex {
    /// Its coordinates over a positive denominator, which comes last.
    pub vertex: Vec<Dyadic>,
    /// Each row that holds the vertex in place, and the direction that leaves that row alone.
    edges: Vec<(usize, Vec<Dyadic>)>,
}

/// `vector` becomes `keep` times itself less `take` times `other`, without any common factor.
pub(super) fn eliminate(vector: &mut [Dyadic], keep: &Dyadic, take: &Dyadic, other: &[Dyadic]) {
    let (mut common, mut exponent) = (IBig::ZERO, i64::MAX);
    for (own, other) in vector.iter_mut().zip(other) {
        *own = &(keep * own) - &(take * other);
        if !own.is_zero() {
            exponent = exponent.min(own.exponent());
            if !common.is_one() {
                common = common.gcd(own.mantissa()).into();
            }
        }
    }
    for own in vector.iter_mut().filter(|own| !own.is_zero()) {
        *own = Dyadic::new(own.mantissa() / &common, own.exponent() - exponent);
    }
}

impl Simplex {
    /// Rows 2j and 2j + 1 must be the lower and the upper bound of column j.
    pub fn at_corner(bounds: &[[Dyadic; 2]], goal: &Form) -> Self {
        let mut is_up = vec![false; bounds.len() + 1];
        goal.0.iter().for_each(|(column, factor)| is_up[*column] = !factor.is_negative());
        let corner = bounds.iter().zip(&is_up).map(|(ends, &up)| ends[usize::from(up)].clone());
        let edge = |column: usize| {
            let mut direction = vec![Dyadic::default(); bounds.len() + 1];
            direction[column] = if is_up[column] { -1 } else { 1 }.into();
            (2 * column + usize::from(is_up[column]), direction)
        };
        Self {
            vertex: corner.chain([1.into()]).collect(),
            edges: (0..bounds.len()).map(edge).collect(),
        }
    }

    pub fn denominator(&self) -> &Dyadic {
        &self.vertex[self.edges.len()]
    }

    /// The factors with which the rows of the vertex cancel every unknown of `form`.
    pub fn shares(&self, rows: &[Row], form: &Form) -> Vec<Share> {
        let share = |(row, direction): &(usize, Vec<Dyadic>)| {
            let numerator = Some(-&form.at(direction)).filter(|slope| !slope.is_zero())?;
            Some(Share { row: *row, numerator, denominator: rows[*row].form.at(direction) })
        };
        self.edges.iter().filter_map(share).collect()
    }

    /// Maximises `goal` over the `active` rows, but stops once it is below `limit`.
    pub fn solve(
        &mut self,
        (rows, active): (&[Row], &[usize]),
        (goal, limit): (&Form, &Dyadic),
        budget: &Budget,
    ) -> Solution {
        for pivots in 0.. {
            if goal.at(&self.vertex) < limit * self.denominator() {
                return Solution::Below;
            }
            let gaps = active.iter().map(|&row| (row, rows[row].form.at(&self.vertex)));
            let violated = gaps.filter(|(_, gap)| gap.is_negative());
            // The deepest violation is the quicker choice, and the first row can never cycle.
            let chosen = match pivots <= 4 * self.edges.len() {
                true => violated.max_by_key(|(row, gap)| {
                    rows[*row].width.map_or(i64::MAX, |w| gap.binade() - w)
                }),
                false => violated.min_by_key(|(row, _)| *row),
            };
            let Some((row, gap)) = chosen else { return Solution::Optimal };
            let words = 1 + bit_length(gap.mantissa()) / 128;
            match self.pivot(row, &rows[row].form, &gap, goal) {
                None => return Solution::Impossible(row),
                Some(work) if !budget.spend((work + 2 * active.len()) * words) => break,
                Some(_) => {}
            }
        }
        Solution::OutOfBudget
    }

    /// Moves onto `row` along the edge that costs the goal least, and gives the work done.
    fn pivot(&mut self, row: usize, form: &Form, gap: &Dyadic, goal: &Form) -> Option<usize> {
        let slopes: Vec<_> = self.edges.iter().map(|(_, direction)| form.at(direction)).collect();
        let rising = (0..slopes.len()).filter(|&j| slopes[j] > Dyadic::default());
        let losses = rising.map(|j| (j, -&goal.at(&self.edges[j].1)));
        let (leaving, _) = losses.min_by(|(i, a), (j, b)| {
            (a * &slopes[*j]).cmp(&(b * &slopes[*i])).then(self.edges[*i].0.cmp(&self.edges[*j].0))
        })?;
        let (along, mut moved) = (self.edges[leaving].1.clone(), 2);
        eliminate(&mut self.vertex, &slopes[leaving], gap, &along);
        for (j, (_, direction)) in self.edges.iter_mut().enumerate() {
            if j != leaving && !slopes[j].is_zero() {
                eliminate(direction, &slopes[leaving], &slopes[j], &along);
                moved += 1;
            }
        }
        self.edges[leaving].0 = row;
        Some(moved * along.len())
    }
}
