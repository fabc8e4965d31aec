//! The marks that a Rust harness puts around code on plain numbers.
//!
//! `obligen prove -- ./harness` follows the machine code between [`begin`] and [`end`], so the
//! code needs no change, and may come from any crate. This module has no dependency:
//! `obligen header --rust > src/marks.rs` gives a project its own copy.
//!
//! ```text
//! let (mut a, mut c) = ([0.0_f64; 4], [0.0_f64; 4]);
//! marks::inputs(&mut a, 0..=1000, "a");
//!
//! marks::begin();
//! kernel(&a, &mut c);
//! marks::end();
//!
//! marks::outputs(&c, "c");
//! marks::constant(101, "p");
//! marks::assert("c[i] == a[i] * a[i] mod p for i in range(4)");
//! ```
//!
//! Outside obligen the harness simply runs, with each input at the top of its range.
//! `OBLIGEN_INPUTS="a[0]=3 a[1]=4"`, or `OBLIGEN_INPUTS=@FILE`, chooses inputs and prints the
//! outputs.

// The recorder runs a mark at full speed until it returns, so none may be inlined.

#![allow(dead_code, reason = "a harness with its own copy need not use every mark")]

use std::collections::HashMap;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{Seek, Write};
use std::ops::RangeInclusive;
use std::panic::Location;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, hint, process, ptr, slice};

/// The variable that names the file in which obligen collects the marks.
pub(crate) const LOG_VARIABLE: &str = "OBLIGEN_MARKS";
/// The variable that chooses the inputs of a native run.
pub(crate) const INPUTS_VARIABLE: &str = "OBLIGEN_INPUTS";
/// The variable that asks the first input's mark to stop, so that the recorder can watch it.
pub(crate) const WATCH_VARIABLE: &str = "OBLIGEN_WATCH";
/// What an input holds until `begin` when it is recorded: a NaN, so that an early use shows.
pub(crate) const PLACEHOLDER: u64 = 0x7ffc_424f_7ffc_424f;
/// The displacement of the `nop` by which the recorder knows [`end`].
pub(crate) const AT_END: u32 = 0x4f42_4c00;
/// The same for every other mark, none of which may run while it records.
pub(crate) const AT_OTHER_MARK: u32 = AT_END + 1;
/// The same for [`begin`], which has the other one too.
pub(crate) const AT_BEGIN: u32 = AT_END + 2;

/// A type that can be marked: `f32`, `f64`, or an integer of 8 to 64 bits.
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
cells!(f32 as u32, f64 as u64, i8 as u8, u8 as u8, i16 as u16, u16 as u16);
cells!(i32 as u32, u32 as u32, i64 as u64, u64 as u64);

/// Says that at [`begin`] this cell holds any integer of the range. Until then, do not read,
/// write or move it.
#[inline(never)]
#[track_caller]
pub fn input<T: Cell>(cell: &mut T, range: RangeInclusive<i128>, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    mark_inputs(slice::from_mut(cell), range, |_| one_line(&name));
}

/// The same for each cell of a slice. They are called `name[0]`, `name[1]` and so on.
#[inline(never)]
#[track_caller]
pub fn inputs<T: Cell>(cells: &mut [T], range: RangeInclusive<i128>, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    mark_inputs(cells, range, |i| indexed(&name, i));
}

/// Starts the code that the theorem is about.
#[inline(never)]
pub fn begin() {
    signpost::<AT_BEGIN>();
    signpost::<AT_OTHER_MARK>();
    log(&format!("begin\t{}\n", process::id()));
    if is_recording() {
        stop_for_the_recorder();
    }
}

/// Ends the code that the theorem is about.
#[inline(always)]
pub fn end() {
    #[inline(never)]
    fn ended() {
        signpost::<AT_OTHER_MARK>();
        log("end\n");
    }
    signpost::<AT_END>();
    ended();
}

/// Names what this cell held at [`end`]. It must not have changed or moved since.
#[inline(never)]
#[track_caller]
pub fn output<T: Cell>(cell: &T, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    mark_outputs(slice::from_ref(cell), |_| one_line(&name));
}

/// The same for each cell of a slice. They are called `name[0]`, `name[1]` and so on.
#[inline(never)]
#[track_caller]
pub fn outputs<T: Cell>(cells: &[T], name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    mark_outputs(cells, |i| indexed(&name, i));
}

/// Names an integer, for use in claims.
#[inline(never)]
#[track_caller]
pub fn constant(value: impl Display, name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    log(&format!("constant\t{}\t{}\t{}\n", one_line(name), one_line(value), caller()));
}

/// The same for each integer of a table. They are called `name[0]`, `name[1]` and so on.
#[inline(never)]
#[track_caller]
pub fn constants(table: &[impl Display], name: impl Display) {
    signpost::<AT_OTHER_MARK>();
    for (i, value) in table.iter().enumerate() {
        constant(value, indexed(&name, i));
    }
}

/// Makes a claim about inputs and outputs, written as after `assert` in a trace file.
#[inline(never)]
#[track_caller]
pub fn assert(claim: impl Display) {
    signpost::<AT_OTHER_MARK>();
    log(&format!("assert\t{}\t{}\n", one_line(claim), caller()));
}

#[track_caller]
fn mark_inputs<T: Cell>(
    cells: &mut [T],
    range: RangeInclusive<i128>,
    name_of: impl Fn(usize) -> String,
) {
    let ((low, high), place, mut lines) = (range.into_inner(), caller(), String::new());
    for (i, cell) in cells.iter_mut().enumerate() {
        let name = name_of(i);
        *cell = match CHOSEN.get(&name) {
            _ if is_recording() => T::with_bits(PLACEHOLDER),
            chosen => T::from_integer(*chosen.unwrap_or(&high)),
        };
        let (kind, bits) = (T::TYPE, cell.bits());
        // The compiler must now suppose that `begin` changes the cell.
        let address = hint::black_box(ptr::from_mut(cell)).expose_provenance();
        lines += &format!("input\t{name}\t{kind}\t{address:x}\t{bits:x}\t{low}\t{high}\t{place}\n");
    }
    log(&lines);
    static IS_WATCHED: AtomicBool = AtomicBool::new(false);
    let is_asked = is_recording() && env::var_os(WATCH_VARIABLE).is_some();
    if is_asked && !IS_WATCHED.swap(true, Ordering::Relaxed) {
        log(&format!("watch\t{}\n", process::id()));
        stop_for_the_recorder();
    }
}

#[track_caller]
fn mark_outputs<T: Cell>(cells: &[T], name_of: impl Fn(usize) -> String) {
    let (place, mut lines) = (caller(), String::new());
    for (i, cell) in cells.iter().enumerate() {
        let address = hint::black_box(ptr::from_ref(cell)).expose_provenance();
        let (name, kind, bits) = (name_of(i), T::TYPE, cell.bits());
        lines += &format!("output\t{name}\t{kind}\t{address:x}\t{bits:x}\t{place}\n");
        if env::var_os(INPUTS_VARIABLE).is_some() {
            println!("{name} = {cell}");
        }
    }
    log(&lines);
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

fn indexed(stem: impl Display, index: usize) -> String {
    format!("{}[{index}]", one_line(stem))
}

#[track_caller]
fn caller() -> String {
    let location = Location::caller();
    format!("{}:{}", location.file(), location.line())
}

fn log(lines: &str) {
    let Some(path) = env::var_os(LOG_VARIABLE) else { return };
    let size = File::options().append(true).create(true).open(path).and_then(|mut file| {
        file.write_all(lines.as_bytes())?;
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
