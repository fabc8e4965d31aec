//! Shared by the unit tests.

use crate::trace::Relation;
use crate::{Format, Trace};
use fastrand::Rng;
use proptest::prelude::{Strategy, any};
use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run and every machine.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default() }
}

/// A value for each input, at its line: mostly an end of its range, where trouble is.
pub(crate) fn inputs_for(trace: &Trace, seed: u64) -> Vec<i128> {
    let (mut random, mut inputs) = (Rng::with_seed(seed), vec![0; trace.lines().len()]);
    for (id, _) in trace.inputs() {
        let range = trace.input_range(id, |earlier| inputs[earlier].into());
        let [lo, hi] = [&range.lo, &range.hi].map(|end| i128::try_from(end).unwrap());
        inputs[id] = [lo, hi, hi, random.i128(lo..=hi)][random.usize(..4)];
    }
    inputs
}

/// Short traces in every format, with every kind of statement, operation and type.
pub(crate) fn any_trace() -> impl Strategy<Value = Trace> {
    any::<(u64, bool)>().prop_map(|(seed, is_small)| Author::new(seed, is_small).trace())
}

/// No input's range is ever empty, whatever the earlier inputs are.
pub(crate) fn random_trace(seed: u64) -> Trace {
    Author::new(seed, false).trace()
}

/// The same, on at most 13^3 combinations of inputs, so that a test can try them all.
pub(crate) fn random_small_trace(seed: u64) -> Trace {
    Author::new(seed, true).trace()
}

/// Integer code with wraps, quotients and choices. It claims a range that is true, or nearly.
pub(crate) fn random_word_trace(seed: u64) -> Trace {
    const STEPS: [&str; 9] = [
        "A + B",
        "A - B * K",
        "mod(A * K, 2^16)",
        "A - mod(A, K)",
        "(A - mod(A, 64)) / 64",
        "fmod(A, K)",
        "select(A < B, A, B)",
        "select(A >= K, A - K, A)",
        "select(A == B, K, A - B)",
    ];
    let mut random = Rng::with_seed(seed);
    let top = 1 << random.u32(3..9);
    let mut text = format!("input x0: int in [0, {top}]\ninput x1: int in [-9, 20]\n");
    let last = random.usize(4..8);
    for name in 2..=last {
        let step = STEPS[random.usize(..STEPS.len())].replace('K', &random.u32(2..99).to_string());
        let step = step.replace('A', &format!("x{}", name - 1));
        text += &format!(
            "x{name}: int = {}\n",
            step.replace('B', &format!("x{}", random.usize(..name)))
        );
    }
    let steps: Trace = text.parse().unwrap();
    let result =
        |[a, b]: [i128; 2]| steps.run(steps.lines().len(), |id| [a, b][id].into()).values.pop();
    let results =
        (0..=top).flat_map(|a| (-9..=20).map(move |b| [a, b])).step_by(7).filter_map(result);
    let (lo, hi) = (results.clone().min().unwrap(), results.max().unwrap());
    format!("{text}assert x{last} in [{lo} - 2, {hi} + 2]").parse().unwrap()
}

/// Writes a trace file, in which value `i` is called `xi`.
struct Author {
    random: Rng,
    is_small: bool,
    format: Format,
    /// Whether values have other types than the file's format.
    is_mixed: bool,
    /// The format of each value so far, or `None` for an integer.
    types: Vec<Option<Format>>,
}

impl Author {
    fn new(seed: u64, is_small: bool) -> Self {
        let mut random = Rng::with_seed(seed);
        let (format, is_mixed) = (Format::ALL[random.usize(..4)], random.bool());
        Self { random, is_small, format, is_mixed, types: Vec::new() }
    }

