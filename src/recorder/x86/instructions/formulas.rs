//! The formulas of the table that do not fit on a row.

use super::Source::{self, A, B, Zero};
use super::{Lane, Slot, Type};
use crate::recorder::platform::values::{Id, Values};

type Binary = fn(&mut Values, Id, Id) -> Id;

pub fn if_less(v: &mut Values, left: Id, right: Id, yes: Id, no: Id) -> Id {
    let is_less = v.less(left, right);
    v.select(is_less, yes, no)
}

pub fn round(v: &mut Values, x: Lane) -> Id {
    // Bit 2 defers to the rounding mode, which is checked to be the default.
    let mode = if x.immediate & 4 == 0 { x.immediate & 3 } else { 0 };
    [Values::rint, Values::floor, Values::ceil, Values::trunc][usize::from(mode)](v, x.a)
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

pub fn to_float(v: &mut Values, a: Id, Type(format, _): Type) -> Id {
    v.convert(a, format)
}

pub fn truncate(v: &mut Values, a: Id, Type(_, size): Type) -> Id {
    v.truncated(a, 8 * size as u32)
}

pub fn to_nearest(v: &mut Values, a: Id, to: Type) -> Id {
    let nearest = v.rint(a);
    truncate(v, nearest, to)
}

pub fn either(second: usize, lane: usize) -> Source {
    if second == 0 { A(lane) } else { B(lane) }
}

pub fn two_bits(s: Slot) -> usize {
    s.k >> (2 * (s.i & 3)) & 3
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

pub fn align(s: Slot) -> Source {
    match s.i % 16 + s.k {
        ..16 => B(s.i + s.k),
        16..32 => A(s.i + s.k - 16),
        _ => Zero,
    }
}

pub fn low_product(v: &mut Values, x: Lane, view: fn(&mut Values, Id, u32) -> Id) -> Id {
    let (a, b) = (view(v, x.a, 32), view(v, x.b, 32));
    v.times(a, b)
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
