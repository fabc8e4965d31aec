//! A stopped process, through `ptrace` and `/proc`.

use crate::recorder::platform::instructions::{MASKS_START, Place, REGISTER_BYTES, VECTORS_START};
use iced_x86::Register;
use nix::errno::Errno;
use nix::libc::{self, user_regs_struct};
use nix::sys::ptrace::{self, Options};
use nix::sys::signal::Signal;
use nix::sys::wait::{self, WaitPidFlag, WaitStatus};
use nix::unistd::Pid;
use std::fs::File;
use std::io;
use std::ops::RangeInclusive;
use std::os::unix::fs::FileExt;
use std::sync::LazyLock;

// Offsets in the area that `xsave` writes.
const MXCSR: usize = 24;
const XMM: usize = 160;
const PARTS_IN_USE: usize = 512;
const NT_X86_XSTATE: usize = 0x202;

/// For each byte of the vectors and masks, its offset in that area and the number of its part of
/// the area. `None` if this processor lacks it. Intel and AMD lay the parts out differently.
static LAYOUT: LazyLock<Vec<Option<(usize, u32)>>> = LazyLock::new(|| {
    let starts = [2, 5, 6, 7].map(|part| (start_of_part(part), part));
    let (ymm, zmm) = (is_x86_feature_detected!("avx"), is_x86_feature_detected!("avx512f"));
    let locate = |index: usize| {
        let (number, byte) = ((index - VECTORS_START) / 64, (index - VECTORS_START) % 64);
        let (is_present, (start, part), offset) = match (number, byte) {
            (..16, ..16) => (true, (XMM, 1), 16 * number + byte),
            (..16, ..32) => (ymm, starts[0], 16 * number + byte - 16),
            (..16, _) => (zmm, starts[2], 32 * number + byte - 32),
            (..32, _) => (zmm, starts[3], 64 * (number - 16) + byte),
            _ => (zmm, starts[1], index - MASKS_START),
        };
        is_present.then_some((start + offset, part))
    };
    (VECTORS_START..REGISTER_BYTES).map(locate).collect()
});
/// Every part that holds data ends before this.
const AREA_BYTES: usize = 2688;

/// What a system call gives if a signal interrupted it, and the kernel will make it again.
const RESTARTS: RangeInclusive<i64> = -516..=-512;

pub struct Tracee {
    pub pid: Pid,
    memory: File,
    pub general: user_regs_struct,
    /// The start of the `xsave` area, fetched at most once a step.
    extended: Option<[u8; AREA_BYTES]>,
}

/// Every register.
#[derive(Clone)]
pub struct Registers {
    pub general: user_regs_struct,
    extended: Vec<u8>,
}

/// Why a step did not end as usual.
pub enum Upset {
    /// It is not delivered.
    Signal(Signal),
    /// The process is gone.
    Lost,
}

impl From<Errno> for Upset {
    fn from(_: Errno) -> Self {
        Self::Lost
    }
}

impl Tracee {
    /// The process dies with this thread, unless it is released.
    pub fn seize(pid: Pid) -> io::Result<Self> {
        ptrace::seize(pid, Options::PTRACE_O_EXITKILL)?;
        wait_for(pid)?;
        let memory = File::options().read(true).write(true).open(format!("/proc/{pid}/mem"))?;
        Ok(Self { pid, memory, general: ptrace::getregs(pid)?, extended: None })
    }

    pub fn release(&self) -> Result<(), Upset> {
        ptrace::detach(self.pid, None)?;
        Ok(nix::sys::signal::kill(self.pid, Signal::SIGCONT)?)
    }

    pub fn step(&mut self) -> Result<(), Upset> {
        self.resume(|pid| ptrace::step(pid, None))
    }

    /// Runs at full speed, up to a breakpoint.
    pub fn run(&mut self) -> Result<(), Upset> {
        self.resume(|pid| ptrace::cont(pid, None))
    }

    /// A signal stops a traced process before its next instruction, even one that it ignores.
    fn resume(&mut self, go_on: impl Fn(Pid) -> nix::Result<()>) -> Result<(), Upset> {
        loop {
            go_on(self.pid)?;
            match self.wait() {
                Err(Upset::Signal(signal)) if self.would_not_notice(signal) => {}
                outcome => return outcome,
            }
        }
    }