    fn trace(mut self) -> Trace {
        let mut lines = vec![format!("format {}", self.format)];
        let [inputs, steps, assertions] = [1..4, 1..7, 0..2].map(|count| self.random.usize(count));
        lines.extend((0..inputs).map(|_| self.input()));
        lines.extend((0..steps).map(|_| self.step()));
        lines.extend((0..assertions).map(|_| self.assertion()));
        let text = lines.join("\n");
        text.parse().unwrap_or_else(|error| panic!("{text}\n{error}"))
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn any_type(&mut self) -> Option<Format> {
        let (own, other) = (Some(self.format), Some(self.pick(&Format::ALL)));
        if self.is_mixed { self.pick(&[own, other, None]) } else { own }
    }

    fn define(&mut self, ty: Option<Format>) -> String {
        self.types.push(ty);
        format!("x{}: {}", self.types.len() - 1, ty.map_or("int".into(), |ty| ty.to_string()))
    }

    fn input(&mut self) -> String {
        if !self.types.is_empty() && self.random.usize(..5) == 0 {
            // Near the first input, in a type that holds it and a little more.
            let range = match self.is_small {
                true => "[x0 / 2 - 3, x0 / 2 + 2]",
                false => "[x0 / 4 - 3, x0 / 4 + 2^10]",
            };
            return format!("input {} in {range}", self.define(self.types[0]));
        }
        let ty = self.any_type();
        let t = ty.map_or(64, Format::precision);
        let bits = self.pick(&[1, 5, t / 3, t / 2, t]);
        let hi = self.random.i128(0..=1 << bits);
        let (lo, hi) = match self.is_small {
            true => self.pick(&[(hi - 12, hi), (-hi, 12 - hi), (-6, 6), (1, 9)]),
            false => (self.pick(&[0, -hi, hi / 2]), hi),
        };
        format!("input {} in [{lo}, {hi}]", self.define(ty))
    }

    /// A value that a step of type `ty` may read, often the latest.
    fn value(&mut self, ty: Option<Format>) -> Option<String> {
        let fits = |&i: &usize| {
            ty.is_none_or(|ty| self.types[i].is_some_and(|own| own.precision() <= ty.precision()))
        };
        let fitting: Vec<_> = (0..self.types.len()).filter(fits).collect();
        let choices = [*fitting.last()?, self.pick(&fitting), self.pick(&fitting)];
        Some(format!("x{}", self.pick(&choices)))
    }

    fn operand(&mut self, ty: Option<Format>) -> String {
        let magic = format!("0x1.8p{}", ty.map_or(0, |ty| ty.precision() - 1));
        let literal =
            self.pick(&["0", "-1", "2", "103", "0x1p-1", "-0x1.3e22cp-7", "0x1p60", &magic]);
        self.value(ty).filter(|_| self.random.usize(..4) > 0).unwrap_or(literal.to_owned())
    }

    fn step(&mut self) -> String {
        let ty = self.any_type();
        let [a, b, c, d] = [(); 4].map(|()| self.operand(ty));
        let constant = self.pick(&["2", "103", "4096"]).to_owned();
        let modulus = self.value(ty).filter(|_| self.random.usize(..4) == 0).unwrap_or(constant);
        let mut sign = self.pick(&["=", "~="]);
        let operation = match self.random.usize(..18) {
            0 => self.operand(None),
            1 => format!("-{a}"),
            2..=4 => format!("{}({a})", self.pick(&["rint", "floor", "trunc", "abs"])),
            5 => format!("fma({a}, {b}, {c})"),
            6 | 7 => {
                let functions = ["mod", "bmod", "fmod", "add_if_negative", "sub_if_at_least"];
                format!("{}({a}, {modulus})", self.pick(&functions))
            }
            8 => format!("{a} / {modulus}"),
            9 => format!("select({a} {} {b}, {c}, {d})", self.pick(&Relation::ALL).symbol()),
            11 if ty.is_some() && self.random.bool() => format!("sqrt({a})"),
            10 if ty.is_some() => {
                sign = "=";
                format!("sum({a}, -{b} * {c}, {d})")
            }
            other => format!("{a} {} {b}", ["+", "-", "*"][other % 3]),
        };
        format!("{} {sign} {operation}", self.define(ty))
    }

    fn assertion(&mut self) -> String {
        let [a, b] = [(); 2].map(|()| self.value(None).expect("there is an input"));
        let (relation, bound) = (self.pick(&Relation::ALL).symbol(), self.random.u32(..120));
        match self.random.usize(..8) {
            0 | 1 => format!("assert {a} in [-200, 2^{bound}]"),
            2 => format!("assert {a} == {a} - 103 * ({b} + 2) * x0 mod 103"),
            3 => format!("assert {a} == -{b} mod 2"),
            4 => format!("assert {a} == x0 mod {b}"),
            5 => format!("assert {a} {relation} {b} / 3 + 1"),
            6 => format!("assert abs({a} - {b}) {relation} 2^{bound}"),
            _ => format!("assert floor({a} / 3) {relation} rint({b})"),
        }
    }
}
