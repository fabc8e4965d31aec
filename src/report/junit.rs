//! Reports as JUnit XML: a failure if refuted or undecided, an error if a prover failed.

use super::{Report, Verdict};
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

pub(crate) fn document(reports: &[Report]) -> String {
    let mut suite = TestSuite::new("obligen");
    suite.add_test_cases(reports.iter().map(test_case));
    let mut document = quick_junit::Report::new("obligen");
    document.add_test_suite(suite);
    document.to_string().expect("writing to a string cannot fail")
}

fn test_case(report: &Report) -> TestCase {
    let mut status = match report.verdict() {
        Verdict::Proved => TestCaseStatus::success(),
        Verdict::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let verdict = report.verdict().to_string();
    status.set_type(&verdict).set_message(&verdict).set_description(report.details().join("\n"));
    let mut case = TestCase::new(&report.name, status);
    case.set_classname("obligen").set_time(report.time);
    case
}
