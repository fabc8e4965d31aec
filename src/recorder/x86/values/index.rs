//! Finding a node by its operation.

use super::{Id, Node, Op, Sort};
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

/// A product of matrices has a node for each lane of each instruction, and a map with a copy of
/// each one's operation would be as large as the graph. So this holds only a short hash of it.
#[derive(Default)]
pub(super) struct Index {
    hasher: RandomState,
    table: HashTable<(u32, Id)>,
}

/// The table looks at both ends of a hash.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Index {
    fn hash(&self, op: &Op, sort: Sort) -> u32 {
        self.hasher.hash_one((op, sort)) as u32
    }

    pub fn find(&self, nodes: &[Node], op: &Op, sort: Sort) -> Option<Id> {
        let hash = self.hash(op, sort);
        let is_it = |&(own, Id(position)): &(u32, Id)| {
            let node = &nodes[position as usize];
            own == hash && node.op == *op && node.sort == sort
        };
        self.table.find(widened(hash), is_it).map(|&(_, id)| id)
    }

    /// For a node that is not there yet.
    pub fn insert(&mut self, op: &Op, sort: Sort, id: Id) {
        let hash = self.hash(op, sort);
        self.table.insert_unique(widened(hash), (hash, id), |&(own, _)| widened(own));
    }
}
