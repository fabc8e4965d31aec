//! What comes from outside the program: clocks, system calls, and the C library's own choices.

use super::{Outcome, Program, holds_on_samples, outcome};
use crate::recorder::Purpose;
use std::sync::LazyLock;

static PROGRAM: LazyLock<Program> = LazyLock::new(|| Program::build("outside.c", "gcc -O1"));

#[test]
fn what_varies_is_refused_only_if_an_output_depends_on_it() {
    let sources = "time clock_gettime cpu-time gettimeofday time-call rdtsc core getpid uptime \
        file-time cpuid";
    for source in sources.split(' ') {
        let message = PROGRAM.text(source).unwrap_err().message;
        assert!(message.contains("varies from run to run"), "{source}: {message}");
        holds_on_samples(&PROGRAM.trace(&format!("{source} only-stored")));
    }
}

#[test]
fn what_the_kernel_does_to_a_page_is_modelled_or_refused() {
    for how in ["moved", "dropped"] {
        holds_on_samples(&PROGRAM.trace(how));
    }
    for (how, reason) in [
        ("kernels-page", "asks the kernel"),
        ("lazily-dropped", "no model with these arguments"),
        ("shared", "shared memory writable"),
    ] {
        let message = PROGRAM.text(how).unwrap_err().message;
        assert!(message.contains(reason), "{how}: {message}");
    }
}

/// Without SSE4.1 and FMA, glibc's ifuncs choose code that works on the bits of a float.
#[test]
fn functions_are_found_in_static_programs_and_behind_ifuncs() {
    let tunables = "GLIBC_TUNABLES=glibc.cpu.hwcaps=-SSE4_1,-FMA,-FMA4,-AVX2";
    for how in ["gcc", "gcc -static", "gcc -static-pie", "musl-gcc", "musl-gcc -static"] {
        let program = Program::build("functions.c", &format!("{how} -O1 -fno-builtin -lm"));
        holds_on_samples(&program.trace(tunables));
    }
}

#[test]
fn the_users_tunables_are_added_to_ours() {
    let tunables = "GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA:glibc.malloc.arena_max=1";
    let recorded = PROGRAM.record(&format!("moved {tunables}"), Purpose::Trace).unwrap();
    let all = &recorded.subject.variables["GLIBC_TUNABLES"];
    assert_eq!(all.matches("hwcaps").count(), 1, "{all}");
    assert!(
        ["-RTM,-FMA", "arena_max=1", "rep_movsb"].iter().all(|part| all.contains(part)),
        "{all}"
    );
}

#[test]
fn a_users_library_is_followed_though_it_has_the_name_of_the_systems() {
    let library = Program::build("faults/own_fmod.c", "gcc -O2 -fno-builtin -shared -fPIC");
    let name = library.path().with_file_name("libm.so");
    std::fs::rename(library.path(), &name).unwrap();
    // The library has `main` too, so the program is only the start-up code.
    let mut link = std::process::Command::new("gcc");
    assert!(link.arg(&name).arg("-o").arg(library.path()).status().unwrap().success());
    assert_eq!(outcome(&library.trace(""), &[777_777]).0, Outcome::BreaksClaim);
}
