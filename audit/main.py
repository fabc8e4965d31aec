"""Audits the libraries, and writes the tables of docs/libraries.md. Run it as scripts/audit."""

import argparse
import os
import shutil
import sys
from pathlib import Path

from faults import FAULTS
from page import shortcomings, write_page
from plan import rows
from programs import WORK
from results import Results


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/audit", description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--resume",
        action="store_true",
        help="keep the verdicts in target/audit, but try the undecided cases and errors again",
    )
    mode.add_argument(
        "--render", action="store_true", help="write the tables from target/audit as it is"
    )
    options = parser.parse_args()
    obligen = shutil.which(os.environ.get("OBLIGEN", "obligen"))
    if obligen is None:
        parser.error("OBLIGEN does not name a program")
    if options.render and not any(WORK.glob("*/results.json")):
        parser.error("target/audit holds no results; run without --render")
    if not (options.resume or options.render):
        shutil.rmtree(WORK, ignore_errors=True)

    table = [Results(row) for row in rows()]
    if not options.render:
        for results in table:
            results.run(Path(obligen).resolve())
            tally = ", ".join(f"{count} {verdict}" for verdict, count in results.tally().items())
            print(f"{results.folder.name}: {tally} ({results.seconds:.0f} s)", flush=True)
    answers = {fault: fault.confirm() for fault in FAULTS}
    write_page(table, answers)

    problems = shortcomings(table, answers)
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Interrupted; scripts/audit --resume carries on")
