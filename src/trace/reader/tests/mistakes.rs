//! What the reader refuses, and what it says then.

use crate::Trace;

#[test]
fn each_mistake_gets_its_line_snippet_and_cause() {
    let long = format!("x = a * {}", "9".repeat(20_001));
    let nested = format!("assert a == {}a{} mod 5", "(".repeat(65), ")".repeat(65));
    let calls = format!("x = {}a", "abs(".repeat(100_000));
    let indices = format!("x = {}0", "a[".repeat(100_000));
    let clauses = format!("x = a{}", " for i in range(1)".repeat(9));
    let tower = format!("x = a * {}1", "1^".repeat(100_000));
    let power = format!("assert a == a{} mod 5", " * a".repeat(64));
    for (line, cause) in [
        ("x = a * c", "unknown name `c`"),
        ("x = x + 1", "unknown name `x`"),
        ("a = a * a", "`a` is defined twice"),
        ("p = a * a", "`p` is defined twice"),
        ("input p in [0, 1]", "`p` is defined twice"),
        ("input c, c in [0, 1]", "`c` is defined twice"),
        ("input c in [2, 1]", "is empty"),
        ("assert a in [2, 1]", "is empty"),
        ("assert a in [0.2, 0.1]", "is empty"),
        ("input c in [0, 16777217]", "f32 cannot hold every integer"),
        ("input c in [0, a * 2^22]", "f32 cannot hold every integer"),
        ("input c: int in [0, 2^126]", "below 2^126"),
        ("input c: real in [0, 1]", "an input is an integer"),
        ("input c in [0, 0x1.8p0]", "found a fraction"),
        ("input c in [0, 1/2]", "found a fraction"),
        ("input c in [0, p)", "includes both ends"),
        ("input c in [0, a / 3]", "power of two only"),
        ("input c in [0, floor(a / 2)]", "write `p / 2`"),
        ("x = a * 16777217", "the nearest that it holds is 16777216"),
        ("x = a * p", "the nearest that it holds is 2147483648"),
        ("x = a * 0x1p128", "it overflows"),
        ("x ~= a * 1e39", "it overflows"),
        ("x = a * 0x1p-150", "cannot hold this constant exactly"),
        ("x ~= a * 0x1.0000001p0", "cannot hold this constant exactly"),
        ("x = a * 0.1", "which a `~=` line takes"),
        ("x = 0.1", "which a `~=` line takes"),
        ("x: int = a * 0.1", "no finite binary form"),
        ("x = a * 1__000", "is not a number"),
        ("x = a * 1.5f", "drop its suffix"),
        ("x = a % 2", "`fmod(a, p)` for C's, which has the sign of a, or `mod(a, p)`"),
        ("x = a // 2", "reads like a division"),
        ("x = a >> 2", "for a shift"),
        ("x = a^2", "as in `x * x`"),
        ("x = a[i]", "unknown name `i`"),
        ("x = a[a]", "this depends on an input"),
        ("x = a[1 / 2]", "not an integer"),
        ("x = a[0, 1]", "as in `a[i][j]`"),
        ("x[i - 1] = a for i in range(2)", "this one is -1 (where i = 0)"),
        ("x[i] = b[i][j] for i in range(2) for j in range(i)", "first (where i = 1, j = 0)"),
        ("x = a for i in range(2)", "`x` is defined twice"),
        ("x[i] = a for i in [0, 2]", "expected `range(n)`"),
        ("x[i] = a for i in range(a)", "this depends on an input"),
        ("x[i] = a for i in range(0, 2, 0)", "is zero"),
        ("x[i] = a for i in range(2^63)", "below 2^63"),
        ("x[i] = a for i[0] in range(2)", "a plain word"),
        ("x[i] = a for i in range(2) if i > 0", "`range(a, b, step)`"),
        ("x[i] = a // w for i in range(2)", "reads like a division"),
        ("x[i // j] = a for i in range(2)", "reads like a division"),
        ("for i in range(2):", "`for` comes after the statement"),
        ("x ~= sum(a for i in range(2))", "on a `=` line"),
        ("const c = a", "this depends on an input"),
        ("x = pow(2, 3)", "write a plain power as `2^k`"),
        ("x = pow(a, 3, 5)", "this depends on an input"),
        ("x = pow(2, 3, 0)", "must be positive"),
        ("x = pow(2, -1, 4)", "2 has no inverse modulo 4"),
        ("x = pow(2, 2^4096, 5)", "4096 binary digits at most"),
        ("x = bitrev(8, 3)", "from 0 to 2^3 - 1, and not 8"),
        ("x = bitrev(0, 65)", "from 0 to 64 binary digits"),
        (&clauses, "8 `for` clauses in a row"),
        (&indices, "nested parentheses"),
        ("x = a; y = a", "one statement a line"),
        ("x = exp(a)", "`exp` is not supported; the functions are fma"),
        ("assert sqrt(a) < 3", "`sqrt` is for floats"),
        ("x = max(a, 1)", "write `select("),
        ("x = select(a, 1, 2)", "expected a comparison"),
        ("x = mod(a, 0)", "must be positive"),
        ("x = w + 1", "cannot take `w`, which is int; convert it first"),
        ("x: double = a", "expected a type"),
        ("x ~= sum(a, a)", "on a `=` line"),
        ("x: real = a / 3", "cannot divide"),
        ("x = 1 / 0", "divides by zero"),
        ("assert 1 / a > 0", "multiply both sides"),
        ("assert a == a / 3 mod 5", "cannot divide"),
        ("assert a == 1 mod -5", "must be positive"),
        ("assert a = 1", "`==` compares"),
        ("format f64", "comes once"),
        ("begin", "comes once"),
        ("end", "has no `begin`"),
        ("while a", "expected `format`"),
        ("x = a * 0x1p99999999999999999999", "65536 binary digits at most"),
        ("x = 9^9^9", "65536 binary digits at most"),
        ("x = 1e60000", "65536 binary digits at most"),
        ("assert (a + w + 1)^1000000 > 0", "too large"),
        (&long, "20000 digits at most"),
        (&nested, "nested parentheses"),
        (&calls, "nested parentheses"),
        (&tower, "nested parentheses"),
        (&power, "too large"),
        ("assert a in [0, 5]", "no operation"),
    ] {
        let start = "format f32\np = 2^31 - 1\ninput a in [0, 5]\ninput w: int in [0, 5]";
        let error = format!("{start}\n{line}\n").parse::<Trace>().expect_err(line).to_string();
        assert!(error.contains(cause) && error.contains("trace:5:"), "{cause}: {error}");
        assert!(line.len() > 100 || error.contains(line), "{error}");
    }
}

#[test]
fn a_mistake_in_a_recorded_claim_is_shown_at_the_harness() {
    let text = "input a in [0, 5]  # @ h.c:7\nr = -a  # @ k.c:3\nassert r == b  # @ h.c:12\n";
    let error = Trace::from_recording(text, None).unwrap_err().to_string();
    assert!(error.contains("--> h.c:12:") && error.contains("12 | assert r == b"), "{error}");
    assert!(Trace::from_recording(&text.replace("== b", "== -a"), None).is_ok());
}
