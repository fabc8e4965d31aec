//! The meaning of every instruction that may touch the data. Any other is refused.
//!
//! A name stands for its AVX form too. `*` stands for the suffixes ss, sd, ps and pd, and `?`
//! for a condition code.

use super::Lanes::{All, One};
use super::Meaning::{self, *};
use super::Shift::{Left, Right};
use super::Source::{A, B, Zero};
use super::View::{Signed, Unsigned, Wrapping};
use super::formulas::*;
use super::{Row, Type};
use crate::recorder::platform::values::{Id, Logic, Sort, Values};
use iced_x86::{ConditionCode, EncodingKind, Instruction};

const F32: Type = Type(Sort::F32, 4);
const F64: Type = Type(Sort::F64, 8);
const I32: Type = Type(Sort::Int, 4);
/// As wide as its operand.
const WORD: Type = Type(Sort::Int, 0);

#[rustfmt::skip]
const ROWS: &[(&str, Meaning)] = &[
    // Arithmetic on floats.
    ("add*",          Floats(2, |v, x| v.add(x.a, x.b))),
    ("sub*",          Floats(2, |v, x| v.sub(x.a, x.b))),
    ("mul*",          Floats(2, |v, x| v.mul(x.a, x.b))),
    ("div*",          Floats(2, |v, x| v.div(x.a, x.b))),
    ("min*",          Floats(2, |v, x| if_less(v, x.a, x.b, x.a, x.b))),
    ("max*",          Floats(2, |v, x| if_less(v, x.b, x.a, x.a, x.b))),
    ("addsub*",       Floats(2, |v, x| if x.is_odd { v.add(x.a, x.b) } else { v.sub(x.a, x.b) })),
    ("sqrt*",         Floats(1, |v, _| v.unknown("has no model; move it out from between the marks"))),
    ("round*",        Floats(1, round)),
    ("hadd*",         Horizontal(|v, x| v.add(x.a, x.b))),
    ("hsub*",         Horizontal(|v, x| v.sub(x.a, x.b))),
    ("dp*",           DotProduct),
    ("cmp*",          CompareFloats),
    ("comi* ucomi*",  OrderFloats),

    // Fused products. The digits give the order of the operands.
    ("fmadd132*",     Floats(3, |v, x| v.fma(x.a, x.c, x.b))),
    ("fmadd213*",     Floats(3, |v, x| v.fma(x.b, x.a, x.c))),
    ("fmadd231*",     Floats(3, |v, x| v.fma(x.b, x.c, x.a))),
    ("fnmadd132*",    Floats(3, |v, x| v.fnma(x.a, x.c, x.b))),
    ("fnmadd213*",    Floats(3, |v, x| v.fnma(x.b, x.a, x.c))),
    ("fnmadd231*",    Floats(3, |v, x| v.fnma(x.b, x.c, x.a))),
    ("fmsub132*",     Floats(3, |v, x| minus_if(true, v, Values::fma, [x.a, x.c, x.b]))),
    ("fmsub213*",     Floats(3, |v, x| minus_if(true, v, Values::fma, [x.b, x.a, x.c]))),
    ("fmsub231*",     Floats(3, |v, x| minus_if(true, v, Values::fma, [x.b, x.c, x.a]))),
    ("fnmsub132*",    Floats(3, |v, x| minus_if(true, v, Values::fnma, [x.a, x.c, x.b]))),
    ("fnmsub213*",    Floats(3, |v, x| minus_if(true, v, Values::fnma, [x.b, x.a, x.c]))),
    ("fnmsub231*",    Floats(3, |v, x| minus_if(true, v, Values::fnma, [x.b, x.c, x.a]))),
    ("fmaddsub132*",  Floats(3, |v, x| minus_if(!x.is_odd, v, Values::fma, [x.a, x.c, x.b]))),
    ("fmaddsub213*",  Floats(3, |v, x| minus_if(!x.is_odd, v, Values::fma, [x.b, x.a, x.c]))),
    ("fmaddsub231*",  Floats(3, |v, x| minus_if(!x.is_odd, v, Values::fma, [x.b, x.c, x.a]))),
    ("fmsubadd132*",  Floats(3, |v, x| minus_if(x.is_odd, v, Values::fma, [x.a, x.c, x.b]))),
    ("fmsubadd213*",  Floats(3, |v, x| minus_if(x.is_odd, v, Values::fma, [x.b, x.a, x.c]))),
    ("fmsubadd231*",  Floats(3, |v, x| minus_if(x.is_odd, v, Values::fma, [x.b, x.c, x.a]))),

    // Conversions.
    ("cvtss2sd",      Convert(One, F32, F64, to_float)),
    ("cvtsd2ss",      Convert(One, F64, F32, to_float)),
    ("cvtsi2ss",      Convert(One, WORD, F32, to_float)),
    ("cvtsi2sd",      Convert(One, WORD, F64, to_float)),
    ("cvttss2si",     Convert(One, F32, WORD, truncate)),
    ("cvttsd2si",     Convert(One, F64, WORD, truncate)),
    ("cvtss2si",      Convert(One, F32, WORD, to_nearest)),
    ("cvtsd2si",      Convert(One, F64, WORD, to_nearest)),
    ("cvtps2pd",      Convert(All, F32, F64, to_float)),
    ("cvtpd2ps",      Convert(All, F64, F32, to_float)),
    ("cvtdq2ps",      Convert(All, I32, F32, to_float)),
    ("cvtdq2pd",      Convert(All, I32, F64, to_float)),
    ("cvttps2dq",     Convert(All, F32, I32, truncate)),
    ("cvttpd2dq",     Convert(All, F64, I32, truncate)),
    ("cvtps2dq",      Convert(All, F32, I32, to_nearest)),
    ("cvtpd2dq",      Convert(All, F64, I32, to_nearest)),

    // Moves.
    ("mov movzx movnti",                          Shuffle(1, |s| B(s.i))),
    ("movaps movapd movups movupd movdqa movdqu", Shuffle(16, |s| B(s.i))),
    ("movntps movntpd movntdq movntdqa lddqu",    Shuffle(16, |s| B(s.i))),
    ("movd",                   Shuffle(4, |s| if s.i == 0 { B(0) } else { Zero })),
    ("movq",                   Shuffle(8, |s| if s.i == 0 { B(0) } else { Zero })),
    ("movss",                  Shuffle(4, move_lowest)),
    ("movsd",                  Shuffle(8, move_lowest)),
    ("movlps movlpd",          Shuffle(8, |s| if s.i == 0 { B(0) } else { A(1) })),
    ("movhps movhpd",          Shuffle(8, |s| if s.count == 1 { B(1) } else if s.i == 0 { A(0) } else { B(0) })),
    ("movlhps",                Shuffle(8, |s| if s.i == 0 { A(0) } else { B(0) })),
    ("movhlps",                Shuffle(8, |s| if s.i == 0 { B(1) } else { A(1) })),
    ("maskmovps pmaskmovd",    MaskedMove(4)),
    ("maskmovpd pmaskmovq",    MaskedMove(8)),
    ("zeroupper",              ZeroUpperHalves),

    // Shuffles. Most work within each half of 16 bytes.
    ("movddup",                         Shuffle(8, |s| B(s.i & !1))),
    ("movsldup",                        Shuffle(4, |s| B(s.i & !1))),
    ("movshdup",                        Shuffle(4, |s| B(s.i | 1))),
    ("broadcastss pbroadcastd",         Shuffle(4, |_| B(0))),
    ("broadcastsd pbroadcastq",         Shuffle(8, |_| B(0))),
    ("broadcastf128 broadcasti128",     Shuffle(16, |_| B(0))),
    ("unpcklps punpckldq",              Shuffle(4, |s| either(s.i & 1, s.i & !3 | s.i >> 1 & 1))),
    ("unpckhps punpckhdq",              Shuffle(4, |s| either(s.i & 1, s.i & !3 | s.i >> 1 & 1 | 2))),
    ("unpcklpd punpcklqdq",             Shuffle(8, |s| either(s.i & 1, s.i & !1))),
    ("unpckhpd punpckhqdq",             Shuffle(8, |s| either(s.i & 1, s.i | 1))),
    ("shufps",                          Shuffle(4, |s| either(s.i & 2, s.i & !3 | two_bits(s)))),
    ("shufpd",                          Shuffle(8, |s| either(s.i & 1, s.i & !1 | s.k >> s.i & 1))),
    ("pshufd permilps",                 Shuffle(4, |s| B(s.i & !3 | two_bits(s)))),
    ("permilpd",                        Shuffle(8, |s| B(s.i & !1 | s.k >> s.i & 1))),
    ("permpd permq",                    Shuffle(8, |s| B(two_bits(s)))),
    ("perm2f128 perm2i128",             Shuffle(16, |s| permute_halves(s.k >> (4 * s.i)))),
    ("pblendw",                         Shuffle(2, |s| either(s.k >> (s.i & 7) & 1, s.i))),
    ("blendps pblendd",                 Shuffle(4, |s| either(s.k >> s.i & 1, s.i))),
    ("blendpd",                         Shuffle(8, |s| either(s.k >> s.i & 1, s.i))),
    ("insertps",                        Shuffle(4, insert_single)),
    ("pinsrd",                          Shuffle(4, insert)),
    ("pinsrq",                          Shuffle(8, insert)),
    ("insertf128 inserti128",           Shuffle(16, insert)),
    ("extractps pextrd",                Shuffle(4, |s| if s.i == 0 { B(s.k & 3) } else { Zero })),
    ("pextrq",                          Shuffle(8, |s| B(s.k & 1))),
    ("extractf128 extracti128",         Shuffle(16, |s| B(s.k & 1))),
    ("pslldq",                          Shuffle(1, |s| if s.i % 16 < s.k { Zero } else { B(s.i - s.k) })),
    ("psrldq",                          Shuffle(1, |s| if s.i % 16 + s.k < 16 { B(s.i + s.k) } else { Zero })),
    ("palignr",                         Shuffle(1, align)),
    ("pmovzxdq",                        Shuffle(4, |s| if s.i & 1 == 0 { B(s.i / 2) } else { Zero })),
    ("permps permd",                    Permute(4, 1, |s| B(s.k & 7))),
    ("permilps",                        Permute(4, 2, |s| A(s.i & !3 | s.k & 3))),
    ("permilpd",                        Permute(8, 2, |s| A(s.i & !1 | s.k >> 1 & 1))),
    ("pshufb",                          Permute(1, 2, |s| if s.k < 128 { A(s.i & 16 | s.k & 15) } else { Zero })),

    // Masks and sign bits.
    ("and andps andpd pand",            Bitwise(Logic::And)),
    ("andn andnps andnpd pandn",        Bitwise(Logic::AndNot)),
    ("or orps orpd por",                Bitwise(Logic::Or)),
    ("xor xorps xorpd pxor",            Bitwise(Logic::Xor)),
    ("pblendvb",                        Blend(1)),
    ("blendvps",                        Blend(4)),
    ("blendvpd",                        Blend(8)),
    ("movmskps",                        TopBits(4)),
    ("movmskpd",                        TopBits(8)),

    // Vectors of integers.
    ("paddd",         Integers(4, Wrapping, |v, x| v.plus(x.a, x.b))),
    ("paddq",         Integers(8, Wrapping, |v, x| v.plus(x.a, x.b))),
    ("psubd",         Integers(4, Wrapping, |v, x| v.minus(x.a, x.b))),
    ("psubq",         Integers(8, Wrapping, |v, x| v.minus(x.a, x.b))),
    ("pmulld",        Integers(4, Wrapping, |v, x| v.low_product(x.a, x.b, 32))),
    ("pmuludq",       Integers(8, Wrapping, |v, x| low_product(v, x, Values::unsigned))),
    ("pmuldq",        Integers(8, Wrapping, |v, x| low_product(v, x, Values::signed))),
    ("pcmpeqd",       Integers(4, Signed, |v, x| mask(v, Values::equal, x.a, x.b))),
    ("pcmpeqq",       Integers(8, Signed, |v, x| mask(v, Values::equal, x.a, x.b))),
    ("pcmpgtd",       Integers(4, Signed, |v, x| mask(v, Values::less, x.b, x.a))),
    ("pcmpgtq",       Integers(8, Signed, |v, x| mask(v, Values::less, x.b, x.a))),
    ("pminsd",        Integers(4, Signed, |v, x| if_less(v, x.a, x.b, x.a, x.b))),
    ("pminud",        Integers(4, Unsigned, |v, x| if_less(v, x.a, x.b, x.a, x.b))),
    ("pmaxsd",        Integers(4, Signed, |v, x| if_less(v, x.b, x.a, x.a, x.b))),
    ("pmaxud",        Integers(4, Unsigned, |v, x| if_less(v, x.b, x.a, x.a, x.b))),
    ("pslld",         ShiftLanes(4, Left)),
    ("psllq",         ShiftLanes(8, Left)),
    ("psrld",         ShiftLanes(4, Right(Unsigned))),
    ("psrlq",         ShiftLanes(8, Right(Unsigned))),
    ("psrad",         ShiftLanes(4, Right(Signed))),
    ("packssdw",      Pack(4)),
    ("packsswb",      Pack(2)),
    ("pmovsxdq",      WidenLanes(4, 8)),

    // General registers.
    ("add",           Arithmetic(|v, x| v.plus(x.a, x.b))),
    ("sub",           Arithmetic(|v, x| v.minus(x.a, x.b))),
    ("adc",           Arithmetic(|v, x| with_carry(v, x, Values::plus))),
    ("sbb",           Arithmetic(|v, x| with_carry(v, x, Values::minus))),
    ("inc",           Arithmetic(|v, x| v.offset(x.a, 1))),
    ("dec",           Arithmetic(|v, x| v.offset(x.a, -1))),
    ("neg",           Arithmetic(|v, x| v.negative(x.a))),
    ("not",           Arithmetic(complement)),
    ("cmp",           Compare(|v, x| v.minus(x.a, x.b))),
    ("test",          Test),
    ("imul",          Multiply(Signed)),
    ("mul mulx",      Multiply(Unsigned)),
    ("idiv",          Divide(Signed)),
    ("div",           Divide(Unsigned)),
    ("shl sal shlx",  Shift(Left)),
    ("shr shrx",      Shift(Right(Unsigned))),
    ("sar sarx",      Shift(Right(Signed))),
    ("shld",          DoubleShift(Left)),
    ("shrd",          DoubleShift(Right(Unsigned))),
    ("bt",            Bit(None)),
    ("bts",           Bit(Some(Logic::Or))),
    ("btr",           Bit(Some(Logic::AndNot))),
    ("btc",           Bit(Some(Logic::Xor))),
    ("movsx movsxd",  SignExtend),
    ("cwde",          ExtendAccumulator(2)),
    ("cdqe",          ExtendAccumulator(4)),
    ("cdq",           SpreadSign(4)),
    ("cqo",           SpreadSign(8)),
    ("lea",           Address),
    ("xchg",          Exchange),
    ("set?",          SetIf),
    ("cmov?",         MoveIf),
    ("push",          Push),
    ("pop",           Pop),
    ("leave",         Leave),
    ("movsb movsw movsd movsq stosb stosw stosd stosq", StringMove),
];

