//! The embedded Coq library.

/// One file of `coq/`.
pub(crate) struct Module {
    pub name: &'static str,
    pub source: &'static str,
}

macro_rules! embedded {
    ($($folder:literal: $($name:literal),*;)*) => {
        &[$($(Module {
            name: $name,
            source: include_str!(concat!("../../coq/", $folder, "/", $name, ".v")),
        }),*),*]
    };
}

/// Each comes after what it imports. Among those that are ready, the earlier compiles first.
pub(crate) const MODULES: &[Module] = embedded! {
    ".": "Spec";
    "checker": "Facts", "Runs", "Checker", "Bridge", "Formulas", "Pieces";
    ".": "Compact", "Indexed";
    "reasoning": "Narrowing", "Division", "Polynomials", "Meaning", "Ideals", "Steps";
    "reasoning": "Atoms", "Expansions", "Congruences", "Residues", "Laws", "Linear";
    "reasoning": "Splitting", "Derivations", "Repeats", "Hints";
    "errorfree": "Sums", "Products", "Premises", "Transformations";
    "paper": "PaperSpec", "DtrsmTrace", "Solver", "Mediant", "Gemm", "Sharp", "Interchange";
    "paper": "AnyOrder";
};

impl Module {
    pub fn imports(&self) -> impl Iterator<Item = &'static str> + use<> {
        let lines = self.source.lines();
        let lists = lines.filter_map(|line| line.strip_prefix("From Obligen Require Import "));
        lists.flat_map(|list| list.trim_end_matches('.').split(' '))
    }
}

/// The `wanted` modules and all that they import, in an order to compile them.
pub(super) fn closure(wanted: impl IntoIterator<Item = &'static str>) -> Vec<&'static Module> {
    let mut wanted: Vec<_> = wanted.into_iter().collect();
    for module in MODULES.iter().rev() {
        if wanted.contains(&module.name) {
            wanted.extend(module.imports());
        }
    }
    MODULES.iter().filter(|module| wanted.contains(&module.name)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn every_file_is_embedded_after_its_imports() {
        let names = |modules: &[Module]| modules.iter().map(|m| m.name).collect::<Vec<_>>();
        for (index, module) in MODULES.iter().enumerate() {
            assert!(module.imports().all(|name| names(&MODULES[..index]).contains(&name)));
        }
        let root = std::path::Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/coq"));
        let folders =
            [".", "checker", "reasoning", "errorfree", "paper"].map(|folder| root.join(folder));
        let files: Vec<_> =
            folders.iter().flat_map(|folder| crate::files::names_in(folder)).collect();
        let on_disk: BTreeSet<_> =
            files.iter().filter_map(|file| file.strip_suffix(".v")).collect();
        assert_eq!(on_disk, names(MODULES).into_iter().collect());
    }

    #[test]
    fn no_module_assumes_anything() {
        for Module { name, source } in MODULES {
            for word in ["Admitted", "admit", "Axiom", "Parameter", "Conjecture", "Unset"] {
                assert!(!source.contains(word), "{name}.v has {word}");
            }
        }
    }
}