    /// Whether the signal has no effect, no handler, and no system call to interrupt.
    fn would_not_notice(&self, signal: Signal) -> bool {
        let handled = || {
            let status = std::fs::read_to_string(format!("/proc/{}/status", self.pid)).ok()?;
            let mask = status.lines().find_map(|line| line.strip_prefix("SigCgt:"))?;
            u64::from_str_radix(mask.trim(), 16).ok()
        };
        let (call, result) = (self.general.orig_rax as i64, self.general.rax as i64);
        // `SIGURG` has no effect either, but Python's marks use it to say that they are done.
        matches!(signal, Signal::SIGCHLD | Signal::SIGWINCH)
            && !(call >= 0 && RESTARTS.contains(&result))
            && handled().is_some_and(|mask| mask >> (signal as u32 - 1) & 1 == 0)
    }

    fn wait(&mut self) -> Result<(), Upset> {
        self.extended = None;
        let status = wait_for(self.pid)?;
        self.general = ptrace::getregs(self.pid)?;
        match status {
            WaitStatus::Stopped(_, Signal::SIGTRAP) => Ok(()),
            WaitStatus::Stopped(_, signal) | WaitStatus::PtraceEvent(_, signal, _) => {
                Err(Upset::Signal(signal))
            }
            _ => Err(Upset::Lost),
        }
    }

    pub fn jump(&mut self, address: u64) -> Result<(), Upset> {
        self.general.rip = address;
        Ok(ptrace::setregs(self.pid, self.general)?)
    }

    pub fn set(&mut self, place: Place, bytes: &[u8]) -> Result<(), Upset> {
        match place {
            Place::Memory(address, _) => self.write(address, bytes),
            Place::Register(start, _) => {
                let registers = self.save()?;
                let mut all = registers.bytes();
                all[start..][..bytes.len()].copy_from_slice(bytes);
                self.restore(&registers.with_bytes(&all))
            }
        }
    }

    /// The value of a general register, or the base of a segment.
    pub fn register(&self, register: Register) -> Option<u64> {
        match register {
            Register::FS => Some(self.general.fs_base),
            Register::GS => Some(self.general.gs_base),
            _ if register.is_segment_register() => Some(0),
            _ if register.is_gpr() => {
                let Place::Register(start, size) = Place::of(register)? else { return None };
                let word = words(&self.general)[start / 8] >> (8 * (start % 8));
                Some(word & (u64::MAX >> (64 - 8 * size)))
            }
            _ => None,
        }
    }

    /// As many of the bytes as can be read.
    pub fn read(&mut self, place: Place) -> Vec<u8> {
        match place {
            Place::Memory(address, size) => {
                let mut bytes = vec![0; size];
                let count = self.memory.read_at(&mut bytes, address).unwrap_or(0);
                bytes.truncate(count);
                bytes
            }
            Place::Register(start @ ..VECTORS_START, size) => {
                let words = words(&self.general);
                (start..start + size).map(|i| words[i / 8].to_le_bytes()[i % 8]).collect()
            }
            Place::Register(start, size) => {
                let Some(area) = self.extended() else { return Vec::new() };
                (start..start + size).map(|i| vector_byte(area, i)).collect()
            }
        }
    }

    pub fn write(&self, address: u64, bytes: &[u8]) -> Result<(), Upset> {
        self.memory.write_all_at(bytes, address).map_err(|_| Upset::Lost)
    }

    /// Whether floats round to nearest, keep subnormal numbers, and never trap.
    pub fn has_default_rounding(&mut self) -> bool {
        self.extended().is_some_and(|area| control(area) == 0x1f80)
    }

    pub fn save(&mut self) -> Result<Registers, Upset> {
        let mut extended = vec![0; 1 << 14];
        let size = transfer(libc::PTRACE_GETREGSET, self.pid, &mut extended)?;
        extended.truncate(size);
        Ok(Registers { general: self.general, extended })
    }

    pub fn restore(&mut self, registers: &Registers) -> Result<(), Upset> {
        (self.general, self.extended) = (registers.general, None);
        transfer(libc::PTRACE_SETREGSET, self.pid, &mut registers.extended.clone())?;
        Ok(ptrace::setregs(self.pid, self.general)?)
    }

