//! `emit`, `check` and `prove` on DTRSM, and the cache.

use crate::sandbox::{N2, N3, OBLIGEN, Sandbox, tree};

#[test]
fn emit_needs_no_prover_and_gives_the_same_bytes_each_time() {
    let sandbox = Sandbox::cold();
    sandbox.shell(&format!("PATH=/nowhere '{OBLIGEN}' emit --n 2..54 --out one")).exits(0);
    sandbox.run("emit --out two").exits(0).says("53 cases");
    assert!(tree(&sandbox.path("one")) == tree(&sandbox.path("two")));
}

#[test]
fn stock_gappa_proves_each_script_on_its_own() {
    let sandbox = Sandbox::cold();
    // The other sizes have the scripts of these, under other names.
    sandbox.run("emit --n 9..20,23,27,34,54").exits(0);
    sandbox.run("emit --n 2..8 --whole").exits(0);
    sandbox.run("emit blocked-dot --block 3 --p 65521 --whole").exits(0);
    sandbox.run("emit mulmod").exits(0);
    sandbox.shell("for script in gappa-out/*/*.g; do gappa $script || exit; done").exits(0);
    let script = sandbox.read(&format!("gappa-out/{N3}/01_unrounded.g"));
    assert!(script.contains("# Covers 6 of the 6 operations: t1, t2, ..., t6"), "{script}");
}

#[test]
fn stock_gappa_fails_just_past_the_limit() {
    let sandbox = Sandbox::cold();
    sandbox.run("emit --n 2 --p 94906267 --whole").exits(0).says("The ranges do not prove");
    sandbox.shell("gappa gappa-out/*/unproved.g").exits(1).says("not satisfied");
    sandbox.shell("gappa gappa-out/*/whole.g").exits(1).says("not satisfied");
}

#[test]
fn emit_replaces_its_own_files_and_leaves_the_rest() {
    let sandbox = Sandbox::cold();
    sandbox.run("emit --n 2,3").exits(0);
    sandbox.write(&format!("gappa-out/{N2}/notes.g"), "mine");
    let before = tree(&sandbox.path("gappa-out"));
    sandbox.write(&format!("gappa-out/{N2}/01_unrounded.g"), "damaged");
    sandbox.write(&format!("gappa-out/{N2}/09_sum.g"), "stale");
    sandbox.run("emit --n 2").exits(0);
    assert!(tree(&sandbox.path("gappa-out")) == before);
}

#[test]
fn prove_ends_with_a_table_and_the_place_of_the_certificates() {
    let output = Sandbox::cold().run("prove --n 2,12").exits(0).says("[2/2] dtrsm_n");
    let words = output.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.starts_with("case N p operations largest / limit verdict time"), "{words}");
    assert!(words.contains("dtrsm_n12_p22_f64 12 22 132 2^52.88 / 2^53 proved"), "{words}");
    assert!(words.ends_with("2 of 2 proved The certificates are in coq/certificates"), "{words}");
}

#[test]
fn check_takes_named_cases_and_records_missing_traces_again() {
    let sandbox = Sandbox::new();
    sandbox.shell("obligen emit --n 2,3,10 && rm gappa-out/*/kernel.trace").exits(0);
    let output = sandbox.report(&format!("check {N3} gappa-out/{N2}/")).exits(0);
    assert_eq!(output.json()["schema"], 1);
    assert_eq!((output.column("n"), output.column("p")), ("2 3".into(), "94906266 208064".into()));
    assert_eq!(output.cases()[0]["largest"], (94906265u64 * 94906265).to_string());
    assert_eq!(sandbox.report("check").exits(0).column("cached"), "true true false");
}

#[test]
fn the_cache_is_void_when_anything_it_rests_on_changes() {
    let sandbox = Sandbox::new();
    let cached =
        |flags: &str| sandbox.report(&format!("prove k.trace {flags}")).exits(0).column("cached");
    sandbox.write("k.trace", "input a in [0, 9]\nb = a * a\n");
    assert_eq!([cached(""), cached("")], ["false", "true"]);

    // The same script, but another trace.
    sandbox.write("k.trace", "input a in [0, 9]\nb = a * a\nc = a * a\n");
    assert_eq!(cached(""), "false");
    for (prover, flag) in [("gappa", "--gappa ./fake"), ("coqc", "--coqc ./fake")] {
        sandbox.fake(prover, "--version", "echo 99");
        assert_eq!(cached(flag), "false");
        assert_eq!(cached(flag), "true");
        // Back to the real provers, so that the next one's version is the only change.
        assert_eq!(cached(""), "false");
    }
}

#[test]
fn cases_of_every_kind_can_share_a_batch() {
    let sandbox = Sandbox::new();
    for case in [
        "--n 2",
        "--n 36 --p 2 --format f32",
        "dgemm-neg --n 9 --p 5",
        "reduce --p 7",
        "paper --format f32",
    ] {
        sandbox.run(&format!("emit {case}")).exits(0);
    }
    let output = sandbox.run("check --jobs 1 --verbose").exits(0).says("5 of 5 proved");
    assert!(output.stderr.contains("Batch1.v") && !output.stderr.contains("Batch2.v"));
}

#[test]
fn a_copy_of_the_certificates_rebuilds_with_make_alone() {
    let (sandbox, copy) = (Sandbox::new(), Sandbox::cold());
    sandbox.shell("obligen prove --n 2,3 && obligen prove --n 20 --scripts lemmas && obligen prove reduce --p 103").exits(0);
    let original = sandbox.path("coq/certificates");
    copy.shell(&format!(
        "mkdir -p coq/certificates && cp -r '{}'/* coq/certificates",
        original.display()
    ))
    .exits(0);
    copy.make("").exits(0);
    copy.coqc("From Cases Require dtrsm_n20_p6_f64.Certificate.\nCheck Certificate.proved.")
        .exits(0)
        .says("Spec.exact Spec.binary64 Certificate.kernel");
}
