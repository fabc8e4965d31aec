//! The meaning of every instruction that may touch the data. What any other writes has no model.
//!
//! A name stands for its AVX and AVX-512 forms too. `*` stands for the suffixes ss, sd, ps and pd,
//! `#` for a size (b, w, d or q), and `?` for a condition code.

use super::Lanes::{All, One};
use super::Meaning::{self, *};
use super::Shift::{Left, Right};
use super::Source::{A, B, Old, Zero};
use super::View::{Signed, Unsigned, Wrapping};
use super::formulas::*;
use super::{Dot, Type};
use crate::recorder::platform::values::Logic::{And, AndNot, Or, Xor};
use crate::recorder::platform::values::{Id, Sort, Values};

type Rows = &'static [(&'static str, Meaning)];

pub const ROWS: [Rows; 6] = [FLOATS, CONVERSIONS, INTEGERS, MOVES, MASKS, GENERAL];

#[rustfmt::skip]
const FLOATS: Rows = &[
    ("add*",          Floats(2, |v, x| v.add(x.a, x.b))),
    ("sub*",          Floats(2, |v, x| v.sub(x.a, x.b))),
    ("mul*",          Floats(2, |v, x| v.mul(x.a, x.b))),
    ("div*",          Floats(2, |v, x| v.div(x.a, x.b))),
    ("min*",          Floats(2, least)),
    ("max*",          Floats(2, greatest)),
    ("addsub*",       Floats(2, |v, x| if x.is_odd { v.add(x.a, x.b) } else { v.sub(x.a, x.b) })),
    ("sqrt*",         Floats(1, |v, x| v.sqrt(x.a))),
    ("round*",        Floats(1, round)),
    ("rndscale*",     Floats(1, round_to_fraction)),
    ("cmp*",          Floats(2, compare_floats)),
    ("hadd*",         HorizontalFloats(|v, x| v.add(x.a, x.b))),
    ("hsub*",         HorizontalFloats(|v, x| v.sub(x.a, x.b))),
    ("dp*",           DotProduct),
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
];

const F32: Type = Type(Sort::F32, 4, Signed);
const F64: Type = Type(Sort::F64, 8, Signed);
const I32: Type = Type(Sort::Int, 4, Signed);
const U32: Type = Type(Sort::Int, 4, Unsigned);
const I64: Type = Type(Sort::Int, 8, Signed);
const U64: Type = Type(Sort::Int, 8, Unsigned);
/// As wide as their operand.
const WORD: Type = Type(Sort::Int, 0, Signed);
const UWORD: Type = Type(Sort::Int, 0, Unsigned);

#[rustfmt::skip]
const CONVERSIONS: Rows = &[
    ("cvtss2sd",      Convert(One, F32, F64, to_float)),
    ("cvtsd2ss",      Convert(One, F64, F32, to_float)),
    ("cvtps2pd",      Convert(All, F32, F64, to_float)),
    ("cvtpd2ps",      Convert(All, F64, F32, to_float)),
    ("cvtsi2ss",      Convert(One, WORD, F32, to_float)),
    ("cvtss2si",      Convert(One, F32, WORD, to_integer)),
    ("cvttss2si",     Convert(One, F32, WORD, truncate)),
    ("cvtsi2sd",      Convert(One, WORD, F64, to_float)),
    ("cvtsd2si",      Convert(One, F64, WORD, to_integer)),
    ("cvttsd2si",     Convert(One, F64, WORD, truncate)),
    ("cvtusi2ss",     Convert(One, UWORD, F32, to_float)),
    ("cvtss2usi",     Convert(One, F32, UWORD, to_integer)),
    ("cvttss2usi",    Convert(One, F32, UWORD, truncate)),
    ("cvtusi2sd",     Convert(One, UWORD, F64, to_float)),
    ("cvtsd2usi",     Convert(One, F64, UWORD, to_integer)),
    ("cvttsd2usi",    Convert(One, F64, UWORD, truncate)),
    ("cvtdq2ps",      Convert(All, I32, F32, to_float)),
    ("cvtps2dq",      Convert(All, F32, I32, to_integer)),
    ("cvttps2dq",     Convert(All, F32, I32, truncate)),
    ("cvtdq2pd",      Convert(All, I32, F64, to_float)),
    ("cvtpd2dq",      Convert(All, F64, I32, to_integer)),
    ("cvttpd2dq",     Convert(All, F64, I32, truncate)),
    ("cvtudq2ps",     Convert(All, U32, F32, to_float)),
    ("cvtps2udq",     Convert(All, F32, U32, to_integer)),
    ("cvttps2udq",    Convert(All, F32, U32, truncate)),
    ("cvtudq2pd",     Convert(All, U32, F64, to_float)),
    ("cvtpd2udq",     Convert(All, F64, U32, to_integer)),
    ("cvttpd2udq",    Convert(All, F64, U32, truncate)),
    ("cvtqq2ps",      Convert(All, I64, F32, to_float)),
    ("cvtps2qq",      Convert(All, F32, I64, to_integer)),
    ("cvttps2qq",     Convert(All, F32, I64, truncate)),
    ("cvtqq2pd",      Convert(All, I64, F64, to_float)),
    ("cvtpd2qq",      Convert(All, F64, I64, to_integer)),
    ("cvttpd2qq",     Convert(All, F64, I64, truncate)),
    ("cvtuqq2ps",     Convert(All, U64, F32, to_float)),
    ("cvtps2uqq",     Convert(All, F32, U64, to_integer)),
    ("cvttps2uqq",    Convert(All, F32, U64, truncate)),
    ("cvtuqq2pd",     Convert(All, U64, F64, to_float)),
    ("cvtpd2uqq",     Convert(All, F64, U64, to_integer)),
    ("cvttpd2uqq",    Convert(All, F64, U64, truncate)),
];

