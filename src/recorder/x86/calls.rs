//! The calls that were under way when each node of the graph was made. Only origins use this,
//! so no verdict rests on it.

use super::symbols::{Site, Symbols};
use crate::trace::origin::{CALLED_FROM, NO_INSTRUCTION};
use foldhash::HashMap;

/// An origin names so many of the places nearest to its instruction, and so many of the
/// outermost, which are the user's own. Every line of a trace repeats them.
const INNERMOST: usize = 3;
const OUTERMOST: usize = 2;

/// The calls that have not returned, as the latest one's position in [`Calls::made`].
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Stack(Option<usize>);

#[derive(Default)]
pub struct Calls {
    pub current: Stack,
    /// Each distinct call: the stack that it was made on, and its instruction's address.
    made: Vec<(Stack, u64)>,
    positions: HashMap<(Stack, u64), usize>,
    /// From each of these nodes on, its stack was the current one.
    changes: Vec<(usize, Stack)>,
}

impl Calls {
    pub fn enter(&mut self, address: u64) {
        let call = (self.current, address);
        let position = self.positions.entry(call).or_insert_with(|| {
            self.made.push(call);
            self.made.len() - 1
        });
        self.current = Stack(Some(*position));
    }

    /// A function that was running at `obligen_begin` has no call to leave.
    pub fn leave(&mut self) {
        self.current = self.current.0.map_or(self.current, |latest| self.made[latest].0);
    }

    /// Says that nodes from number `next_node` on are made on the current stack.
    pub fn note(&mut self, next_node: usize) {
        match self.changes.last_mut() {
            Some((_, stack)) if *stack == self.current => {}
            Some((first, stack)) if *first == next_node => *stack = self.current,
            _ => self.changes.push((next_node, self.current)),
        }
    }

    pub fn origins<'a>(&'a self, symbols: &'a Symbols) -> Origins<'a> {
        Origins { calls: self, symbols, sites: HashMap::default(), texts: HashMap::default() }
    }

    fn stack_of(&self, node: usize) -> Stack {
        let later = self.changes.partition_point(|&(first, _)| first <= node);
        later.checked_sub(1).map_or(Stack::default(), |change| self.changes[change].1)
    }

    /// The address of each call, the latest first.
    fn addresses(&self, stack: Stack) -> impl Iterator<Item = u64> {
        let call = |stack: Stack| stack.0.map(|position| self.made[position]);
        std::iter::successors(call(stack), move |&(outer, _)| call(outer)).map(|call| call.1)
    }
}

/// Writes the origins of nodes.
pub struct Origins<'a> {
    calls: &'a Calls,
    symbols: &'a Symbols,
    sites: HashMap<u64, Vec<Site<'a>>>,
    texts: HashMap<(Stack, u64), String>,
}

impl Origins<'_> {
    /// Of a node that the instruction at `address` made, as in `kernel.h:12 <- harness.c:30`.
    pub fn of(&mut self, node: usize, address: u64) -> String {
        if address == 0 {
            return NO_INSTRUCTION.into();
        }
        let stack = self.calls.stack_of(node);
        let text = || {
            // A function that has a model makes its nodes at the address of its call.
            let calls = self.calls.addresses(stack).skip_while(|&call| call == address);
            let addresses: Vec<_> = [address].into_iter().chain(calls).collect();
            for &at in &addresses {
                self.sites.entry(at).or_insert_with(|| self.symbols.sites(at));
            }
            abridged(&addresses.iter().flat_map(|at| &self.sites[at]).collect::<Vec<_>>())
        };
        self.texts.entry((stack, address)).or_insert_with(text).clone()
    }
}

/// Of the calls inside a library that has no source lines, only the way in is kept.
fn abridged(sites: &[&Site]) -> String {
    let is_inner_call = |index: usize, Site { binary, .. }: &Site| {
        let is_called_from_there =
            sites.get(index + 1).is_some_and(|outer| outer.binary == *binary);
        index > 0 && binary.is_some() && is_called_from_there
    };
    let kept = sites.iter().enumerate().filter(|&(index, site)| !is_inner_call(index, site));
    let mut places: Vec<_> = kept.map(|(_, site)| site.place.as_str()).collect();
    places.dedup();
    if places.len() > INNERMOST + 1 + OUTERMOST {
        places.splice(INNERMOST..places.len() - OUTERMOST, ["other functions"]);
    }
    places.join(CALLED_FROM)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_node_keeps_the_calls_that_were_under_way_when_it_was_made() {
        let mut calls = Calls::default();
        calls.leave();
        calls.enter(10);
        calls.note(1);
        let before_branch = calls.current;
        calls.enter(20);
        calls.note(2);
        calls.leave();
        calls.leave();
        calls.note(4);
        calls.current = before_branch;
        calls.note(5);
        let of_node = |node| calls.addresses(calls.stack_of(node)).collect::<Vec<_>>();
        let expected: [&[u64]; 6] = [&[], &[10], &[20, 10], &[20, 10], &[], &[10]];
        assert_eq!([0, 1, 2, 3, 4, 5].map(of_node), expected);
    }

    #[test]
    fn an_origin_keeps_the_way_into_a_library_and_both_ends_of_a_long_chain() {
        let text = |places: &str| {
            let site = |place: &str| Site {
                place: place.into(),
                binary: place.starts_with("lib").then_some("lib"),
            };
            let sites: Vec<_> = places.split(' ').map(site).collect();
            abridged(&sites.iter().collect::<Vec<_>>()).replace(CALLED_FROM, " ")
        };
        assert_eq!(text("lib:kernel lib:driver lib:gemm main"), "lib:kernel lib:gemm main");
        assert_eq!(text("a b c d e f g h i"), "a b c other functions h i");
    }
}
