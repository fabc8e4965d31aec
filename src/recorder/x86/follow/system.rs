//! What comes from outside the program: system calls, clocks and random numbers.
//!
//! A system call is allowed only on plain data, and only with arguments whose whole effect on the
//! process is written down here. An answer that varies from run to run has no model: it may be
//! kept, but it refuses the program if an output, a branch or an address depends on it.

use super::code::{self, Accesses, Decoded};
use super::{Follower, Halt, branch};
use crate::recorder::platform::instructions::Place;
use crate::recorder::platform::symbols::{self, Mapping};
use crate::recorder::platform::values::Byte;
use iced_x86::Mnemonic;
use iced_x86::Register::{self, EDX, R8, R9, R10, R11, RAX, RBX, RCX, RDI, RDX, RSI};
use nix::libc::{self, stat, sysinfo};
use nix::unistd::Pid;
use std::mem::offset_of;
use std::ops::Range;

const ARGUMENTS: [Register; 6] = [RDI, RSI, RDX, R10, R8, R9];
const PAGE: u64 = 4096;

const ON_DATA: &str = "is a system call on data that depend on the inputs; move it out from \
    between the marks";
const FORKS: &str = "starts a thread or a process, which the recorder cannot follow; keep the \
    code between the marks on one thread";
const EXITS: &str = "ends the program before obligen_end; make sure that obligen_end is reached";
const SIGNALS: &str = "raises a signal, as `abort` and a failed assertion do; make sure that the \
    code runs to obligen_end on every input";
const FAILS: &str = "is a system call that failed, and may have done part of its work";
const SHARES: &str = "makes shared memory writable, which the recorder cannot watch; use private \
    memory";
const VARIES: &str = "reads a clock, a random number or something else that varies from run to \
    run, so no one trace describes the code; move it out from between the marks";
pub const ASKS_THE_KERNEL: &str = "asks the kernel for something that has no model; move it out \
    from between the marks";

/// The flags of `mmap` that still give just so many fresh pages.
const PLAIN_MAPPING: i32 = libc::MAP_PRIVATE
    | libc::MAP_ANONYMOUS
    | libc::MAP_FIXED
    | libc::MAP_NORESERVE
    | libc::MAP_POPULATE
    | libc::MAP_STACK;
/// The advice to `madvise` that changes no byte.
const HINTS: [i32; 6] = [
    libc::MADV_NORMAL,
    libc::MADV_RANDOM,
    libc::MADV_SEQUENTIAL,
    libc::MADV_WILLNEED,
    libc::MADV_HUGEPAGE,
    libc::MADV_NOHUGEPAGE,
];
/// How much of the stack a function of the vDSO may use.
const VDSO_STACK: u64 = 512;

/// What a call does to the process.
#[derive(Default)]
struct Call {
    arguments: usize,
    /// Memory whose contents matter to it.
    reads: Range<u64>,
    /// Memory that it unmaps, or fills with what is the same in every run.
    replaces: Range<u64>,
    /// Memory that it fills with what varies.
    varies: Vec<Range<u64>>,
    result_varies: bool,
}

/// So many bytes at a pointer, or none if it is null.
fn span(start: u64, size: usize) -> Range<u64> {
    start..if start == 0 { 0 } else { start.saturating_add(size as u64) }
}

fn pages(start: u64, size: u64) -> Range<u64> {
    span(start, size.checked_next_multiple_of(PAGE).unwrap_or(u64::MAX) as usize)
}

/// A call that fills a structure of which only the `steady` fields are the same in every run.
/// They are in order, each as an offset and a size.
fn fills<T>(arguments: usize, start: u64, steady: &[(usize, usize)]) -> Call {
    let (mut varies, mut from) = (Vec::new(), 0);
    for &(offset, size) in steady.iter().chain([&(size_of::<T>(), 0)]).filter(|_| start != 0) {
        varies.push(span(start.saturating_add(from as u64), offset - from));
        from = offset + size;
    }
    Call { arguments, replaces: span(start, size_of::<T>()), varies, ..Call::default() }
}

