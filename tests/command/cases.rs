//! Every file of `tests/cases` gets the verdict that it names.

use crate::sandbox::{Sandbox, project, tree};

#[test]
fn each_case_gets_its_expected_verdict() {
    let mut files = tree(&project("tests/cases"));
    files.retain(|path, _| path.extension().is_some_and(|extension| extension == "trace"));
    let paths = files.keys().map(|path| format!("\"$PROJECT\"/tests/cases/{}", path.display()));
    let output = Sandbox::new().report(&format!("prove {}", Vec::from_iter(paths).join(" ")));
    let cases = output.exits(1).cases();
    assert_eq!(cases.len(), files.len());
    for (case, text) in cases.iter().zip(files.values()) {
        let expected = format!("# expect: {}\n", case["verdict"].as_str().unwrap());
        assert!(String::from_utf8_lossy(text).contains(&expected), "{case}");
    }
}
