//! What expressions, constants and assertions are read as.

use crate::Trace;
use crate::numbers::{Dyadic, Range};
use crate::trace::{Violation, constant};

fn read(lines: &str) -> Trace {
    let trace: Trace = format!("format f32\ninput a, b in [-99, 99]\n{lines}").parse().unwrap();
    assert_eq!(trace.to_string().parse().as_ref(), Ok(&trace));
    trace
}

/// The statements after the first inputs, with `;` between them.
fn printed(lines: &str) -> String {
    read(lines).without_origins().to_string().lines().skip(2).collect::<Vec<_>>().join("; ")
}

fn violation(trace: &Trace, inputs: [i128; 2]) -> Option<Violation> {
    trace.run(trace.lines().len(), |id| inputs[id].into()).violation
}

#[test]
fn each_operation_is_a_step_of_the_lines_kind_in_the_order_of_c() {
    for (line, steps) in [
        ("s = a*b + 3;", "s.1 = a * b; s = s.1 + 3"),
        ("s ~= a - b - a / b // no fusing", "s.1 ~= a - b; s.2 ~= a / b; s ~= s.1 - s.2"),
        ("s = -a * (b + -2)", "s.1 = -a; s.2 = b + -2; s = s.1 * s.2"),
        ("s[0][1]: f64 = a * 0.5", "s[0][1]: f64 = a * 0x1p-1"),
        (
            "s: int ~= trunc(a) * 2**70",
            "s.1: int = trunc(a); s: int = s.1 * 1180591620717411303424",
        ),
        ("s = select(a >= 1e3, a - 1_000, a)", "s.1 = a - 1000; s = select(a >= 1000, s.1, a)"),
        ("s = sum(a, -a*b, b * -2, a*b*a)", "s.1 = a * b; s = sum(a, -a * b, -b * 2, s.1 * a)"),
        ("s ~= sqrt(a * a)", "s.1 ~= a * a; s ~= sqrt(s.1)"),
        ("s ~= a * 0.1", "s ~= a * 0x1.99999ap-4"),
        ("s ~= a + 16777217", "s ~= a + 16777216"),
        ("s = a * 0x1e+5", "s.1 = a * 30; s = s.1 + 5"),
        ("s = a * -2^-2", "s = a * -0x1p-2"),
        ("s: f64 ~= a\nt ~= s", "s: f64 = a; t ~= s"),
    ] {
        assert_eq!(printed(line), steps);
    }
}

#[test]
fn a_part_on_constants_is_folded_only_to_what_its_step_gives() {
    assert_eq!(printed("s = mod(a, 2^13 - 1)"), "s = mod(a, 8191)");
    assert_eq!(printed("s ~= a * (1 / 3)"), "s ~= a * 0x1.555556p-2");
    assert_eq!(printed("s ~= a * (2^24 + 1 - 1)"), "s ~= a * 16777215");
    assert_eq!(printed("s = a * (2^24 + 1)"), "s.1: f32 = 16777216 + 1; s = a * s.1");
}

#[test]
fn a_constant_is_exact_and_a_plain_one_is_a_step_too() {
    for (lines, steps) in [
        (
            "p = 2^64 - 59\nq = (p - 1) / 2\ns: int = mod(a, q)",
            "s: int = mod(a, 9223372036854775778)",
        ),
        ("p = 16777217\ns: f64 = a * p", "s: f64 = a * 16777217"),
        ("p = floor(2^10 / 3)\ns = a * p", "s = a * 341"),
        ("n = 5\ns = a * n\nassert n in [0, 9]", "n: f32 = 5; s = a * n; assert n in [0, 9]"),
        (
            "n = 5\ninput c in [-n / 2, n]\ns = mod(c, n)",
            "n: f32 = 5; input c in [-2, 5]; s = mod(c, 5)",
        ),
        ("n: int = 2^5\ninput c in [0, n - 1]", "n: int = 32; input c in [0, 31]"),
        ("p = 2^7\ni ~= 1 / (p + 1)\ns = i * i + 1", "i: f32 ~= 1 / 129; s.1 = i * i; s = s.1 + 1"),
    ] {
        assert_eq!(printed(lines), steps);
    }
    let rounds = violation(&read("n = 16777216 + 1\ns = a * n"), [0, 0]);
    assert!(matches!(rounds, Some(Violation::Rounds { .. })));
    let third = violation(&read("c = 1/3"), [0, 0]);
    assert!(matches!(third, Some(Violation::InexactQuotient { .. })));
    assert_eq!("format f80\nb = 0x1p16383".parse::<Trace>().unwrap().operations(), 1);
}