const PAIRS: Dot =
    Dot { size: 2, terms: 2, factors: [Signed; 2], accumulates: false, result: Wrapping };
const BYTES: Dot = Dot { size: 1, terms: 4, factors: [Unsigned, Signed], ..PAIRS };

#[rustfmt::skip]
const INTEGERS: Rows = &[
    ("padd#",         Integers(2, Wrapping, |v, x| v.plus(x.a, x.b))),
    ("psub#",         Integers(2, Wrapping, |v, x| v.minus(x.a, x.b))),
    ("padds#",        Integers(2, Signed, |v, x| saturating(v, x, Values::plus, Signed))),
    ("psubs#",        Integers(2, Signed, |v, x| saturating(v, x, Values::minus, Signed))),
    ("paddus#",       Integers(2, Unsigned, |v, x| saturating(v, x, Values::plus, Unsigned))),
    ("psubus#",       Integers(2, Unsigned, |v, x| saturating(v, x, Values::minus, Unsigned))),
    ("pavg#",         Integers(2, Unsigned, |v, x| scaled_down(v, x, Values::plus, 1, 1))),
    ("pabs#",         Integers(1, Signed, |v, x| v.absolute(x.a))),
    ("psign#",        Integers(2, Signed, times_sign)),
    ("pmins#",        Integers(2, Signed, least)),
    ("pminu#",        Integers(2, Unsigned, least)),
    ("pmaxs#",        Integers(2, Signed, greatest)),
    ("pmaxu#",        Integers(2, Unsigned, greatest)),
    ("pcmpeq#",       Integers(2, Signed, |v, x| mask(v, Values::equal, x.a, x.b))),
    ("pcmpgt#",       Integers(2, Signed, |v, x| mask(v, Values::less, x.b, x.a))),
    ("pcmp#",         Integers(2, Signed, compare_integers)),
    ("pcmpu#",        Integers(2, Unsigned, compare_integers)),
    ("phadd#",        HorizontalIntegers(Wrapping, |v, x| v.plus(x.a, x.b))),
    ("phsub#",        HorizontalIntegers(Wrapping, |v, x| v.minus(x.a, x.b))),
    ("phaddsw",       HorizontalIntegers(Signed, |v, x| saturating(v, x, Values::plus, Signed))),
    ("phsubsw",       HorizontalIntegers(Signed, |v, x| saturating(v, x, Values::minus, Signed))),
    ("psadbw",        Distances),

    // Products.
    ("pmull#",        Integers(2, Wrapping, |v, x| v.low_product(x.a, x.b, x.bits))),
    ("pmulhw",        Integers(2, Signed, |v, x| scaled_down(v, x, Values::times, 0, 16))),
    ("pmulhuw",       Integers(2, Unsigned, |v, x| scaled_down(v, x, Values::times, 0, 16))),
    ("pmulhrsw",      Integers(2, Signed, |v, x| scaled_down(v, x, Values::times, 1 << 14, 15))),
    ("pmadd52luq",    Integers(3, Wrapping, add_low_52)),
    ("pmadd52huq",    Integers(3, Wrapping, add_high_52)),
    ("pmuldq",        Products(Dot { size: 4, terms: 1, ..PAIRS })),
    ("pmuludq",       Products(Dot { size: 4, terms: 1, factors: [Unsigned; 2], ..PAIRS })),
    ("pmaddwd",       Products(PAIRS)),
    ("pmaddubsw",     Products(Dot { terms: 2, result: Signed, ..BYTES })),
    ("pdpwssd",       Products(Dot { accumulates: true, ..PAIRS })),
    ("pdpwssds",      Products(Dot { accumulates: true, result: Signed, ..PAIRS })),
    ("pdpbusd",       Products(Dot { accumulates: true, ..BYTES })),
    ("pdpbusds",      Products(Dot { accumulates: true, result: Signed, ..BYTES })),

    // Shifts.
    ("psll#",           ShiftLanes(Left)),
    ("psrl#",           ShiftLanes(Right(Unsigned))),
    ("psra#",           ShiftLanes(Right(Signed))),
    ("psllv#",          ShiftEach(Left)),
    ("psrlv#",          ShiftEach(Right(Unsigned))),
    ("psrav#",          ShiftEach(Right(Signed))),
    ("prol# prolv#",    FunnelLanes(1, Left)),
    ("pror# prorv#",    FunnelLanes(1, Right(Unsigned))),
    ("pshld# pshldv#",  FunnelLanes(2, Left)),
    ("pshrd# pshrdv#",  FunnelLanes(2, Right(Unsigned))),

    // Changes of size.
    ("pmovsx##",      Resize(Signed, Wrapping)),
    ("pmovzx##",      Resize(Unsigned, Wrapping)),
    ("pmov##",        Resize(Wrapping, Wrapping)),
    ("pmovs##",       Resize(Signed, Signed)),
    ("pmovus##",      Resize(Unsigned, Unsigned)),
    ("packss##",      Pack(Signed)),
    ("packus##",      Pack(Unsigned)),
];

