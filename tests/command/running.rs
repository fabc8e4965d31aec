//! Limits, signals, crashes, and sharing the work.

use crate::sandbox::{N2, N3, Sandbox, tree};
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};

/// A wrapper that hangs in a child, whose number it leaves in `pid`.
const HANG: &str = "sleep 600 & echo $! > \"$SANDBOX/pid\"; wait";

fn eventually(condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(120), "it never happened");
        std::thread::sleep(Duration::from_millis(20));
    }
}

fn has_hung(sandbox: &Sandbox) -> bool {
    std::fs::read_to_string(sandbox.path("pid")).is_ok_and(|pid| pid.ends_with('\n'))
}

fn hung_child_dies(sandbox: &Sandbox) {
    let stat = format!("/proc/{}/stat", sandbox.read("pid").trim());
    eventually(|| std::fs::read_to_string(&stat).ok().is_none_or(|stat| stat.contains(") Z ")));
}

fn start(sandbox: &Sandbox, arguments: &str) -> Child {
    let mut command = sandbox.command(&format!("exec obligen {arguments}"));
    command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
}

fn no_scratch_is_left(sandbox: &Sandbox) {
    assert_eq!(sandbox.shell("find . -name '.obligen-*'").stdout, "");
}

#[test]
fn a_prover_that_hangs_is_a_timeout_and_is_stopped() {
    for (prover, pattern) in [("gappa", "-Bcoq*"), ("coqc", "*.v")] {
        let sandbox = Sandbox::new();
        sandbox.fake(prover, pattern, HANG);
        let output = sandbox.report(&format!("prove --n 2 --{prover} ./fake --timeout 3 --jobs 1"));
        let output = output.exits(3).says("timed out after 3 s; raise --timeout");
        assert_eq!(
            (output.column("verdict"), output.column("cause")),
            ("error".into(), "timeout".into())
        );
        hung_child_dies(&sandbox);
    }
}

/// Sizes 2 to 9 in one batch, of which `slow` makes Coq stall on size 3. Each stall is counted.
fn stalls_with(slow: &str) -> usize {
    let sandbox = Sandbox::new();
    let fault = format!(
        "for file; do :; done; if grep -q {N3} $file; \
         then echo >> \"$SANDBOX/stalls\"; {slow}; fi; exec coqc \"$@\""
    );
    sandbox.fake("coqc", "*Batch*", &fault);
    let output = sandbox.report("prove --n 2..9 --coqc ./fake --timeout 15 --jobs 1").exits(3);
    assert_eq!(output.column("verdict"), format!("proved error{}", " proved".repeat(6)));
    assert_eq!(output.cases()[1]["cause"], "timeout");
    sandbox.read("stalls").lines().count()
}

#[test]
fn a_slow_case_costs_two_timeouts_whatever_the_size_of_its_batch() {
    let endless = "Goal True. do 2000000000 (do 2000000000 idtac). Abort.";
    assert_eq!(stalls_with(&format!("echo '{endless}' >> cases/{N3}/Body.v")), 2);
}

#[test]
fn so_does_one_that_stalls_coq_before_any_case_begins() {
    assert_eq!(stalls_with("exec sleep 600"), 2);
}

#[test]
fn a_prover_past_the_memory_limit_is_reported_as_such() {
    let output = Sandbox::new().report("prove --n 2 --memory 100").exits(3).says("raise --memory");
    assert_eq!(output.column("cause"), "memory");
}

#[test]
fn a_signal_stops_every_child_and_keeps_finished_cases() {
    for (signal, status) in [("INT", 130), ("TERM", 143)] {
        let sandbox = Sandbox::new();
        sandbox.fake("gappa", &format!("*{N2}/01_*"), HANG);
        let mut run = start(&sandbox, "prove --n 2,3 --jobs 2 --gappa ./fake");
        let receipt = sandbox.path(&format!("coq/certificates/cases/{N3}/receipt"));
        eventually(|| has_hung(&sandbox) && receipt.exists());
        sandbox.shell(&format!("kill -{signal} {}", run.id())).exits(0);
        assert_eq!(run.wait().unwrap().code(), Some(status));
        hung_child_dies(&sandbox);
        no_scratch_is_left(&sandbox);
        assert_eq!(sandbox.report("check").exits(0).column("cached"), "false true");
    }
}

