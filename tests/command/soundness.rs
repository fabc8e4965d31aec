//! Nothing here may end as proved.

use crate::sandbox::{N2, N3, Output, Sandbox};

#[test]
fn a_modulus_that_is_too_large_is_refuted_and_stops_no_other_case() {
    let output = Sandbox::new().report("prove --n 2,3 --p 208065").exits(1);
    assert_eq!(output.column("verdict"), "proved refuted");
}

#[test]
fn a_case_that_was_changed_after_emit_is_an_error_even_if_cached() {
    let sandbox = Sandbox::new();
    sandbox.run("prove --n 2,3").exits(0);
    for damage in [
        "sed -i s/1b53/1b9/ 01_unrounded.g",
        &format!("cp ../{N3}/01_unrounded.g ."),
        "rm 01_unrounded.g",
        ": > 01_unrounded.g",
        "sed -i s/94906265/94906267/ kernel.trace",
        "sed -i s/94906266/94906267/ case.json",
        "truncate -s 20 case.json",
    ] {
        sandbox.shell(&format!("obligen emit --n 2 && cd gappa-out/{N2} && {damage}")).exits(0);
        let output = sandbox.report("check").exits(3).says("emit the case again");
        assert_eq!(output.column("verdict"), "error proved", "{damage}");
    }
}

#[test]
fn an_edited_copy_of_a_users_trace_is_an_error() {
    let sandbox = Sandbox::cold();
    sandbox.write("k.trace", "input a in [0, 9]\nb = a * a\nassert b in [0, 80]\n");
    sandbox.run("emit k.trace").exits(0);
    sandbox.edit("gappa-out/k/kernel.trace", "80", "81");
    sandbox.run("check").exits(3).says("kernel.trace is not what");
}

/// Proves sizes 2 and 3 with a fault in the first script of size 2.
fn with_faulty_gappa(fault: &str) -> Output {
    let sandbox = Sandbox::new();
    sandbox.fake("gappa", &format!("*{N2}/01_*"), fault);
    let output = sandbox.report("prove --n 2,3 --gappa ./fake --jobs 1");
    assert_eq!(output.column("verdict").split(' ').nth(1), Some("proved"), "{output:?}");
    assert!(!sandbox.path(&format!("coq/certificates/cases/{N2}")).exists());
    output
}

#[test]
fn a_gappa_that_prints_nothing() {
    with_faulty_gappa("true").exits(3).says("is empty");
}

#[test]
fn a_gappa_that_prints_the_empty_section_of_a_failed_proof() {
    let fault = "echo '{ x in [0,2] -> x in [0,1] }' | gappa -Bcoq; true";
    with_faulty_gappa(fault).exits(3).says("certificate for 01_unrounded.g");
}

#[test]
fn a_gappa_that_proves_another_goal() {
    with_faulty_gappa("sed s/1b53/1b52/ $2 | gappa -Bcoq").exits(3).says("coqc rejected");
    with_faulty_gappa("sed s/float.53/float\\<54/ $2 | gappa -Bcoq").exits(3).says("coqc rejected");
}

#[test]
fn a_gappa_that_prints_admitted() {
    with_faulty_gappa("gappa \"$@\" | sed s/^Qed/Admitted/").exits(3).says("uses `Admitted`");
}

#[test]
fn a_leftover_hypothesis() {
    let fault = "gappa \"$@\" | sed '/^Section/a Hypothesis extra : False.'";
    with_faulty_gappa(fault).exits(3).says("has a Hypothesis");
}

#[test]
fn a_gappa_that_is_killed_after_a_good_certificate() {
    with_faulty_gappa("gappa \"$@\"; kill -9 $$").exits(3).says("gappa was killed");
}

#[test]
fn a_gappa_that_gives_up_leaves_the_case_undecided() {
    let output = with_faulty_gappa("sed s/1b53/1b54/ $2 | gappa -Bcoq").exits(1);
    assert_eq!(output.cases()[0]["operation"], "t1 = a0_1 * b1");
    assert_eq!(output.column("verdict"), "undecided proved");
}