#[rustfmt::skip]
const MOVES: Rows = &[
    ("mov movzx movnti",                               Shuffle(1, |s| B(s.i))),
    ("movdqa movdqu movntdq movntdqa lddqu",           Shuffle(16, |s| B(s.i))),
    ("mova* movu* movnt* movdqa32 movdqa64",           Shuffle(0, |s| B(s.i))),
    ("movdqu8 movdqu16 movdqu32 movdqu64 pmov#2m",     Shuffle(0, |s| B(s.i))),
    ("bswap movbe",            Shuffle(1, |s| B(s.count - 1 - s.i))),
    ("mov# kmov#",             Shuffle(0, |s| if s.i == 0 { B(0) } else { Zero })),
    ("mov*",                   Shuffle(0, move_lowest)),
    ("movlps movlpd",          Shuffle(8, |s| if s.i == 0 { B(0) } else { A(1) })),
    ("movhps movhpd",          Shuffle(8, |s| if s.count == 1 { B(1) } else if s.i == 0 { A(0) } else { B(0) })),
    ("movlhps",                Shuffle(8, |s| if s.i == 0 { A(0) } else { B(0) })),
    ("movhlps",                Shuffle(8, |s| if s.i == 0 { B(1) } else { A(1) })),
    ("maskmov* pmaskmov#",     MaskedMove),
    ("gather#* pgather##",     Gather),
    ("scatter#* pscatter##",   Scatter),
    ("zeroupper",              ZeroUpperParts),

    // Within each block of 16 bytes.
    ("movddup",                Shuffle(8, |s| B(s.i & !1))),
    ("movsldup",               Shuffle(4, |s| B(s.i & !1))),
    ("movshdup",               Shuffle(4, |s| B(s.i | 1))),
    ("punpcklbw",              Shuffle(1, unpack_low)),
    ("punpckhbw",              Shuffle(1, unpack_high)),
    ("punpcklwd",              Shuffle(2, unpack_low)),
    ("punpckhwd",              Shuffle(2, unpack_high)),
    ("unpcklps punpckldq",     Shuffle(4, unpack_low)),
    ("unpckhps punpckhdq",     Shuffle(4, unpack_high)),
    ("unpcklpd punpcklqdq",    Shuffle(8, unpack_low)),
    ("unpckhpd punpckhqdq",    Shuffle(8, unpack_high)),
    ("shufps",                 Shuffle(4, |s| either(s.i & 2, in_fours(s)))),
    ("shufpd",                 Shuffle(8, |s| either(s.i & 1, s.i & !1 | s.k >> s.i & 1))),
    ("pshufd permilps",        Shuffle(4, |s| B(in_fours(s)))),
    ("pshuflw",                Shuffle(2, |s| B(if s.i & 4 == 0 { in_fours(s) } else { s.i }))),
    ("pshufhw",                Shuffle(2, |s| B(if s.i & 4 == 0 { s.i } else { in_fours(s) }))),
    ("permilpd",               Shuffle(8, |s| B(s.i & !1 | s.k >> s.i & 1))),
    ("blend* pblend#",         Shuffle(0, |s| either(s.k >> (s.i & 7) & 1, s.i))),
    ("insertps",               Shuffle(4, insert_single)),
    ("pinsr#",                 Shuffle(0, insert)),
    ("extractps pextr#",       Shuffle(0, extract)),
    ("pslldq",                 Shuffle(1, |s| if s.i % 16 < s.k { Zero } else { B(s.i - s.k) })),
    ("psrldq",                 Shuffle(1, |s| if s.i % 16 + s.k < 16 { B(s.i + s.k) } else { Zero })),
    ("palignr",                Shuffle(1, |s| align(s.i, s.k, 16))),
    ("permilps",               Permute(2, |s| A(s.i & !3 | s.k & 3))),
    ("permilpd",               Permute(2, |s| A(s.i & !1 | s.k >> 1 & 1))),
    ("pshufb",                 Permute(2, |s| if s.k < 128 { A(s.i & !15 | s.k & 15) } else { Zero })),

    // Across blocks.
    ("broadcastss broadcastsd pbroadcast#",                          Shuffle(0, |_| B(0))),
    ("broadcastf32x2 broadcasti32x2",                                Shuffle(8, |_| B(0))),
    ("broadcastf128 broadcasti128",                                  Shuffle(16, |_| B(0))),
    ("broadcastf32x4 broadcasti32x4 broadcastf64x2 broadcasti64x2",  Shuffle(16, |_| B(0))),
    ("broadcastf32x8 broadcasti32x8 broadcastf64x4 broadcasti64x4",  Shuffle(32, |_| B(0))),
    ("insertf128 inserti128",                                        Shuffle(16, insert)),
    ("insertf32x4 inserti32x4 insertf64x2 inserti64x2",              Shuffle(16, insert)),
    ("insertf32x8 inserti32x8 insertf64x4 inserti64x4",              Shuffle(32, insert)),
    ("extractf128 extracti128",                                      Shuffle(16, extract)),
    ("extractf32x4 extracti32x4 extractf64x2 extracti64x2",          Shuffle(16, extract)),
    ("extractf32x8 extracti32x8 extractf64x4 extracti64x4",          Shuffle(32, extract)),
    ("shuff32x4 shufi32x4 shuff64x2 shufi64x2",                      Shuffle(16, shuffle_blocks)),
    ("perm2f128 perm2i128",    Shuffle(16, |s| permute_halves(s.k >> (4 * s.i)))),
    ("permpd permq",           Shuffle(8, |s| B(in_fours(s)))),
    ("align#",                 Shuffle(0, |s| align(s.i, s.k % s.count, s.count))),
    ("perm* perm#",            Permute(1, |s| B(s.k % s.count))),
    ("permi2* permi2#",        Permute(0, |s| either(s.k & s.count, s.k % s.count))),
    ("permt2* permt2#",        Permute(1, |s| [Old, B][usize::from(s.k & s.count != 0)](s.k % s.count))),
];

