//! Compiled kernels that take linear arithmetic: the programs of `tests/programs/linear`.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::{Sandbox, project, tree};
use fastrand::Rng;

const HEADER: &str = "-I\"$PROJECT/include\"";
const PROGRAMS: &str = "\"$PROJECT/tests/programs/linear\"";

#[test]
fn each_idiom_gets_its_verdict() {
    let (sandbox, mut provable) = (Sandbox::new(), 0);
    for (path, text) in tree(&project("tests/programs/linear/idioms")) {
        let (name, text) = (path.file_stem().unwrap().display(), String::from_utf8(text).unwrap());
        let field = |key: &str| text.lines().find_map(|line| line.strip_prefix(key)).unwrap();
        let build =
            format!("{} {HEADER} {PROGRAMS}/idioms/{name}.c -o {name}", field("// build: "));
        sandbox.shell(&build).exits(0);
        if field("// expect: ") == "proved" {
            sandbox.run(&format!("emit -- ./{name}")).exits(0);
            provable += 1;
        } else {
            let report = sandbox.report(&format!("scan --out wrong -- ./{name}")).exits(1);
            assert_eq!(report.column("verdict"), field("// expect: "), "{name}");
        }
    }
    sandbox.run("check").exits(0).says(&format!("{provable} of {provable} proved"));
}

#[test]
fn flints_word_products_are_proved_at_each_size_of_modulus() {
    let sandbox = Sandbox::new();
    sandbox
        .shell(&format!("gcc -O2 {HEADER} {PROGRAMS}/flint_nmod.c -o nmod -lflint -lgmp"))
        .exits(0);
    for modulus in [(1u64 << 20) - 3, (1 << 32) - 5, (1 << 60) - 93, u64::MAX - 58] {
        for length in [0, 5] {
            sandbox.run(&format!("emit -- ./nmod {modulus} {length}")).exits(0);
        }
    }
    sandbox.run(&format!("emit -- ./nmod {} 8", (1u64 << 60) - 93)).exits(0);
    sandbox.run("check").exits(0).says("9 of 9 proved");
}

#[test]
fn ntls_transform_is_proved_with_every_congruence() {
    let (sandbox, source) = (Sandbox::new(), "\"$PROJECT/audit/harnesses/ntl_transform.cpp\"");
    sandbox.shell(&format!("g++ -O2 -pthread {HEADER} {source} -o fft -lntl -lgmp")).exits(0);
    sandbox.run("prove -- ./fft forward congruences 16").exits(0);
    // At this length, the samples do not show that one of its corrections has a loose bound.
    sandbox.run("scan -- ./fft inverse congruences 256").exits(0).says("1 of 1 unchecked");
}

#[test]
fn what_lies_above_a_narrow_word_stays_out_of_the_trace() {
    let sandbox = Sandbox::new();
    sandbox.shell(&format!("gcc -O2 {HEADER} {PROGRAMS}/narrow_sums.c -o sums")).exits(0);
    sandbox.run("prove -- ./sums").exits(0).says("1 of 1 proved");
    let trace = sandbox.read("gappa-out/sums/kernel.trace");
    assert!(trace.contains("* 3329") && !trace.contains("select"), "{trace}");
}

/// C with no undefined behaviour, on the `int64_t` values `x0` to `x{last}`, all below 2^31.
fn random_step(random: &mut Rng, last: usize) -> String {
    const STEPS: [&str; 16] = [
        "A + B",
        "A - B",
        "A * K",
        "A * B",
        "A >> S",
        "A % K",
        "A / K",
        "A & ((1 << S) - 1)",
        "A < B ? A : C",
        "A >= K ? A - K : A",
        "A < 0 ? A + K : A",
        "A - (A * K >> S)",
        "(int8_t)A",
        "(uint16_t)(A * K)",
        "A - (int64_t)(A * (1.0 / K)) * K",
        "A == B ? K : C - A",
    ];
    let mut step = STEPS[random.usize(..STEPS.len())].to_owned();
    let numbers = [('K', random.u32(3..300)), ('S', random.u32(1..9))];
    for (letter, number) in numbers {
        step = step.replace(letter, &number.to_string());
    }
    for (letter, index) in [('A', last), ('B', random.usize(..last)), ('C', random.usize(..=last))]
    {
        step = step.replace(letter, &format!("x{index}"));
    }
    format!("int64_t x{} = (int32_t)({step});", last + 1)
}

#[test]
fn random_kernels_are_proved_at_their_tightest_range_and_refuted_past_it() {
    const COUNT: usize = 60;
    let (sandbox, mut random) = (Sandbox::new(), Rng::with_seed(19));
    let kernel = |number| {
        let last = random.usize(4..9);
        let steps: String = (1..last).map(|last| random_step(&mut random, last)).collect();
        format!("static int64_t k{number}(int64_t x0, int64_t x1) {{ {steps} return x{last}; }}\n")
    };
    let kernels: String = (1..=COUNT).map(kernel).collect();
    let names: String = (1..=COUNT).map(|number| format!("k{number}, ")).collect();
    sandbox.write("kernels.h", &format!("{kernels}#define KERNELS {names}\n"));
    sandbox.shell(&format!("gcc -O2 -I. {HEADER} {PROGRAMS}/tightest.c -o tightest")).exits(0);

    let verdicts = |command: &str, shortfall: usize| {
        let arguments = format!("{command} --n 1..{COUNT} -- ./tightest {{n}} {shortfall}");
        sandbox.report(&arguments).column("verdict")
    };
    let count = |verdicts: &str, one: &str| verdicts.split(' ').filter(|each| *each == one).count();
    let tight = verdicts("prove", 0);
    assert_eq!(count(&tight, "proved") + count(&tight, "undecided"), COUNT, "{tight}");
    assert!(100 * count(&tight, "undecided") <= 3 * COUNT, "{tight}");
    let short = verdicts("scan", 1);
    assert_eq!(count(&short, "refuted"), COUNT, "{short}");
}
