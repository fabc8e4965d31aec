//! Reports as JUnit XML: a failure if refuted or undecided, an error if a prover failed,
//! and skipped if unchecked.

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
        Verdict::Proved => TestCaseStatus::success(),
        Verdict::Unchecked => TestCaseStatus::skipped(),
        Verdict::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let (verdict, details) = (row.verdict.to_string(), legal(&row.details.join("\n")));
    status.set_type(&verdict).set_message(&verdict).set_description(details);
    let mut case = TestCase::new(legal(&row.name), status);
    case.set_classname("obligen").set_time(row.time);
    case
}

/// XML 1.0 cannot hold the other characters, even escaped.
fn legal(text: &str) -> String {
    let is_legal = |c| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    text.replace(|c| !is_legal(c), "\u{fffd}")
}
