//! Shared by the unit tests.

use crate::{Format, Trace};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run and every machine.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default() }
}

/// A value for each input, at its line: mostly an end of its range, where trouble is.
pub(crate) fn inputs_for(trace: &Trace, seed: u64) -> Vec<i128> {
    let (mut random, mut inputs) = (fastrand::Rng::with_seed(seed), vec![0; trace.lines().len()]);
    for (id, range) in trace.inputs() {
        let [lo, hi] = [&range.lo, &range.hi].map(|end| i128::try_from(end).unwrap());
        inputs[id] = [lo, hi, hi, random.i128(lo..=hi)][random.usize(..4)];
    }
    inputs
}

/// Short traces in every format, with every kind of statement.
pub(crate) fn any_trace() -> impl Strategy<Value = Trace> {
    any::<u64>().prop_map(random_trace)
}

pub(crate) fn random_trace(seed: u64) -> Trace {
    let mut random = fastrand::Rng::with_seed(seed);
    let format = Format::ALL[random.usize(..4)];
    let t = format.precision();
    let mut lines = vec![format!("format {format}")];
    let inputs = random.usize(1..4);
    for name in 0..inputs {
        let bits = [1, 5, t / 3, t / 2, t][random.usize(..5)];
        let hi = random.i128(0..=1 << bits);
        lines.push(format!("input x{name} in [{}, {hi}]", [0, -hi, hi / 2][random.usize(..3)]));
    }
    let magic = format!("0x1.8p{}", t - 1);
    let literals = ["0", "-1", "2", "103", "0x1p-1", "-0x1.3e22cp-7", "0x1p60", &magic];
    let names = inputs + random.usize(1..7);
    for name in inputs..names {
        let [a, b, c] = [(); 3].map(|()| match random.usize(..4) {
            0 => literals[random.usize(..literals.len())].to_owned(),
            1 => format!("x{}", name - 1),
            _ => format!("x{}", random.usize(..name)),
        });
        let reduction = ["mod", "bmod", "add_if_negative", "sub_if_at_least"][random.usize(..4)];
        let operation = match random.usize(..12) {
            0 => a,
            1 => format!("-x{}", name - 1),
            2 => format!("rint({a})"),
            3 => format!("floor({a})"),
            4 => format!("fma({a}, {b}, {c})"),
            5 => format!("{reduction}({a}, {})", [2, 103, 4096][random.usize(..3)]),
            other => format!("{a} {} {b}", ["+", "-", "*"][other % 3]),
        };
        lines.push(format!("x{name} {} {operation}", ["=", "~="][random.usize(..2)]));
    }
    let [a, b] = [(); 2].map(|()| random.usize(..names));
    lines.push(match random.usize(..6) {
        0 => format!("assert x{a} in [-200, {}]", 1u128 << random.u32(..120)),
        1 => format!("assert x{a} == x{a} - 103 * (x{b} + 2) * x0 mod 103"),
        2 => format!("assert x{a} == -x{b} mod 2"),
        _ => String::new(),
    });
    lines.join("\n").parse().unwrap()
}
