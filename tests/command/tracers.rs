//! `emit` and `prove` on a program that prints its trace, and lists of moduli.

use crate::sandbox::{Sandbox, tree};

/// Squares a number up to its last argument, in f32.
const SQUARE: &str =
    "for p; do :; done; printf 'format f32\\ninput a in [0, %s]\\nb = a * a\\n' $p";

#[test]
fn a_program_gives_a_case_for_each_size_and_modulus() {
    let sandbox = Sandbox::new();
    sandbox.script("k", SQUARE);
    let output = sandbox.report("prove --n 1,2 --p 4093..4099 --primes -- ./k x {n} {p}").exits(1);
    assert_eq!(output.column("name"), "k_x_n1_p4093 k_x_n1_p4099 k_x_n2_p4093 k_x_n2_p4099");
    assert_eq!(output.column("verdict"), "proved refuted proved refuted");
    assert_eq!([output.column("n"), output.column("p")], ["1 1 2 2", "4093 4099 4093 4099"]);

    sandbox.run("emit --p 2^12 --out other -- ./k").exits(0);
    sandbox.shell("rm k").exits(0);
    let output = sandbox.report("check --out other").exits(0);
    assert_eq!([output.column("name"), output.column("p")], ["k_p4096", "4096"]);
}

#[test]
fn a_program_that_fails_is_an_error_whatever_it_printed() {
    let sandbox = Sandbox::new();
    let faults = "1) echo out of cheese >&2; exit 7 ;; 2) kill -SEGV $$ ;; 3) echo 'c = d' ;;";
    sandbox.script("k", &format!("[ $1 = 4 ] && exit; {SQUARE}; case $1 in {faults} esac"));
    let output = sandbox.report("prove --p 1..5 -- ./k").exits(3);
    assert_eq!(output.column("verdict"), "error error error error proved");
    let reasons = ["status 7\nout of cheese", "crashed", "unknown name `d`", "printed no trace"];
    for (case, reason) in output.cases().iter().zip(reasons) {
        assert!(case["message"].as_str().unwrap().contains(reason), "{case}");
    }
    sandbox.run("emit --p 1,5 --out other -- ./k").exits(3).says("error: k_p1: the program exited");
    assert_eq!(sandbox.shell("ls other").stdout, "k_p5\n");
}

#[test]
fn a_program_that_hangs_is_a_timeout_and_the_log_shows_progress() {
    let sandbox = Sandbox::cold();
    let output = sandbox.report("prove --timeout 2 --jobs 1 --n 600,601 -- sleep").exits(3);
    assert_eq!(output.says("[1/2] sleep_n601").column("cause"), "timeout timeout");
    assert!(!sandbox.path("gappa-out").exists());
}

#[test]
fn emit_and_limit_show_progress_on_a_terminal() {
    let sandbox = Sandbox::cold();
    for (command, shown) in [("emit", "] 0/1 "), ("limit --timeout 1", "trying modulus 2")] {
        let slot = if command == "emit" { "1" } else { "{p}" };
        let line = format!("stty cols 100; TERM=xterm obligen {command} -- sleep {slot}");
        sandbox.shell(&format!("script -qec '{line}' /dev/null")).says(shown);
    }
}

#[test]
fn two_dashes_may_still_come_before_a_kernel_or_a_file() {
    let sandbox = Sandbox::cold();
    sandbox.write("-k.trace", "input a in [0, 9]\nb = a * a\n");
    sandbox.run("emit -- -k.trace").exits(0);
    sandbox.run("emit --n 2 --p 3,5 -- dot").exits(0).says("Wrote 2 cases");
    let manifests =
        tree(&sandbox.path("gappa-out")).into_keys().filter(|f| f.ends_with("case.json"));
    assert_eq!(manifests.count(), 3);
}
