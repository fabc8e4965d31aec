//! `doctor`, `explain`, help, and the forms of output.

use crate::sandbox::{N2, OBLIGEN, Sandbox, tree};

#[test]
fn doctor_shows_the_provers_and_proves_a_tiny_case() {
    let sandbox = Sandbox::cold();
    let output = sandbox.run("doctor").exits(0);
    output
        .says("Gappa: Gappa 1.")
        .says("version")
        .says("Gappa_library.vo")
        .says(": proved")
        .says("Recording compiled programs");
    assert!(tree(&sandbox.path("")).is_empty());
}

#[test]
fn doctor_gives_the_fix_for_what_is_wrong() {
    let sandbox = Sandbox::cold();
    sandbox
        .run("doctor --gappa ./absent")
        .exits(3)
        .says("FAILED  Gappa")
        .says("apt-get install")
        .says("ok      Coq");
    sandbox.fake("coqc", "*Locate.v", "sed -i s/Gappa.G/Absent.G/ Locate.v; exec coqc \"$@\"");
    sandbox
        .run("doctor --coqc ./fake")
        .exits(3)
        .says("cannot find Gappa's Coq library")
        .says("libcoq-gappa");
    sandbox.fake("gappa", "-Bcoq*", "true");
    sandbox
        .run("doctor --gappa ./fake")
        .exits(3)
        .says("FAILED  A tiny case")
        .says("from one source");
}

#[test]
fn rocq_compile_serves_where_there_is_no_coqc() {
    let sandbox = Sandbox::new();
    let coqc = sandbox.shell("command -v coqc").stdout;
    sandbox.script(
        "bin/rocq",
        &format!("[ \"$1\" = compile ] || exit 9\nshift\nexec {} \"$@\"", coqc.trim()),
    );
    let line = format!(
        "ln -s $(command -v gappa) bin && PATH=\"$PWD/bin\" '{OBLIGEN}' prove --n 2 --verbose"
    );
    sandbox.shell(&line).exits(0).says("rocq' compile -q");
}

#[test]
fn explain_gives_the_theorem_the_growth_and_the_files() {
    let sandbox = Sandbox::new();
    sandbox
        .shell("obligen emit --n 2 && obligen emit --n 21,20 --p 7 && obligen emit paper mulmod")
        .exits(0);
    sandbox.run(&format!("explain {N2}")).exits(0).says("not checked yet");
    sandbox.run(&format!("check {N2}")).exits(0);
    let output = sandbox.run(&format!("explain {N2}")).exits(0).says("Coq has accepted");
    let output = output.says("no operation rounds").says("Theorem proved : exact binary64 kernel.");
    let output = output.says("####|  2^52.99").says("is bounded by 9007199136250225");
    let files = output.stdout.split_once("\nFiles\n").unwrap().1.lines();
    assert_eq!(
        files.filter(|line| sandbox.path(line.split_whitespace().next().unwrap()).exists()).count(),
        5
    );
    sandbox.run("explain dtrsm_n20_p7_f64").exits(0).says("t380 = t378 - t379");
    sandbox.run("explain dtrsm_n21_p7_f64").exits(0).says("The ranges do not prove it").says("#>");
    sandbox.run("explain paper").exits(0).says("lz_trsm_correct binary64 p");
    sandbox.run("explain mulmod_n2_p1108307720798209_f64").exits(0).says("nearest even");
}

