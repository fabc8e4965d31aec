//! `for` clauses and computed indices, each beside the same trace spelled out.

use super::statements;
use crate::Trace;
use crate::testing::seeded;
use crate::trace::constant;
use proptest::prelude::*;
use std::path::Path;

const START: &str = "n = 3\ninput a[0], a[1], a[2], x in [0, 9]\ny = -x\n";

fn read(lines: &str) -> Trace {
    statements(&format!("{START}{lines}").parse().unwrap())
}

#[test]
fn a_statement_with_clauses_is_its_rounds_in_order() {
    for (short, long) in [
        ("s[i] = a[i] * i for i in range(2)", "s[0] = a[0] * 0\ns[1] = a[1] * 1"),
        ("s[i] ~= -a[n - i] for i in range(1, n);", "s[1] ~= -a[2]\ns[2] ~= -a[1]"),
        ("s[i] = a[i] FOR i IN Range(2, -1, -2)", "s[2] = a[2]\ns[0] = a[0]"),
        ("s[i + 2] = x * i for i in range(-2, 1, 2)", "s[0] = x * -2\ns[2] = x * 0"),
        ("s[i] = missing for i in range(0)", ""),
        (
            "input b[i], c[7][i]: int in [i, a[i]] for i in range(2)",
            "input b[0], c[7][0]: int in [0, a[0]]\ninput b[1], c[7][1]: int in [1, a[1]]",
        ),
        (
            "s[i][j] = a[i] - a[j] for i in range(n) for j in range(i)",
            "s[1][0] = a[1] - a[0]\ns[2][0] = a[2] - a[0]\ns[2][1] = a[2] - a[1]",
        ),
        ("assert 0 <= a[i] < 9 for i in range(2)", "assert 0 <= a[0] < 9\nassert 0 <= a[1] < 9"),
        ("assert a[ 1 ] in [0, i] for i in range(9, 10)", "assert a[1] in [0, 9]"),
        ("s = a[floor(n / 2)] + a[mod(-1, n)] + a[2^0]", "s = a[1] + a[2] + a[1]"),
        ("const t[i] = 2 - i for i in range(n)\ns = a[t[t[0]]] * t[1]", "s = a[0] * 1"),
        ("t[0] = 2\ns = a[t[0]]", "t[0] = 2\ns = a[2]"),
        ("s[bitrev(i, 3)] = x * pow(3, i, 7) for i in range(3, 5)", "s[6] = x * 6\ns[1] = x * 4"),
    ] {
        assert_eq!(read(short), read(long), "{short}");
    }
}

#[test]
fn a_sum_with_clauses_is_one_step_on_floats_and_additions_elsewhere() {
    for (short, long) in [
        ("s = sum(-a[i] * x for i in range(2))", "s = sum(-a[0] * x, -a[1] * x)"),
        ("s: int = sum(a[i] * x for i in range(2))", "s: int = a[0] * x + a[1] * x"),
        ("s = x + sum(a[i] for i in range(0))", "s = x + 0"),
        ("s = a[sum(i for i in range(n)) - 1]", "s = a[2]"),
        (
            "assert y == 2 * sum(a[i] * a[j] for i in range(2) for j in range(i, 2)) mod 5",
            "assert y == 2 * (a[0]^2 + a[0] * a[1] + a[1]^2) mod 5",
        ),
        (
            "assert sum(sum(a[j] for j in range(i)) for i in range(k)) < 9 for k in range(2, 4)",
            "assert a[0] < 9\nassert 2 * a[0] + a[1] < 9",
        ),
    ] {
        assert_eq!(read(short), read(long), "{short}");
    }
}

#[test]
fn a_variable_hides_a_name_only_inside_its_clause() {
    for (short, long) in [
        ("s: int = sum(a[n] for n in range(n)) * n", "s: int = (a[0] + a[1] + a[2]) * 3"),
        ("s[x] = a[x] for x in range(1)\nt = x", "s[0] = a[0]\nt = x"),
        ("s[a] = a[a] + a[1] for a in range(1)", "s[0] = a[0] + a[1]"),
        ("s[i] = x for i in range(2, 3) for i in range(i)", "s[0] = x\ns[1] = x"),
    ] {
        assert_eq!(read(short), read(long), "{short}");
    }
}

#[test]
fn the_words_of_clauses_can_be_names() {
    let names = "input for, range, pow, bitrev in [0, 9]\nconst = for\n";
    assert_eq!(
        read(&format!("{names}input[for] = pow * range + for for for in range(1)")),
        read(&format!("{names}input[0] = pow * range + 0")),
    );
    assert_eq!(read(&format!("{names}s = sum(for, bitrev) * for")).operations(), 5);
}

#[test]
fn a_remark_with_an_index_stays_a_comment() {
    for remark in ["a[n - 1]", "pow(2, 3, 5)", "x for i in range(2)", "sum(x for i in range(2))"] {
        assert_eq!(read(&format!("s = x * x // {remark}")), read("s = x * x"));
    }
    assert_eq!(read("s[i] = x for i in range(1) // one for each"), read("s[0] = x"));
}

