//! The marks that a Rust harness puts around code on plain numbers.
//!
//! `obligen prove -- ./harness` follows the machine code between [`begin`] and [`end`], so the
//! code needs no change, and may come from any crate.
//!
//! ```
//! use obligen::marks;
//!
//! let (mut a, mut b) = (0.0_f64, 0.0_f64);
//! marks::input(&mut a, 0..=1000, "a");
//! marks::input(&mut b, -5..=5, "b");
//!
//! marks::begin();
//! let r = a * b + 1.0;
//! marks::end();
//!
//! marks::output(&r, "r");
//! marks::assert("r == a * b + 1");
//! # assert_eq!(r, 5001.0);
//! ```
//!
//! Outside obligen the harness simply runs, with each input at the top of its range.
//! `OBLIGEN_INPUTS="a=3 b=-4"`, or `OBLIGEN_INPUTS=@FILE`, chooses inputs and prints the outputs.

// `include/obligen.h` does the same for C, and `recorder/log.rs` reads what both write.

use std::collections::HashMap;
use std::fmt::{Arguments, Display};
use std::fs::{self, File};
use std::io::{Seek, Write};
use std::ops::RangeInclusive;
use std::panic::Location;
use std::sync::LazyLock;
use std::{env, hint, process, ptr};

/// The variable that names the file in which obligen collects the marks.
pub(crate) const LOG_VARIABLE: &str = "OBLIGEN_MARKS";
/// The variable that chooses the inputs of a native run.
pub(crate) const INPUTS_VARIABLE: &str = "OBLIGEN_INPUTS";
/// What an input holds until `begin` when it is recorded: a NaN, so that an early use shows.
pub(crate) const PLACEHOLDER: u64 = 0x7ffc_424f_7ffc_424f;
/// The displacement of the `nop` by which the recorder knows [`end`].
pub(crate) const AT_END: u32 = 0x4f42_4c00;
/// The same for every other mark, none of which may run while it records.
pub(crate) const AT_OTHER_MARK: u32 = AT_END + 1;

/// A type that can be marked: `f32`, `f64`, `i32`, `u32`, `i64` or `u64`.
pub trait Cell: sealed::Bits {}

mod sealed {
    pub trait Bits: Copy + std::fmt::Display {
        const TYPE: &str;
        fn from_integer(value: i128) -> Self;
        fn with_bits(bits: u64) -> Self;
        fn bits(self) -> u64;
    }
}

macro_rules! cells {
    ($($cell:ident as $unsigned:ident),*) => {$(
        impl Cell for $cell {}
        impl sealed::Bits for $cell {
            const TYPE: &str = stringify!($cell);
            fn from_integer(value: i128) -> Self {
                value as Self
            }
            fn with_bits(bits: u64) -> Self {
                Self::from_ne_bytes((bits as $unsigned).to_ne_bytes())
            }
            fn bits(self) -> u64 {
                $unsigned::from_ne_bytes(self.to_ne_bytes()).into()
            }
        }
    )*};
}
cells!(f32 as u32, f64 as u64, i32 as u32, u32 as u32, i64 as u64, u64 as u64);

/// Says that at [`begin`] this cell holds any integer of the range. Until then, do not read,
/// write or move it.
#[track_caller]
pub fn input<T: Cell>(cell: &mut T, range: RangeInclusive<i128>, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    let (name, (low, high)) = (one_line(name), range.into_inner());
    *cell = match CHOSEN.get(&name) {
        _ if is_recording() => T::with_bits(PLACEHOLDER),
        chosen => T::from_integer(*chosen.unwrap_or(&high)),
    };
    let bits = cell.bits();
    // The compiler must now suppose that `begin` changes the cell.
    let address = hint::black_box(ptr::from_mut(cell)).expose_provenance();
    let (kind, place) = (T::TYPE, caller());
    log(format_args!("input\t{name}\t{kind}\t{address:x}\t{bits:x}\t{low}\t{high}\t{place}"));
}