/// A function of the C library that is taken at its word, because its code may work on the bits
/// of floats. It has names, arguments, and the result that C prescribes. An argument is `x` for a
/// float, or a final `n` for an `int`. A name with a final `f` is the same on `float`.
pub struct Function(pub &'static str, pub &'static str, pub fn(&mut Values, &[Id]) -> Id);

#[rustfmt::skip]
pub const FUNCTIONS: &[Function] = &[
    Function("fmod",           "xx",  |v, x| v.fmod(x[0], x[1])),
    Function("remainder",      "xx",  |v, x| v.remainder(x[0], x[1])),
    Function("floor",          "x",   |v, x| v.floor(x[0])),
    Function("ceil",           "x",   |v, x| v.ceil(x[0])),
    Function("trunc",          "x",   |v, x| v.trunc(x[0])),
    Function("round",          "x",   |v, x| v.round(x[0])),
    Function("lround llround", "x",   |v, x| v.long_round(x[0])),
    Function("rint roundeven", "x",   |v, x| v.rint(x[0])),
    Function("fma",            "xxx", |v, x| v.fma(x[0], x[1], x[2])),
    Function("ldexp scalbn",   "xn",  |v, x| v.scaled(x[0], x[1])),
];

/// The row of an instruction of SSE to AVX2, if it has one.
pub fn meaning_of(instruction: &Instruction) -> Option<Row> {
    let name = format!("{:?}", instruction.mnemonic()).to_lowercase();
    let name = match instruction.encoding() {
        EncodingKind::Legacy => &name,
        EncodingKind::VEX => name.strip_prefix('v').unwrap_or(&name),
        _ => return None,
    };
    let (stem, suffix) = name.split_at(name.len().saturating_sub(2));
    let floats = [("ss", One, F32), ("sd", One, F64), ("ps", All, F32), ("pd", All, F64)];
    let float = floats.iter().find(|float| float.0 == suffix).map(|float| (float.1, float.2));
    let is_conditional = instruction.condition_code() != ConditionCode::None;
    let matches = |pattern: &str| match pattern.split_at(pattern.len() - 1) {
        (start, "*") => float.is_some() && start == stem,
        (start, "?") => is_conditional && name.starts_with(start),
        _ => pattern == name,
    };
    // Some names stand for two instructions.
    let has_immediate = super::operands::immediate(instruction).is_some();
    let fits = |meaning: &Meaning| match meaning {
        StringMove => instruction.is_string_instruction(),
        Shuffle(..) if name.starts_with("permil") => has_immediate,
        _ => !instruction.is_string_instruction(),
    };
    let (name, meaning) = rows().find(|(pattern, meaning)| matches(pattern) && fits(meaning))?;
    Some(Row { name, meaning, float: float.unwrap_or((All, F64)) })
}

fn rows() -> impl Iterator<Item = (&'static str, Meaning)> {
    ROWS.iter().flat_map(|&(names, meaning)| names.split(' ').map(move |name| (name, meaning)))
}

#[cfg(test)]
pub fn row_names() -> impl Iterator<Item = &'static str> {
    rows().map(|(name, _)| name)
}