    fn extended(&mut self) -> Option<&[u8]> {
        if self.extended.is_none() {
            let mut area = [0; _];
            transfer(libc::PTRACE_GETREGSET, self.pid, &mut area).ok()?;
            self.extended = Some(area);
        }
        self.extended.as_ref().map(|area| &area[..])
    }
}

impl Registers {
    pub fn with_bytes(&self, bytes: &[u8]) -> Self {
        let mut changed = self.clone();
        for (word, bytes) in words_mut(&mut changed.general).into_iter().zip(bytes.as_chunks().0) {
            *word = u64::from_le_bytes(*bytes);
        }
        for (&location, &byte) in LAYOUT.iter().zip(&bytes[VECTORS_START..]) {
            if let Some((offset, part)) = location {
                changed.extended[offset] = byte;
                changed.extended[PARTS_IN_USE] |= 1 << part;
            }
        }
        changed
    }

    pub fn rounds_like(&self, other: &Self) -> bool {
        control(&self.extended) == control(&other.extended)
    }

    /// The low byte of the status register, which has the floating-point exception flags.
    pub fn exceptions(&self) -> u8 {
        self.extended[MXCSR]
    }

    /// In the layout of [`Place::Register`].
    pub fn bytes(&self) -> Vec<u8> {
        let general = words(&self.general).into_iter().flat_map(u64::to_le_bytes);
        let vector = |i| vector_byte(&self.extended, i);
        general.chain((VECTORS_START..REGISTER_BYTES).map(vector)).collect()
    }
}

/// In the order of their numbers.
fn words_mut(registers: &mut user_regs_struct) -> [&mut u64; 16] {
    let user_regs_struct {
        rax,
        rcx,
        rdx,
        rbx,
        rsp,
        rbp,
        rsi,
        rdi,
        r8,
        r9,
        r10,
        r11,
        r12,
        r13,
        r14,
        r15,
        ..
    } = registers;
    [rax, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15]
}

fn words(registers: &user_regs_struct) -> [u64; 16] {
    words_mut(&mut { *registers }).map(|word| *word)
}

/// The status register, without its exception flags.
fn control(area: &[u8]) -> u16 {
    u16::from_le_bytes([area[MXCSR], area[MXCSR + 1]]) & !0x3f
}

fn vector_byte(area: &[u8], index: usize) -> u8 {
    LAYOUT[index - VECTORS_START].map_or(0, |(offset, _)| area[offset])
}

#[allow(unsafe_code, unused_unsafe, reason = "older compilers call `cpuid` unsafe")]
fn start_of_part(part: u32) -> usize {
    // SAFETY: every x86-64 processor has `cpuid`.
    unsafe { std::arch::x86_64::__cpuid_count(0xd, part) }.ebx as usize
}

/// Never reaps the process: whoever started it does.
fn wait_for(pid: Pid) -> nix::Result<WaitStatus> {
    use WaitPidFlag as Flag;
    loop {
        let flags = Flag::WEXITED | Flag::WSTOPPED | Flag::WNOWAIT | Flag::__WALL;
        match wait::waitid(wait::Id::Pid(pid), flags) {
            Err(Errno::EINTR) => {}
            // `waitid` reports a signal as an event of number zero.
            Ok(WaitStatus::PtraceEvent(pid, signal, 0)) => {
                return Ok(WaitStatus::Stopped(pid, signal));
            }
            other => return other,
        }
    }
}

/// Gets or sets the `xsave` area, and gives its size.
#[expect(unsafe_code, reason = "nix has no wrapper for this set of registers")]
fn transfer(request: libc::c_uint, pid: Pid, area: &mut [u8]) -> nix::Result<usize> {
    let mut vector = libc::iovec { iov_base: area.as_mut_ptr().cast(), iov_len: area.len() };
    // SAFETY: the kernel accesses at most `iov_len` bytes of `area`, and `vector` itself.
    Errno::result(unsafe { libc::ptrace(request, pid.as_raw(), NT_X86_XSTATE, &raw mut vector) })?;
    Ok(vector.iov_len)
}