#[test]
fn an_assertion_is_true_exactly_when_it_is_in_rationals() {
    type Truth = fn(f64, f64) -> bool;
    let claims: [(&str, Truth); 12] = [
        ("a < b / 3", |a, b| 3.0 * a < b),
        ("a / -3 in [-0.1 * b, 7 / 5]", |a, b| 10.0 * a <= 3.0 * b && 5.0 * a >= -21.0),
        ("-2 <= a - b < 5", |a, b| (-2.0..5.0).contains(&(a - b))),
        ("(a - b)^2 != 2 * a", |a, b| (a - b) * (a - b) != 2.0 * a),
        ("abs(a / 3 - b) <= 2", |a, b| (a - 3.0 * b).abs() <= 6.0),
        ("floor(a / 6) == b", |a, b| (a / 6.0).floor() == b),
        ("trunc(a / -3) == b", |a, b| (a / -3.0).trunc() == b),
        ("rint(a / 6) == b", |a, b| (a / 6.0).round_ties_even() == b),
        ("floor(a / (3 * b)) == -1", |a, b| (a / (3.0 * b)).floor() == -1.0),
        ("rint(a / b) == 2", |a, b| (a / b).round_ties_even() == 2.0),
        ("a == 1 mod 2 * b", |a, b| (a - 1.0) % (2.0 * b) == 0.0),
        ("select(a > b, fmod(a, 4), bmod(b, 4)) == -1", |a, b| {
            if a > b { a % 4.0 == -1.0 } else { b.rem_euclid(4.0) == 3.0 }
        }),
    ];
    for (claim, truth) in claims {
        let trace = read(&format!("s = a\nassert {claim}"));
        for (a, b) in (-20..=20).flat_map(|a| (-9..=9).map(move |b| (a, b))) {
            let holds = violation(&trace, [a, b]).is_none();
            assert_eq!(holds, truth(a as f64, b as f64), "{claim} at {a}, {b}");
        }
    }
}

#[test]
fn a_bound_may_use_earlier_inputs() {
    let trace = read("input c: int in [(1 - a) / 2, a * b]\ns = a");
    assert_eq!(trace.inputs().last().unwrap().1, &Range::new(-49, 9801));
    assert_eq!(trace.input_range(2, |id| [8, 3][id].into()), Range::new(-3, 24));
}

#[test]
fn a_report_quotes_the_expression_that_was_written() {
    let trace = read("s ~= (a - b) * -(a / b) - (a - 1)\nassert 8 * abs(s - a) < 9 * b - 1");
    assert_eq!(trace.quote(3), "a / b, in s ~= (a - b) * -(a / b) - (a - 1)");
    assert_eq!(trace.quote(trace.lines().len() - 1), "assert 8 * abs(s - a) < 9 * b - 1");
}

#[test]
fn long_expressions_are_read_and_quoted() {
    let terms = " + a * b".repeat(100_000);
    let trace = read(&format!("s = a{terms}\nassert s == a{terms}"));
    assert_eq!(trace.operations(), 200_000);
    assert!(trace.quote(5).len() < 500);
}

#[test]
fn an_exact_line_that_outgrows_memory_stops_the_run() {
    let squares: String = (0..40).map(|i| format!("x{}: int = x{i} * x{i}\n", i + 1)).collect();
    let trace = read(&format!("x0 = a\n{squares}"));
    assert_eq!(violation(&trace, [3, 0]), Some(Violation::TooLarge));
    assert_eq!(violation(&trace, [-1, 0]), None);
}

#[test]
fn constants_on_the_command_line_are_spelled_as_in_files() {
    for (text, value) in
        [("2^31-1", (1 << 31) - 1), ("1e6", 1_000_000), ("65_521", 65521), ("0x3f", 63)]
    {
        assert_eq!(constant(text), Ok(Dyadic::from(value)));
    }
    for text in ["", "two", "1 2", "1/3", "2^2^99"] {
        assert!(constant(text).is_err(), "{text}");
    }
}
