//! What a witness says, and how a recorded program confirms it.

use super::{TIME, input, parsed, refuted, search, searched};
use crate::counterexample::{Replay, Witness};
use crate::numbers::Dyadic;
use crate::report::json;
use serde_json::json;
use std::cell::Cell;

#[test]
fn every_kind_of_failure_has_its_words_and_its_json() {
    for (line, words, fields) in [
        ("y = x * x", "16785409 rounds to 16785408", json!({"failure": "rounds"})),
        ("y ~= x * 0x1p120", "overflows", json!({"failure": "overflows"})),
        ("y = 1 / x", "the quotient 1 / 4097 rounds to 0x1.ffe002p-13", json!({"divisor": "4097"})),
        ("y: int = 1 / x", "cannot hold the", json!({"failure": "quotient", "rounded": null})),
        ("y ~= 1 / (x - x)", "it divides by zero", json!({"failure": "zero-divisor"})),
        ("y: int = x / 2", "is not an integer", json!({"failure": "fraction"})),
        ("y: int = floor(x / 2)", "write `(a - mod(a, m)) / m`", json!({"failure": "fraction"})),
        (
            "assert x in [0, 9]",
            "x is 4097, and should be at most 9",
            json!({"failure": "range", "value": "4097"}),
        ),
        ("assert 5000 < x", "x is 4097, and should be more than 5000", json!({"left": "5000"})),
        ("assert 2 * x < 9", "the left side is 8194", json!({"left": "8194", "right": "9"})),
        (
            "assert x == 3 mod 7",
            "x is 4097, and should be 3 modulo 7",
            json!({"failure": "congruence"}),
        ),
        ("y = sum(1, x * x)", "computing x * x by itself", json!({"terms": ["x * x"]})),
        (
            "y = sum(16777000, -16777000, x)",
            "adding 16777000 + x first gives 16781097",
            json!({"failure": "grouping", "positions": [0, 2], "exact": "16781097"}),
        ),
    ] {
        let witness = refuted(&format!("format f32\ninput x in [4097, 4097]\nz = x\n{line}"));
        let text = witness.to_string();
        assert!(text.contains(words), "{text}");
        for (name, value) in fields.as_object().unwrap() {
            assert_eq!(json::witness(&witness).get(name), Some(value), "{line}");
        }
    }
}

#[test]
fn mixed_types_are_replayed_on_hardware() {
    let mixed = "input w: int in [2^63, 2^64 - 1]\nx ~= w\ny: f32 ~= x\n\
                 z: int = trunc(y)\nassert z == w";
    assert_eq!(refuted(mixed).replay, Replay::Hardware);
    assert_eq!(refuted(&mixed.replace("f32", "f80")).replay, Replay::Software);
}

#[test]
fn a_step_that_wants_a_tilde_gets_a_hint() {
    let is_hinted = |steps: &str| {
        let witness = refuted(&format!("input a, b in [0, 2^40]\n{steps}"));
        witness.to_string().contains("write `~=`")
    };
    assert!(is_hinted("t = a * 0x1.3e22cbce4a902p-7"));
    assert!(is_hinted("t = a / 103"));
    assert!(is_hinted("h = a * b\nl = fma(a, b, -h)\nassert h + l == a * b"));
    assert!(!is_hinted("h = a * b"));
    assert!(!is_hinted("h = a * b\nr = mod(h, 103)\nassert r == a * b mod 103"));
}

#[test]
fn a_rounding_that_is_made_up_for_is_not_blamed() {
    let witness = refuted(
        "input a, b in [2^30 + 1, 2^30 + 1]\nh ~= a * b\nl ~= fma(a, b, -h)\n\
         u ~= mod(h, 103) + l\nv ~= u + 103 * 2^50 # @ k.c:7\nr ~= bmod(v, 103)\n\
         assert r in [-51, 51]\nassert r == a * b mod 103",
    );
    let right = (((1i128 << 30) + 1).pow(2) + 51) % 103 - 51;
    let fields = json::witness(&witness);
    assert_eq!(fields["blame"]["location"], "k.c:7");
    assert_eq!(fields["mismatch"]["right"], right.to_string());
    let text = witness.to_string();
    assert!(text.contains("the cause is k.c:7: v ~= u + "), "{text}");
    assert!(text.contains(&format!("and should be {right}")), "{text}");
}

#[test]
fn a_solution_is_compared_with_the_exact_one() {
    let witness =
        refuted("format f32\ninput a, b, c in [0, 5000]\nx ~= b - a * c\nassert b == x + a * c");
    let [a, b, c] = ["a", "b", "c"].map(|name| input(&witness, name));
    assert_eq!(witness.diagnosis.mismatch.unwrap().right, (b - a * c).into());
}

#[test]
fn a_congruence_alone_gives_the_right_residue() {
    let text = refuted("input a in [100, 100]\nr = a - 64\nassert r == 7 * a mod 73").to_string();
    assert!(text.contains("r is 36, and should be 43 modulo 73"), "{text}");
    assert!(text.contains("the value comes from trace:2: r = a - 64"), "{text}");
    let negative = refuted("input a in [100, 100]\nr = -a\nassert r + 1 == a mod 73").to_string();
    assert!(negative.contains("the left side is -99, and should be -46 modulo 73"), "{negative}");
}

