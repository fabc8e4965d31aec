//! Emitted cases: which one a name stands for, and the folders of earlier releases.

use crate::sandbox::{Sandbox, project, tree};

const EXACT: &str = "format f32\ninput a in [0, 4096]\nb = a * a\n";
const ROUNDS: &str = "format f32\ninput a in [0, 4097]\nb = a * a\n";

fn first_release() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$PROJECT\"/tests/stored/first-release/* .").exits(0);
    sandbox
}

#[test]
fn folders_of_the_first_release_check_and_are_left_as_they_are() {
    let sandbox = first_release();
    sandbox.shell("cp -r \"$PROJECT\"/tests/stored/schema-1/* out").exits(0);
    let before = tree(&sandbox.path("out"));
    let output = sandbox.report("check --out out").exits(1);
    assert_eq!(output.column("verdict"), "proved proved proved proved proved refuted");
    assert!(tree(&sandbox.path("out")) == before);
    let output = sandbox.report("check --out out k.trace rounds.trace").exits(1);
    assert_eq!(output.column("verdict"), "proved refuted");
}

#[test]
fn folders_of_the_second_release_check_by_the_route_that_they_took() {
    let sandbox = Sandbox::new();
    sandbox.shell("mkdir coq && cp -r \"$PROJECT\"/tests/stored/second-release/* . && mv certificates coq").exits(0);
    let before = tree(&sandbox.path("out"));
    let output = sandbox.report("check --out out --verbose").exits(0);
    assert_eq!(output.column("verdict"), "proved proved proved");
    assert!(tree(&sandbox.path("out")) == before && !output.stderr.contains("_x0.g"));
    output.says("dot_2_101 was recorded by an earlier release");
    sandbox.make("cases/dtrsm_n3_p208064_f64/Certificate.vo").exits(0);
}

#[test]
fn scripts_of_another_release_are_derived_afresh_but_edited_ones_are_refused() {
    let sandbox = first_release();
    let rewrite = "cd out/k && old=$(sha256sum < 01_product.g | cut -c-64) && rm 01_product.g \
                   && echo 'not for this Gappa' > 07_other.g \
                   && sed -i \"s/01_product/07_other/; s/$old/$(sha256sum < 07_other.g | cut -c-64)/\" case.json";
    sandbox.shell(rewrite).exits(0);
    sandbox.run("check k --out out").exits(0).says("derived afresh").says("1 of 1 proved");
    sandbox.edit("out/k/07_other.g", "not", "now");
    sandbox.run("check k --out out").exits(3).says("07_other.g is not what");
    sandbox.run("emit k.trace --out out").exits(0);
    assert!(!sandbox.run("check k --out out").exits(0).stderr.contains("afresh"));
}

#[test]
fn a_trace_whose_digest_was_dropped_is_refused() {
    let sandbox = first_release();
    sandbox.edit("out/rounds/kernel.trace", "4097", "4096");
    sandbox.shell("sed -i /kernel.trace/d out/rounds/case.json").exits(0);
    sandbox.run("check rounds --out out").exits(3).says("kernel.trace is not what");
}

#[test]
fn certificates_of_an_older_library_do_not_break_make() {
    let sandbox = first_release();
    sandbox.shell("mkdir coq && mv certificates coq").exits(0);
    let write = |name: &str, text| sandbox.write(&format!("coq/certificates/{name}"), text);
    let exists = |name: &str| sandbox.path(&format!("coq/certificates/{name}")).exists();
    for module in ["Spec", "Compact", "Checker", "Runs", "Congruences", "Fragments", "Bridge"] {
        write(&format!("library/{module}.v"), "Of another release.");
    }
    write(".compiled/Spec/Spec.vo", "");
    let mine = ["library/Mine.v", "cases/k/BlocksOfMine.v", "cases/mine/Certificate.v"];
    mine.iter().for_each(|name| write(name, "Definition mine := 0.\n"));

    sandbox.run("prove --n 2").exits(0);
    assert!(mine.into_iter().all(exists) && !exists(".compiled"));
    assert!(!exists("cases/k/Certificate.v"));
    let old = project("tests/stored/first-release/certificates/cases/k/Certificate.v");
    let kept = sandbox.read("coq/certificates/cases/k/Certificate.v.outdated");
    assert_eq!(kept, std::fs::read_to_string(old).unwrap());

    // As if a later release had dropped a module.
    write("library/Dropped.v", "Of another release.");
    sandbox.edit("coq/certificates/_CoqProject", "wrote here:", "wrote here: Dropped");
    sandbox.run("prove k.trace").exits(0);
    assert!(mine.into_iter().all(exists) && !exists("cases/k/Certificate.v.outdated"));
    assert!(!exists("library/Dropped.v"));
    sandbox.shell("grep -rl 'Of another release' coq").exits(1);
    sandbox.make("cases/k/Certificate.vo").exits(0);
}

#[test]
fn a_trace_file_names_its_case_only_while_it_holds_that_trace() {
    let sandbox = Sandbox::new();
    sandbox.write("k.trace", EXACT);
    sandbox.run("prove k.trace").exits(0);
    sandbox.write("k.trace", &format!("# A comment changes nothing.\n{EXACT}"));
    sandbox.run("check k.trace").exits(0);
    sandbox.run("explain k.trace").exits(0);

    sandbox.write("other/k.trace", ROUNDS);
    sandbox.run("check other/k.trace").exits(3).says("other/k.trace is not the trace in");
    for edited in [ROUNDS, &EXACT.replace("format f32", ""), "nonsense"] {
        sandbox.write("k.trace", edited);
        sandbox.run("check k.trace").exits(3).says("k.trace is not the trace in");
        sandbox.run("explain k.trace").exits(2).says("k.trace is not the trace in");
    }
    sandbox.shell("rm k.trace && mkdir other/k && echo 'a program' > k").exits(0);
    for command in ["check", "explain"] {
        sandbox.run(&format!("{command} k.trace")).exits(2).says("there is no file");
        sandbox.run(&format!("{command} other/k")).exits(2).says("there is no case");
    }
    sandbox.run("check k gappa-out/k/").exits(0);
}

#[test]
fn two_names_never_share_a_folder() {
    let sandbox = Sandbox::cold();
    sandbox.write("my-k.trace", ROUNDS);
    sandbox.run("emit my-k.trace").exits(0);
    let id = sandbox.shell("ls gappa-out").stdout.trim().to_owned();
    sandbox.write(&format!("{id}.trace"), EXACT);
    sandbox.run(&format!("emit my-k.trace {id}.trace")).exits(2).says("two cases would be kept");
    sandbox.run(&format!("emit {id}.trace")).exits(2).says("already holds the trace `my-k`");
    sandbox.run(&format!("check {id}.trace")).exits(3).says("is not the trace in");

    sandbox.run("emit axpy --p 7").exits(0);
    sandbox.write("axpy_p7_f64.trace", EXACT);
    sandbox.run("emit axpy_p7_f64.trace").exits(2).says("already holds the built-in case");
}

#[test]
fn a_file_whose_name_starts_with_a_space_is_checked() {
    let sandbox = Sandbox::new();
    sandbox.write(" k.trace", EXACT);
    sandbox.run("emit ' k.trace'").exits(0);
    assert_eq!(sandbox.report("check ' k.trace'").exits(0).column("name"), " k");
}