#[test]
fn after_sigkill_the_next_run_recovers() {
    let sandbox = Sandbox::new();
    sandbox.fake("coqc", "*Batch*", "coqc \"$@\"; echo $$ > \"$SANDBOX/pid\"; exec sleep 600");
    let mut run = start(&sandbox, "prove --n 2 --coqc ./fake");
    eventually(|| has_hung(&sandbox));
    run.kill().and_then(|()| run.wait()).unwrap();
    hung_child_dies(&sandbox);
    assert_eq!(sandbox.report("check").exits(0).column("cached"), "false");
    no_scratch_is_left(&sandbox);
}

#[test]
fn after_a_full_disk_the_next_run_recovers() {
    let sandbox = Sandbox::new();
    // A limit on file size fails writes as a full disk does, and needs no privilege.
    let with_room =
        |kib, line| sandbox.shell(&format!("trap '' XFSZ; ulimit -f {kib}; obligen {line}"));
    with_room(8, "prove --n 30").exits(2).says("free some space");
    assert!(tree(&sandbox.path("gappa-out")).is_empty());
    with_room(64, "prove --n 30 --scripts lemmas").exits(3);
    assert_eq!(sandbox.report("check").exits(0).column("cached"), "false");
    sandbox.run("check --json /dev/full").exits(2).says("free some space");
}

#[test]
fn after_an_unwritable_folder_the_next_run_recovers() {
    let sandbox = Sandbox::new();
    // Permissions do not stop root, so /proc stands for a folder that cannot be written.
    sandbox
        .run("prove --n 2 --coq-dir /proc/certificates")
        .exits(2)
        .says("cannot write to /proc/certificates");
    sandbox.write(&format!("coq/certificates/cases/{N2}"), "a file in the way");
    sandbox.run("prove --n 2").exits(3).says("cannot write to");
    std::fs::remove_file(sandbox.path(&format!("coq/certificates/cases/{N2}"))).unwrap();
    assert_eq!(sandbox.report("check").exits(0).column("cached"), "false");
}

#[test]
fn two_runs_in_one_folder_leave_what_one_would() {
    let (shared, alone) = (Sandbox::cold(), Sandbox::new());
    // They fill one empty cache, too.
    let both = "export XDG_CACHE_HOME=$PWD/cache; obligen prove --n 2..5 & obligen prove --n 3..6 && wait $!";
    shared.shell(both).exits(0);
    alone.run("prove --n 2..6").exits(0);
    for folder in ["gappa-out", "coq/certificates/cases", "coq/certificates/library"] {
        assert!(tree(&shared.path(folder)) == tree(&alone.path(folder)), "{folder}");
    }
    no_scratch_is_left(&shared);
}

#[test]
fn folders_with_spaces_and_accents_and_a_closed_pipe_work() {
    let sandbox = Sandbox::cold();
    for (arguments, status) in [
        ("prove --n 2 --out 'mes scripts \u{e9}' --coq-dir 'preuves \u{e0} part'", 0),
        ("prove --n 2 --p 94906267 --json -", 1),
        ("table", 0),
        ("completions bash", 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = sandbox.command(&format!("exec obligen {arguments}"));
        let ended = command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert_eq!(ended.code(), Some(status), "{arguments}");
    }
}

#[test]
fn shards_split_the_cases_by_cost_and_merge_by_copying() {
    let sandbox = Sandbox::new();
    sandbox.run("emit --n 2..6,54 --scripts lemmas").exits(0);
    let shard = |i| {
        sandbox
            .report(&format!("check --shard {i}/2 --coq-dir shard{i} --jobs {i}"))
            .exits(0)
            .column("n")
    };
    assert_eq!([shard(1), shard(2)], ["54", "2 3 4 5 6"]);
    sandbox.shell("mkdir merged && cp -r shard1/* merged && cp -r shard2/* merged").exits(0);
    assert_eq!(
        sandbox.report("check --coq-dir merged").exits(0).column("cached"),
        ["true"; 6].join(" ")
    );
    assert_eq!(sandbox.report("check --shard 9/9").exits(0).column("n"), "");
}
