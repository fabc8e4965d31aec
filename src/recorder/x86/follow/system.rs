//! System calls between the marks. A few are allowed, on plain data; any other is refused.

use super::code::{self, Accesses};
use super::{Follower, Halt};
use crate::recorder::platform::instructions::Place;
use crate::recorder::platform::values::Byte;
use iced_x86::Register::{self, R8, R9, R10, R11, RAX, RCX, RDI, RDX, RSI};
use nix::libc;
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

/// What a call does to the process.
#[derive(Default)]
struct Call {
    arguments: usize,
    /// Memory whose contents matter to it.
    reads: Range<u64>,
    /// Memory whose old contents are gone if it succeeds.
    replaces: Range<u64>,
}

fn describe(number: i64, [a, b, c, d, ..]: [u64; 6]) -> Result<Call, String> {
    let span = |start: u64, size: u64| start..start.saturating_add(size);
    let pages = span(a, b.checked_next_multiple_of(PAGE).unwrap_or(u64::MAX));
    let call = |arguments| Call { arguments, ..Call::default() };
    let stat = size_of::<libc::stat>() as u64;
    let is_private = d as i32 & (libc::MAP_SHARED | libc::MAP_ANONYMOUS) == libc::MAP_ANONYMOUS;
    Ok(match number {
        // Memory. What `mmap` and `brk` replace depends on their result.
        libc::SYS_mmap if is_private => call(6),
        libc::SYS_brk => call(1),
        libc::SYS_munmap => Call { replaces: pages, ..call(2) },
        libc::SYS_mremap => Call { reads: pages, ..call(4) },
        libc::SYS_madvise => Call { reads: pages, ..call(3) },
        libc::SYS_mprotect => call(3),
        libc::SYS_mbind => call(6),
        // What locks, OpenMP, `qsort` and `printf` ask for.
        libc::SYS_futex if b as i32 & !libc::FUTEX_PRIVATE_FLAG == libc::FUTEX_WAKE => call(3),
        libc::SYS_sched_yield => call(0),
        libc::SYS_sysinfo => {
            Call { replaces: span(a, size_of::<libc::sysinfo>() as u64), ..call(1) }
        }
        libc::SYS_write if a == 1 || a == 2 => Call { reads: span(b, c), ..call(3) },
        libc::SYS_fstat => Call { replaces: span(b, stat), ..call(2) },
        libc::SYS_newfstatat => Call { reads: span(b, 1), replaces: span(c, stat), ..call(4) },
        // What `abort` and `pthread_create` do first. They are refused a little later.
        libc::SYS_getpid | libc::SYS_gettid => call(0),
        libc::SYS_rt_sigprocmask => Call { reads: span(b, 8), replaces: span(c, 8), ..call(4) },
        libc::SYS_rt_sigaction if c == 0 => Call { reads: span(b, 32), ..call(4) },
        libc::SYS_clone | libc::SYS_clone3 | libc::SYS_fork | libc::SYS_vfork => {
            return Err(FORKS.into());
        }
        libc::SYS_exit | libc::SYS_exit_group => return Err(EXITS.into()),
        libc::SYS_kill | libc::SYS_tgkill | libc::SYS_tkill => return Err(SIGNALS.into()),
        _ => {
            return Err(format!(
                "is system call {number}, which has no model; move it out from between the marks"
            ));
        }
    })
}

impl Follower<'_> {
    pub(super) fn system_call(&mut self) -> Result<(), Halt> {
        let (tracee, shadow) = (&self.machine.tracee, &self.machine.shadow);
        let number = tracee.general.rax as i64;
        let arguments = ARGUMENTS.map(|register| tracee.register(register).unwrap_or(0));
        let call = describe(number, arguments).or_else(|reason| self.refuse(&reason))?;
        let mut used =
            ARGUMENTS[..call.arguments].iter().chain([&RAX]).filter_map(|&r| Place::of(r));
        if used.any(|place| shadow.holds_data(place))
            || shadow.written(call.reads).any(|(_, byte)| byte.depends_on_inputs())
        {
            return self.refuse(ON_DATA);
        }
        let (decoded, heap_end) = (self.next(), self.symbols.heap_end());
        self.execute(&decoded, &Accesses::default())?;

        let result = self.machine.tracee.general.rax;
        let replaced = match number {
            _ if (result as i64) < 0 => 0..0,
            libc::SYS_mmap => result..result + arguments[1].next_multiple_of(PAGE),
            libc::SYS_brk => result.next_multiple_of(PAGE)..heap_end,
            _ => call.replaces,
        };
        self.machine.shadow.forget(replaced);
        if [libc::SYS_mmap, libc::SYS_munmap, libc::SYS_mremap].contains(&number) {
            self.decoded.retain(|&address, decoded| {
                code::decode(&mut self.machine.tracee, address).eq_all_bits(&decoded.instruction)
            });
        }
        let flags = Byte::Unknown(self.values.unknown("leaves the flags in r11"));
        for (register, byte) in [(RAX, Byte::Plain), (RCX, Byte::Plain), (R11, flags)] {
            Place::of(register).into_iter().for_each(|place| self.machine.shadow.fill(place, byte));
        }
        Ok(())
    }
}
