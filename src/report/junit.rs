//! Reports as JUnit XML. A case passes if it has the expected verdict, and is skipped if that
//! is not checked. A prover that fails makes an error, and any other verdict a failure.

use super::Verdict;
use super::table::Row;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

pub(crate) fn document(rows: &[&Row]) -> String {
    let mut suite = TestSuite::new("obligen");
    suite.add_test_cases(rows.iter().copied().map(test_case));
    let mut document = quick_junit::Report::new("obligen");
    document.add_test_suite(suite);
    document.to_string().expect("writing to a string cannot fail")
}

fn test_case(row: &Row) -> TestCase {
    let mut status = match row.verdict {
        Verdict::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ if !row.passed => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Verdict::Unchecked => TestCaseStatus::skipped(),
        _ => TestCaseStatus::success(),
    };
    let details = legal(&row.details.join("\n"));
    let is_success = matches!(status, TestCaseStatus::Success { .. });
    status.set_type(row.verdict.to_string()).set_message(row.label()).set_description(&details);
    let mut case = TestCase::new(legal(&row.name), status);
    // A success has no description.
    if is_success && !details.is_empty() {
        case.set_system_out(format!("{}\n{details}", row.label()));
    }
    case.set_classname("obligen").set_time(row.time);
    case
}

/// XML 1.0 cannot hold the other characters, even escaped.
fn legal(text: &str) -> String {
    let is_legal = |c| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    text.replace(|c| !is_legal(c), "\u{fffd}")
}
