//! Properties of tracing, running, printing and parsing.

use super::*;
use crate::case::{Builtin, Kernel};
use crate::kernel::{self, Residues, number::Number};
use crate::numbers::{Dyadic, IBig};
use crate::testing::{any_trace, inputs_for, seeded};
use proptest::prelude::*;
use std::path::Path;

fn statements(trace: &Trace) -> Trace {
    trace.clone().without_origins()
}

/// The paper's back-substitution in big integers, with no code in common with the kernel.
fn solve_exactly(n: usize, value: impl Fn(String) -> i128) -> Vec<IBig> {
    let mut x = vec![IBig::ZERO; n];
    for i in (0..n).rev() {
        let solved: IBig = (i + 1..n).map(|j| &x[j] * value(format!("a{i}_{j}"))).sum();
        x[i] = value(format!("b{i}")) - solved;
    }
    x
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_dtrsm_trace_computes_what_f64_and_big_integers_do(n in 2..=54usize, seed: u64) {
        let builtin = Builtin { n: Some(n as u128), ..Builtin::new(Kernel::Dtrsm, Format::F64) };
        let case = builtin.case().unwrap();
        let trace = case.trace().unwrap();
        let inputs = inputs_for(trace, seed);
        let run = trace.run(trace.lines().len(), |id| inputs[id].into());
        prop_assert_eq!(run.violation, None);

        let named: std::collections::HashMap<_, _> =
            trace.inputs().map(|(id, _)| (trace.name(id), inputs[id])).collect();
        let value = |name: String| named.get(name.as_str()).copied().unwrap_or(0);
        let a: Vec<_> = (0..n * n).map(|k| value(format!("a{}_{}", k / n, k % n)) as f64).collect();
        let mut floats: Vec<_> = (0..n).map(|i| value(format!("b{i}")) as f64).collect();
        kernel::dtrsm(n, 1, &a, n, &mut floats, 1);
        let integers = solve_exactly(n, value);
        // Row i ends after the inputs and two steps for each entry from that row down.
        for i in 0..n - 1 {
            let traced = &run.values[named.len() + (n - i) * (n - i - 1) - 1];
            prop_assert_eq!(traced, &Dyadic::from(integers[i].clone()));
            prop_assert_eq!(Some(traced.clone()), Dyadic::from_f64(floats[i]));
        }
    }

    #[test]
    fn every_operation_traces_as_it_runs_on_f64(seed: u64, p in 2..1u64 << 26) {
        fn kernel<T: Number>([a, b]: [T; 2], p: u64) -> T {
            let mut x = kernel::mulmod(a, b, p).add_if_negative(p).sub_if_at_least(p);
            x -= kernel::reduce(a, p) * T::constant(3);
            x += (-b).balanced_modulo(p);
            let y = x.rounded_fma(T::float_constant(0.1), a).rounded_sub(b).rounded_add(x);
            y.floor().modulo(p)
        }
        let trace = Trace::record(Format::F64, |tracer| {
            kernel(["a", "b"].map(|name| tracer.input(name, -(1 << 30)..=1 << 30)), p)
        });
        let trace = trace.unwrap();
        let inputs = inputs_for(&trace, seed);
        let run = trace.run(trace.lines().len(), |id| inputs[id].into());
        prop_assert_eq!(run.violation, None);
        let on_floats = kernel([inputs[0] as f64, inputs[1] as f64], p);
        prop_assert_eq!(run.values.last().cloned(), Dyadic::from_f64(on_floats));
    }

    #[test]
    fn a_printed_trace_reads_back_the_same(trace in any_trace()) {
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
        match Trace::from_bytes(&bytes, Path::new("k.trace"), None) {
            Ok(read) => {
                let again = read.to_string().parse().map(|trace| statements(&trace));
                prop_assert_eq!(again, Ok(statements(&read)));
            }
            Err(error) => prop_assert!(error.to_string().contains("k.trace"), "{}", error),
        }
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
    let variants: [Vec<u8>; 14] = [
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
fn each_mistake_gets_its_line_snippet_and_cause() {
    let long = format!("x = a * {}", "9".repeat(6000));
    let nested = format!("assert a == {}a{} mod 5", "(".repeat(99), ")".repeat(99));
    let power = format!("assert a == a{} mod 5", " * a".repeat(64));
    for (line, cause) in [
        ("x = a * c", "unknown name `c`"),
        ("x = x + 1", "unknown name `x`"),
        ("a = a * a", "`a` is defined twice"),
        ("input c, c in [0, 1]", "`c` is defined twice"),
        ("input c in [2, 1]", "is empty"),
        ("assert a in [2, 1]", "is empty"),
        ("input c in [0, 16777217]", "f32 cannot hold every integer"),
        ("input c in [0, 0x1.8p0]", "found a fraction"),
        ("x = a * 16777217", "the nearest that it holds is 16777216"),
        ("x = a * 0x1p128", "it overflows"),
        ("x = a * 0x1p-150", "cannot hold this constant exactly"),
        ("x = a * 0x1p99999999999999999999", "an exponent may be"),
        ("x = a * 0.1", "hexadecimal float"),
        ("x = a * 1_000", "is not a number"),
        ("x = a / 2", "expected `+`, `-` or `*`"),
        ("x = a * a + a", "one operation a line"),
        ("x = sqrt(a)", "expected fma"),
        ("x = mod(a, 0)", "must be positive"),
        ("format f64", "comes once"),
        ("while a", "expected `format`"),
        (&long, "5000 digits at most"),
        (&nested, "nested parentheses"),
        (&power, "too large"),
        ("assert a in [0, 5]", "no operation"),
    ] {
        let text = format!("format f32\ninput a in [0, 5]\n{line}\n");
        let error = text.parse::<Trace>().unwrap_err().to_string();
        assert!(error.contains(cause) && error.contains("trace:3:"), "{error}");
        assert!(line.len() > 100 || error.contains(line), "{error}");
    }
}

#[test]
fn keywords_can_be_names() {
    let text = "input in, input, mod in [0, 9]\nformat = in * input\nassert = mod(mod, 5)\n\
                fma = fma(in, in, format)\nassert assert == mod mod 5\nassert in in [0, 9]";
    assert_eq!(text.parse::<Trace>().unwrap().operations(), 3);
}

#[test]
fn recording_refuses_what_it_cannot_model_at_the_callers_line() {
    let refusal = |kernel: &dyn Fn(&Tracer, Fp) -> Fp| {
        let trace = Trace::record(Format::F32, |tracer| kernel(tracer, tracer.input("x", 0..=9)));
        trace.unwrap_err().to_string()
    };
    let mut stale = None;
    Trace::record(Format::F32, |tracer| stale = Some(-tracer.input("y", 0..=9))).unwrap();
    for (error, cause) in [
        (refusal(&|tracer, _| tracer.input("x", 0..=1)), "defined twice"),
        (refusal(&|tracer, _| tracer.input("a[i]", 0..=1)), "is not a name"),
        (refusal(&|tracer, _| tracer.inputs("a", 2, Residues::Positive.range(0))[0]), "is empty"),
        (refusal(&|_, x| x * Fp::constant((1 << 24) + 1)), "cannot hold"),
        (refusal(&|_, x| x * Fp::float_constant(f64::NAN)), "finite"),
        (refusal(&|_, x| x.modulo(0)), "modulus"),
        (refusal(&|_, x| x + stale.unwrap()), "another recording"),
    ] {
        assert!(error.starts_with(file!()) && error.contains(cause), "{error}");
    }
    assert!(refusal(&|_, x| x).contains("no operation"));
}

#[test]
fn steps_are_not_named_like_inputs() {
    let trace = Trace::record(Format::F64, |tracer| -tracer.input("t1", 0..=1)).unwrap();
    assert_eq!(trace.quote(1), "t_1 = -t1");
}

#[test]
fn a_trace_past_the_limit_is_refused() {
    let trace = Trace::record(Format::F64, |tracer| {
        (0..MAX_STATEMENTS).fold(tracer.input("x", 0..=1), |x, _| -x)
    });
    assert!(trace.err().unwrap().to_string().contains("4000000 statements at most"));
}