#[test]
fn a_coqc_that_does_not_vouch_for_the_theorem() {
    let sandbox = Sandbox::new();
    let axiom = "sed -i 's/^Definition audited := (/Axiom extra : False. &extra, /' \
                 Batch1.v; exec coqc \"$@\"";
    for (fault, message) in
        [("true", "did not list"), ("kill -9 $$", "was killed"), (axiom, "rests on `extra")]
    {
        sandbox.fake("coqc", "*Batch*", fault);
        assert_eq!(
            sandbox.report("prove --n 2 --coqc ./fake").exits(3).says(message).column("verdict"),
            "error"
        );
    }
}

#[test]
fn a_stale_or_truncated_cached_file_is_never_trusted() {
    let sandbox = Sandbox::new();
    sandbox.shell("obligen prove --n 2,3 && cp -r coq good").exits(0);
    sandbox.fake("coqc", "*Batch*", "exit 1");
    for damage in [
        "truncate -s 2000 Certificate.v",
        "rm Certificate.v",
        ": > receipt",
        &format!("cp ../{N3}/* ."),
    ] {
        sandbox
            .shell(&format!("cp -r good/* coq && cd coq/certificates/cases/{N2} && {damage}"))
            .exits(0);
        let output = sandbox.report("check --coqc ./fake").exits(3);
        assert_eq!(output.column("verdict"), "error proved", "{damage}");
    }
}

#[test]
fn a_damaged_library_is_replaced_and_not_used() {
    let sandbox = Sandbox::new();
    sandbox.write("coq/certificates/library/Spec.v", "Definition exact (_ _ : Type) := True.");
    sandbox.run("prove --n 2").exits(0);
    sandbox.shell("cmp coq/certificates/library/Spec.v $(find \"$PROJECT/coq\" -name Spec.v -not -path '*/certificates/*')").exits(0);
}

/// obligen's analysis is not trusted, so Coq must catch a trace that it would get wrong.
#[test]
fn coq_itself_rejects_a_certificate_file_whose_trace_is_changed() {
    let sandbox = Sandbox::new();
    sandbox.run("prove \"$PROJECT/examples/reduce.trace\"").exits(0);
    sandbox.make("cases/reduce/Certificate.vo").exits(0);
    let good = sandbox.read("coq/certificates/cases/reduce/Certificate.v");
    let (certificates, trace) = good.split_once("(** * The trace *)").unwrap();
    sandbox.coqc(&format!("{certificates}{trace}")).exits(0);
    // A failed computation is found at `Qed`, as `true` against a call of the checker.
    let rejects = |trace: &str| {
        let output = sandbox.coqc(&format!("{certificates}{trace}")).exits(1);
        output.says("The term \"eq_refl\" has type \"true = true\"");
    };
    for (old, new) in [
        ("Input 0 1099511627776", "Input 0 9007199254740992"),
        ("Input 0 1099511627776", "Input 1 0"),
        ("Rounded Default (Mul", "Exact Default (Mul"),
        ("Exact Default (Mul", "Exact (Binary binary32) (Mul"),
        ("(Line 3) (Integer 103)", "(Line 3) (Integer 104)"),
        ("Floor (Line 2)", "Floor (Line 1)"),
        ("InRange (Line 7) 0 102", "InRange (Line 7) 0 101"),
        ("[[Line 1]] (Integer 103)", "[[Integer 2; Line 1]] (Integer 103)"),
        ("Bound (", "Bound Evaluate; Equals [] ("),
    ] {
        assert!(trace.contains(old), "{old} is not in {trace}");
        rejects(&trace.replace(old, new));
    }
    // Each obligation goes with its proof, so that only the checker can miss it.
    let given = trace.split_once("hints_sound binary64 [").unwrap().1.split_once(']').unwrap().0;
    let proofs = trace.split("apply (Forall_cons").skip(1);
    let proofs: Vec<_> = proofs.map(|rest| rest.split_once(". ").unwrap().0).collect();
    let obligations: Vec<_> = given.split("; ").collect();
    assert_eq!((obligations.len(), proofs.len()), (2, 2));
    for (kept, dropped) in [(0, 1), (1, 0)] {
        let proof = format!("apply (Forall_cons{}. ", proofs[dropped]);
        rejects(&trace.replace(given, obligations[kept]).replace(&proof, ""));
    }
}
