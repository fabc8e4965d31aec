//! The compiled Coq library in the user's cache.

use crate::sandbox::Sandbox;

/// How many modules a proof in a new folder compiles, with these variables set.
fn compiled(sandbox: &Sandbox, environment: &str) -> usize {
    let line = format!("rm -rf coq && {environment} obligen prove --n 2 --verbose");
    let log = sandbox.shell(&line).exits(0).stderr;
    log.lines().filter(|line| line.contains(" library/")).count()
}

#[test]
fn a_new_folder_compiles_only_what_the_cache_lacks() {
    let sandbox = Sandbox::new();
    sandbox.shell("mkdir .cache && cp -r \"$XDG_CACHE_HOME/obligen\" .cache").exits(0);
    let at_home = "HOME=$PWD XDG_CACHE_HOME=";
    assert_eq!(compiled(&sandbox, at_home), 0);
    sandbox.shell("truncate -s 100 .cache/obligen/library/Spec-*").exits(0);
    assert!(compiled(&sandbox, at_home) > 0);
    assert_eq!(compiled(&sandbox, "XDG_CACHE_HOME=$PWD/.cache"), 0);
}

#[test]
fn a_cache_that_cannot_be_written_is_done_without() {
    let sandbox = Sandbox::cold();
    sandbox.write("file", "");
    assert!(compiled(&sandbox, "XDG_CACHE_HOME=$PWD/file") > 0);
}