/// Starts the code that the theorem is about.
#[inline(never)]
pub fn begin() {
    signpost::<AT_OTHER_MARK>();
    log(format_args!("begin\t{}", process::id()));
    if is_recording() {
        stop_for_the_recorder();
    }
}

/// Ends the code that the theorem is about.
#[inline(always)]
pub fn end() {
    signpost::<AT_END>();
    log(format_args!("end"));
}

/// Names what this cell held at [`end`]. It must not have changed or moved since.
#[track_caller]
pub fn output<T: Cell>(cell: &T, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    let address = hint::black_box(ptr::from_ref(cell)).expose_provenance();
    let (name, kind, bits, place) = (one_line(name), T::TYPE, cell.bits(), caller());
    log(format_args!("output\t{name}\t{kind}\t{address:x}\t{bits:x}\t{place}"));
    if env::var_os(INPUTS_VARIABLE).is_some() {
        println!("{name} = {cell}");
    }
}

/// Makes a claim about inputs and outputs, written as after `assert` in a trace file.
#[track_caller]
pub fn assert(claim: impl Display) {
    signpost::<AT_OTHER_MARK>();
    log(format_args!("assert\t{}\t{}", one_line(claim), caller()));
}

static CHOSEN: LazyLock<HashMap<String, i128>> = LazyLock::new(|| {
    let mut list = env::var(INPUTS_VARIABLE).unwrap_or_default();
    if let Some(path) = list.strip_prefix('@') {
        list = fs::read_to_string(path).unwrap_or_else(|e| fail(&format!("reading {path}: {e}")));
    }
    let parse = |pair: &str| {
        let (name, value) = pair.split_once('=')?;
        Some((name.to_owned(), value.parse().ok()?))
    };
    let pairs = list.split([' ', ',', '\t', '\r', '\n']).filter(|pair| !pair.is_empty());
    pairs.map(|p| parse(p).unwrap_or_else(|| fail(&format!("`{p}` is not NAME=INTEGER")))).collect()
});

fn is_recording() -> bool {
    env::var_os(LOG_VARIABLE).is_some() && env::var_os(INPUTS_VARIABLE).is_none()
}

fn one_line(text: impl Display) -> String {
    text.to_string().replace(['\t', '\r', '\n'], " ")
}

#[track_caller]
fn caller() -> String {
    let location = Location::caller();
    format!("{}:{}", location.file(), location.line())
}

fn log(line: Arguments) {
    let Some(path) = env::var_os(LOG_VARIABLE) else { return };
    let size = File::options().append(true).create(true).open(path).and_then(|mut file| {
        file.write_all(format!("{line}\n").as_bytes())?;
        file.stream_position()
    });
    match size {
        Ok(size) if size > 256 << 20 => fail("the marks take more than 256 MiB"),
        Ok(_) => {}
        Err(cause) => fail(&format!("writing the marks: {cause}")),
    }
}

fn fail(problem: &str) -> ! {
    eprintln!("obligen::marks: {problem}");
    process::exit(2)
}

/// An instruction that does nothing, and across which the compiler moves no load or store.
#[inline(always)]
fn signpost<const DISPLACEMENT: u32>() {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    #[expect(unsafe_code, reason = "the recorder looks for this very instruction")]
    // SAFETY: a `nop` does not access its operand.
    unsafe {
        std::arch::asm!("nop dword ptr [rax + {}]", const DISPLACEMENT, options(nostack));
    }
}

fn stop_for_the_recorder() {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    #[expect(unsafe_code, reason = "the recorder takes over at the very next instruction")]
    // SAFETY: this is kill(getpid(), SIGSTOP), which changes only the registers named here.
    unsafe {
        std::arch::asm!(
            "syscall",
            inout("rax") 62_u64 => _, in("rdi") u64::from(process::id()), in("rsi") 19_u64,
            out("rcx") _, out("r11") _, options(nostack),
        );
    }
}
