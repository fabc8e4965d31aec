//! Reading what the provers print, with suspicion.
//!
//! A certificate shares a file with the theorem, so it must not be able to assume
//! anything, leave its section, or change what later text means. Coq's commands
//! start with a capital, and its tactics do not, so few words need allowing.

const IMPORT: &str = "Require Import Gappa.Gappa_library.";
const OPENING: &str = "Section Generated_by_Gappa.";
const CLOSING: &str = "End Generated_by_Gappa.";
const COMMANDS: [&str; 6] = ["Variable", "Definition", "Notation", "Lemma", "Proof", "Qed"];

/// The real numbers of Coq's standard library, and excluded middle.
const ALLOWED_AXIOMS: [&str; 4] = [
    "ClassicalDedekindReals.sig_not_dec",
    "ClassicalDedekindReals.sig_forall_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
    "Classical_Prop.classic",
];

/// The certificate's section, or what is wrong with it.
pub(super) fn certificate(output: &str, hints: usize) -> Result<&str, String> {
    let section = output.trim().strip_prefix(IMPORT).unwrap_or(output).trim();
    if section.is_empty() {
        return Err("is empty".into());
    }
    let body = section.strip_prefix(OPENING).and_then(|rest| rest.strip_suffix(CLOSING));
    let body = body.filter(|body| body.starts_with('\n')).ok_or("is not one whole section")?;
    // A string can hide the end of a comment, and a brace ends a sentence with no period.
    if body.contains(['"', '{', '}']) || !body.is_ascii() {
        return Err("holds a string, a brace or a foreign character".into());
    }
    let code = without_comments(body).ok_or("has an unbalanced comment")?;
    let words: Vec<&str> = code.split_whitespace().collect();
    if !words.last().is_some_and(|word| word.ends_with('.')) {
        return Err("ends in mid-sentence".into());
    }
    let mut hypotheses = 0;
    for sentence in words.split_inclusive(|word| word.ends_with('.')) {
        let first = sentence[0].trim_end_matches('.');
        match first {
            "Hypothesis" if hypotheses < hints => hypotheses += 1,
            "Hypothesis" => {
                return Err("has a Hypothesis that is not one of the script's hints".into());
            }
            _ if COMMANDS.contains(&first) => {}
            _ if first.starts_with(|c: char| c.is_ascii_lowercase()) && first != "infoH" => {}
            _ => return Err(format!("uses `{first}`, which is not allowed")),
        }
    }
    let concludes = words.windows(2).any(|pair| pair == ["Lemma", "l1"]);
    if concludes { Ok(section) } else { Err("proves nothing".into()) }
}

fn without_comments(text: &str) -> Option<String> {
    let (mut code, mut depth, mut rest) = (String::new(), 0usize, text);
    while let Some(next) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix("(*") {
            (depth, rest) = (depth + 1, after);
        } else if let Some(after) = rest.strip_prefix("*)") {
            (depth, rest) = (depth.checked_sub(1)?, after);
            code.push(' ');
        } else {
            code.extend((depth == 0).then_some(next));
            rest = &rest[next.len_utf8()..];
        }
    }
    (depth == 0).then_some(code)
}

/// Checks the output of `Print Assumptions`, in which each entry starts a line.
pub(super) fn assumptions(report: &str) -> Result<(), String> {
    let mut entries = report.lines().filter(|line| line.starts_with(|c: char| !c.is_whitespace()));
    if entries.next() != Some("Axioms:") {
        return Err("Coq did not list the theorem's axioms".into());
    }
    let name = |entry: &str| {
        entry
            .strip_suffix(" :")
            .or(entry.split_once(" : ").map(|(name, _)| name))
            .map(str::to_owned)
    };
    match entries.find(|entry| !ALLOWED_AXIOMS.contains(&name(entry).as_deref().unwrap_or(entry))) {
        Some(entry) => Err(format!("the theorem rests on `{entry}`, which is not allowed")),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn vetted(body: &str, hints: usize) -> Result<(), String> {
        let proof = "Lemma l1 : s1 (* a (* b *) *) -> False.\nProof.\n exact h.\nQed.";
        certificate(&format!("{IMPORT}\n{OPENING}\n{body}\n{proof}\n{CLOSING}\n"), hints).map(drop)
    }

    #[test]
    fn a_certificate_may_have_one_hypothesis_for_each_hint() {
        assert_eq!(vetted("Hypothesis a1 : x = y.", 1), Ok(()));
        assert!(vetted("Hypothesis a1 : x = y. Hypothesis a2 : False.", 1).is_err());
    }

    #[test]
    fn a_certificate_cannot_assume_or_escape() {
        for body in [
            "Axiom a : False.",
            "Lemma a : False. Admitted.",
            "Lemma a : False. (* *)Admitted.",
            "Lemma a : False. idtac.(* *) Admitted.",
            "Lemma a : False. idtac... Admitted.",
            "Lemma a : False. - Admitted.",
            "Lemma a : False. all: { Admitted.",
            "Time Axiom a : False.",
            "infoH Axiom a : False.",
            "#[local] Axiom a : False.",
            "Unset Guard Checking.",
            "End Generated_by_Gappa. End G1. Definition exact := True.",
            "(* \" *) \" *) Axiom a : False.",
            "(* unclosed",
        ] {
            assert!(vetted(body, 1).is_err(), "{body}");
        }
    }

    #[test]
    fn only_the_axioms_of_the_reals_pass() {
        let reals = "Axioms:\nClassicalDedekindReals.sig_forall_dec\n  : forall P, P\n\
                     Classical_Prop.classic : forall P : Prop, P \\/ ~ P\n";
        assert_eq!(assumptions(reals), Ok(()));
        for extra in
            ["Case1.classic : False", "loop is assumed to be guarded.", "Section Variables:"]
        {
            assert!(assumptions(&format!("{reals}{extra}\n")).is_err(), "{extra}");
        }
        assert!(assumptions("").is_err());
    }
}