#[test]
fn users_text_stays_text_in_junit_and_markdown() {
    let sandbox = Sandbox::new();
    let name = "<b>&\"x\" | [a](b) `c` ]]>";
    sandbox.write(&format!("{name}.trace"), "format f32\ninput _a_ in [0, 4097]\nb = _a_ * _a_\n");
    sandbox.write("good.trace", "input a in [0, 9]\nb = -a\n");
    sandbox.run("prove ./*.trace --junit r.xml --summary r.md").exits(1);

    let xml = sandbox.read("r.xml");
    let xml = roxmltree::Document::parse(&xml).unwrap();
    let failures: Vec<_> = xml.descendants().filter(|node| node.has_tag_name("failure")).collect();
    assert_eq!((xml.root_element().attribute("tests"), failures.len()), (Some("2"), 1));
    assert_eq!(failures[0].parent().unwrap().attribute("name"), Some(name));
    assert!(failures[0].text().unwrap().contains("16785409 rounds to 16785408"));

    let markdown = sandbox.read("r.md");
    assert!(markdown.starts_with("## obligen: 1 of 2 proved, 1 refuted\n"), "{markdown}");
    assert!(
        markdown.contains(r#"| &lt;b&gt;&amp;\"x\" \| \[a\]\(b\) \`c\` \]\]&gt; |"#),
        "{markdown}"
    );
    assert!(markdown.contains(r"\_a\_ \* \_a\_") && !markdown.contains('<'), "{markdown}");
}

#[test]
fn help_completions_and_the_man_page_know_the_commands() {
    let sandbox = Sandbox::cold();
    for command in ["", "prove", "emit", "check", "scan", "record", "limit", "explain", "table"] {
        sandbox
            .run(&format!("{command} --help"))
            .exits(0)
            .says("Example")
            .says(&format!("  obligen {command}"));
    }
    for command in ["limit --help", "prove --help", "scan --help", "man"] {
        assert!(!sandbox.run(command).says(" {n}").stdout.contains('\x1b'));
    }
    sandbox.run("limit --help").says("./my-kernel {n} {p}");
    let complete = "source <(obligen completions bash); COMP_WORDS=(obligen check --sh); COMP_CWORD=2; \
                    _obligen obligen --sh check; echo $COMPREPLY";
    sandbox.shell(complete).exits(0).says("--shard");
    sandbox
        .run("man")
        .exits(0)
        .says(".TH obligen 1")
        .says(".SH \"OBLIGEN LIMIT\"")
        .says(r"\-\-shard");
}

#[test]
fn a_terminal_gets_a_bar_and_colour_unless_no_color_is_set() {
    let sandbox = Sandbox::new();
    let on_terminal = |environment: &str| {
        let line = format!("stty cols 100; TERM=xterm {environment} obligen prove --n 2");
        sandbox.shell(&format!("script -qec '{line}' /dev/null")).exits(0).stdout
    };
    let coloured = on_terminal("");
    assert!(coloured.contains("] 0/1 ") && coloured.contains("\x1b[32mproved"), "{coloured:?}");
    assert!(!coloured.contains("[1/1]"));
    assert!(!on_terminal("NO_COLOR=1").contains("\x1b[32m"));
    let log = sandbox.run("prove --n 2").says("[1/1]");
    assert!(!format!("{}{}", log.stdout, log.stderr).contains('\x1b'));
}

#[test]
fn quiet_shows_only_failures_and_verbose_shows_each_command() {
    let sandbox = Sandbox::new();
    sandbox
        .run("prove --n 2 --verbose")
        .exits(0)
        .says(&format!("gappa -Bcoq cases/{N2}/01_unrounded.g"))
        .says("Batch1.v");
    let output = sandbox.run("prove --n 2 --quiet").exits(0);
    assert_eq!(output.stdout + &output.stderr, "");
    let output = sandbox.run("prove --n 2 --p 94906267 --quiet").exits(1);
    assert!(
        output.stdout.starts_with("dtrsm_n2_p94906267_f64: refuted\n") && output.stderr.is_empty()
    );
}

#[test]
fn a_failure_keeps_the_provers_log_until_the_case_is_proved() {
    let sandbox = Sandbox::new();
    let log = format!("coq/certificates/logs/{N2}.log");
    sandbox.fake("gappa", "-Bcoq*", "echo out of cheese >&2; exit 7");
    sandbox.run("prove --n 2 --gappa ./fake").exits(3).says(&format!("the prover's log is {log}"));
    assert!(sandbox.read(&log).contains("out of cheese") && sandbox.read(&log).contains(" -Bcoq "));
    sandbox.run("check").exits(0);
    assert!(!sandbox.path(&log).exists());
}