#[test]
fn an_upper_bound_and_a_congruence_give_the_nearest_right_value() {
    let witness =
        refuted("input a in [103, 103]\nr = a + 1\nassert r < 103\nassert r == 1 mod 103");
    assert!(witness.to_string().contains("r is 104, and should be 1 ("), "{witness}");
}

#[test]
fn each_kind_of_fault_names_its_step() {
    let reduced = "\nout = r\nassert 0 <= out < 103\nassert out == x mod 103";
    for (steps, fault, location, words) in [
        (
            "t ~= x * 0x1.3e22cbce4a902p-7\nq = floor(t)\nr = fma(q, -103, x)",
            "quotient",
            "trace:3",
            "no correction makes up for it after trace:4: r = fma(q, -103, x)",
        ),
        ("r = select(x > 103, x - 103, x)", "choice", "trace:2", "103 is chosen, and 0 would be"),
        ("y = x - 50\nr = y + 50", "correction", "trace:3", "103 is too large by the modulus, 103"),
        (
            "w: int = mod(x + 103 * 2, 256)\nv: int = mod(w, 103)\nr = v",
            "wrap",
            "trace:2",
            "309 does not fit its word, and wraps to 53",
        ),
    ] {
        let witness = refuted(&format!("input x in [103, 103]\n{steps}{reduced}"));
        let (blame, text) = (&json::witness(&witness)["blame"], witness.to_string());
        assert_eq!([&blame["fault"], &blame["location"]], [fault, location], "{text}");
        assert!(text.contains(words) && text.contains(", and should be 0 ("), "{text}");
    }
}

#[test]
fn the_path_goes_from_an_input_through_the_step_at_fault() {
    let witness = refuted(
        "format f32\ninput a in [4095, 4095]\ns[0] ~= a * a\n\
         s[i] ~= s[i - 1] + 411 for i in range(1, 41)\nassert s[40] == a * a + 40 * 411",
    );
    let path = &witness.diagnosis.path;
    assert_eq!(path.iter().map(|step| step.skipped + 1).sum::<usize>(), 43);
    assert!(path.len() < 20 && path[0].statement.starts_with("input a"));
    let at_fault: Vec<_> = path.iter().filter(|step| step.is_at_fault).collect();
    // 4095^2 + 20 * 411 is the first sum past 2^24, and it is odd.
    assert_eq!(at_fault.len(), 1);
    assert_eq!(at_fault[0].statement, "s[20] ~= s[19] + 411");
    assert_eq!(at_fault[0].value, Some((4095 * 4095 + 20 * 411 - 1).into()));
}

const RECORDED: &str = "input a in [0, 2^40]\nr ~= mod(a, 7)\n\
    _guard0: int = select(a > 5, 1, 0)\nassert _guard0 == 0\n\
    assert abs(r) < 7\nassert r == a mod 7";

#[test]
fn the_users_assertions_are_checked_on_real_outputs() {
    let trace = parsed(RECORDED);
    let observed =
        |a: i128, r: i128| Witness::observed(&trace, &[("a", a)], &[("r", Some(r.into()))]);
    assert!(observed(10, 3).is_none(), "the guard is not the user's");
    assert!(observed(-1, 3).is_none(), "the input is out of range");
    assert!(observed(10, -11).unwrap().statement.contains("< 7"));
    let witness = Witness { reproduce: Some("./k".into()), ..observed(10, 4).unwrap() };
    assert_eq!(witness.statement, "assert r == a mod 7");
    assert_eq!(json::witness(&witness)["replay"], "program");
    assert!(witness.to_string().ends_with("to reproduce: ./k"));
}

#[test]
fn an_infinite_output_points_at_the_overflow() {
    let trace = parsed("input a in [0, 9]\nm ~= a * 0x1p1023\nr ~= m - 1\nassert r >= -1");
    let witness = Witness::observed(&trace, &[("a", 2)], &[("r", None)]).unwrap();
    assert!(witness.statement.starts_with("m ~= a * "));
}

#[test]
fn the_search_goes_on_after_a_rejected_candidate() {
    let trace = parsed(&RECORDED.replace("mod(a, 7)", "select(a == 123456789, 9, mod(a, 7))"));
    let calls = Cell::new(0);
    let program = |inputs: &[(&str, i128)]| {
        calls.set(calls.get() + 1);
        let r = if inputs[0].1 == 123456789 { 9 } else { inputs[0].1 % 7 };
        Witness::observed(&trace, inputs, &[("r", Some(Dyadic::from(r)))])
    };
    let witness = search(&trace, 0, &[], TIME, Some(&program)).unwrap();
    assert_eq!(input(&witness, "a"), 123456789);
    assert!((2..=24).contains(&calls.get()));
}

#[test]
fn rejected_candidates_are_few_and_counted() {
    let text = RECORDED.replace("2^40", "20000");
    assert!(searched(&text).is_ok());
    let calls = Cell::new(0);
    let program = |_: &[(&str, i128)]| {
        calls.set(calls.get() + 1);
        None
    };
    let miss = search(&parsed(&text), 0, &[], TIME, Some(&program)).unwrap_err();
    assert_eq!((miss.tried_all, miss.rejected), (None, calls.get()));
    assert!((1..=24).contains(&calls.get()));
}
