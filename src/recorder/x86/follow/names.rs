//! Which function starts at an address, for the few that are not followed like other code.

use super::{Follower, Halt};
use crate::recorder::platform::c_library::{self, VDSO};
use crate::recorder::platform::instructions::{FUNCTIONS, Function, Place};
use crate::recorder::platform::symbols::{self, Mapping};
use iced_x86::FlowControl;
use nix::libc;
use nix::unistd::Pid;

/// What a harness calls between its marks to make names and claims. None of it moves a cell.
const CHORES: &str = "malloc calloc getenv fopen fopen64 fclose fflush ftell fwrite fputs puts \
    putchar strlen strnlen strcmp strncmp strcpy stpcpy strncpy strcat strchr strrchr memchr \
    memcmp atoi atol strtol";
const MAX_RESOLVER_STEPS: usize = 200;

#[derive(Clone, Copy)]
pub enum Named {
    /// On floats of so many bytes.
    Mathematical(&'static Function, usize),
    Free,
    Realloc,
    /// A function of the vDSO, and the system call that it stands for.
    Clock(i64),
    /// One of [`CHORES`], or a kind of `printf`.
    Chore,
}

pub struct Names {
    mappings: Vec<Mapping>,
    /// The code that has not run yet, as positions in `mappings`.
    unvisited: Vec<usize>,
    /// The files that hold the code that has.
    pub visited: Vec<String>,
    /// The code of the vDSO, and the pages in which the kernel keeps the time for it.
    kernels: Vec<Place>,
    starts: foldhash::HashMap<u64, Named>,
    /// Ifuncs that have not yet been asked where their function is.
    indirect: Vec<(u64, Named)>,
}

impl Names {
    pub fn of(pid: Pid) -> Self {
        let mappings = symbols::mappings(pid);
        let is_kernels = |m: &&Mapping| m.path == VDSO || m.path.starts_with("[vvar");
        Self {
            unvisited: (0..mappings.len())
                .filter(|&i| mappings[i].permissions.contains('x'))
                .collect(),
            visited: Vec::new(),
            kernels: mappings.iter().filter(is_kernels).map(place_of).collect(),
            starts: Default::default(),
            indirect: Vec::new(),
            mappings,
        }
    }

    /// Whether the memory is the kernel's, of which only the functions named here have a model.
    pub fn is_kernels(&self, place: Place) -> bool {
        self.kernels.iter().any(|pages| pages.overlaps(place))
    }
}

fn place_of(Mapping { range, .. }: &Mapping) -> Place {
    Place::Memory(range.start, (range.end - range.start) as usize)
}

fn in_library(name: &str) -> Option<Named> {
    let (stem, size) = name.strip_suffix('f').map_or((name, 8), |stem| (stem, 4));
    let is_among = |list: &str, name| list.split(' ').any(|own| own == name);
    match name {
        "free" => Some(Named::Free),
        "realloc" => Some(Named::Realloc),
        _ if name.contains("printf") || is_among(CHORES, name) => Some(Named::Chore),
        _ => FUNCTIONS.iter().find(|f| is_among(f.0, stem)).map(|f| Named::Mathematical(f, size)),
    }
}

fn in_vdso(name: &str) -> Option<Named> {
    Some(Named::Clock(match name {
        "__vdso_time" => libc::SYS_time,
        "__vdso_gettimeofday" => libc::SYS_gettimeofday,
        "__vdso_clock_gettime" => libc::SYS_clock_gettime,
        "__vdso_clock_getres" => libc::SYS_clock_getres,
        "__vdso_getcpu" => libc::SYS_getcpu,
        _ => return None,
    }))
}

impl Follower<'_> {
    /// The function that starts at the next instruction. Finding an ifunc takes some steps, so
    /// the chores among them are found only on request.
    pub(super) fn function_here(&mut self, with_chores: bool) -> Result<Option<Named>, Halt> {
        let (address, names) = (self.machine.tracee.general.rip, &mut self.names);
        let is_here = |&i: &usize| names.mappings[i].range.contains(&address);
        if let Some(position) = names.unvisited.iter().position(is_here) {
            let code = names.unvisited.swap_remove(position);
            self.visit(code);
        }
        let is_wanted = |entry: &mut (u64, Named)| with_chores || !matches!(entry.1, Named::Chore);
        for (resolver, named) in self.names.indirect.extract_if(.., is_wanted).collect::<Vec<_>>() {
            let start = self.resolve(resolver)?;
            self.names.starts.extend(start.map(|start| (start, named)));
        }
        Ok(self.names.starts.get(&address).copied())
    }

    fn visit(&mut self, code: usize) {
        let Names { mappings, visited, starts, indirect, .. } = &mut self.names;
        let code = &mappings[code];
        let (functions, named): (_, fn(&str) -> _) = if code.path == VDSO {
            let image = self.machine.tracee.read(place_of(code));
            (c_library::functions_in_vdso(&image, code.range.start), in_vdso)
        } else {
            visited.push(code.path.clone());
            (c_library::functions_in_file(code, mappings), in_library)
        };
        for function in functions {
            match named(&function.name) {
                Some(named) if function.is_indirect => indirect.push((function.address, named)),
                Some(named) => drop(starts.insert(function.address, named)),
                None => {}
            }
        }
    }

    /// Asks an ifunc where its function is. It may change only registers, which are put back.
    fn resolve(&mut self, resolver: u64) -> Result<Option<u64>, Halt> {
        let (saved, mut start) = (self.machine.tracee.save()?, None);
        self.machine.tracee.jump(resolver)?;
        for _ in 0..MAX_RESOLVER_STEPS {
            let decoded = self.next();
            if decoded.instruction.flow_control() == FlowControl::Return {
                start = Some(self.machine.tracee.general.rax);
                break;
            }
            let writes = self.accesses(&decoded).map(|accesses| accesses.writes);
            let is_harmless = decoded.is_ordinary
                && writes.is_ok_and(|all| all.iter().all(|w| matches!(w, Place::Register(..))));
            if !is_harmless {
                break;
            }
            self.machine.tracee.step()?;
        }
        self.machine.tracee.restore(&saved)?;
        Ok(start)
    }
}
