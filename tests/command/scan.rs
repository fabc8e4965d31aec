//! `obligen scan`.

use crate::sandbox::{OBLIGEN, Sandbox, tree};

/// y + a x is exact in f32 up to p = 4096.
const AROUND_THE_LIMIT: &str = "axpy --format f32 --p 4080..4100 --primes";

#[test]
fn scan_needs_no_prover_writes_nothing_and_lists_only_what_needs_attention() {
    let sandbox = Sandbox::cold();
    let output = sandbox.shell(&format!("PATH=/nowhere '{OBLIGEN}' scan {AROUND_THE_LIMIT}"));
    let output =
        output.exits(1).says("axpy_p4099_f32: refuted").says("2 of 3 unchecked, 1 refuted");
    assert!(!output.stdout.contains("4093") && !output.stderr.contains("4093"), "{output:?}");
    assert!(tree(&sandbox.path("")).is_empty());
    sandbox.run("scan axpy --format f32 --p 2..4096").exits(0).says("4095 of 4095 unchecked");
    let output = sandbox.run("scan --n 2..9 --quiet").exits(0);
    assert_eq!(output.stdout + &output.stderr, "");
}

#[test]
fn every_report_has_the_verdicts_and_none_says_proved() {
    let sandbox = Sandbox::cold();
    let reports = "--junit r.xml --summary r.md";
    let output = sandbox.report(&format!("scan {AROUND_THE_LIMIT} {reports}")).exits(1);
    assert_eq!(output.json()["schema"], 1);
    assert_eq!(output.column("p"), "4091 4093 4099");
    assert_eq!(output.column("verdict"), "unchecked unchecked refuted");
    assert!(output.cases()[2]["witness"]["inputs"]["a"].is_string());
    let (xml, markdown) = (sandbox.read("r.xml"), sandbox.read("r.md"));
    let document = roxmltree::Document::parse(&xml).unwrap();
    let count = |tag| document.descendants().filter(|node| node.has_tag_name(tag)).count();
    assert_eq!(["testcase", "skipped", "failure"].map(count), [3, 2, 1]);
    assert!(markdown.contains("p4099") && !markdown.contains("p4093"), "{markdown}");
    for text in [&output.stdout, &output.stderr, &xml, &markdown] {
        assert!(!text.contains("proved"), "{text}");
    }
}

#[test]
fn shards_cover_each_case_once() {
    let sandbox = Sandbox::cold();
    let shard = |i| sandbox.report(&format!("scan axpy --p 2..8 --shard {i}")).exits(0).column("p");
    assert_eq!(["1/3", "2/3", "3/3", "9/9"].map(shard), ["2 5 8", "3 6", "4 7", ""]);
}

#[test]
fn scan_takes_files_and_programs() {
    let sandbox = Sandbox::cold();
    sandbox.script("k", "printf 'format f32\\ninput a in [0, %s]\\nb = a * a\\n' $1; [ $1 != 7 ]");
    let output = sandbox.report("scan --p 7,4096,4097 -- ./k {p}").exits(3);
    assert_eq!(output.column("verdict"), "error unchecked refuted");
    let output = sandbox.shell("./k 4097 > k.trace; ./k 9 | obligen scan k.trace - --json -");
    assert_eq!(output.exits(1).column("verdict"), "refuted unchecked");
    assert!(!sandbox.path("gappa-out").exists());
}
