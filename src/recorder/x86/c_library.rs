//! Finding the functions of the C library in a process, by name.
//!
//! A function that is found here is believed to do what the C standard says. So a user's own
//! function must never be found, whatever it is called.

use super::symbols::Mapping;
use object::elf::STT_GNU_IFUNC;
use object::read::elf::ElfFile64;
use object::{Endianness, Object, ObjectSegment, ObjectSymbol, ReadCache, ReadRef, SymbolKind};
use std::collections::HashSet;
use std::fs::File;
use std::ops::Range;

/// The kernel's own library, which answers calls such as `time` without a system call.
pub const VDSO: &str = "[vdso]";
/// How the names of glibc's and musl's shared libraries start.
const SYSTEM_FILES: [&str; 5] = ["libm.so", "libm-2", "libc.so", "libc-2", "ld-musl-"];
/// Each of those has one of these functions, and a user's library of the same name has none.
const HALLMARKS: [&str; 3] = ["__libc_start_main", "fmodf64", "__vdso_time"];

pub struct Function {
    pub name: String,
    pub address: u64,
    /// Whether it is an *ifunc*: the code at `address` only returns the address of the function,
    /// which it picks to suit the processor.
    pub is_indirect: bool,
}

/// The functions in the file that `code` maps, which is one of `mappings`.
pub fn functions_in_file(code: &Mapping, mappings: &[Mapping]) -> Vec<Function> {
    let is_start = |m: &&Mapping| m.path == code.path && m.offset == 0;
    let below = mappings.iter().filter(|m| m.range.start <= code.range.start);
    let (Some(start), Ok(file)) = (below.rev().find(is_start), File::open(&code.path)) else {
        return Vec::new();
    };
    let name = code.path.rsplit('/').next().unwrap_or_default();
    let may_be_system = SYSTEM_FILES.iter().any(|stem| name.starts_with(stem));
    functions(&ReadCache::new(file), start.range.start, may_be_system).unwrap_or_default()
}

/// The functions of the vDSO, given its bytes and its address.
pub fn functions_in_vdso(image: &[u8], start: u64) -> Vec<Function> {
    functions(image, start, true).unwrap_or_default()
}

fn functions<'a>(
    image: impl ReadRef<'a>,
    start: u64,
    may_be_system: bool,
) -> Option<Vec<Function>> {
    let file = ElfFile64::<Endianness, _>::parse(image).ok()?;
    let bias = start.checked_sub(file.segments().next()?.address() & !0xfff)?;
    let (mut found, mut source) = (Vec::new(), "");
    let is_hallmark = |name| HALLMARKS.contains(&name);
    let mut defined = file.dynamic_symbols().filter(|symbol| !symbol.is_undefined());
    let is_system = may_be_system && defined.any(|symbol| symbol.name().is_ok_and(is_hallmark));
    let exported = is_system.then(|| file.dynamic_symbols()).into_iter().flatten();
    for symbol in file.symbols().chain(exported) {
        let name = symbol.name().unwrap_or_default();
        // Local symbols follow the name of their source file.
        if symbol.kind() == SymbolKind::File {
            source = name;
        } else if symbol.kind() == SymbolKind::Text && !symbol.is_undefined() {
            // Rust links some C functions of its own into every program.
            let is_rusts = symbol.is_local() && source.starts_with("compiler_builtins.");
            let is_indirect = symbol.elf_symbol().st_type() == STT_GNU_IFUNC;
            found.push((name, symbol.address() + bias, is_indirect, is_system || is_rusts));
        }
    }
    let linked = Linked::of(found.iter().map(|&(name, address, ..)| (name, address)).collect());
    found.retain(|&(name, address, _, is_known)| is_known || linked.is_library(name, address));
    let function = |(name, address, is_indirect, _): (&str, _, _, _)| Function {
        name: name.into(),
        address,
        is_indirect,
    };
    Some(found.into_iter().map(function).collect())
}

/// The functions of a file that may have been linked with `-static`.
struct Linked<'a> {
    functions: HashSet<(&'a str, u64)>,
    /// From the first to the last of the start-up code of libc.a, if the file has that.
    library: Option<Range<u64>>,
}

impl<'a> Linked<'a> {
    fn of(functions: HashSet<(&'a str, u64)>) -> Self {
        let address = |wanted| Some(functions.iter().find(|(name, _)| *name == wanted)?.1);
        let last = address("_dl_non_dynamic_init").or_else(|| address("__set_thread_area"));
        let library = address("__libc_start_main").zip(last).map(|(first, last)| first..last);
        Self { library, functions }
    }

    /// The linker keeps the code of libc.a together, apart from the user's. It places glibc's
    /// libm.a elsewhere, but each function there has a second name, as `fmodf64` for `fmod`.
    fn is_library(&self, name: &str, address: u64) -> bool {
        let has_second_name = || {
            let second = if name.ends_with('f') { "32" } else { "f64" };
            self.functions.contains(&(&format!("{name}{second}"), address))
        };
        self.library.as_ref().is_some_and(|code| code.contains(&address) || has_second_name())
    }
}
