//! Files as printers and editors write them, and as accidents leave them.

use super::{check_read_or_refused, statements};
use crate::Trace;
use crate::testing::{any_trace, seeded};
use proptest::prelude::*;
use std::path::Path;

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_printed_trace_reads_back_the_same(trace in any_trace()) {
        prop_assert_eq!(format!("{trace:#}").parse::<Trace>(), Ok(trace.clone()));
        prop_assert_eq!(trace.to_string().parse::<Trace>(), Ok(trace));
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_with_its_place(
        trace in any_trace(),
        edits in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4),
    ) {
        let mut bytes = trace.to_string().into_bytes();
        for (index, byte) in edits {
            *index.get_mut(&mut bytes) = byte;
        }
        check_read_or_refused(&bytes)?;
    }
}

const CLEAN: &str = "# \u{e9}t\u{e9}\nformat f32\ninput a, b in [-5, 5]\nm = a * b\n\
    t ~= fma(m, 0x1.8p-3, -1)\nr = mod(m, 7)\nassert r == a * b mod 7\n";

#[test]
fn files_as_editors_save_them_read_as_the_clean_one() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{feff}{CLEAN}");
    let capitals = ["format", "f32", "input", " in ", "fma", "0x1.8p", "mod", "assert"]
        .iter()
        .fold(CLEAN.to_owned(), |text, word| text.replace(word, &word.to_uppercase()));
    let tight = [", ", " * ", " = ", " ~= ", " == ", " ["]
        .iter()
        .fold(CLEAN.to_owned(), |text, spaced| text.replace(spaced, spaced.trim()));
    let variants: [Vec<u8>; 15] = [
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        CLEAN.chars().map(|c| c as u8).collect(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.replace('\n', " \n\n\t").into(),
        CLEAN.replace(' ', "\t\u{a0}").into(),
        CLEAN.replace("-5", "\u{2212} 5").into(),
        CLEAN.replace("-5", "\u{2013}5").into(),
        CLEAN.trim_end().into(),
        capitals.into(),
        tight.into(),
    ];
    let clean = statements(&CLEAN.parse().unwrap());
    for bytes in variants {
        let read = Trace::from_bytes(&bytes, Path::new("k.trace"), None);
        assert_eq!(read.map(|trace| statements(&trace)), Ok(clean.clone()), "{bytes:?}");
    }
}

#[test]
fn keywords_can_be_names() {
    let text = "input in, input, mod in [0, 9]\nformat = in * input\nassert = mod(mod, 5)\n\
                fma = fma(in, in, format)\nassert assert == mod mod 5\nassert in in [0, 9]";
    assert_eq!(text.parse::<Trace>().unwrap().operations(), 3);
}

#[test]
fn a_framed_trace_that_is_cut_anywhere_is_refused() {
    let text = format!("{:#}", CLEAN.parse::<Trace>().unwrap());
    assert!(text.starts_with("begin\nformat f32\n") && text.parse::<Trace>().is_ok());
    for length in 0..text.trim_end().len() {
        assert!(text[..length].parse::<Trace>().is_err(), "{}", &text[..length]);
    }
    let error = text.replace("end\n", "").parse::<Trace>().unwrap_err();
    assert!(error.to_string().contains("`begin` and no `end`"), "{error}");
    assert!(text.repeat(2).parse::<Trace>().unwrap_err().to_string().contains("after `end`"));
}

#[test]
fn any_origin_reads_back() {
    for name in [" k.trace", "k.trace ", "a:1", "a#b", "line\nbreak", "\u{feff}k", "@ k", "a <- b"]
    {
        let trace = Trace::from_bytes(CLEAN.as_bytes(), Path::new(name), None).unwrap();
        assert_eq!(trace.to_string().parse(), Ok(trace), "{name:?}");
    }
    for place in ["libblas.so.3:dgemm_+0x12", "a//b.c:7", "k.c:007", "k.c:0"] {
        let trace: Trace = format!("input a in [0, 1]\nb = -a  # @ {place}").parse().unwrap();
        assert_eq!(trace.location(1).as_deref(), Some(place));
        let called = format!("input a in [0, 1]\nb = -a  # @ {place} <- {place} <- main.c:3\n");
        let trace: Trace = called.parse().unwrap();
        assert_eq!(trace.location(1).as_deref(), Some(place));
        assert!(trace.to_string().ends_with(&called));
    }
}