#[rustfmt::skip]
const MASKS: Rows = &[
    ("and and* pand pand#",       Bitwise(And)),
    ("andn andn* pandn pandn#",   Bitwise(AndNot)),
    ("or or* por por#",           Bitwise(Or)),
    ("xor xor* pxor pxor#",       Bitwise(Xor)),
    ("pternlog#",                 Ternary),
    ("blendv* pblendvb",          Blend),
    ("movmsk* pmovmskb",          TopBits),
    ("ptest",                     TestVectors(true)),
    ("test*",                     TestVectors(false)),

    // Mask registers.
    ("pmovm2#",                   SpreadMask),
    ("blendm* pblendm#",          BlendByMask),
    ("compress* pcompress#",      Compress),
    ("expand* pexpand#",          Expand),
    ("ptestm#",                   TestLanes(false)),
    ("ptestnm#",                  TestLanes(true)),
    ("kand#",      Masks(|v, i, [a, b], _| v.logic(And, a[i], b[i]))),
    ("kandn#",     Masks(|v, i, [a, b], _| v.logic(AndNot, a[i], b[i]))),
    ("kor#",       Masks(|v, i, [a, b], _| v.logic(Or, a[i], b[i]))),
    ("kxor#",      Masks(|v, i, [a, b], _| v.logic(Xor, a[i], b[i]))),
    ("kxnor#",     Masks(|v, i, [a, b], _| { let b = v.not(b[i]); v.logic(Xor, a[i], b) })),
    ("knot#",      Masks(|v, i, [_, b], _| v.not(b[i]))),
    ("kshiftl#",   Masks(|v, i, [_, b], k| if i >= k { b[i - k] } else { v.truth(false) })),
    ("kshiftr#",   Masks(|v, i, [_, b], k| b.get(i + k).copied().unwrap_or(v.truth(false)))),
    ("kunpck##",   Masks(|_, i, [a, b], _| i.checked_sub(a.len() / 2).map_or(b[i], |i| a[i]))),
    ("ktest#",     TestMasks(|v, a, b| [And, AndNot].map(|logic| v.logic(logic, a, b)))),
    ("kortest#",   TestMasks(|v, a, b| { let any = v.logic(Or, a, b); [any, v.not(any)] })),
    ("ldmxcsr",    LoadStatus),
];

