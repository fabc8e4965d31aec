//! The manual's examples. Its Rust blocks run as doctests.

use crate::sandbox::{Sandbox, project, tree};

fn pages() -> Vec<(String, String)> {
    let docs = tree(&project("docs")).into_keys().map(|name| format!("docs/{}", name.display()));
    let names = docs.chain(["README.md".to_owned()]).filter(|name| name.ends_with(".md"));
    names.map(|name| (std::fs::read_to_string(project(&name)).unwrap(), name)).collect()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Whether `actual` holds the pieces of `shown` between its `...`, in order.
fn shows(actual: &str, shown: &str) -> bool {
    let actual = squeezed(actual);
    let mut pieces = shown.split("...").map(squeezed);
    pieces.try_fold(actual.as_str(), |rest, piece| Some(rest.split_once(&piece)?.1)).is_some()
}

#[test]
fn each_console_example_prints_what_is_shown() {
    let mut commands = 0;
    for (page, name) in pages() {
        let sandbox = Sandbox::new();
        sandbox.shell("cp -r \"$PROJECT/examples\" .").exits(0);
        for block in blocks(&page, "console") {
            for example in format!("\n{block}").split("\n$ ").skip(1) {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                let output = sandbox.shell(command);
                let status =
                    i32::from(shown.contains(": refuted") && !shown.contains("as expected"));
                assert!(
                    output.status == status && shows(&output.stdout, shown),
                    "{name}: {command}\n{output:#?}"
                );
                commands += 1;
            }
        }
    }
    assert!(commands >= 10);
}

#[test]
fn each_quoted_source_is_current() {
    let text = |folder| {
        tree(&project(folder))
            .into_values()
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
    };
    let library = std::fs::read_to_string(project("coq/Spec.v")).unwrap()
        + &std::fs::read_to_string(project("coq/paper/PaperSpec.v")).unwrap();
    let sources: Vec<_> = text("examples").chain([library]).collect();
    for (page, name) in pages() {
        for block in
            ["coq", "cpp", "toml", "trace"].iter().flat_map(|language| blocks(&page, language))
        {
            assert!(sources.iter().any(|source| shows(source, block)), "{name}:\n{block}");
        }
    }
}

#[test]
fn the_plot_is_current() {
    Sandbox::cold().shell("obligen table --plot - | cmp - \"$PROJECT/docs/limits.svg\"").exits(0);
}

#[test]
fn each_link_leads_to_a_file() {
    for (page, name) in pages() {
        for link in page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(project(&name).with_file_name(link).exists(), "{name}: {link}");
        }
    }
}
