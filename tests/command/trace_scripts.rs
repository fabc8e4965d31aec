//! `--scripts trace`: the trace itself as Gappa scripts, whose certificates give every range.

use crate::sandbox::{Sandbox, tree};

const N5: &str = "dtrsm_n5_p1553_f64";
const PIECES: &str = "coq/certificates/cases/_gappa";

/// The texts of a case's scripts, in order.
fn scripts(sandbox: &Sandbox, case: &str) -> Vec<(String, String)> {
    let files = tree(&sandbox.path(&format!("gappa-out/{case}"))).into_iter();
    let named = files.map(|(name, text)| (name.display().to_string(), text));
    let scripts = named.filter(|(name, _)| name.ends_with(".g"));
    scripts.map(|(name, text)| (name, String::from_utf8(text).unwrap())).collect()
}

#[test]
fn the_scripts_hold_every_operation_and_assume_only_what_is_known() {
    let (sandbox, case) = (Sandbox::cold(), "dtrsm_n12_p22_f64");
    sandbox.run("emit --n 12").exits(0);
    let (trace, scripts) =
        (sandbox.read(&format!("gappa-out/{case}/kernel.trace")), scripts(&sandbox, case));
    let names: Vec<_> = scripts.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!((names.len(), names[1], names[11]), (12, "02_x10.g", "12_x0.g"));

    let (mut steps, mut proved) = (Vec::new(), Vec::new());
    for (_, script) in &scripts[1..] {
        let (definitions, claim) = script.split_once('{').unwrap();
        steps.extend(definitions.lines().filter_map(|line| line.strip_suffix(';')));
        let ranges = claim.lines().filter_map(|line| Some(line.split_once(']')?.0.trim()));
        let mut ranges: Vec<_> = ranges.collect();
        let goal = ranges.pop().unwrap();
        for assumed in ranges {
            let is_input = assumed.starts_with(['a', 'b']) && assumed.ends_with(" in [0, 21");
            assert!(is_input || proved.contains(&assumed), "{assumed}");
        }
        proved.push(goal);
    }
    assert_eq!(steps, Vec::from_iter(trace.lines().filter(|line| line.contains(" = "))));
}

#[test]
fn coq_rejects_a_certificate_of_anything_else() {
    let sandbox = Sandbox::new();
    let faults = [
        // Another formula; a wider range; and the same range, from a narrower hypothesis.
        ("*.g", "echo '{ x in [0, 2] -> x * x in [0, 4] }' | gappa -Bcoq"),
        ("*_x?.g", r"sed -E 's/^(  t[0-9]+ in .*)\]$/\10]/' $2 | gappa -Bcoq"),
        ("*02_x3.g", "sed 's/b3 in .0, 1552/b3 in [0, 1551/' $2 | gappa -Bcoq"),
    ];
    sandbox.run("emit --n 5").exits(0);
    for (name, _) in scripts(&sandbox, N5) {
        for (applies_to, fault) in faults {
            if sandbox.shell(&format!("[[ {name} == {applies_to} ]]")).status == 0 {
                sandbox.fake("gappa", &format!("*/{name}"), fault);
                let output = sandbox.report("check --gappa ./fake").exits(3);
                assert_eq!(output.says("coqc rejected").column("verdict"), "error", "{name}");
            }
        }
    }
    sandbox.fake("gappa", "*/none.g", "false");
    sandbox.run("check --gappa ./fake").exits(0);
}