#[rustfmt::skip]
const GENERAL: Rows = &[
    ("add",           Arithmetic(|v, x| v.plus(x.a, x.b))),
    ("sub",           Arithmetic(|v, x| v.minus(x.a, x.b))),
    ("adc adcx adox", Arithmetic(|v, x| with_carry(v, x, Values::plus))),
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
    ("rol",           Funnel(1, Left)),
    ("ror rorx",      Funnel(1, Right(Unsigned))),
    ("shld",          Funnel(2, Left)),
    ("shrd",          Funnel(2, Right(Unsigned))),
    ("bt",            Bit(None)),
    ("bts",           Bit(Some(Or))),
    ("btr",           Bit(Some(AndNot))),
    ("btc",           Bit(Some(Xor))),
    ("popcnt",        Unary(|v, x| count(v, x, Values::bit))),
    ("lzcnt",         Unary(|v, x| count(v, x, is_zero_from))),
    ("tzcnt",         Unary(|v, x| count(v, x, is_zero_up_to))),
    ("bsr",           Unary(highest_bit)),
    ("bsf",           Unary(lowest_bit)),
    ("blsr",          WithItself(And, |v, x| v.offset(x.a, -1))),
    ("blsmsk",        WithItself(Xor, |v, x| v.offset(x.a, -1))),
    ("blsi",          WithItself(And, |v, x| v.negative(x.a))),
    ("bzhi",          LowBits),
    ("movsx movsxd",  SignExtend),
    ("cbw",           SpreadSign(1)),
    ("cwde",          ExtendAccumulator(2)),
    ("cdqe",          ExtendAccumulator(4)),
    ("cwd",           SpreadSign(2)),
    ("cdq",           SpreadSign(4)),
    ("cqo",           SpreadSign(8)),
    ("lea",           Address),
    ("xchg",          Exchange),
    ("set?",          SetIf),
    ("cmov?",         MoveIf),
    ("push",          Push),
    ("pop",           Pop),
    ("leave",         Leave),
    ("movs# stos#",   StringMove),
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
    Function("sqrt",           "x",   |v, x| v.sqrt(x[0])),
    Function("fma",            "xxx", |v, x| v.fma(x[0], x[1], x[2])),
    Function("ldexp scalbn",   "xn",  |v, x| v.scaled(x[0], x[1])),
];
