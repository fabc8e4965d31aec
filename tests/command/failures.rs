//! How a failure reads: the values, the source, the calls, and no escapes.

use crate::sandbox::Sandbox;
use serde_json::json;

/// A dot product that rounds at its last term.
pub const TOO_LONG: &str = "format f32\ninput a[i] in [0, 2047] for i in range(5)\n\
    s[0] ~= a[0] * a[0]\ns[i] ~= fma(a[i], a[i], s[i - 1]) for i in range(1, 5)\n\
    r = mod(s[4], 2039)\nassert r == sum(a[i]^2 for i in range(5)) mod 2039\n";

#[test]
fn a_rounding_shows_the_right_value_its_source_and_a_figure_past_the_limit() {
    let sandbox = Sandbox::cold();
    sandbox.write("kernels/dot.trace", TOO_LONG);
    let output = sandbox.report("prove kernels/dot.trace").exits(1).says("2^24.32 / 2^24");
    let output = output.says("4 | s[i] ~= fma(a[i], a[i], s[i - 1]) for i in range(1, 5)");
    let witness = &output.cases()[0]["witness"];
    let number = |value: &serde_json::Value| value.as_str().unwrap().parse::<u64>().unwrap();
    let squares = witness["inputs"].as_object().unwrap().values().map(|a| number(a).pow(2));
    let (wrong, right) = (number(&witness["mismatch"]["wrong"]), squares.sum::<u64>() % 2039);
    output.says(&format!("r is {wrong}, and should be {right}"));

    let explained = sandbox.run("explain dot").exits(0).says("it is refuted");
    let explained = explained.says(&format!("r is {wrong}, and should be {right}"));
    let explained = explained.says("> s[4] ~= fma(a[4], a[4], s[3])").says("#>  2^24.32");
    assert!(!explained.stdout.contains("holds"), "{}", explained.stdout);
}

#[test]
fn only_source_files_are_quoted() {
    let sandbox = Sandbox::cold();
    for (file, is_quoted) in [("kernel.c", true), ("notes.txt", false)] {
        sandbox.write(file, "first\nsecond\n");
        sandbox.write("k.trace", &format!("input a in [0, 2^40]\nb = a * a # @ {file}:2\n"));
        let output = sandbox.run("scan k.trace").exits(1).says(&format!("{file}:2: b = a * a"));
        assert_eq!(output.stdout.contains("2 | second"), is_quoted, "{}", output.stdout);
    }
}

#[test]
fn no_report_passes_on_an_escape() {
    let (sandbox, escapes) = (Sandbox::cold(), "\x1b]0;title\x07\u{9b}2J\u{202e}");
    let is_clean = |text: &str| !text.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']);
    sandbox.write("k.c", &format!("b = a * a; /* {escapes} */\n"));
    let trace = format!("input a in [0, 2^40]\nb = a * a # @ k.c:1 <- {escapes}\n");
    sandbox.write(&format!("k{escapes}.trace"), &trace);
    sandbox.write("typo.txt", &format!("input a in [0, 9] {escapes}\n"));
    // With colour on, nothing strips escapes on their way out. Only obligen's own may be there.
    let in_colour =
        |arguments| sandbox.shell(&format!("CLICOLOR_FORCE=1 obligen {arguments} 2>&1"));
    let colours = ["\x1b[0m", "\x1b[1m", "\x1b[31m"];
    for (arguments, status, shown) in [
        ("prove k*.trace --json r.json --junit r.xml --summary r.md", 1, "b = a * a; /* ?]0;"),
        ("explain gappa-out/*", 0, "called from ?]0;title??2J?"),
        ("prove - < typo.txt", 2, "]0;title"),
    ] {
        let output = in_colour(arguments).exits(status).says(shown).stdout;
        let plain = colours.iter().fold(output, |text, colour| text.replace(colour, ""));
        assert!(is_clean(&plain), "{plain:?}");
    }
    for report in ["r.json", "r.xml", "r.md"] {
        assert!(is_clean(&sandbox.read(report)), "{report}");
    }
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn a_bad_quotient_names_the_kernels_line_and_the_calls_to_it() {
    let sandbox = Sandbox::cold();
    let build = "cp \"$PROJECT\"/tests/failures/* . && obligen header --c > obligen.h && \
                 cc -O2 -g -msse4.1 product.c -o product -lm";
    sandbox.shell(build).exits(0);
    // The marks name `product.c`, which is not in this folder.
    let output = sandbox.shell("mkdir ci && cd ci && obligen scan --json - -- ../product 103");
    let output = output.exits(1).says("r is 103, and should be 0");
    let output = output.says("16 | obligen_assert(\"0 <= r < %ld\", p);");
    let output = output.says("6 | double q = floor(x * (1 / p));");
    let output = output.says("7 | return x - q * p;").says("13 | r = multiply(a, b, p);");
    let place = |line: &str| sandbox.path("").canonicalize().unwrap().join(line);
    let blame = &output.cases()[0]["witness"]["blame"];
    assert_eq!(
        [&blame["fault"], &blame["location"]],
        [&json!("quotient"), &json!(place("field.h:6"))]
    );
    assert_eq!(blame["calls"], json!([place("field.h:11"), place("product.c:13")]));
}
