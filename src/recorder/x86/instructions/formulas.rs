//! The formulas of the table that do not fit on a row.

use super::Source::{self, A, B, Zero};
use super::{Lane, Slot, Type, View};
use crate::numbers::IBig;
use crate::recorder::platform::values::{Id, Relation, Rounding, Values};

type Binary = fn(&mut Values, Id, Id) -> Id;

pub fn least(v: &mut Values, x: Lane) -> Id {
    v.if_less(x.a, x.b, x.a, x.b)
}

pub fn greatest(v: &mut Values, x: Lane) -> Id {
    v.if_less(x.b, x.a, x.a, x.b)
}

pub fn round(v: &mut Values, x: Lane) -> Id {
    use Rounding::*;
    // Bit 2 defers to the rounding mode, which is checked to be the default.
    let mode = if x.immediate & 4 == 0 { x.immediate & 3 } else { 0 };
    v.whole(x.a, [Nearest, Down, Up, TowardZero][usize::from(mode)])
}

/// Keeps as many bits after the point as the upper half of the immediate says.
pub fn round_to_fraction(v: &mut Values, x: Lane) -> Id {
    let scale = f64::from(1 << (x.immediate >> 4));
    let [up, down] = [scale, 1.0 / scale].map(|factor| v.float(factor, v.sort(x.a)));
    let a = v.mul(x.a, up);
    let whole = round(v, Lane { a, ..x });
    v.mul(whole, down)
}

/// Bit 2 of the predicate negates it, and bit 4 matters only for exceptions.
pub fn compare_floats(v: &mut Values, Lane { a, b, immediate, .. }: Lane) -> Id {
    let (condition, is_negated) = match immediate & 11 {
        0 => (v.equal(a, b), false),
        1 => (v.less(a, b), false),
        2 => (v.compare(Relation::AtMost, a, b), false),
        3 => (v.unordered(a, b), false),
        8 => (v.compare(Relation::Apart, a, b), true),
        9 => (v.compare(Relation::AtMost, b, a), true),
        10 => (v.less(b, a), true),
        _ => (v.truth(false), false),
    };
    let holds = if is_negated == (immediate & 4 == 0) { v.not(condition) } else { condition };
    v.negative(holds)
}

pub fn compare_integers(v: &mut Values, Lane { a, b, immediate, .. }: Lane) -> Id {
    let relations = [Relation::Equal, Relation::Less, Relation::AtMost];
    let relation = relations.get(usize::from(immediate & 3));
    let condition = relation.map_or(v.truth(false), |&relation| v.compare(relation, a, b));
    let holds = if immediate & 4 == 0 { condition } else { v.not(condition) };
    v.negative(holds)
}

pub fn minus_if(
    minus: bool,
    v: &mut Values,
    f: fn(&mut Values, Id, Id, Id) -> Id,
    x: [Id; 3],
) -> Id {
    let addend = if minus { v.neg(x[2]) } else { x[2] };
    f(v, x[0], x[1], addend)
}

pub fn to_float(v: &mut Values, a: Id, Type(format, ..): Type) -> Id {
    v.convert(a, format)
}

pub fn truncate(v: &mut Values, a: Id, Type(_, size, view): Type) -> Id {
    v.truncated(a, view.range(8 * size as u32))
}

pub fn to_integer(v: &mut Values, a: Id, to: Type) -> Id {
    let whole = v.whole(a, v.rounding);
    truncate(v, whole, to)
}

pub fn either(second: usize, lane: usize) -> Source {
    if second == 0 { A(lane) } else { B(lane) }
}

/// The lane among its own four that two bits of the immediate pick.
pub fn in_fours(s: Slot) -> usize {
    s.i & !3 | s.k >> (2 * (s.i & 3)) & 3
}

pub fn unpack_low(s: Slot) -> Source {
    either(s.i & 1, s.i - s.i % s.block + s.i % s.block / 2)
}

pub fn unpack_high(s: Slot) -> Source {
    either(s.i & 1, s.i - s.i % s.block + (s.i % s.block + s.block) / 2)
}

pub fn shuffle_blocks(s: Slot) -> Source {
    if s.count == 2 { either(s.i, s.k >> s.i & 1) } else { either(s.i & 2, in_fours(s)) }
}

