//! The Coq files of a case: Gappa's certificates, the trace, and the theorem.

use super::fields::fields;
use super::lemmas::{self, Lemma};
use super::lists;
use super::pieces::{self, Certified};
use crate::case::{Case, CoqText};
use crate::files::TextFile;
use crate::obligations::Plan;
use crate::scripts::Job;
use crate::scripts::cost::{self, Group};
use crate::templates::render;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// The file whose last theorem, `proved`, is the case's.
pub(crate) const MAIN: &str = "Certificate.v";

/// The cases that a proof rests on are checked in this many files, side by side.
const PARTS: usize = 2;
const BASIC_MODULES: [&str; 4] = ["Spec", "Runs", "Checker", "Bridge"];

/// The modules of the library that a case imports, the basic ones first.
pub(super) fn modules(job: &Job) -> Vec<&'static str> {
    let mut modules = BASIC_MODULES.to_vec();
    let lines = job.case.trace().map_or(0, |trace| trace.lines().len());
    let has_indices = job.case.trace().is_some_and(|trace| !trace.indexed().claims.is_empty());
    modules.extend((has_indices || lists::is_long(lines)).then_some("Compact"));
    modules.extend(has_indices.then_some("Indexed"));
    match &job.plan {
        Plan::Ranges(analysis, _) if job.case.trace().is_some_and(|t| analysis.is_plain(t)) => {}
        Plan::Ranges(analysis, _) => {
            modules.extend(["Meaning", "Derivations", "Hints"]);
            if analysis.has_transformations() {
                modules.extend(["Premises", "Transformations"]);
            }
        }
        Plan::Pieces(..) => modules.push("Pieces"),
        plan => modules.extend(plan.proof().iter().flat_map(|proof| proof.text.modules)),
    }
    modules
}

fn part_text(job: &Job) -> Option<CoqText> {
    job.plan.proof()?.part_text
}

/// The modules that the files before [`MAIN`] import.
pub(super) fn part_imports(job: &Job) -> Vec<&'static str> {
    part_text(job).map_or(Vec::new(), |text| [&BASIC_MODULES, text.modules].concat())
}

/// The names of the files that are compiled before [`MAIN`], less their `.v`.
pub(super) fn parts(job: &Job) -> Vec<String> {
    let count = if part_text(job).is_some() { PARTS } else { 0 };
    (1..=count).map(|number| format!("Blocks{number}")).collect()
}

/// A case's Coq text. A batch takes the two pieces of [`MAIN`], under imports that it shares.
pub(super) struct Sources {
    /// The parts, and then [`MAIN`].
    pub files: Vec<TextFile>,
    pub lemmas: Vec<Lemma>,
    pub pieces: Vec<Certified>,
    pub body: String,
}

/// Takes one certificate for each of the job's scripts.
pub(super) fn sources(job: &Job, certificates: &[&str]) -> Sources {
    let Job { case, plan, .. } = job;
    let lemmas = plan.goals().iter().zip(certificates).map(|(goal, text)| Lemma::new(goal, text));
    let lemmas: Vec<_> = lemmas.collect();
    let names: Vec<_> = lemmas.iter().map(|lemma| lemma.name.clone()).collect();
    let certified = |(index, text): (usize, &&str)| Some(Certified::new(job.bound(index)?, text));
    let pieces: Vec<_> = certificates.iter().enumerate().filter_map(certified).collect();
    let mut fields = fields(case, plan, &names, &pieces);
    let mut files = Vec::new();
    let mut blocks: Vec<_> =
        plan.parts(case).map(|(case, plan)| self::fields(case, plan, &names[..1], &[])).collect();
    let alone =
        |(index, (case, plan))| Group { members: vec![index], cost: cost::of_case(case, plan) };
    let groups = plan.parts(case).enumerate().map(alone).collect();
    for (part, members) in parts(job).iter().zip(cost::split(groups, PARTS)) {
        files.push(part_file(
            job,
            part,
            &fields,
            &lemmas[..1],
            members.iter().map(|&index| &blocks[index]),
        ));
        members.iter().for_each(|&i| blocks[i] = json!({ "n": blocks[i]["n"], "part": part }));
    }
    fields["blocks"] = blocks.into();
    let template = match plan {
        Plan::Argued(proof, ..) => proof.text.template,
        Plan::Pieces(..) => "coq/pieces.v",
        _ => "coq/ranges.v",
    };
    let body = render(template, &fields);
    let mut required = part_modules(job);
    let piece_module = |piece: &Certified| format!("{}.{}", pieces::FOLDER, piece.name);
    required.extend(pieces.iter().map(piece_module).collect::<BTreeSet<_>>());
    let main = json!({
        "id": case.id(),
        "spec": specification(case),
        "modules": modules(job),
        "parts": required,
        "certificates": lemmas::text(&lemmas, &pieces, false),
        "body": body,
    });
    files.push(TextFile::new(MAIN, render("coq/case.v", &main)));
    Sources { files, lemmas, pieces, body }
}

/// The parts, as Coq names them.
pub(super) fn part_modules(job: &Job) -> Vec<String> {
    parts(job).iter().map(|part| format!("{}.{part}", job.case.id())).collect()
}

fn part_file<'a>(
    job: &Job,
    name: &str,
    whole: &Value,
    lemmas: &[Lemma],
    blocks: impl Iterator<Item = &'a Value>,
) -> TextFile {
    let block =
        |fields: &Value| json!({ "n": fields["n"], "body": render("coq/ranges.v", fields) });
    let mut fields = whole.clone();
    (fields["modules"], fields["parts"]) = (json!(part_imports(job)), json!([]));
    fields["certificates"] = lemmas::text(lemmas, [], false).into();
    fields["blocks"] = blocks.map(block).collect();
    let text = part_text(job).map(|text| render(text.template, &fields));
    TextFile::new(format!("{name}.v"), text.unwrap_or_default())
}

/// The module that defines what the case's theorem says.
pub(crate) fn specification(case: &Case) -> &'static str {
    case.theorem().map_or("Spec", |theorem| theorem.specification)
}