fn describe(number: i64, [a, b, c, d, ..]: [u64; 6]) -> Result<Call, String> {
    let call = |arguments| Call { arguments, ..Call::default() };
    // `printf` chooses its buffer by the kind of file, and `qsort` its method by the memory.
    let file = [
        (offset_of!(stat, st_mode), 4),
        (offset_of!(stat, st_rdev), 8),
        (offset_of!(stat, st_blksize), 8),
    ];
    let memory = [(offset_of!(sysinfo, totalram), 8), (offset_of!(sysinfo, mem_unit), 4)];
    let is_plain_mapping = d as i32 & !PLAIN_MAPPING == 0 && d as i32 & libc::MAP_ANONYMOUS != 0;
    Ok(match number {
        // Memory. What `mmap`, `mremap` and `brk` replace depends on their result.
        libc::SYS_mmap if is_plain_mapping => call(6),
        libc::SYS_mremap if d & !(libc::MREMAP_MAYMOVE as u64) == 0 && b > 0 => call(4),
        libc::SYS_brk => call(1),
        libc::SYS_munmap => Call { replaces: pages(a, b), ..call(2) },
        libc::SYS_madvise if HINTS.contains(&(c as i32)) => call(3),
        libc::SYS_madvise if c as i32 == libc::MADV_DONTNEED => {
            Call { replaces: pages(a, b), ..call(3) }
        }
        libc::SYS_mprotect => call(3),
        libc::SYS_mbind => Call { reads: span(d, 8), ..call(6) },
        // What locks, OpenMP, `qsort` and `printf` ask for.
        libc::SYS_futex if b as i32 & !libc::FUTEX_PRIVATE_FLAG == libc::FUTEX_WAKE => call(3),
        libc::SYS_sched_yield => call(0),
        libc::SYS_sysinfo => fills::<sysinfo>(1, a, &memory),
        libc::SYS_write if a == 1 || a == 2 => Call { reads: span(b, c as usize), ..call(3) },
        libc::SYS_fstat if a == 1 || a == 2 => fills::<stat>(2, b, &file),
        libc::SYS_newfstatat if (a == 1 || a == 2) && d == libc::AT_EMPTY_PATH as u64 => {
            Call { reads: span(b, 1), ..fills::<stat>(4, c, &file) }
        }
        // Clocks.
        libc::SYS_time => Call { result_varies: true, ..fills::<libc::time_t>(1, a, &[]) },
        libc::SYS_clock_gettime | libc::SYS_clock_getres => fills::<libc::timespec>(2, b, &[]),
        libc::SYS_gettimeofday => Call { varies: vec![span(a, 16), span(b, 8)], ..call(2) },
        libc::SYS_getcpu => Call { varies: vec![span(a, 4), span(b, 4)], ..call(2) },
        // What `abort` and `pthread_create` do first. They are refused a little later.
        libc::SYS_getpid | libc::SYS_gettid => Call { result_varies: true, ..call(0) },
        libc::SYS_rt_sigprocmask => Call { reads: span(b, 8), replaces: span(c, 8), ..call(4) },
        libc::SYS_rt_sigaction if c == 0 => Call { reads: span(b, 32), ..call(4) },
        libc::SYS_clone | libc::SYS_clone3 | libc::SYS_fork | libc::SYS_vfork => {
            return Err(FORKS.into());
        }
        libc::SYS_exit | libc::SYS_exit_group => return Err(EXITS.into()),
        libc::SYS_kill | libc::SYS_tgkill | libc::SYS_tkill => return Err(SIGNALS.into()),
        _ => {
            return Err(format!(
                "is system call {number}, which has no model with these arguments; move it out \
                 from between the marks"
            ));
        }
    })
}

/// Memory that another process, or this one at a second address, could change or see change.
pub fn shared_memory(pid: Pid) -> Option<Mapping> {
    let is_shared = |m: &Mapping| m.permissions.contains('w') && m.permissions.contains('s');
    symbols::mappings(pid).into_iter().find(is_shared)
}