pub fn extract(s: Slot) -> Source {
    if s.i == 0 { B(s.k % s.available) } else { Zero }
}

pub fn move_lowest(s: Slot) -> Source {
    match s.i {
        0 => B(0),
        _ if s.is_load => Zero,
        i => A(i),
    }
}

pub fn permute_halves(k: usize) -> Source {
    if k & 8 == 0 { either(k & 2, k & 1) } else { Zero }
}

pub fn insert(s: Slot) -> Source {
    if s.i == s.k % s.count { B(0) } else { A(s.i) }
}

pub fn insert_single(s: Slot) -> Source {
    match s.i {
        i if s.k >> i & 1 == 1 => Zero,
        i if i == s.k >> 4 & 3 => B(if s.is_load { 0 } else { s.k >> 6 }),
        i => A(i),
    }
}

/// Lane `i` of two sources that are joined in blocks of so many lanes, and moved down `by` lanes.
pub fn align(i: usize, by: usize, block: usize) -> Source {
    match (i % block + by) / block {
        0 => B(i + by),
        1 => A(i + by - block),
        _ => Zero,
    }
}

pub fn saturating(v: &mut Values, x: Lane, operation: Binary, view: View) -> Id {
    let exact = operation(v, x.a, x.b);
    view.saturated(v, exact, x.bits)
}

/// The operation, plus `bias`, without its low `bits`.
pub fn scaled_down(v: &mut Values, x: Lane, operation: Binary, bias: u32, bits: u32) -> Id {
    let exact = operation(v, x.a, x.b);
    let biased = v.offset(exact, bias);
    v.shift_right(biased, bits)
}

pub fn times_sign(v: &mut Values, x: Lane) -> Id {
    let (zero, opposite) = (v.integer(0), v.negative(x.a));
    let otherwise = v.if_less(zero, x.b, x.a, zero);
    v.if_less(x.b, zero, opposite, otherwise)
}

pub fn add_low_52(v: &mut Values, x: Lane) -> Id {
    let product = v.low_product(x.b, x.c, 52);
    let low = v.unsigned(product, 52);
    v.plus(x.a, low)
}

pub fn add_high_52(v: &mut Values, x: Lane) -> Id {
    let [b, c] = [x.b, x.c].map(|factor| v.unsigned(factor, 52));
    let product = v.times(b, c);
    let high = v.shift_right(product, 52);
    v.plus(x.a, high)
}

/// At how many positions of a word a condition holds.
pub fn count(v: &mut Values, x: Lane, condition: fn(&mut Values, Id, u32) -> Id) -> Id {
    let terms: Vec<_> = (0..x.bits).map(|position| condition(v, x.a, position)).collect();
    v.sum(terms)
}

pub fn is_zero_from(v: &mut Values, word: Id, position: u32) -> Id {
    let limit = v.integer(IBig::ONE << position as usize);
    v.less(word, limit)
}

pub fn is_zero_up_to(v: &mut Values, word: Id, position: u32) -> Id {
    let (low, zero) = (v.unsigned(word, position + 1), v.integer(0));
    v.equal(low, zero)
}

pub fn highest_bit(v: &mut Values, x: Lane) -> Id {
    let (top, zeros) = (v.integer(x.bits - 1), count(v, x, is_zero_from));
    let position = v.minus(top, zeros);
    unless_zero(v, x.a, position)
}

pub fn lowest_bit(v: &mut Values, x: Lane) -> Id {
    let position = count(v, x, is_zero_up_to);
    unless_zero(v, x.a, position)
}

fn unless_zero(v: &mut Values, word: Id, result: Id) -> Id {
    let is_zero = is_zero_from(v, word, 0);
    v.guarded(result, is_zero, v.refusal("looks for a bit of a word that is zero; test for that"))
}

pub fn mask(v: &mut Values, compare: Binary, a: Id, b: Id) -> Id {
    let condition = compare(v, a, b);
    v.negative(condition)
}

pub fn with_carry(v: &mut Values, x: Lane, operation: Binary) -> Id {
    let first = operation(v, x.a, x.b);
    operation(v, first, x.c)
}

pub fn complement(v: &mut Values, x: Lane) -> Id {
    let ones = v.integer(-1);
    v.minus(ones, x.a)
}
