//! Reading bytes as a number.

use super::floats::USED_EARLY;
use super::{Byte, Id, Refusal, Sort, Values, constant_of};
use crate::marks::PLACEHOLDER;

const FLOAT_AS_INTEGER: &str = "uses the bits of a float as an integer, which has a model only \
    where its range fixes the exponent; convert the value instead";
const NOT_A_FLOAT: &str = "reads a float that was put together from other bits, which has a model \
    only under a constant exponent; convert the value instead";

/// A choice may have an arm with no model, as when two masks that are or-ed might overlap. The
/// value then leaves that arm out, and the trace claims that it is never chosen. Likewise it
/// claims that a float has the exponent that was expected of it.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    value: Id,
    gap: Gap,
}

/// The condition that a reading is wrong, and an unknown node that says why.
type Gap = Option<(Id, Id)>;

impl Values {
    /// The float that the bytes encode, or an integer that is congruent to them.
    pub fn read(&mut self, bytes: &[Byte], sort: Sort) -> Id {
        let Reading { value, gap } = self.read_choices(bytes, sort);
        match gap.and_then(|(fault, why)| Some((fault, self.why_unknown(why)?.clone()))) {
            Some((fault, refusal)) => self.guarded(value, fault, refusal),
            None => value,
        }
    }

    /// An integer congruent to the bytes, if every arm of them is one.
    pub fn read_whole(&mut self, bytes: &[Byte]) -> Option<Id> {
        let Reading { value, gap } = self.read_choices(bytes, Sort::Int);
        gap.is_none().then_some(value)
    }

    fn read_choices(&mut self, bytes: &[Byte], sort: Sort) -> Reading {
        if let [ref low @ .., Byte::Sign(x)] = *bytes
            && let Some(is_set) = self.exact_sign(x)
        {
            let top = self.choose(is_set, Byte::Known(0x80), Byte::Known(0));
            return self.read_choices(&[low, &[top]].concat(), sort);
        }
        let Some(test) = self.test_in(bytes) else {
            let mut gap = None;
            let value = match sort {
                Sort::Int => self.read_word(bytes, &mut gap),
                _ => self.read_float(bytes, &mut gap),
            };
            if self.why_unknown(value).is_some() {
                gap = Some((self.truth(true), value));
            }
            return Reading { value, gap };
        };
        let key = (bytes.to_vec(), sort);
        if let Some(&reading) = self.choices.readings.get(&key) {
            return reading;
        }
        let [yes, no] = [true, false]
            .map(|passes| self.read_choices(&self.given_each(bytes, test, passes), sort));
        let value = match (self.why_unknown(yes.value), self.why_unknown(no.value)) {
            (None, None) => self.select_by(test, yes.value, no.value),
            (None, Some(_)) => yes.value,
            (Some(_), _) => no.value,
        };
        let gap = yes.gap.or(no.gap).map(|(_, why)| {
            let [yes, no] = [yes, no].map(|arm| arm.gap.map_or(self.truth(false), |gap| gap.0));
            (self.select_by(test, yes, no), why)
        });
        self.choices.readings.insert(key, Reading { value, gap });
        Reading { value, gap }
    }

    fn read_float(&mut self, bytes: &[Byte], gap: &mut Gap) -> Id {
        let (sort, top) = (Sort::float_of_size(bytes.len()), bytes.len() - 1);
        match (constant_of(bytes), bytes[0], bytes[top]) {
            (Some(bits), ..) if sort == Sort::F32 => {
                self.float(f32::from_bits(bits as u32).into(), sort)
            }
            (Some(bits), ..) => self.float(f64::from_bits(bits), sort),
            (_, Byte::Part(low, 0), Byte::Part(x, index))
                if self.sort(x) == sort
                    && usize::from(index) == top
                    && (0..top).all(|i| bytes[i] == Byte::Part(low, i as u8))
                    && self.differs_only_in_sign(x, low) =>
            {
                x
            }
            _ => self.unknown_in(bytes).unwrap_or_else(|| {
                let word = self.read_word(bytes, gap);
                let decoded = self.decoded(word, sort);
                self.expected(decoded, NOT_A_FLOAT, gap)
            }),
        }
    }

    /// The value of a guess. The condition that it is wrong joins the gap.
    fn expected(&mut self, guess: Option<(Id, Id)>, reason: &str, gap: &mut Gap) -> Id {
        let why = self.unknown(reason);
        let Some((value, fault)) = guess else { return why };
        if fault != self.truth(false) {
            *gap = Some((gap.map_or(fault, |earlier| self.or(earlier.0, fault)), why));
        }
        value
    }

    pub fn why_unknown_byte(&self, bytes: &[Byte]) -> Option<&Refusal> {
        self.why_unknown(self.unknown_in(bytes)?)
    }

    fn unknown_in(&self, bytes: &[Byte]) -> Option<Id> {
        bytes.iter().find_map(|byte| if let Byte::Unknown(why) = byte { Some(*why) } else { None })
    }

    fn read_word(&mut self, bytes: &[Byte], gap: &mut Gap) -> Id {
        let size = bytes.len() as u32;
        if let Some(bits) = constant_of(bytes) {
            if size >= 4 && bits as u32 == PLACEHOLDER as u32 {
                return self.unknown(USED_EARLY);
            }
            return self.constant_word(bits, 8 * size);
        } else if let Some(unknown) = self.unknown_in(bytes) {
            return unknown;
        }
        let follows = |a: &Byte, b: &Byte| match (*a, *b) {
            (Byte::Part(x, i), Byte::Part(y, j)) => x == y && i + 1 == j,
            (a, b) => matches!((a, b), (Byte::Known(_), Byte::Known(_))),
        };
        let (mut sum, mut position) = (self.integer(0), 0);
        for run in bytes.chunk_by(follows) {
            let bits = 8 * run.len() as u32;
            let piece = match (constant_of(run), run[0]) {
                (Some(value), _) => self.integer(value),
                (_, Byte::Bits(_)) => {
                    let bits = self.bits(run).into_iter().zip(0..);
                    let terms: Vec<_> = bits.map(|(bit, i)| self.shift_left(bit, i)).collect();
                    self.sum(terms)
                }
                (_, Byte::Part(mut x, from)) => {
                    if self.sort(x).is_float() {
                        let encoded = self.encoded(x);
                        x = self.expected(encoded, FLOAT_AS_INTEGER, gap);
                    }
                    let piece = match from {
                        0 if bits <= 16 => self.narrowed(x, bits, 6),
                        0 => x,
                        _ => self.shift_right(x, 8 * u32::from(from)),
                    };
                    // What lies above the top piece vanishes modulo the width.
                    if position + bits == 8 * size { piece } else { self.unsigned(piece, bits) }
                }
                _ => return self.unknown(FLOAT_AS_INTEGER),
            };
            let piece = self.shift_left(piece, position);
            (sum, position) = (self.plus(sum, piece), position + bits);
        }
        sum
    }
}