impl Follower<'_> {
    pub(super) fn system_call(&mut self) -> Result<(), Halt> {
        let number = self.machine.tracee.general.rax as i64;
        if Place::of(RAX).is_some_and(|place| self.machine.shadow.holds_data(place)) {
            return self.refuse(ON_DATA);
        }
        let (call, arguments) = self.checked_call(number)?;
        let (decoded, heap_end) = (self.next(), self.symbols.heap_end());
        self.execute(&decoded, &Accesses::default())?;

        let flags = Byte::Unknown(self.values.unknown("leaves the flags in r11"));
        self.fill_register(RCX, Byte::Plain);
        self.fill_register(R11, flags);
        self.finish_call(call)?;
        self.follow_mappings(number, arguments, heap_end)
    }

    /// A function of the vDSO has the arguments and the effect of its system call. It is not
    /// stepped, as it starts again whenever the clock ticks.
    pub(super) fn call_vdso(&mut self, number: i64) -> Result<(), Halt> {
        self.values.address = self.last_call;
        if !self.values.path.is_empty() {
            return self.refuse(branch::CANNOT_BE_UNDONE);
        }
        let (mut call, _) = self.checked_call(number)?;
        let stack = self.machine.tracee.general.rsp;
        self.run_until_return(stack)?;
        self.leave_function();
        let varying = self.varying();
        self.fill_scratch_registers(varying);
        call.varies.push(stack - VDSO_STACK..stack);
        self.finish_call(call)
    }

    fn checked_call(&self, number: i64) -> Result<(Call, [u64; 6]), Halt> {
        let (tracee, shadow) = (&self.machine.tracee, &self.machine.shadow);
        let arguments = ARGUMENTS.map(|register| tracee.register(register).unwrap_or(0));
        let call = describe(number, arguments).or_else(|reason| self.refuse(&reason))?;
        let mut used = ARGUMENTS[..call.arguments].iter().filter_map(|&r| Place::of(r));
        if used.any(|place| shadow.holds_data(place))
            || shadow.written(call.reads.clone()).any(|(_, byte)| byte.depends_on_inputs())
        {
            return self.refuse(ON_DATA);
        }
        Ok((call, arguments))
    }

    fn finish_call(&mut self, call: Call) -> Result<(), Halt> {
        if (self.machine.tracee.general.rax as i64) < 0 && !call.replaces.is_empty() {
            return self.refuse(FAILS);
        }
        self.machine.shadow.forget(call.replaces);
        let varying = self.varying();
        for address in call.varies.into_iter().flatten() {
            self.machine.shadow.put(address, Some(varying));
        }
        self.fill_register(RAX, if call.result_varies { varying } else { Byte::Plain });
        Ok(())
    }

    /// Keeps the shadow and the decoded code in step with the pages.
    fn follow_mappings(
        &mut self,
        number: i64,
        [a, b, c, d, ..]: [u64; 6],
        heap_end: u64,
    ) -> Result<(), Halt> {
        let (result, shadow) = (self.machine.tracee.general.rax, &mut self.machine.shadow);
        let has_failed = (result as i64) < 0;
        match number {
            libc::SYS_mprotect if shared_memory(self.machine.tracee.pid).is_some() => {
                return self.refuse(SHARES);
            }
            libc::SYS_mmap if has_failed && d as i32 & libc::MAP_FIXED != 0 => {
                return self.refuse(FAILS);
            }
            _ if has_failed => return Ok(()),
            libc::SYS_mmap => shadow.forget(pages(result, b)),
            libc::SYS_brk => shadow.forget(result.next_multiple_of(PAGE)..heap_end),
            libc::SYS_mremap => {
                let moved: Vec<_> = shadow.written(pages(a, b.min(c))).collect();
                [pages(a, b), pages(result, c)].into_iter().for_each(|old| shadow.forget(old));
                moved.into_iter().for_each(|(at, byte)| shadow.put(at - a + result, Some(byte)));
            }
            libc::SYS_munmap | libc::SYS_madvise => {}
            _ => return Ok(()),
        }
        self.decoded.retain(|&address, decoded| {
            code::decode(&mut self.machine.tracee, address).eq_all_bits(&decoded.instruction)
        });
        Ok(())
    }

    /// After an instruction on plain data. `leaf` is what `eax` held before it.
    pub(super) fn note_what_varies(&mut self, decoded: &Decoded, accesses: &Accesses, leaf: u32) {
        use Mnemonic::*;
        let places = match (decoded.instruction.mnemonic(), leaf) {
            (Rdtsc | Rdtscp | Rdrand | Rdseed | Rdpid | Rdpmc | Rdpru | Lsl, _) => {
                accesses.writes.clone()
            }
            // These say which core the program is on.
            (Cpuid, 1) => vec![Place::Register(8 * RBX.number() + 3, 1)],
            (Cpuid, 0xb | 0x1f) => Place::of(EDX).into_iter().collect(),
            _ => return,
        };
        let varying = self.varying();
        places.into_iter().for_each(|place| self.machine.shadow.fill(place, varying));
        self.machine.shadow.flags.set_dependent(0, decoded.instruction.rflags_written(), None);
    }

    fn varying(&mut self) -> Byte {
        Byte::Unknown(self.values.unknown(VARIES))
    }

    fn fill_register(&mut self, register: Register, byte: Byte) {
        Place::of(register).into_iter().for_each(|place| self.machine.shadow.fill(place, byte));
    }
}
