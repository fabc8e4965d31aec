//! Instructions that move the lanes of vectors as they are.

use super::operands::{Operands, Place, State, VECTORS_START};
use super::vector::lane;
use super::{Slot, Source};
use crate::recorder::platform::values::{Byte, Id, Refusal, constant_of};
use iced_x86::{Instruction, Mnemonic, OpKind, Register};

const CHOSEN_LANE: &str = "has an index that depends on the inputs; use arithmetic or `if` in \
    place of a table";

/// Where each lane of a gather or a scatter is in memory. `None` if that depends on the inputs.
pub fn scattered_lanes(instruction: &Instruction, state: &mut dyn State) -> Option<Vec<Place>> {
    let is_store = instruction.op0_kind() == OpKind::Memory;
    let (vector, memory) = if is_store { (1, 0) } else { (0, 1) };
    let (size, index_size) =
        (instruction.memory_size().size(), if instruction.is_vsib64() { 8 } else { 4 });
    let indices = state.read(Place::of(instruction.memory_index())?);
    let indices = indices.chunks(index_size).take(instruction.op_register(vector).size() / size);
    let place = |index| {
        let value = |register: Register, _, _| {
            if register.is_vector_register() {
                constant_of(index)
            } else {
                state.register(register)
            }
        };
        Some(Place::Memory(instruction.virtual_address(memory, 0, value)?, size))
    };
    indices.map(place).collect()
}

impl Operands<'_> {
    pub fn shuffle(&mut self, size: usize, indices: Option<usize>, pick: fn(Slot) -> Source) {
        let last = self.count() - 1;
        let is_load = matches!(self.place(last), Place::Memory(..));
        let b = match self.instruction.mnemonic() {
            Mnemonic::Mov if last == 0 => self.pair()[1].clone(),
            _ => self.read(last),
        };
        let count = if self.writes_verdicts() { b.len() } else { self.size(0) } / size;
        let (available, block) = (b.len() / size, 16 / size);
        let indices = indices.map(|operand| self.read(last.min(operand)));
        let (mut a, mut old, mut result) = (None, None, Vec::new());
        for i in 0..count {
            let k = match &indices {
                Some(indices) => constant_of(&lane(indices, size, i)[..1]),
                None => Some(self.immediate().unwrap_or(0) & 0xff),
            };
            let slot = k.map(|k| Slot { i, count, available, block, k: k as usize, is_load });
            let (source, index) = match slot.map(pick) {
                Some(Source::A(index)) => (&*a.get_or_insert_with(|| self.read(last - 1)), index),
                Some(Source::B(index)) => (&b, index),
                Some(Source::Old(index)) => (&*old.get_or_insert_with(|| self.read(0)), index),
                Some(Source::Zero) => (&Vec::new(), 0),
                None => (&vec![Byte::Unknown(self.values.unknown(CHOSEN_LANE)); size], 0),
            };
            result.extend(source.iter().skip(index * size).take(size));
            result.resize((i + 1) * size, Byte::Known(0));
        }
        self.write(result);
    }

    /// For each lane, the condition that its top bit is set.
    pub fn signs(&mut self, vector: &[Byte]) -> Vec<Id> {
        vector.chunks(self.row.size).map(|bytes| self.values.top_bit(bytes)).collect()
    }

    /// Each lane of `yes` whose condition holds, and otherwise that of `no`.
    pub fn blended(&mut self, conditions: &[Id], yes: &[Byte], no: &[Byte]) -> Vec<Byte> {
        let lanes = yes.chunks(self.row.size).zip(no.chunks(self.row.size)).zip(conditions);
        lanes.flat_map(|((yes, no), &holds)| self.values.choose_each(holds, yes, no)).collect()
    }

    pub fn blend(&mut self) {
        let [no, yes, mask] = if self.count() == 2 {
            let xmm0 = Place::of(Register::XMM0).expect("xmm0 has a place");
            [self.read(0), self.read(1), self.state.read(xmm0)]
        } else {
            self.last()
        };
        let conditions = self.signs(&mask);
        let result = self.blended(&conditions, &yes, &no);
        self.write(result);
    }

    pub fn masked_move(&mut self) {
        let [mask, source] = self.last();
        let conditions = self.signs(&mask);
        if let Place::Memory(..) = self.place(0) {
            self.mask = Some(conditions);
            return self.write(source);
        }
        let result = self.blended(&conditions, &source, &[Byte::Known(0); 32]);
        self.write(result);
    }

    /// The lanes of a gather or a scatter, whose mask is cleared.
    fn scattered(&mut self) -> Result<Vec<Place>, Refusal> {
        let lanes = scattered_lanes(self.instruction, self.state);
        let mask = Place::of(self.instruction.op_mask()).unwrap_or_else(|| self.place(2));
        if self.mask.is_none() {
            let vector = self.read(2);
            self.mask = Some(self.signs(&vector));
        }
        self.write_to(mask, Vec::new());
        lanes.ok_or_else(|| self.values.refusal(CHOSEN_LANE))
    }

    pub fn gather(&mut self) -> Result<(), Refusal> {
        let result = self.scattered()?.into_iter().flat_map(|at| self.state.read(at)).collect();
        self.write(result);
        Ok(())
    }

    pub fn scatter(&mut self) -> Result<(), Refusal> {
        let (places, source, mask) = (self.scattered()?, self.read(1), self.fixed_mask()?);
        let mut stores: Vec<(Place, &[Byte])> = Vec::new();
        for (i, place) in places.into_iter().enumerate().filter(|&(i, _)| mask[i]) {
            // The last store to a place is the one that stays.
            stores.retain(|&(earlier, _)| earlier != place);
            if stores.iter().any(|&(earlier, _)| earlier.overlaps(place)) {
                return Err(self.values.refusal("stores lanes that overlap, which has no model"));
            }
            stores.push((place, lane(&source, self.row.size, i)));
        }
        stores.into_iter().for_each(|(place, bytes)| self.write_to(place, bytes.to_vec()));
        Ok(())
    }

    pub fn zero_upper_parts(&mut self) {
        for number in 0..16 {
            let upper = Place::Register(VECTORS_START + 64 * number + 16, 48);
            self.effect.writes.push((upper, vec![Byte::Known(0); 48]));
        }
    }
}
