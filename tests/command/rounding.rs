//! Kernels that round on purpose.

use crate::replay;
use crate::sandbox::Sandbox;

const N: i64 = 0x3f00000000001;

/// A modular product, from its quotient on, with the modulus as `N`.
fn mulmod(rest: &str) -> String {
    let start = format!(
        "input a in [-{0}, {0}]\ninput b in [-N, N]\nh ~= a * b\nt ~= h * 0x1.041041041040cp-50\n",
        2 * N
    );
    (start + rest).replace('N', &N.to_string())
}

const PRODUCT: &str = "q = rint(t)\nnh = -h\nl = fma(a, b, nh)\nd = fma(q, -N, h)\nr = d + l\n";

#[test]
fn the_modular_product_has_the_known_ranges() {
    let sandbox = Sandbox::new();
    let cases = sandbox.report("prove mulmod --n 2,4").exits(0).says("<= 0.8131 p").cases();
    for (case, moduli) in cases.iter().zip([0.8131, 1.1261]) {
        let proved = &case["ranges"][0];
        assert_eq!(
            (&proved["moduli"], &proved["modulus"]),
            (&moduli.into(), &N.to_string().into())
        );
        let bound = proved["range"][1].as_str().unwrap();
        assert!(bound.parse::<f64>().unwrap() <= moduli * N as f64);
        let theorem = sandbox.read(case["certificate"].as_str().unwrap());
        assert!(
            theorem.contains(&format!("(-{bound}), {bound})"))
                && theorem.contains("Congruent [[Line")
        );
        assert!(theorem.contains(r"safe binary64 kernel /\ enclosed binary64 kernel tighter"));
    }
}

#[test]
fn other_moduli_and_formats_work_with_no_change() {
    let sandbox = Sandbox::new();
    for p in
        [(1u64 << 29) + 11, 998_244_353, 1 << 35, (1 << 40) - 87, (1 << 49) + 69, (1 << 50) - 27]
    {
        sandbox.run(&format!("emit mulmod --p {p}")).exits(0);
    }
    for flags in
        ["--format f32 --p 1048573", "--format f80 --p 2305843009213693951", "--format f128"]
    {
        sandbox.run(&format!("emit mulmod {flags}")).exits(0);
    }
    sandbox.run("check").exits(0).says("9 of 9 proved");
}

#[test]
fn the_method_does_not_depend_on_the_kernels_shape() {
    let sandbox = Sandbox::new();
    let claims = "assert r in [-N, N]\nassert r == b * a mod N\n";
    for (name, rest) in [
        ("reordered", "nh = -h\nl = fma(b, a, nh)\nq = rint(t)\nd = fma(-N, q, h)\nr = l + d\n"),
        (
            "negated",
            "q = rint(t)\nna = -a\ne = fma(na, b, h)\nnq = -q\nd = fma(nq, N, h)\nr = d - e\n",
        ),
        (
            "named",
            "n = N\nm = -n\nq = rint(t)\nc = a\nnh = -h\nl = fma(c, b, nh)\nd = fma(q, m, h)\nr = d + l\n",
        ),
        (
            "magic",
            "s ~= t + 0x1.8p52\nq = s - 0x1.8p52\nnh = -h\nl = fma(a, b, nh)\nd = fma(q, -N, h)\nr = d + l\n",
        ),
        (
            "precomputed",
            "w ~= b * 0x1.041041041040cp-50\nu ~= a * w\nq = rint(u)\n\
             nh = -h\nl = fma(a, b, nh)\nd = fma(q, -N, h)\nr = d + l\n",
        ),
    ] {
        sandbox.write(&format!("{name}.trace"), &mulmod(&format!("{rest}{claims}")));
    }
    sandbox.write(
        "separate.trace",
        "input a, b in [0, 65520]\nx = a * b\nt ~= 0x1.000f00e10d2fcp-16 * x\nq = rint(t)\n\
         m = 65521 * q\nr = x - m\nassert r in [-32761, 32761]\nassert r == a * b mod 65521\n",
    );
    sandbox.run("prove *.trace").exits(0).says("6 of 6 proved");
}

#[test]
fn reduce_needs_its_corrections() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.report("prove reduce --p 103").exits(0).cases()[0]["ranges"][0]["range"][1],
        "102"
    );
    let output = sandbox.report("prove reduce --p 103 --uncorrected").exits(1);
    let x = replay::input(&output.cases()[0]["witness"], "x");
    assert_ne!(obligen::kernel::reduce_loosely(x, 103), x % 103.0);
}

#[test]
fn a_64_point_ntt_is_certified_with_a_few_scripts() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.report("prove ntt --n 64").exits(0).column("operations"), "2208");
    let scripts = sandbox.shell("ls gappa-out/ntt*/*.g").stdout.lines().count();
    assert!(scripts < 50, "{scripts}");
}

#[test]
fn products_by_a_table_of_constants_share_their_certificates() {
    let sandbox = Sandbox::new();
    let product = |i: i64| {
        let w = (i - 8) * (N / 17);
        format!(
            "h{i} ~= x * {w}\nt{i} ~= h{i} * 0x1.041041041040cp-50\nq{i} = rint(t{i})\nn{i} = -h{i}\n\
             l{i} = fma(x, {w}, n{i})\nd{i} = fma(q{i}, -{N}, h{i})\nr{i} = d{i} + l{i}\n\
             assert r{i} in [-{N}, {N}]\nassert r{i} == {w} * x mod {N}\n"
        )
    };
    sandbox.write(
        "k.trace",
        &format!("input x in [0, {N}]\n{}", (0..16).map(product).collect::<String>()),
    );
    sandbox.run("prove k.trace").exits(0);
    assert!(sandbox.shell("ls gappa-out/k/*.g").stdout.lines().count() < 16);
}

#[test]
fn a_false_claim_is_refuted_or_undecided() {
    let sandbox = Sandbox::cold();
    for (rest, verdicts) in [
        (format!("{PRODUCT}assert r in [-{0}, {0}]", N / 10 * 6), &["refuted"][..]),
        (format!("{PRODUCT}assert r in [-{0}, {0}]", N / 10 * 8), &["refuted", "undecided"]),
        (format!("{PRODUCT}assert r == a * b + 1 mod N"), &["refuted"]),
        (format!("{PRODUCT}assert d == a * b mod N"), &["refuted"]),
        (format!("{PRODUCT}assert r == a * b mod 103"), &["refuted"]),
        (format!("{PRODUCT}assert t == t mod N"), &["refuted"]),
        ("q = rint(t)\nm = q * N".into(), &["refuted"]),
    ] {
        sandbox.write("k.trace", &mulmod(&rest));
        assert!(
            verdicts.contains(&&*sandbox.report("prove k.trace").exits(1).column("verdict")),
            "{rest}"
        );
    }
}

#[test]
fn a_false_hint_never_gives_proved() {
    let sandbox = Sandbox::new();
    // Gappa takes the hint on trust, and proves the true goal from it.
    sandbox.fake("gappa", "*term.g", "sed 's/-> -((a/-> -(0.5 * (a/' $2 | gappa -Bcoq");
    let output =
        sandbox.report("prove dgemm-neg --n 9 --p 5 --gappa ./fake").exits(3).says("coqc rejected");
    assert_eq!(output.column("verdict"), "error");
}
