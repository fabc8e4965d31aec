//! The files that a process has mapped, and the source line or symbol of an address.

use addr2line::Loader;
use nix::unistd::Pid;
use object::{Object, ObjectSegment, ObjectSymbol, ReadCache, SymbolKind};
use std::cell::OnceCell;
use std::fs::{self, File};
use std::ops::Range;

pub struct Symbols {
    pid: Pid,
    code: Vec<(Mapping, OnceCell<Option<Binary>>)>,
}

/// A line of `/proc/PID/maps`.
pub struct Mapping {
    pub range: Range<u64>,
    pub permissions: String,
    pub offset: u64,
    pub path: String,
}

/// Where an instruction or a call is.
pub struct Site<'a> {
    pub place: String,
    /// The file that holds its code, if it has no source line.
    pub binary: Option<&'a str>,
}

struct Binary {
    /// What to subtract from an address in the process, to get one in the file's own terms.
    bias: u64,
    functions: Vec<Function>,
    lines: Option<Loader>,
}

struct Function {
    range: Range<u64>,
    name: String,
}

pub fn mappings(pid: Pid) -> Vec<Mapping> {
    let parse = |line: &str| {
        let [range, permissions, offset, _, _, path] = *line.splitn(6, ' ').collect::<Vec<_>>()
        else {
            return None;
        };
        let hex = |digits| u64::from_str_radix(digits, 16).ok();
        let (start, end) = range.split_once('-')?;
        let (range, offset) = (hex(start)?..hex(end)?, hex(offset)?);
        Some(Mapping { range, permissions: permissions.into(), offset, path: path.trim().into() })
    };
    let text = fs::read(format!("/proc/{pid}/maps")).unwrap_or_default();
    String::from_utf8_lossy(&text).lines().filter_map(parse).collect()
}

impl Symbols {
    pub fn of(pid: Pid) -> Self {
        let code = mappings(pid).into_iter().filter(|mapping| mapping.permissions.contains('x'));
        Self { pid, code: code.map(|mapping| (mapping, OnceCell::new())).collect() }
    }

    pub fn heap_end(&self) -> u64 {
        let heap = mappings(self.pid).into_iter().filter(|mapping| mapping.path == "[heap]");
        heap.map(|mapping| mapping.range.end).max().unwrap_or(0)
    }

    fn find(&self, address: u64) -> Option<(&Mapping, Option<&Binary>)> {
        let (mapping, binary) =
            self.code.iter().find(|(mapping, _)| mapping.range.contains(&address))?;
        Some((mapping, binary.get_or_init(|| Binary::open(mapping)).as_ref()))
    }

    /// `FILE:LINE` if there is debugging information, and otherwise `FILE:SYMBOL+0xOFFSET`.
    pub fn place(&self, address: u64) -> String {
        self.sites(address).swap_remove(0).place
    }

    /// The place of an instruction, and then that of each call that the compiler inlined.
    pub fn sites(&self, address: u64) -> Vec<Site<'_>> {
        let Some((mapping, binary)) = self.find(address) else {
            return vec![Site { place: "generated code".into(), binary: None }];
        };
        let file = mapping.file();
        let without_source = |place| vec![Site { place, binary: Some(file) }];
        let Some(binary) = binary else { return without_source(file.into()) };
        let address = address - binary.bias;
        let lines = binary.source_lines(address);
        if !lines.is_empty() {
            return lines.into_iter().map(|place| Site { place, binary: None }).collect();
        }
        let function = binary.functions.iter().find(|function| function.range.contains(&address));
        without_source(match function {
            Some(Function { range, name, .. }) => {
                format!("{file}:{}+{:#x}", demangled(name), address - range.start)
            }
            None => format!("{file}+{address:#x}"),
        })
    }
}

impl Mapping {
    fn file(&self) -> &str {
        self.path.rsplit('/').next().filter(|name| !name.is_empty()).unwrap_or("generated code")
    }
}

impl Binary {
    fn open(mapping: &Mapping) -> Option<Self> {
        let cache = ReadCache::new(File::open(&mapping.path).ok()?);
        let file = object::File::parse(&cache).ok()?;
        // A mapping starts at the page that holds the start of its segment.
        let is_mapped = |(offset, size): (u64, u64)| {
            offset & !0xfff <= mapping.offset && mapping.offset < offset + size
        };
        let segment = file.segments().filter(|segment| is_mapped(segment.file_range())).last()?;
        let start = (segment.address() + mapping.offset).checked_sub(segment.file_range().0)?;
        let mut functions = Vec::new();
        for symbol in file.symbols().chain(file.dynamic_symbols()) {
            let name = symbol.name().unwrap_or_default();
            if symbol.kind() == SymbolKind::Text && symbol.is_definition() {
                let range = symbol.address()..symbol.address() + symbol.size();
                functions.push(Function { range, name: name.into() });
            }
        }
        Some(Self {
            bias: mapping.range.start.checked_sub(start)?,
            functions,
            lines: file.has_debug_symbols().then(|| Loader::new(&mapping.path).ok()).flatten(),
        })
    }

    /// The innermost first, less those in an intrinsic or in Rust's own library if any is left.
    fn source_lines(&self, address: u64) -> Vec<String> {
        let mut frames = self.lines.as_ref().and_then(|lines| lines.find_frames(address).ok());
        let frames = std::iter::from_fn(|| frames.as_mut()?.next().ok()?);
        let locations = frames.filter_map(|frame| frame.location);
        let mut lines: Vec<_> = locations.filter_map(|at| Some((at.file?, at.line?))).collect();
        let is_own =
            |(file, _): &(&str, u32)| !file.ends_with("intrin.h") && !file.starts_with("/rustc/");
        if lines.iter().any(is_own) {
            lines.retain(is_own);
        }
        lines.iter().map(|(file, line)| format!("{file}:{line}")).collect()
    }
}

/// Without template arguments, parameters or a result type, which in C++ can fill a page.
fn demangled(symbol: &str) -> String {
    let mut depth = 0;
    let is_outside = |c: &char| {
        depth += i32::from("<(".contains(*c)) - i32::from(">)".contains(*c));
        depth == 0 && !">)".contains(*c)
    };
    let name: String =
        addr2line::demangle_auto(symbol.into(), None).chars().filter(is_outside).collect();
    let words = name.split(' ').take_while(|word| !word.starts_with('[') && *word != "const");
    words.last().filter(|word| !word.is_empty()).unwrap_or(symbol).into()
}
