//! What the proof of a recorded program is about, in words.

use super::citation::shortened;
use crate::case::{Case, FileDigest, Source, Subject};

/// Enough of a digest to tell two builds apart at a glance.
const SHORT_DIGEST: usize = 12;

pub(super) fn of(case: &Case) -> Option<&Subject> {
    match &case.source {
        Some(Source::Recorded(program)) => program.subject.as_deref(),
        _ => None,
    }
}

/// For the details of a proved case.
pub(super) fn in_brief(subject: &Subject) -> String {
    let Subject { program, scripts, libraries, processor, variables, native_runs, .. } = subject;
    let file = |FileDigest { path, sha256 }: &FileDigest| {
        let name = path.rsplit('/').next().unwrap_or(path);
        format!("{name} ({})", sha256.get(..SHORT_DIGEST).unwrap_or(sha256))
    };
    let files: Vec<_> = [program].into_iter().chain(scripts).chain(libraries).map(file).collect();
    let settings = variables.iter().map(|(name, value)| format!(", {name}={value}"));
    // The C library's settings fill a line, and `explain` has them.
    let settings: String = settings.filter(|setting| setting.len() <= 40).collect();
    format!("about {}\non {processor}{settings}\n{}", files.join(", "), agreement(*native_runs))
}

fn agreement(runs: usize) -> String {
    format!("{runs} native run{} agreed with the trace", if runs == 1 { "" } else { "s" })
}

/// One thing that the proof is about.
#[derive(serde::Serialize)]
pub(super) struct Item {
    pub label: &'static str,
    pub text: String,
    pub sha256: Option<String>,
}

pub(super) fn items(subject: &Subject) -> Vec<Item> {
    let file = |label, FileDigest { path, sha256 }: &FileDigest| Item {
        label,
        text: shortened(path).into(),
        sha256: Some(sha256.clone()),
    };
    let plain = |label, text| Item { label, text, sha256: None };
    let mut items = vec![file("program", &subject.program)];
    items.extend(subject.scripts.iter().map(|script| file("file", script)));
    items.extend(subject.libraries.iter().map(|library| file("library", library)));
    items.push(plain("processor", subject.processor.clone()));
    let variables = subject.variables.iter();
    items.extend(variables.map(|(name, value)| plain("variable", format!("{name}={value}"))));
    items
        .extend((subject.native_runs > 0).then(|| plain("tested", agreement(subject.native_runs))));
    items
}
