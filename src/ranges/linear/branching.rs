//! Branch and bound: showing that a goal stays below a limit.
//!
//! The simplex method maximises the goal. If that reaches the limit, the search splits on a law
//! that the vertex breaks, or else cuts on a direction in which the vertex is a fraction.

use super::simplex::{Form, Share, Simplex, Solution};
use super::system::System;
use crate::numbers::Dyadic;
use crate::ranges::budget::Budget;
use crate::ranges::checker::Premise;

pub(super) const DEEPEST: usize = 100;
/// A direction with more values than about this many is wide. A cut there seldom helps a proof,
/// but brings the vertex nearer to an integer point.
const NARROW: f64 = 16.0;
/// A limit that was raised has at most this many digits.
const LIMIT_DIGITS: i64 = 200;

/// A refutation in the search's own terms.
pub(super) enum Tree {
    /// These rows add up to less than zero, with one more row or else with the goal.
    Sum(Vec<Share>, Option<usize>),
    /// By the law at this position.
    ByCases(usize, Vec<Tree>),
}

/// Where a search stopped.
#[derive(Default)]
pub(super) struct Stuck {
    /// A vertex that reaches the limit and breaks no law, unless the budget ran out.
    pub vertex: Option<Vec<Dyadic>>,
}

pub(super) struct Branching<'a, 'b> {
    pub system: &'b mut System<'a>,
    pub goal: Form,
    pub limit: Dyadic,
    /// If given, a limit that cannot be shown is raised in steps of 2^the first, short of the second.
    pub raising: Option<(i64, Dyadic)>,
    /// How many cuts in wide directions a branch may have.
    pub wide_cuts: usize,
    pub budget: &'b Budget,
}

/// What the cases at hand add to the system.
#[derive(Clone)]
struct Node {
    simplex: Simplex,
    active: Vec<usize>,
    laws: Vec<usize>,
    wide_cuts: usize,
}

impl Premise {
    fn assumes(&self, law: usize) -> bool {
        match self {
            Self::Assumed(own, _) => *own == law,
            Self::Times(both) => both.iter().any(|premise| premise.assumes(law)),
            _ => false,
        }
    }
}

impl Branching<'_, '_> {
    pub fn run(&mut self) -> Result<Tree, Stuck> {
        let simplex = Simplex::at_corner(&self.system.bounds, &self.goal);
        let root = Node {
            simplex,
            active: self.system.certain.clone(),
            laws: Vec::new(),
            wide_cuts: self.wide_cuts,
        };
        let first_limit = self.limit.clone();
        let tree = self.refute(root.clone())?;
        if self.limit == first_limit || matches!(tree, Tree::Sum(..)) {
            return Ok(tree);
        }
        // Many of its branches were for a lower limit.
        self.raising = None;
        Ok(self.refute(root).unwrap_or(tree))
    }

    fn refute(&mut self, mut node: Node) -> Result<Tree, Stuck> {
        crate::budget::poll();
        let rows = &self.system.rows[..];
        let is_optimal = match node.simplex.solve(
            (rows, &node.active),
            (&self.goal, &self.limit),
            self.budget,
        ) {
            Solution::Below => return Ok(self.by_goal(&node)),
            Solution::Impossible(row) => {
                return Ok(Tree::Sum(node.simplex.shares(rows, &rows[row].form), Some(row)));
            }
            Solution::Optimal => node.laws.len() < DEEPEST && self.budget.spend(node.active.len()),
            Solution::OutOfBudget => false,
        };
        let law = is_optimal.then(|| self.broken_law(&node).or_else(|| self.cut(&mut node)));
        let Some(Some(law)) = law else {
            let is_point = is_optimal && self.budget.spend(1);
            return self
                .raise(&node)
                .ok_or(Stuck { vertex: is_point.then_some(node.simplex.vertex) });
        };
        let mut each = Vec::new();
        for case in self.system.cases[law].clone() {
            let mut child = node.clone();
            child.active.extend(case);
            child.laws.push(law);
            match self.refute(child)? {
                tree if self.assumes(&tree, law) => each.push(tree),
                // It serves for the other cases too.
                tree => return Ok(tree),
            }
        }
        Ok(Tree::ByCases(law, each))
    }

    fn by_goal(&self, node: &Node) -> Tree {
        Tree::Sum(node.simplex.shares(&self.system.rows, &self.goal), None)
    }

