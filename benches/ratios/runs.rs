//! What is measured, and the largest ratio that each run may have.

use crate::measure::Bench;
use std::fmt::Write;

pub const LOAD: &str = "bare load";
pub const MAIN_JOB: &str = "main job, cold";
pub const RERUN: &str = "main job, rerun";
const BY_LEMMAS: &str = "main job, `--scripts lemmas`, cold";
const STEPPED: &str = "dgemm, single-stepped";
const STEPPED_AVX2: &str = "dgemm with AVX2, single-stepped";
/// Each starts a line, so that OpenBLAS's kernel does not depend on the caller's variables.
const OWN_KERNEL: &str = "unset OPENBLAS_CORETYPE;";
const AVX2_KERNEL: &str = "export OPENBLAS_CORETYPE=Haswell;";

/// One line of the table.
pub struct Run {
    pub name: &'static str,
    /// A shell line; empty for a second ratio of a run that is already listed.
    pub line: String,
    /// The run that it is measured against, and the largest ratio allowed.
    pub target: Option<(&'static str, f64)>,
    pub most_megabytes: f64,
    /// A long run is made in the first round only.
    pub is_long: bool,
}

/// A product of two `n` by `n` matrices, each entry reduced by a rounded inverse.
fn reduced_product(n: usize, p: u32) -> String {
    let (mut trace, entries) = (String::new(), (0..n * n).map(|entry| (entry / n, entry % n)));
    for (i, j) in entries.clone() {
        _ = writeln!(trace, "input a{i}_{j}, b{i}_{j} in [0, {}]", p - 1);
    }
    for (i, j) in entries {
        let sum = Vec::from_iter((0..n).map(|k| format!("a{i}_{k} * b{k}_{j}"))).join(" + ");
        let [s, t, r] = ["s", "t", "r"].map(|name| format!("{name}{i}_{j}"));
        _ = writeln!(trace, "{s} = {sum}\n{t} ~= {s} * {:e}", 1.0 / f64::from(p));
        _ = writeln!(
            trace,
            "{r} = sub_if_at_least(add_if_negative({s} - floor({t}) * {p}, {p}), {p})"
        );
        _ = writeln!(trace, "assert {r} in [0, {}]\nassert {r} == {sum} mod {p}", p - 1);
    }
    trace
}

/// The compiled kernels that take linear arithmetic: each one's name, its compiler with its
/// flags, and the exit status of its verdict.
fn idioms() -> Vec<(String, String, u8)> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/programs/linear/idioms");
    let idiom = |file: std::fs::DirEntry| {
        let text = std::fs::read_to_string(file.path()).expect("the program can be read");
        let field = |key| text.lines().find_map(|line| line.strip_prefix(key)).unwrap_or_default();
        let status = u8::from(field("// expect: ") != "proved");
        (file.file_name().to_string_lossy().into(), field("// build: ").into(), status)
    };
    let files = std::fs::read_dir(folder).expect("the tests are there").flatten();
    let mut idioms: Vec<_> = files.map(idiom).collect();
    idioms.sort();
    idioms
}

/// Writes the inputs, builds the harnesses, and warms the library's cache.
pub fn prepare(bench: &Bench) {
    let shared = bench.shared.path();
    std::fs::write(shared.join("product.trace"), reduced_product(64, 65521))
        .expect("there is room");
    for line in [
        "\"$OBLIGEN\" header --c > obligen.h",
        "cc -O2 -I. \"$PROJECT/tests/programs/blas_dgemm.c\" -o dgemm -lopenblas",
        "cc -O2 -I\"$PROJECT/benches/bare\" \"$PROJECT/tests/programs/blas_dgemm.c\" -o bare -lopenblas",
        "g++ -O2 -I. \"$PROJECT/tests/programs/fflas_gemm.cpp\" -o fflas_gemm \
         -fopenmp -lgivaro -lgmpxx -lgmp -lopenblas",
        "cc -O2 -g -march=x86-64-v3 -ffp-contract=off -I. \"$PROJECT/tests/programs/transform.c\" \
         -o transform -lm",
        "\"$OBLIGEN\" prove --n 2",
        "\"$OBLIGEN\" prove paper mulmod \"$PROJECT/tests/cases/families/two_sum.trace\"",
    ] {
        bench.must(shared, line);
    }
    for (name, compiler, _) in idioms() {
        let source = format!("\"$PROJECT/tests/programs/linear/idioms/{name}\"");
        bench.must(shared, &format!("{compiler} -I. {source} -o {name}.out"));
    }
}

