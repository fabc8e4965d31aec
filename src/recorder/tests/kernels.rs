//! Random small kernels: the recorded trace against the native program, on every input.

use super::extensions::skipped;
use super::{Outcome, Program, outcome, parse};
use crate::numbers::Dyadic;
use crate::recorder::FailureKind;
use fastrand::Rng;
use std::fmt::Write;
use std::process::Command;

const KERNELS: usize = 30;
const TYPES: [&str; 10] = [
    "double", "float", "int64_t", "int32_t", "uint64_t", "uint32_t", "int16_t", "uint16_t",
    "int8_t", "uint8_t",
];
/// The kernel is applied to an array in a loop, which a compiler may vectorise.
const IN_A_LOOP: &str = "double x[16], r[16];
  int64_t y[16];
  for (int i = 0; i < 16; i++) x[i] = v0 + (i & 1), y[i] = v1 - (i >> 3);
  __asm__(\"\" : \"+m\"(x), \"+m\"(y));
  for (int i = 0; i < 16; i++) r[i] = KERNEL(x[i], y[i]);
  __asm__(\"\" : \"+m\"(r));
  return r[2] - 3 * r[13];";
/// The inputs of `random_kernels.h`.
const BOX: std::ops::RangeInclusive<i128> = -6..=6;

struct Generator {
    random: Rng,
    /// The type of each variable so far.
    types: Vec<usize>,
}

impl Generator {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    /// A variable, converted. C leaves undefined a negative float that is made unsigned.
    fn variable(&mut self, to: usize) -> String {
        let count = self.types.len();
        let index = self.random.usize(..count).max(self.random.usize(..count));
        let is_rounded = self.types[index] < 2 && to >= 2;
        let through = if is_rounded { self.pick(&["(int64_t)", "fabs"]) } else { "" };
        format!("({}){through}(v{index})", TYPES[to])
    }

    fn operand(&mut self, kind: usize) -> String {
        let constants: &[&str] = match kind {
            0 | 1 => &["0", "1", "-3", "7", "0.5", "0.1", "1.0 / 7", "4097", "16777215"],
            _ => &["0", "1", "-3", "7", "255", "65537", "2147483647", "0x9e3779b97f4a7c15"],
        };
        if self.random.u8(..3) > 0 {
            return self.variable(kind);
        }
        format!("({})({})", TYPES[kind], self.pick(constants))
    }

    fn condition(&mut self) -> String {
        let kind = self.types[self.random.usize(..self.types.len())];
        let (left, right) = (self.variable(kind), self.operand(kind));
        let test = format!("{left} {} {right}", self.pick(&["<", "<=", ">", ">=", "==", "!="]));
        match self.random.u8(..6) {
            0 => format!("({test} {} {})", self.pick(&["&&", "||"]), self.condition()),
            _ => test,
        }
    }

    fn expression(&mut self, kind: usize) -> String {
        let (a, b, c) = (self.variable(kind), self.operand(kind), self.operand(kind));
        let suffix = if kind == 1 { "f" } else { "" };
        match (self.random.u8(..12), kind < 2) {
            (0..3, _) => format!("{a} {} {b}", self.pick(&["+", "-", "*"])),
            (3, _) => format!("{a} * {b} - {c}"),
            (4, _) => format!("{} ? {b} : {c}", self.condition()),
            (5, _) => format!("{a} {} {}", self.pick(&["/", "*"]), self.pick(&["3", "8", "1427"])),
            (6 | 7, true) => {
                let name = self.pick(&["floor", "ceil", "trunc", "rint", "round", "fabs"]);
                format!("{name}{suffix}({a} / 4)")
            }
            (8, true) => match self.random.u8(..8) {
                0 => format!("ldexp{suffix}({a}, -2)"),
                1 => format!("lround{suffix}({a} / 4)"),
                2 => format!("trunc{suffix}({a} / 4 + copysign{suffix}(0.5, {a}))"),
                3..6 => format!("remainder{suffix}({a}, {})", self.pick(&["2", "-4", "5"])),
                _ => format!("fmod{suffix}({a}, 5)"),
            },
            (9, true) if self.random.bool() => format!("{a} != 0 ? {b} - {a} * {c} : {b}"),
            (10, true) => match self.random.u8(..4) {
                0 => format!("{}{suffix}({a}, {b})", self.pick(&["fmin", "fmax"])),
                1 => format!("{}{suffix}({a} / 4)", self.pick(&["nearbyint", "lrint"])),
                2 => format!("signbit({a}) ? {b} : {c}"),
                _ => format!("sqrt{suffix}(fabs{suffix}({a}))"),
            },
            (11, true) => format!("copysign{suffix}({b}, {a} * {c})"),
            (_, true) => format!("-fma{suffix}({a}, {b}, {c})"),
            (6, false) => format!("{a} % {}", self.pick(&["3", "16", "1427"])),
            (7, false) => format!("{a} {} {}", self.pick(&["<<", ">>"]), self.random.u8(1..32)),
            (8, false) => format!("{a} {} {}", self.pick(&["&", "|", "^"]), self.random.u16(..)),
            (9, false) => format!("{a} {} {b}", self.pick(&["&", "|", "^"])),
            (10, false) => match self.random.u8(..9) {
                0 => format!("{a} {} ({b} & 15)", self.pick(&["<<", ">>"])),
                1 => format!("{a} {} (({b} & 15) + 1)", self.pick(&["/", "%"])),
                2 => format!("{a} << 8 | ({b} & 255)"),
                3 => format!("{a} < 0 ? -{a} : {a}"),
                4 => format!("{a} << 5 | {a} >> (8 * sizeof({}) - 5)", TYPES[kind]),
                5 => format!("(unsigned __int128){a} * (uint64_t){b} >> 64"),
                6 => format!("{a} {} {b} ? {a} : {b}", self.pick(&["<", ">"])),
                7 => format!(
                    "({}) {} ({})",
                    self.condition(),
                    self.pick(&["&", "^", "-"]),
                    self.condition()
                ),
                _ => format!("~{a}"),
            },
            (_, false) => format!("{a} + ({b} & -({})({}))", TYPES[kind], self.condition()),
        }
    }

    fn statement(&mut self) -> String {
        let target = self.random.usize(..self.types.len());
        let kind = self.types[target];
        let assignment = format!("v{target} = {};", self.expression(kind));
        match self.random.u8(..9) {
            0 => format!("if ({}) {assignment}", self.condition()),
            1 => format!("if ({}) {assignment} else v{target} -= 1;", self.condition()),
            2 => format!("if ({}) return {};", self.condition(), self.variable(0)),
            3 => format!("for (int i = 0; i < 3; i++) if ({}) {assignment}", self.condition()),
            4 => format!("for (int i = 0; i < 4 && {}; i++) {assignment}", self.condition()),
            _ => {
                let (kind, name) = (self.random.usize(..TYPES.len()), self.types.len());
                let value = self.expression(kind);
                self.types.push(kind);
                format!("{} v{name} = {value};", TYPES[kind])
            }
        }
    }
}

fn source(seed: u64, is_in_a_loop: bool) -> String {
    let (mut text, mut random) =
        (String::from("#include <math.h>\n#include <stdint.h>\n"), Rng::with_seed(seed));
    for number in 0..KERNELS {
        let mut generator = Generator { random: random.fork(), types: vec![0, 2] };
        let body: Vec<_> = (0..7).map(|_| generator.statement()).collect();
        let sum: Vec<_> = (0..generator.types.len()).map(|i| format!("(double)v{i}")).collect();
        let (body, sum) = (body.join("\n  "), sum.join(" + "));
        let head = |name| format!("double {name}{number}(double v0, int64_t v1)");
        let inner = format!("inner{number}");
        let outer = if is_in_a_loop { IN_A_LOOP } else { "return KERNEL(v0, v1);" };
        writeln!(text, "static inline {} {{\n  {body}\n  return {sum};\n}}", head("inner"))
            .unwrap();
        writeln!(text, "{} {{\n  {}\n}}", head("k"), outer.replace("KERNEL", &inner)).unwrap();
    }
    let names: Vec<_> = (0..KERNELS).map(|number| format!("k{number}")).collect();
    let driver = super::project("tests/programs/random_kernels.h");
    text + &format!("#define KERNELS {}\n#include \"{}\"\n", names.join(", "), driver.display())
}

/// Whether the trace gives the native result on every input. It may instead be refused, or be
/// unprovable on some, but it never gives another result.
fn agrees(program: &Program, number: usize, context: &str) -> bool {
    let text = match program.text(&number.to_string()) {
        Ok(text) => text,
        Err(failure) => {
            eprintln!("{context}: k{number}: {failure}");
            assert_eq!(failure.kind, FailureKind::Unmodelled, "{context}: {failure}");
            assert!(!failure.message.contains("fault in obligen"), "{context}: {failure}");
            return false;
        }
    };
    let trace = parse(&text);
    let table = Command::new(program.path()).args([&number.to_string(), "table"]).output().unwrap();
    let mut native = str::from_utf8(&table.stdout).unwrap().lines();
    let mut is_complete = true;
    for inputs in BOX.flat_map(|a| BOX.map(move |b| [a, b])) {
        let expected = Dyadic::from_f64(f64::from_bits(native.next().unwrap().parse().unwrap()));
        match outcome(&trace, &inputs) {
            // A trace says nothing of a kernel that overflows.
            (Outcome::Unprovable, _) => is_complete &= expected.is_none(),
            (_, r) => assert_eq!(r, expected, "{context}: k{number} on {inputs:?}\n{text}"),
        }
    }
    if !is_complete {
        eprintln!("{context}: k{number} is unprovable on some input");
    }
    is_complete
}

fn check(compiler: &str, first_seed: u64) {
    let mut levels = vec!["-O0", "-O1", "-O2", "-O3"];
    for (is_present, level) in [
        (is_x86_feature_detected!("avx2"), "-O3 -march=x86-64-v3"),
        (is_x86_feature_detected!("avx512vl"), "-O3 -march=x86-64-v4 -mprefer-vector-width=512"),
    ] {
        if is_present { levels.push(level) } else { skipped(level) }
    }
    let (mut refused, count) = (0, levels.len() * KERNELS);
    for (seed, level) in (first_seed..).zip(levels) {
        let file = tempfile::Builder::new().suffix(".c").tempfile().unwrap();
        let text = source(seed, level.contains("-O3"));
        std::fs::write(&file, &text).unwrap();
        let program = Program::build(&file, &format!("{compiler} {level} -w -fwrapv -lm"));
        let context = format!("{compiler} {level}, seed {seed}");
        for (number, kernel) in text.split("static inline ").skip(1).enumerate() {
            if !agrees(&program, number, &context) {
                eprintln!("{kernel}");
                refused += 1;
            }
        }
    }
    eprintln!("{compiler}: {refused} of {count} kernels are refused, or unprovable on some input");
    assert!(50 * refused <= count);
}

/// Set `OBLIGEN_TEST_SEED` to try other kernels.
fn seed() -> u64 {
    std::env::var("OBLIGEN_TEST_SEED").map_or(0, |seed| 1000 * seed.parse::<u64>().unwrap())
}

#[test]
fn kernels_built_by_gcc_agree_with_their_traces() {
    check("gcc", seed());
}

#[test]
fn kernels_built_by_clang_agree_with_their_traces() {
    check("clang", seed() + 100);
}
