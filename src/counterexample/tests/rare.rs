//! Failures that chance would not find.

use super::{blocked_dot, input, refuted};
use crate::counterexample::witness::Fault;
use crate::numbers::Dyadic;

fn inverse(n: i128) -> Dyadic {
    Dyadic::from_f64(1.0 / n as f64).unwrap()
}

#[test]
fn a_harmless_doubtful_line_does_not_hide_a_later_failure() {
    let witness = refuted(
        "format f32\ninput a in [0, 4097]\ninput x, y in [0, 2^24]\n\
         h = x * 4096\ng = h - h + y\nb = a * (a + 1)\nd = a * a",
    );
    assert_eq!((input(&witness, "a"), &*witness.statement), (4097, "d = a * a"));
}

#[test]
fn a_quotient_is_one_off_only_next_to_a_large_multiple() {
    for (n, top) in [(2291756157, 5252146283147408648), (1099511627689, 1i128 << 62)] {
        let witness = refuted(&format!(
            "input a: int in [0, {top}]\nx ~= a\nt ~= x * {}\nd: int = a - trunc(t) * {n}\n\
             r: int = sub_if_at_least(d, {n})\nassert r in [0, {n} - 1]",
            inverse(n)
        ));
        assert!(input(&witness, "a") % n > n - 2048);
        assert_eq!(witness.diagnosis.blames[0].fault, Fault::Quotient, "it rounds on purpose");
    }
}

#[test]
fn a_product_is_steered_next_to_a_multiple() {
    for n in [4294967291, 2291756157] {
        let witness = refuted(&format!(
            "input a, b: int in [0, {n} - 1]\nm: int = a * b\nh ~= m\nt ~= h / {n}\n\
             d: int = m - floor(t) * {n}\nr: int = sub_if_at_least(d, {n})\nassert r >= 0"
        ));
        assert!(input(&witness, "a") * input(&witness, "b") % n > n - 4096);
    }
}

#[test]
fn a_correction_is_wrong_at_one_residue() {
    let n = 1125899906842597;
    let witness = refuted(&format!(
        "n = {n}\ninput a, b in [2^48, n - 1]\nh ~= a * b\nl ~= fma(a, b, -h)\n\
         q ~= rint(h * {})\nd ~= fma(q, -n, h) + l\ne ~= select(d < -(n - 1) / 2, d + n, d)\n\
         r ~= select(e > (n + 1) / 2, e - n, e)\nassert r in [-(n - 1) / 2, (n - 1) / 2]",
        inverse(n)
    ));
    assert_eq!(input(&witness, "a") * input(&witness, "b") % n, (n + 1) / 2);
}

#[test]
fn a_product_rounds_only_near_the_end_of_its_range() {
    let witness = refuted(
        "input a, b in [0, 94906400]\nm ~= a * b\nr ~= fmod(m, 94906401)\n\
         assert r == a * b mod 94906401",
    );
    assert!(input(&witness, "a") > 94906100);
}

#[test]
fn a_product_rounds_only_in_the_middle_of_its_range() {
    let witness = refuted("input x in [0, 189812534]\ny = x * (189812534 - x)");
    assert!((input(&witness, "x") - 94906267).abs() < 20000);
}

#[test]
fn a_compiled_block_fails_at_the_primes_where_fflas_does() {
    // The last quotient times p passes 2^24.
    let text = refuted(&blocked_dot(1427, 33)).to_string();
    assert!(text.contains(": r_m ~= r_q * 1427") && text.contains(" ... "), "{text}");
    // The first remainder, if it is large and odd, takes the sum past 2^24.
    let blame = refuted(&blocked_dot(2273, 13)).diagnosis.blames.remove(0).step;
    assert!(blame.statement.starts_with("y ~= "), "{}", blame.statement);
}

#[test]
fn several_remainders_are_steered_to_their_extremes() {
    let n = 1000000007;
    let remainder = |i| {
        format!(
            "input x{i} in [0, 2^50]\nt{i} ~= x{i} * {}\nd{i} ~= x{i} - floor(t{i}) * {n}\n\
             r{i} ~= select(d{i} < 0, d{i} + {n}, select(d{i} >= {n}, d{i} - {n}, d{i}))\n",
            inverse(n)
        )
    };
    let remainders: String = (0..4).map(remainder).collect();
    refuted(&format!("{remainders}s ~= r0 + r1 - r2 + r3\nassert s < 3 * ({n} - 1)"));
}

#[test]
fn a_rare_path_is_taken() {
    for condition in [
        "select(3 * x + y == 1234567890123, 1, 0)",
        "select(x == 987654321, select(y == 123456789, 1, 0), 0)",
        "select(mod(x * 1540483477 + 12345, 2^32) == 77, 1, 0)",
        "select(x * x == 123456789^2, 1, 0)",
    ] {
        refuted(&format!("input x, y: int in [0, 2^40]\nr: int = {condition}\nassert r == 0"));
    }
}

#[test]
fn a_divisor_is_zero_at_one_point() {
    let witness = refuted("input x, y in [0, 2^40]\nq ~= y / (7 * x - 864197523)");
    assert_eq!(input(&witness, "x"), 123456789);
}

#[test]
fn a_determinant_passes_its_bound_only_at_some_corners() {
    refuted(
        "input ax, ay, bx, by, cx, cy in [0, 1000000]\n\
         d = (ay - cy) * (bx - cx) - (ax - cx) * (by - cy)\nassert d < 10^12",
    );
}

#[test]
fn a_triangular_solve_grows_only_if_its_signs_alternate() {
    let (n, mut text) = (44, String::new());
    for i in 0..n {
        let products: String = (0..i).map(|j| format!(" - a{i}_{j} * x{j}")).collect();
        text.extend((0..i).map(|j| format!("input a{i}_{j} in [0, 2]\n")));
        text += &format!("input b{i} in [0, 2]\nx{i} ~= b{i}{products}\n");
        text += &format!("assert x{i} == b{i}{products}\n");
    }
    refuted(&text);
}

#[test]
fn only_the_last_modulus_of_a_family_fails() {
    let witness = refuted("input p in [2, 94906267]\ninput a, x, y in [0, p - 1]\ns = a * x + y");
    assert_eq!(input(&witness, "p"), 94906267);
}

#[test]
fn a_family_fails_next_to_a_multiple_of_its_modulus() {
    let witness = refuted(
        "input n in [2^20, 2^26]\ninput a, b in [1, n - 1]\ni ~= 1 / n\nh = a * b\n\
         t ~= h * i\nr = h - floor(t) * n\nassert r < n",
    );
    let [n, a, b] = ["n", "a", "b"].map(|name| input(&witness, name));
    assert!(a < n && b < n && a * b % n < 3);
}

#[test]
fn four_rounding_errors_line_up_for_some_modulus() {
    refuted(
        "input n in [2^49 + 1, 2^50 - 1]\ninput a in [-2 * n, 2 * n]\ninput b in [1 - n, n - 1]\n\
         i ~= 1 / n\nh ~= a * b\nt ~= h * i\nr = fma(-rint(t), n, h) + fma(a, b, -h)\n\
         assert 100 * abs(r) < 93 * n",
    );
}

#[test]
fn an_input_that_the_failure_does_not_read_still_needs_a_value() {
    let witness = refuted(
        "input n in [0, 2^40]\ninput m in [2^30, n]\ninput k in [0, 2^40]\ns = n + k\nassert s > 2^30",
    );
    assert_eq!(["n", "m", "k"].map(|name| input(&witness, name)), [1 << 30, 1 << 30, 0]);
}
