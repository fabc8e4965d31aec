//! Transformations written in random ways, against the analysis and against concrete runs.

use crate::numbers::Format;
use crate::ranges::Analysis;
use crate::testing::inputs_for;
use crate::trace::Trace;
use fastrand::Rng;

/// A name, and whether the value meant is its opposite.
type Value = (String, bool);

fn minus((name, negated): &Value) -> Value {
    (name.clone(), !negated)
}

fn polynomial((name, negated): &Value) -> String {
    format!("({}{name})", if *negated { "-" } else { "" })
}

/// Writes each step with its operands in any order, and its signs in any place.
struct Author {
    lines: Vec<String>,
    random: Rng,
    format: Format,
    /// How an exact step is marked: a recording claims nothing of any step.
    exact: &'static str,
}

impl Author {
    fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let (format, exact) = (Format::ALL[random.usize(..4)], ["=", "~="][random.usize(..2)]);
        Self { lines: vec![format!("format f{}", format.width())], random, format, exact }
    }

    fn step(&mut self, mark: &str, operation: String, negated: bool) -> Value {
        let name = format!("v{}", self.lines.len());
        self.lines.push(format!("{name} {mark} {operation}"));
        match self.random.u8(..8) {
            0 => self.step("=", format!("-{name}"), !negated),
            _ => (name, negated),
        }
    }

    /// An integer of full length, or a fraction.
    fn input(&mut self) -> Value {
        let (name, most) = (format!("x{}", self.lines.len()), self.format.limit());
        self.lines.push(format!("input {name} in [-{most}, {most}]"));
        match self.random.u8(..3) {
            0 => self.step("~=", format!("{name} * 0x1.55555p-9"), false),
            1 => self.step("~=", format!("{name} / 1000"), false),
            _ => (name, false),
        }
    }

    fn add(&mut self, mark: &str, a: &Value, b: &Value) -> Value {
        let (a, b) = if self.random.bool() { (a, b) } else { (b, a) };
        self.step(mark, format!("{} {} {}", a.0, if a.1 == b.1 { "+" } else { "-" }, b.0), a.1)
    }

    fn multiply(&mut self, mark: &str, a: &Value, b: &Value) -> Value {
        let (a, b) = if self.random.bool() { (a, b) } else { (b, a) };
        self.step(mark, format!("{} * {}", a.0, b.0), a.1 != b.1)
    }

    fn split(&mut self, a: &Value) -> [Value; 2] {
        let splitter = (1_u64 << self.format.precision().div_ceil(2)) + 1;
        let p = self.multiply("~=", a, &(splitter.to_string(), false));
        let q = self.add("~=", &p, &minus(a));
        let head = self.add(self.exact, &p, &minus(&q));
        [head.clone(), self.add(self.exact, a, &minus(&head))]
    }

    /// The rounded product and its error.
    fn dekker(&mut self, a: &Value, b: &Value) -> [Value; 2] {
        let early = self.random.bool().then(|| self.multiply("~=", a, b));
        let ([ah, al], [bh, bl]) = (self.split(a), self.split(b));
        let mut pairs = [(&ah, &bh), (&ah, &bl), (&al, &bh), (&al, &bl)];
        self.random.shuffle(&mut pairs[1..3]);
        let partials = pairs.map(|(x, y)| self.multiply(self.exact, x, y));
        let h = early.unwrap_or_else(|| self.multiply("~=", a, b));
        let error = partials.iter().fold(minus(&h), |sum, next| self.add(self.exact, &sum, next));
        [h, error]
    }

    /// The rounded sum and its error.
    fn two_sum(&mut self, a: &Value, b: &Value) -> [Value; 2] {
        let s = self.add("~=", a, b);
        let z = self.add("~=", &s, &minus(a));
        let y = self.add(self.exact, &s, &minus(&z));
        let errors =
            [(a, y), (b, z)].map(|(whole, part)| self.add(self.exact, whole, &minus(&part)));
        [s, self.add(self.exact, &errors[0], &errors[1])]
    }

    /// Writes a b + c as three floats, so that the second transformation works on the first's result.
    fn kernel(mut self) -> Vec<String> {
        let [a, b, c] = [(); 3].map(|()| self.input());
        let [h, e] = self.dekker(&a, &b);
        let [s, d] = self.two_sum(&h, &c);
        let [a, b, c, s, d, e] = [&a, &b, &c, &s, &d, &e].map(polynomial);
        self.lines.push(format!("assert {s} + {d} + {e} == {a} * {b} + {c}"));
        self.lines
    }
}

/// Whether the analysis leaves no doubt. The lines that it accepts must run without fault.
fn is_accepted(lines: &[String]) -> bool {
    let trace: Trace = lines.join("\n").parse().unwrap();
    let analysis = Analysis::of(&trace);
    for seed in 0..20 {
        let inputs = inputs_for(&trace, seed);
        let run = trace.run(analysis.reached(), |id| inputs[id].into());
        assert_eq!(run.violation, None, "{trace}");
        let is_within = |(id, x)| (&analysis.known(id).lo..=&analysis.known(id).hi).contains(&x);
        assert!(run.values.iter().enumerate().all(is_within), "{trace}");
    }
    analysis.doubt.is_none()
}

#[test]
fn transformations_are_found_in_any_order_and_with_any_signs() {
    for seed in 0..120 {
        let lines = Author::new(seed).kernel();
        assert!(is_accepted(&lines), "{}", lines.join("\n"));
    }
}

#[test]
fn a_sum_in_place_of_a_difference_is_not_taken_for_one() {
    let breaks = |&seed: &u64| {
        let mut lines = Author::new(seed).kernel();
        let differences: Vec<_> = (0..lines.len()).filter(|&i| lines[i].contains(" - ")).collect();
        let chosen = Rng::with_seed(seed).choice(differences).unwrap();
        lines[chosen] = lines[chosen].replace(" - ", " + ");
        !is_accepted(&lines)
    };
    assert_eq!((0..40).filter(breaks).count(), 40);
}

#[test]
fn a_kernel_that_ranges_prove_uses_no_transformation() {
    for (factor, is_needed) in [("n", false), ("n / 3", true)] {
        let inputs = "input a, n in [1, 1125899906842624]";
        let text = format!("{inputs}\nb ~= {factor}\nh ~= a * b\nm = -h\ne = fma(a, b, m)");
        let analysis = Analysis::of(&text.parse().unwrap());
        assert!(analysis.doubt.is_none(), "{text}");
        assert_eq!(analysis.has_transformations(), is_needed, "{text}");
    }
}
