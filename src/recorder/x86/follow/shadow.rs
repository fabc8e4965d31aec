//! Which bytes of the registers and of memory depend on the inputs, and how.

use crate::recorder::platform::instructions::{Flags, Place, REGISTER_BYTES};
use crate::recorder::platform::values::Byte;
use std::collections::BTreeMap;
use std::ops::Range;

const BLOCK: u64 = 256;

pub struct Shadow {
    pub registers: Vec<Byte>,
    pub flags: Flags,
    /// By the address of a block. `None` for a byte that nothing has written since `obligen_begin`.
    blocks: BTreeMap<u64, Box<[Option<Byte>; BLOCK as usize]>>,
}

impl Shadow {
    pub fn new() -> Self {
        let registers = vec![Byte::Plain; REGISTER_BYTES];
        Self { registers, flags: Flags::default(), blocks: BTreeMap::new() }
    }

    pub fn at(&self, address: u64) -> Option<Byte> {
        self.blocks.get(&(address - address % BLOCK))?[(address % BLOCK) as usize]
    }

    pub fn put(&mut self, address: u64, byte: Option<Byte>) {
        let block = self.blocks.entry(address - address % BLOCK);
        block.or_insert_with(|| Box::new([None; _]))[(address % BLOCK) as usize] = byte;
    }

    pub fn get(&self, place: Place) -> Vec<Byte> {
        match place {
            Place::Register(start, size) => self.registers[start..start + size].to_vec(),
            Place::Memory(start, size) => {
                let mut bytes = vec![Byte::Plain; size];
                for (address, byte) in self.written(start..start.saturating_add(size as u64)) {
                    bytes[(address - start) as usize] = byte;
                }
                bytes
            }
        }
    }

    pub fn set(&mut self, place: Place, bytes: impl IntoIterator<Item = Byte>) {
        for (i, byte) in bytes.into_iter().take(place.size()).enumerate() {
            let byte = if byte.depends_on_inputs() { byte } else { Byte::Plain };
            match place {
                Place::Register(start, _) => self.registers[start + i] = byte,
                Place::Memory(start, _) => self.put(start.wrapping_add(i as u64), Some(byte)),
            }
        }
    }

    pub fn fill(&mut self, place: Place, byte: Byte) {
        self.set(place, std::iter::repeat(byte));
    }

    pub fn holds_data(&self, place: Place) -> bool {
        match place {
            Place::Register(start, size) => {
                self.registers[start..start + size].iter().any(|byte| byte.depends_on_inputs())
            }
            Place::Memory(start, size) => self
                .written(start..start.saturating_add(size as u64))
                .any(|(_, byte)| byte.depends_on_inputs()),
        }
    }

    /// The bytes in a range of memory that have been written, with their addresses.
    pub fn written(&self, range: Range<u64>) -> impl Iterator<Item = (u64, Byte)> {
        let blocks =
            self.blocks.range(range.start - range.start % BLOCK..range.end.max(range.start));
        blocks.flat_map(move |(&base, block)| {
            let inside = range.start.max(base)..range.end.min(base.saturating_add(BLOCK));
            inside.filter_map(move |address| Some((address, block[(address - base) as usize]?)))
        })
    }

    /// The kernel has replaced this memory.
    pub fn forget(&mut self, range: Range<u64>) {
        let addresses: Vec<_> = self.written(range).map(|(address, _)| address).collect();
        addresses.into_iter().for_each(|address| self.put(address, None));
    }

    pub fn blocks(&self) -> impl Iterator<Item = Place> {
        self.blocks.keys().map(|&base| Place::Memory(base, BLOCK as usize))
    }
}
