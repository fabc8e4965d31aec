//! What a recording is about: the files that ran, the processor, and what chose their kernels.

use super::Failure;
use super::log::Marks;
use crate::case::{FileDigest, Subject};
use crate::files::digest_of_contents;
use crate::process::Invocation;
use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

/// How the names start of the variables with which libraries choose a kernel. One counts only
/// if the name is in the code that ran.
const KERNEL_CHOICES: [&str; 8] = [
    "OPENBLAS_CORETYPE",
    "BLIS_ARCH_",
    "MKL_ENABLE_INSTRUCTIONS",
    "MKL_CBWR",
    "NPY_DISABLE_CPU_",
    "NPY_ENABLE_CPU_",
    "HEXL_DISABLE_",
    "FLEXIBLAS",
];

/// Of a live process, which has run the code in the `visited` files.
pub(super) fn of(
    process: i32,
    visited: &[String],
    invocation: &Invocation,
    marks: &Marks,
) -> Result<Subject, Failure> {
    let unreadable = |cause| Failure::unmodelled(format!("cannot read the program: {cause}"));
    let program = file_digest(Path::new(&format!("/proc/{process}/exe"))).map_err(unreadable)?;
    // Generated code has no file.
    let others = visited.iter().filter(|path| path.starts_with('/') && **path != program.path);
    let mut libraries: Vec<_> = others.filter_map(|path| file_digest(path.as_ref()).ok()).collect();
    let mut scripts: Vec<_> =
        scripts(invocation, marks).filter_map(|path| file_digest(&path).ok()).collect();
    scripts.retain(|script| *script != program);
    libraries.sort_by(|a, b| a.path.cmp(&b.path));
    libraries.dedup();

    let mut variables = variables_of(process);
    variables.retain(|name, value| match name.as_str() {
        _ if invocation.variables.contains_key(name) => true,
        "GLIBC_TUNABLES" | "LD_PRELOAD" => true,
        "LD_LIBRARY_PATH" => libraries.iter().any(|library| is_found_in(library, value)),
        _ => {
            KERNEL_CHOICES.iter().any(|start| name.starts_with(start))
                && libraries.iter().chain([&program]).any(|file| mentions(file, name))
        }
    });
    let (processor, warnings) = (processor(), Vec::new());
    Ok(Subject { program, scripts, libraries, processor, variables, native_runs: 0, warnings })
}

pub(super) fn variables_of(process: i32) -> BTreeMap<String, String> {
    let text = fs::read(format!("/proc/{process}/environ")).unwrap_or_default();
    // glibc cuts its own variable into pieces, in place.
    let text = String::from_utf8_lossy(&text).replace("\0glibc.", ":glibc.");
    let pairs = text.split('\0').filter_map(|entry| entry.split_once('='));
    pairs.map(|(name, value)| (name.into(), value.into())).collect()
}

/// The words of the command that name an executable file, or the source of the marks.
fn scripts(invocation: &Invocation, marks: &Marks) -> impl Iterator<Item = PathBuf> {
    let origin = marks.inputs.first().and_then(|(cell, _)| cell.origin.rsplit_once(':'));
    let source = origin.and_then(|(file, _)| Path::new(file).file_name());
    invocation.words.iter().map(|word| invocation.locate(word)).filter(move |path| {
        let is_source = path.file_name() == source;
        path.metadata().is_ok_and(|file| file.is_file() && (is_source || file.mode() & 0o111 != 0))
    })
}

/// A sweep runs the same large libraries many times, so digests are remembered.
fn file_digest(path: &Path) -> io::Result<FileDigest> {
    static KNOWN: Mutex<BTreeMap<[u64; 5], String>> = Mutex::new(BTreeMap::new());
    let file = path.metadata()?;
    let version =
        [file.dev(), file.ino(), file.len(), file.ctime() as u64, file.ctime_nsec() as u64];
    let mut known = KNOWN.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    let sha256 = match known.get(&version) {
        Some(sha256) => sha256.clone(),
        None => digest_of_contents(path)?,
    };
    known.insert(version, sha256.clone());
    let path = path.canonicalize().or_else(|_| path.read_link())?;
    Ok(FileDigest { path: path.to_string_lossy().into(), sha256 })
}

fn is_found_in(library: &FileDigest, folders: &str) -> bool {
    let mut folders = folders.split(':').filter_map(|folder| fs::canonicalize(folder).ok());
    folders.any(|folder| Path::new(&library.path).parent() == Some(&folder))
}

/// Like a digest, the answer is remembered.
fn mentions(file: &FileDigest, name: &str) -> bool {
    static KNOWN: Mutex<BTreeMap<(String, String), bool>> = Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    *known.entry((file.sha256.clone(), name.into())).or_insert_with(|| {
        let bytes = fs::read(&file.path).unwrap_or_default();
        bytes.split(|&byte| byte == 0).any(|text| text.ends_with(name.as_bytes()))
    })
}

/// Its name, with the numbers that a virtual machine's vague name would hide.
fn processor() -> String {
    let mut text = String::new();
    let first = fs::File::open("/proc/cpuinfo").map(|file| io::Read::take(file, 1024));
    first.and_then(|mut first| io::Read::read_to_string(&mut first, &mut text)).ok();
    let field = |wanted| {
        let mut fields = text.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(name, _)| name.trim() == wanted).map_or("unknown", |(_, value)| value.trim())
    };
    format!("{} (family {}, model {})", field("model name"), field("cpu family"), field("model"))
}
