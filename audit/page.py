"""The tables of docs/libraries.md."""

import re
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

from faults import FAULTS, Fault
from plan import Sweep
from programs import FUSED, PLAIN, ROOT, output, package_version
from results import NOT_RUN, OPEN, Case, Results

PAGE = ROOT / "docs" / "libraries.md"
VERDICTS = ("proved", "unchecked", "refuted")
START, END = "<!-- scripts/audit writes from here -->", "<!-- to here -->"


def table(heads: list[str], aligns: str, rows: list[list[str]]) -> str:
    rule = "|" + "".join("--:|" if align == "r" else ":--|" for align in aligns)
    first, *rest = ("| " + " | ".join(row) + " |" for row in [heads, *rows])
    return "\n".join([first, rule, *rest])


def fault_of(case: Case) -> Fault | None:
    return next((fault for fault in FAULTS if fault.explains(case)), None)


def link(fault: Fault | None) -> str:
    return f"[{fault.name}](../{fault.source})" if fault else "no program yet"


def listing(cases: list[tuple[Sweep, int, Case]], note: Callable[[Case], str]) -> str:
    """A line for each sweep and note, with its moduli."""
    moduli = defaultdict(list)
    for sweep, p, case in cases:
        moduli[sweep.label, note(case)].append(str(p))
    lines = (
        f"{label}{': ' if label else ''}p = {', '.join(found)}{remark}"
        for (label, remark), found in moduli.items()
    )
    return "<br>".join(lines)


def row_cells(results: Results) -> list[str]:
    harness, tally = results.row.harness, results.tally()
    left = listing(results.having(*OPEN), lambda c: " (error)" if c["verdict"] == "error" else "")
    missed = f"{tally[NOT_RUN]:,} not run" if tally[NOT_RUN] else ""
    return [
        f"{harness.library.name} {package_version(harness.library.package)}",
        f"`{harness.flags}`",
        results.row.subject,
        f"{tally['proved']:,}",
        f"{tally['unchecked']:,}",
        "<br>".join(filter(None, [left, missed])),
        listing(results.having("refuted"), lambda case: f" ({link(fault_of(case))})"),
    ]


def setting(audit: list[Results]) -> str:
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    counts = [sum(results.tally()[verdict] for results in audit) for verdict in VERDICTS]
    return (
        "In all, {:,} cases were proved, {:,} only scanned and {:,} refuted. ".format(*counts)
        + f"obligen ran for {sum(results.seconds for results in audit) / 60:.0f} minutes\n"
        f"on {len(processor)} cores ({processor[0]}), with GCC {output('g++', '-dumpfullversion')} "
        f"and OpenBLAS {package_version('libopenblas-dev')}."
    )


def write_page(audit: list[Results], answers: dict[Fault, dict[str, str | None]]) -> None:
    heads = ["library", "flags", "cases", "proved", "only scanned", "undecided", "refuted"]
    verdicts = table(heads, "lllrrll", [row_cells(results) for results in audit])
    shown = [
        [link(fault), *(wrong or "right" for wrong in by_flags.values())]
        for fault, by_flags in answers.items()
    ]
    programs = table(["program, without obligen", f"`{PLAIN}`", f"`{FUSED}`"], "lll", shown)
    before, rest = PAGE.read_text().split(START)
    parts = [before + START, verdicts, setting(audit), programs, END + rest.split(END)[1]]
    PAGE.write_text("\n\n".join(parts))


def shortcomings(audit: list[Results], answers: dict[Fault, dict[str, str | None]]) -> list[str]:
    """What keeps the audit from being whole. An undecided case is a result, and is not listed."""
    problems = []
    for results in audit:
        name, flags = results.folder.name, results.row.harness.flags
        if missed := results.tally()[NOT_RUN]:
            problems.append(f"{name}: {missed} cases were not run; use --resume")
        for _, _, case in results.having("error"):
            problems.append(f"{case['name']}: {case['message']}")
        for _, _, case in results.having("refuted"):
            fault = fault_of(case)
            if not (fault and answers[fault].get(flags)):
                problems.append(f"{case['name']}: no program in audit/reproducers shows this fault")
    return problems