#[test]
fn coq_needs_every_piece_and_holds_each_to_the_trace() {
    let sandbox = Sandbox::new();
    sandbox.run("prove --n 4").exits(0);
    sandbox.make("cases/dtrsm_n4_p9742_f64/Certificate.vo").exits(0);
    let good = sandbox.read("coq/certificates/cases/dtrsm_n4_p9742_f64/Certificate.v");
    sandbox.coqc(&good).exits(0);
    let pieces: Vec<_> = good.lines().filter(|line| line.contains("%positive, Bound.")).collect();
    assert_eq!(pieces.len(), 3);
    for (old, new) in [
        (pieces[1], ""),
        (pieces[2], pieces[1].trim_end_matches(';')),
        ("Input 0 9741;\n  Exact", "Input 0 9742;\n  Exact"),
        ("Sub (Line 3) (Line 11)", "Add (Line 3) (Line 11)"),
    ] {
        assert!(good.contains(old), "{old} is not in {good}");
        sandbox.coqc(&good.replace(old, new)).exits(1).says("has type \"true = true\"");
    }
}

#[test]
fn sizes_with_one_modulus_share_their_certificates() {
    let sandbox = Sandbox::new();
    let stored = || tree(&sandbox.path(PIECES)).len();
    let log = sandbox.run("prove --n 3..5 --p 7 --jobs 2 --verbose").exits(0).stderr;
    let runs = |what: &str| log.lines().filter(|line| line.contains(what)).count();
    assert_eq!((runs("_x"), runs(" Batch"), stored()), (4, 1, 4), "{log}");

    // The last unknown of the largest size is in no other.
    let last = sandbox.shell(&format!("grep -l _t20 {PIECES}/*")).exits(0).stdout;
    sandbox.write(last.trim(), "");
    assert_eq!(sandbox.report("check").exits(0).column("cached"), "true true false");

    sandbox.run("emit --n 3,4 --p 11").exits(0);
    let shard = |i| sandbox.report(&format!("check --shard {i}/2")).exits(0).column("p");
    assert_eq!([shard(1), shard(2)], ["7 7 7", "11 11"]);
    sandbox.run("prove --n 3..5 --p 7 --scripts lemmas").exits(0);
    assert_eq!(stored(), 3);
}

#[test]
fn a_users_trace_may_take_either_route_to_the_same_theorem() {
    let sandbox = Sandbox::new();
    let trace = "input in, a[1], a_1, x in [-9, 9]\nfloat = in * a[1] + 3 * a_1 - x * x\n\
                 assert float in [-500, 500]\n";
    sandbox.write("k.trace", trace);
    let theorem = |flag: &str| {
        sandbox.run(&format!("prove k.trace {flag}")).exits(0);
        let text = sandbox.read("coq/certificates/cases/k/Certificate.v");
        let between = |from, to| text.split_once(from).unwrap().1.split_once(to).unwrap().0;
        [between("Definition kernel", "]."), between("Theorem", "Proof")].concat()
    };
    let by_lemmas = theorem("");
    assert_eq!(scripts(&sandbox, "k").len(), 1);
    assert_eq!(theorem("--scripts trace"), by_lemmas);
    assert!(scripts(&sandbox, "k")[1].1.contains(" = in_ * a_1;"));
}

#[test]
fn another_trace_is_refused_with_the_reason_and_nothing_is_written() {
    let sandbox = Sandbox::cold();
    for (case, reason) in [
        ("axpy --p 7", "is not a sum or a product"),
        ("--n 2 --p 94906267", "intervals do not keep `t1 = a0_1 * b1` within 2^53"),
        ("paper", "proved with no trace"),
    ] {
        sandbox.run(&format!("emit {case} --scripts trace")).exits(2).says(reason);
    }
    assert!(!sandbox.path("gappa-out").exists());
}

#[test]
fn a_built_in_case_may_be_kept_as_its_manifest_alone_but_not_in_part() {
    let sandbox = Sandbox::new();
    sandbox.shell(&format!("obligen emit --n 5 && rm gappa-out/{N5}/03_x2.g")).exits(0);
    sandbox.run("check").exits(3).says("03_x2.g is not what");
    sandbox.shell(&format!("rm gappa-out/{N5}/*.g gappa-out/{N5}/kernel.trace")).exits(0);
    assert!(sandbox.run("check --verbose").exits(0).stderr.contains("03_x2.g"));
}