pub fn runs() -> Vec<Run> {
    let cold = |line: String| format!("export XDG_CACHE_HOME=\"$PWD/cache\"; {line}");
    let main_job = |flags: &str| {
        cold(format!("\"$OBLIGEN\" emit --n 2..54 {flags} && \"$OBLIGEN\" check --jobs 2"))
    };
    let prove = |arguments: &str| format!("\"$OBLIGEN\" prove --jobs 2 {arguments}");
    let sample = |name| prove(&format!("\"$PROJECT/tests/cases/{name}.trace\""));
    let dot = |terms: u32| prove(&format!("dot --n {terms} --p 65521"));
    let dgemm = "-- \"$SHARED/dgemm\" 64 65521";
    let step = |kernel| format!("{kernel} OPENBLAS_NUM_THREADS=1 \"$SHARED/bare\" 64 65521");
    let record = |kernel, entries| format!("{kernel} \"$OBLIGEN\" record {dgemm} {entries}");
    let run =
        |name, line, target| Run { name, line, target, most_megabytes: 4096.0, is_long: false };
    let loads = |name, line, most| run(name, line, Some((LOAD, most)));
    let long = |run| Run { is_long: true, ..run };
    let scan = "\"$OBLIGEN\" scan --p 1000..2500 --primes -- \
                \"$SHARED/fflas_gemm\" balanced-float {p} 1 0 0; [ $? = 1 ]";
    let idiom = |(name, _, status): (String, _, _)| {
        let line = prove(&format!("-- \"$SHARED/{name}.out\"; [ $? = {status} ]"));
        long(loads(&*name.leak(), line, 15.0))
    };
    let mut runs = vec![
        run(
            LOAD,
            "echo 'Require Import Gappa.Gappa_library.' > Bare.v && coqc Bare.v".into(),
            None,
        ),
        long(Run { most_megabytes: 2048.0, ..loads(MAIN_JOB, main_job(""), 120.0) }),
        loads(RERUN, main_job(""), 2.0),
        Run { most_megabytes: 2048.0, ..loads(BY_LEMMAS, main_job("--scripts lemmas"), 10.0) },
        run("`prove paper`", prove("paper"), Some((BY_LEMMAS, 2.0))),
        long(run("`prove paper`, cold", cold(prove("paper")), None)),
        run("dgemm-neg at 2", prove("dgemm-neg --n 2 --p 17"), None),
        run("dgemm-neg at 2^45", prove("dgemm-neg --n 2^45 --p 17"), Some(("dgemm-neg at 2", 1.5))),
        loads("a small proof", prove("axpy --p 8191"), 3.5),
        long(run("a small proof, cold", cold(prove("axpy --p 8191")), None)),
        loads("mulmod_2n.trace", sample("mulmod_2n"), 10.0),
        loads("mulmod_4n.trace", sample("mulmod_4n"), 10.0),
        loads("floor_reduce_p103_loose.trace", sample("floor_reduce_p103_loose"), 10.0),
        loads("poly1305_block.trace", sample("language/poly1305_block"), 15.0),
        loads("curve25519_value.trace", sample("language/curve25519_value"), 15.0),
        loads("carry_chain.trace", sample("language/carry_chain"), 12.0),
        loads("winograd_2_levels.trace", sample("families/winograd_2_levels"), 30.0),
        loads("mulmod_by_dekker.trace", sample("families/mulmod_by_dekker"), 30.0),
        run("64-point NTT", prove("ntt"), None),
        long(loads("`emit ntt --n 16384`", "\"$OBLIGEN\" emit ntt --n 16384".into(), 20.0)),
        long(loads("whole transform, 256 points", prove("-- \"$SHARED/transform\" 8"), 50.0)),
        long(loads("whole transform, 1,024 points", prove("-- \"$SHARED/transform\" 10"), 600.0)),
        run("10,000 operations", dot(5_000), None),
        loads("100,000 operations", dot(50_000), 100.0),
        run("100,000 operations", String::new(), Some(("10,000 operations", 12.0))),
        long(loads("1,000,000 operations", dot(500_000), 100.0)),
        run("1,000,000 operations", String::new(), Some(("100,000 operations", 12.0))),
        long(loads("64 by 64 by 64 product, reduced", prove("\"$SHARED/product.trace\""), 60.0)),
        run(STEPPED_AVX2, step(AVX2_KERNEL), None),
        run("dgemm with AVX2, recorded", record(AVX2_KERNEL, 1), Some((STEPPED_AVX2, 1.5))),
        run(STEPPED, step(OWN_KERNEL), None),
        run("dgemm, recorded", record(OWN_KERNEL, 1), Some((STEPPED, 2.0))),
        long(run("dgemm, recorded, all printed", record(OWN_KERNEL, 4096), None)),
        long(loads("dgemm, recorded and proved", format!("{OWN_KERNEL} {}", prove(dgemm)), 80.0)),
        long(loads("`scan` of fgemm at 199 primes", scan.into(), 150.0)),
    ];
    runs.extend(idioms().into_iter().map(idiom));
    runs
}
