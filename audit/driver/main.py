"""Runs the audit's suites, and rewrites their results in docs/. Run it as scripts/audit."""

import argparse
import os
import shutil
import sys
from collections.abc import Iterator

import pages
from faults import fault_of, program_of, wrong_answers
from suites import SUITES, Results


def shortcomings(results: Results) -> Iterator[str]:
    for case in results.cases:
        if not case["passed"]:
            yield f"{case['name']} is {case['verdict']}, but {case['expected']} was expected"
        elif case["verdict"] == "refuted":
            fault = fault_of(case)
            if not (fault and wrong_answers(fault, program_of(case))):
                yield f"no program in audit/reproducers shows the fault of {case['name']}"


def main() -> int:
    by_name = {suite.name: suite for suite in SUITES}
    parser = argparse.ArgumentParser(prog="scripts/audit", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="SUITE", help=", ".join(by_name))
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--resume", action="store_true", help="skip the suites that have passed")
    mode.add_argument("--render", action="store_true", help="only rewrite the stored results")
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in by_name]:
        parser.error(f"there is no suite {unknown[0]}; choose from {', '.join(by_name)}")
    obligen = shutil.which(os.environ.get("OBLIGEN", "obligen"))
    if obligen is None:
        parser.error("OBLIGEN does not name a program")

    problems = []
    for suite in [by_name[name] for name in options.names] or SUITES:
        results = suite.stored() if options.resume or options.render else None
        if results is None and options.render:
            problems.append(f"{suite.name} has no stored results; run it without --render")
            continue
        if missing := suite.missing_extensions():
            print(f"Skipping {suite.name}: this processor has no {missing[0]}", file=sys.stderr)
            continue
        if results is None or (options.resume and any(shortcomings(results))):
            print(f"Running {suite.name}", file=sys.stderr)
            results = suite.run(os.path.abspath(obligen))
        pages.write(suite, results)
        problems += [f"{suite.name}: {problem}" for problem in shortcomings(results)]
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Interrupted; scripts/audit --resume carries on")