#[test]
fn pow_and_bitrev_give_what_python_does() {
    for (text, value) in [
        ("pow(3, 200, 1000003)", "333986"),
        ("pow(-2, 3, 7)", "6"),
        ("pow(3, -1, 7)", "5"),
        ("pow(0, 0, 7)", "1"),
        ("pow(5, 0, 1)", "0"),
        ("pow(2, 2^255 - 21, 2^255 - 19)", "2^254 - 9"),
        ("bitrev(0, 0)", "0"),
        ("bitrev(6, 4)", "6"),
        ("bitrev(3, 64)", "3 * 2^62"),
    ] {
        assert_eq!(constant(text), constant(value), "{text}");
    }
}

/// Each would take hours, or all memory, if its limit were tested only along the way.
#[test]
fn a_clause_past_a_limit_is_refused_before_its_first_round() {
    for (line, limit) in [
        ("input b[i] in [0, missing] for i in range(4_000_000)", "4000000 statements"),
        ("input b[i], c[i] in [0, missing] for i in range(2_000_000)", "4000000 statements"),
        ("s[i] = missing * x + x for i in range(2_000_000)", "4000000 statements"),
        ("const s[i] = missing for i in range(4_000_000)", "4000000 statements"),
        ("s[i][j] = missing for i in range(10^6) for j in range(i)", "4000000 statements"),
        ("s[i] = missing for i in range(10^9)", "4000000 statements"),
        ("s = missing for i in range(2^62) for j in range(i - i)", "50000000 names"),
        ("s = missing for i in range(2^62) for j in range(0)", "50000000 names"),
        ("assert x < sum(missing for j in range(10^4)) for i in range(10^4)", "50000000 names"),
        ("s = sum(missing for i in range(10^4) for j in range(10^4))", "`sum` may have 4000000"),
        ("s = a[sum(missing for i in range(2^62))]", "`sum` may have 4000000"),
        ("s = x for i in range(sum(missing for j in range(2^62)))", "`sum` may have 4000000"),
    ] {
        let error = format!("{START}{line}").parse::<Trace>().expect_err(line).to_string();
        assert!(error.contains(limit) && error.contains("trace:4:"), "{error}");
    }
    assert!(constant("sum(1 for i in range(2^62))").is_err());
}

const WITH_CLAUSES: &str = "n = 4\nconst w[i] = pow(5, i, 13) for i in range(n)\n\
    input a[i], b[i] in [0, 12] for i in range(n)\n\
    s[i][j] = a[i] * w[mod(i*j, n)] for i in range(n) for j in range(i, n, 2)\n\
    y[bitrev(i, 2)] = sum(a[j] * b[n - 1 - j] for j in range(i + 1)) for i in range(n)\n\
    assert y[i] == sum(a[j] * pow(2, i*j, 13) for j in range(2^2)) mod 13 for i in range(n)\n";

const TOKENS: [&str; 24] = [
    "",
    " for ",
    " in ",
    "range",
    "sum",
    "pow",
    "bitrev",
    "const ",
    "(",
    ")",
    "[",
    "]",
    ",",
    "i",
    "j",
    "a",
    "-",
    "0",
    "7",
    "*2^70",
    "/",
    "//",
    "\n",
    " for k in range(3)",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn damaged_clauses_are_read_or_refused_with_their_place(
        edits in prop::collection::vec(
            (any::<prop::sample::Index>(), 0..3usize, prop::sample::select(&TOKENS[..])),
            1..4,
        ),
    ) {
        let mut text = WITH_CLAUSES.to_owned();
        for (index, removed, token) in edits {
            let start = index.index(text.len() - removed);
            text.replace_range(start..start + removed, token);
        }
        super::check_read_or_refused(text.as_bytes())?;
    }

    #[test]
    fn random_clauses_read_as_the_loops_that_they_stand_for(
        (start, end, step) in (-4..5i32, -4..5i32, prop::sample::select(&[-3, -1, 1, 2][..])),
        (slope, offset) in (-2..3i32, 0..4i32),
    ) {
        let short = format!(
            "assert y == sum(a[mod(i + j, n)] * (j - i) for j in range({slope} * i + {offset})) \
             mod 7 for i in range({start}, {end}, {step})"
        );
        let (mut long, mut i) = (String::new(), start);
        while (end - i) * step > 0 {
            let term = |j: i32| format!(" + a[{}] * {}", (i + j).rem_euclid(3), j - i);
            let terms: String = (0..slope * i + offset).map(term).collect();
            long += &format!("assert y == 0{terms} mod 7\n");
            i += step;
        }
        prop_assert_eq!(read(&short), read(&long));
    }
}

#[test]
fn clauses_read_alike_however_an_editor_saves_them() {
    let clean = statements(&WITH_CLAUSES.parse().unwrap());
    let windows = format!("\u{feff}{}", WITH_CLAUSES.replace('\n', "\r\n"));
    let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [utf16, windows.into_bytes(), WITH_CLAUSES.replace(' ', "\t\u{a0}").into()] {
        let read = Trace::from_bytes(&bytes, Path::new("k.trace"), None);
        assert_eq!(read.map(|trace| statements(&trace)), Ok(clean.clone()));
    }
}
