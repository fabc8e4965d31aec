//! Finding an instruction's row in the table, and the size of its lanes from its name.

use super::Meaning::{self, *};
use super::table::ROWS;
use super::{Lanes, Row, operands};
use iced_x86::{Code, ConditionCode, CpuidFeature, EncodingKind, Instruction};

/// The extensions whose rows have been tested against a processor. Later ones reuse their names.
#[rustfmt::skip]
const EXTENSIONS: &[CpuidFeature] = {
    use CpuidFeature::*;
    &[
        INTEL8086, INTEL186, INTEL386, INTEL486, X64, CMOV, ADX, BMI1, BMI2, LZCNT, MOVBE, POPCNT,
        SSE, SSE2, SSE3, SSSE3, SSE4_1, SSE4_2, AVX, AVX2, FMA, AVX_VNNI,
        AVX512F, AVX512DQ, AVX512BW, AVX512VL, AVX512_IFMA, AVX512_VNNI, AVX512_VBMI, AVX512_VBMI2,
    ]
};

pub fn untested_extension(instruction: &Instruction) -> Option<CpuidFeature> {
    instruction.cpuid_features().iter().copied().find(|own| !EXTENSIONS.contains(own))
}

pub fn meaning_of(instruction: &Instruction) -> Option<Row> {
    let has_undefined_result = matches!(
        instruction.code(),
        Code::Bswap_r16
            | Code::Shld_rm16_r16_imm8
            | Code::Shld_rm16_r16_CL
            | Code::Shrd_rm16_r16_imm8
            | Code::Shrd_rm16_r16_CL
    );
    let name = format!("{:?}", instruction.mnemonic()).to_lowercase();
    let name = match instruction.encoding() {
        _ if untested_extension(instruction).is_some() || has_undefined_result => return None,
        EncodingKind::Legacy => &name,
        EncodingKind::VEX | EncodingKind::EVEX => name.strip_prefix('v').unwrap_or(&name),
        _ => return None,
    };
    // Some names stand for two instructions.
    let fits = |meaning: &Meaning| match meaning {
        StringMove => instruction.is_string_instruction(),
        Shuffle(..) if name.starts_with("perm") => operands::immediate(instruction).is_some(),
        _ => !instruction.is_string_instruction(),
    };
    let is_conditional = instruction.condition_code() != ConditionCode::None;
    let (pattern, meaning) = rows()
        .find(|(pattern, meaning)| matches(pattern, name, is_conditional) && fits(meaning))?;
    let lanes = match meaning {
        Convert(lanes, ..) => lanes,
        _ if pattern.ends_with('*') && name[..name.len() - 1].ends_with('s') => Lanes::One,
        _ => Lanes::All,
    };
    let (from, size) = sizes(name, meaning);
    Some(Row { name: pattern, meaning, lanes, size, from, broadcast: broadcast(instruction) })
}

fn matches(pattern: &str, name: &str, is_conditional: bool) -> bool {
    let are_alike = |pattern: &str, name: &str| {
        let is_like = |(wanted, own)| wanted == own || wanted == '#' && size_of(own).is_some();
        pattern.len() == name.len() && pattern.chars().zip(name.chars()).all(is_like)
    };
    match pattern.split_at(pattern.len() - 1) {
        (stem, "*") => float_suffix(name).is_some_and(|(own, _)| are_alike(stem, own)),
        (stem, "?") => is_conditional && name.starts_with(stem),
        _ => are_alike(pattern, name),
    }
}

/// The rest of the name, and the size of the float.
fn float_suffix(name: &str) -> Option<(&str, usize)> {
    let suffixes = [("ss", 4), ("ps", 4), ("sd", 8), ("pd", 8)];
    suffixes.into_iter().find_map(|(suffix, size)| Some((name.strip_suffix(suffix)?, size)))
}

fn size_of(letter: char) -> Option<usize> {
    "bwdq".find(letter).map(|index| 1 << index)
}

/// The sizes of a lane of the source and of the result: 2 and 4 in `pmovsxwd`, `pdpwssd` has 4,
/// `addsd` and `movdqa64` have 8, and `insertf32x4` has 4.
fn sizes(name: &str, meaning: Meaning) -> (usize, usize) {
    let is_of_integers = name.starts_with(['p', 'k']) && !name.starts_with("perm");
    let float = float_suffix(name).filter(|_| !is_of_integers);
    let stem = float.map_or(name.trim_end_matches("2m").trim_end_matches('s'), |float| float.0);
    let mut letters = stem.chars().rev().map(size_of);
    let last = float.map(|float| float.1).or_else(|| letters.next()?);
    let written = [("32x", 4), ("64x", 8), ("u8", 1), ("u16", 2), ("32", 4), ("64", 8)];
    let written = written.into_iter().find(|(digits, _)| float.is_none() && name.contains(digits));
    let size = match meaning {
        Convert(_, _, to, _) => to.1,
        Shuffle(size @ 1.., _) => written.map_or(size, |written| written.1),
        _ => written.map(|written| written.1).or(last).unwrap_or(1),
    };
    (letters.next().flatten().unwrap_or(size), size)
}

/// The decoder tells the width of a broadcast only in a name, such as `Broadcast256_Float64`.
fn broadcast(instruction: &Instruction) -> Option<usize> {
    let name = format!("{:?}", instruction.memory_size());
    let bits: usize = name.strip_prefix("Broadcast")?.split('_').next()?.parse().ok()?;
    Some(bits / 8)
}

fn rows() -> impl Iterator<Item = (&'static str, Meaning)> {
    let rows = ROWS.iter().copied().flatten();
    rows.flat_map(|&(names, meaning)| names.split(' ').map(move |name| (name, meaning)))
}

#[cfg(test)]
pub fn row_names() -> impl Iterator<Item = &'static str> {
    rows().map(|(name, _)| name)
}