    /// Raises the limit above the node's vertex, if that is allowed.
    fn raise(&mut self, node: &Node) -> Option<Tree> {
        let (grain, useless) = self.raising.as_ref()?;
        let (value, denominator) = (self.goal.at(&node.simplex.vertex), node.simplex.denominator());
        let place = (value.binade() - denominator.binade() - LIMIT_DIGITS).max(*grain);
        self.limit = Dyadic::new(value.floor_quotient(&denominator.scaled(place)) + 1, place);
        (self.limit < *useless).then(|| self.by_goal(node))
    }

    fn assumes(&self, tree: &Tree, law: usize) -> bool {
        match tree {
            Tree::Sum(shares, more) => (shares.iter().map(|share| share.row).chain(*more))
                .any(|row| self.system.premises[row].as_ref().is_some_and(|p| p.assumes(law))),
            Tree::ByCases(_, each) => each.iter().any(|tree| self.assumes(tree, law)),
        }
    }

    /// A law with one case costs nothing, so it counts as broken until it is assumed.
    fn broken_law(&self, node: &Node) -> Option<usize> {
        let System { rows, cases, .. } = &*self.system;
        let holds = |case: &Vec<usize>| {
            case.iter().all(|&row| !rows[row].form.at(&node.simplex.vertex).is_negative())
        };
        let open = || (0..cases.len()).filter(|law| !node.laws.contains(law));
        open()
            .find(|&law| cases[law].len() == 1)
            .or_else(|| open().find(|&law| !cases[law].iter().any(holds)))
    }

    /// The rows of the node, each with the exponent of how far it can be from zero.
    fn widths(&self, node: &Node) -> Vec<(usize, i64)> {
        let System { rows, grains, .. } = &*self.system;
        let mut widths: Vec<_> = node.active.iter().map(|&row| (row, rows[row].width)).collect();
        // Leaving a row of the vertex costs the goal, which has only so much to lose.
        let denominator = node.simplex.denominator();
        let spare = &self.goal.at(&node.simplex.vertex) - &(&self.limit * denominator);
        let spare = (!spare.is_zero()).then(|| spare.binade() - denominator.binade());
        for share in node.simplex.shares(rows, &self.goal) {
            let most = spare.map(|s| s + share.denominator.binade() - share.numerator.binade() + 1);
            let own = widths.iter_mut().filter(|(row, _)| *row == share.row);
            own.for_each(|(_, width)| *width = most.min(*width));
        }
        // To be far below one step of the integers is as good as to be zero.
        let at_least_a_step = |(row, width): (usize, Option<i64>)| {
            let steps = rows[row]
                .form
                .0
                .iter()
                .filter_map(|(j, x)| Some((*grains.get(*j)?)? + x.exponent()));
            Some((row, width.max(steps.min().map(|step| step - 2))?))
        };
        widths.into_iter().filter_map(at_least_a_step).collect()
    }

    /// Adds a law that no integer point breaks, but the vertex does.
    fn cut(&mut self, node: &mut Node) -> Option<usize> {
        let (vertex, denominator) = (&node.simplex.vertex, node.simplex.denominator());
        let is_whole = |x: &Dyadic, grain: i64| {
            x.checked_div(denominator).is_some_and(|x| x.scaled(-grain).is_integer())
        };
        let is_fraction = |(x, grain): (_, &Option<i64>)| grain.is_some_and(|g| !is_whole(x, g));
        vertex.iter().zip(&self.system.grains).any(is_fraction).then_some(())?;
        let widths = self.widths(node);
        let System { rows, grains, lattice, .. } = &mut *self.system;
        let widths: Vec<_> =
            widths.into_iter().map(|(row, width)| (&rows[row].form, width)).collect();
        let (mut form, values) = (lattice.directions(&widths, self.budget))
            .filter(|(form, _)| form.0.iter().all(|(column, _)| grains[*column].is_some()))
            .find(|(form, _)| !is_whole(&form.at(vertex), 0))?;
        node.wide_cuts = node.wide_cuts.checked_sub(usize::from(values > NARROW))?;
        let below = form.at(vertex).floor_quotient(denominator);
        form.0.push((grains.len(), Dyadic::new(-1 - below, 0)));
        self.system.add_cut(&form)
    }
}
