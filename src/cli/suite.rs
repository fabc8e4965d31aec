//! Suite files: a list of proofs in TOML, each with the verdict that is expected of it.

use super::program::numbered;
use super::recipe::{Build, Kind, Recipe};
use super::{sweep, values};
use crate::decode::decode;
use crate::error::{Error, Result, refuse};
use crate::files;
use crate::numbers::Format;
use crate::process::Invocation;
use crate::scripts::Expected;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;
use toml::Spanned;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    #[serde(default)]
    proof: Vec<Proof>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Proof {
    name: Spanned<String>,
    run: Option<Spanned<Vec<Word>>>,
    trace: Option<Spanned<String>>,
    build: Option<String>,
    n: Option<Spanned<Numbers>>,
    p: Option<Spanned<Numbers>>,
    primes: Option<Spanned<bool>>,
    env: Option<Spanned<BTreeMap<String, Word>>>,
    expect: Option<Expected>,
}

/// Text, for which a whole number will do.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a string or a whole number")]
enum Word {
    Text(String),
    Number(i64),
}

impl Word {
    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
        }
    }
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number, a string such as \"2..54\", or a list of them")]
enum Numbers {
    One(Word),
    Several(Vec<Word>),
}

impl Numbers {
    /// As its flag would be given.
    fn text(&self) -> String {
        match self {
            Self::One(word) => word.text(),
            Self::Several(words) => Vec::from_iter(words.iter().map(Word::text)).join(","),
        }
    }
}

pub(super) fn is_suite(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// The name of each proof, with its cases. `format` is for traces that state none.
pub(super) fn read(path: &Path, format: Option<Format>) -> Result<Vec<(String, Vec<Recipe>)>> {
    let suite = Suite { path, text: decode(&files::read(path)?), format };
    let Contents { proof } = toml::from_str(&suite.text)
        .map_err(|mistake| suite.mistake(mistake.span().unwrap_or_default(), mistake.message()))?;
    if proof.is_empty() {
        refuse!("{} lists no proof; start each with a line `[[proof]]`", path.display());
    }
    proof.iter().map(|proof| Ok((proof.name.get_ref().clone(), suite.recipes(proof)?))).collect()
}

struct Suite<'a> {
    path: &'a Path,
    text: String,
    format: Option<Format>,
}

impl Suite<'_> {
    fn mistake(&self, span: Range<usize>, cause: impl ToString) -> Error {
        let snippet = Snippet::source(&self.text)
            .path(self.path.display().to_string())
            .annotation(AnnotationKind::Primary.span(span));
        let report = Level::ERROR.no_name().primary_title(cause.to_string()).element(snippet);
        Error::new(Renderer::plain().render(&[report]))
    }

    /// A refusal that was worded for flags, at the key that stands for them.
    fn at<T>(&self, span: Range<usize>, result: Result<T>) -> Result<T> {
        let keys = [("--primes", "`primes`"), ("--n", "`n`"), ("--p", "`p`")];
        let reworded = |text: String, (flag, key): &(&str, &str)| text.replace(flag, key);
        result
            .map_err(|refusal| self.mistake(span, keys.iter().fold(refusal.to_string(), reworded)))
    }

    /// `None` if it is the working folder.
    fn folder(&self) -> Option<&Path> {
        self.path.parent().filter(|folder| !["", "."].map(Path::new).contains(folder))
    }

    fn recipes(&self, proof: &Proof) -> Result<Vec<Recipe>> {
        let (name, place) = (proof.name.get_ref(), proof.name.span());
        if name.trim().is_empty() || name.contains(char::is_control) {
            return Err(self.mistake(place, "a name is one line of text, and is not empty"));
        }
        let cases = match (&proof.run, &proof.trace) {
            (Some(run), None) => self.programs(proof, run)?,
            (None, Some(trace)) => vec![(name.clone(), self.trace(proof, trace)?)],
            _ => return Err(self.mistake(place, "give this proof one of `run` and `trace`")),
        };
        let folder = self.folder().unwrap_or(Path::new("."));
        let recipe = |(name, kind)| Recipe {
            expected: Some(proof.expect.unwrap_or(Expected::Proved)),
            build: proof.build.clone().map(|command| Build { command, folder: folder.into() }),
            ..Recipe::new(name, kind)
        };
        Ok(cases.into_iter().map(recipe).collect())
    }

    fn trace(&self, proof: &Proof, file: &Spanned<String>) -> Result<Kind> {
        let Proof { n, p, primes, env, .. } = proof;
        match span(n).or(span(p)).or(span(primes)).or(span(env)) {
            Some(key) => Err(self.mistake(key, "only a proof with `run` takes this; leave it out")),
            None => {
                let path = self.folder().unwrap_or(Path::new("")).join(file.get_ref());
                Ok(Kind::File(path, self.format))
            }
        }
    }

    fn programs(&self, proof: &Proof, run: &Spanned<Vec<Word>>) -> Result<Vec<(String, Kind)>> {
        if run.get_ref().is_empty() {
            return Err(self.mistake(run.span(), "name a program, as in [\"./harness\", \"{p}\"]"));
        }
        let text = |key: &Option<Spanned<Numbers>>| key.as_ref().map(|it| it.get_ref().text());
        let sizes = text(&proof.n).as_deref().map(values::sizes).transpose();
        let sizes = self.at(span(&proof.n).unwrap_or_default(), sizes)?;
        let primes = proof.primes.as_ref().is_some_and(|primes| *primes.get_ref());
        let moduli = values::moduli(text(&proof.p).as_deref(), primes);
        let moduli = self.at(span(&proof.p).or(span(&proof.primes)).unwrap_or_default(), moduli)?;

        let variables = proof.env.iter().flat_map(|env| env.get_ref());
        let invocation = Invocation {
            words: run.get_ref().iter().map(|word| word.text().into()).collect(),
            variables: variables.map(|(name, value)| (name.clone(), value.text())).collect(),
            folder: self.folder().map(Into::into),
        };
        if let Some(name) = invocation.variables.keys().find(|it| it.is_empty() || it.contains('='))
        {
            let cause = format!("`{name}` cannot name a variable");
            return Err(self.mistake(span(&proof.env).unwrap_or_default(), cause));
        }
        let runs = sweep::of_program(invocation, sizes.as_deref(), moduli.as_deref());
        let (template, runs) = self.at(run.span(), runs)?;
        if proof.build.is_none() {
            self.at(run.span(), template.check_runnable())?;
        }
        let case = |(n, p)| {
            let program = Kind::Program(template.program(n, p), self.format);
            (numbered(proof.name.get_ref().clone(), n, p), program)
        };
        Ok(runs.into_iter().map(case).collect())
    }
}

fn span<T>(key: &Option<Spanned<T>>) -> Option<Range<usize>> {
    key.as_ref().map(Spanned::span)
}
