//! `vpternlog`, as the fewest `and`, `or` and `xor` that give its function.
//!
//! A function of three bits is named by its table: a byte with one bit for each of their values.

use super::operands::Operands;
use crate::recorder::platform::values::{Byte, Logic};
use std::sync::LazyLock;

/// The functions that are each an operand, and the two constants.
const GIVEN: [u8; 5] = [0xf0, 0xcc, 0xaa, 0x00, 0xff];

/// For each other function, the last step of its cheapest formula.
static STEPS: LazyLock<[Option<(Logic, u8, u8)>; 256]> = LazyLock::new(|| {
    let mut steps = [None; 256];
    let mut found: Vec<_> = GIVEN.into_iter().map(|function| (function, 0)).collect();
    for cost in 1..16 {
        let known = found.clone();
        for (&(a, first), &(b, second)) in
            known.iter().flat_map(|a| known.iter().map(move |b| (a, b)))
        {
            // `xor` costs more, so that a choice by a mask is written with `and` and `or`.
            let ways = [
                (Logic::And, a & b, 2),
                (Logic::AndNot, !a & b, 2),
                (Logic::Or, a | b, 2),
                (Logic::Xor, a ^ b, 3),
            ];
            for (logic, function, own) in ways {
                let step = &mut steps[usize::from(function)];
                if first + second + own == cost && step.is_none() && !GIVEN.contains(&function) {
                    *step = Some((logic, a, b));
                    found.push((function, cost));
                }
            }
        }
    }
    steps
});

impl Operands<'_> {
    pub fn ternary(&mut self) {
        let result = self.function(self.immediate().unwrap_or(0) as u8);
        self.write(result);
    }

    fn function(&mut self, table: u8) -> Vec<Byte> {
        match GIVEN.iter().position(|&given| given == table) {
            Some(operand @ ..3) => self.read(operand),
            Some(_) => vec![Byte::Known(table); self.size(0)],
            None => {
                let (logic, a, b) =
                    STEPS[usize::from(table)].expect("every function has a formula");
                let (a, b) = (self.function(a), self.function(b));
                self.values.bitwise(logic, &a, &b)
            }
        }
    }
}

#[test]
fn every_function_of_three_bits_has_a_formula() {
    assert_eq!(STEPS.iter().flatten().count() + GIVEN.len(), 256);
}
