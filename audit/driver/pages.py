"""Writes a suite's row in docs/libraries.md, and its section in docs/library-results.md."""

import re
from collections import Counter, defaultdict

from faults import FAULTS, fault_of, program_of, wrong_answers
from suites import ROOT, Case, Results, Suite, with_versions

SUMMARY = ROOT / "docs" / "libraries.md"
DETAILS = ROOT / "docs" / "library-results.md"
TABLE_END = "\n<!-- scripts/audit writes the rows above -->"


def row(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |\n"


def count(tally: Counter[str], *verdicts: str) -> str:
    total = sum(tally[verdict] for verdict in verdicts)
    return f"{total:,}" if total else ""


def listing(cases: list[Case], *verdicts: str) -> str:
    """The size and modulus of each case with such a verdict, and its fault if it is refuted."""
    lines = []
    for case in (case for case in cases if case["verdict"] in verdicts):
        line = ", ".join(f"{key} = {case[key]}" for key in "np" if case[key] is not None) or "1"
        if case["verdict"] == "refuted":
            fault = fault_of(case)
            line += f" ({fault.link() if fault else 'no program yet'})"
        lines.append(line + (" (error)" if case["verdict"] == "error" else ""))
    return "<br>".join(lines)


def proofs_table(cases: list[Case]) -> str:
    proofs = defaultdict(list)
    for case in cases:
        proofs[re.sub(r"(_n\d+)?(_p\d+)?$", "", case["name"]), program_of(case)].append(case)
    table = row("proof", "program", "proved", "only scanned", "undecided", "refuted")
    table += "|:--|:--|--:|--:|:--|:--|\n"
    for (name, program), own in sorted(proofs.items()):
        tally = Counter(case["verdict"] for case in own)
        counts = count(tally, "proved"), count(tally, "unchecked")
        lists = listing(own, "undecided", "error"), listing(own, "refuted")
        table += row(name, program, *counts, *lists)
    return table


def faults_table(cases: list[Case]) -> str:
    found = {fault_of(case) for case in cases if case["verdict"] == "refuted"}
    programs = sorted({program_of(case) for case in cases} - {""})
    rows = [
        row(fault.link(), program, "<br>".join(wrong_answers(fault, program)) or "right")
        for fault in FAULTS if fault in found
        for program in programs
    ]
    head = "\n" + row("program, without obligen", "built as", "what it prints") + "|:--|:--|:--|\n"
    return head + "".join(rows) if rows else ""


def replace_or_add(page: str, old: str, new: str, before: str) -> str:
    """Puts `new` where the pattern `old` matches, or else before the last `before`."""
    if found := re.search(old, page, re.MULTILINE):
        return page[:found.start()] + new + page[found.end():]
    at = page.rindex(before)
    return page[:at] + new + page[at:]


def write_summary(suite: Suite, *counts: str) -> None:
    link = f"[{suite.name}](library-results.md#{suite.name})"
    line = row(link, with_versions(suite.library).split(" on ")[0], suite.code, *counts)
    old_line = rf"^\| \[{suite.name}\].*\n"
    SUMMARY.write_text(replace_or_add(SUMMARY.read_text(), old_line, line, TABLE_END))


def write(suite: Suite, results: Results) -> None:
    library = with_versions(suite.library)
    tally = Counter(case["verdict"] for case in results.cases)
    columns = [("proved",), ("unchecked",), ("undecided", "error"), ("refuted",)]
    write_summary(suite, *(count(tally, *verdicts) for verdicts in columns))
    section = (
        f"\n## {suite.name}\n\n{library}: [the suite](../audit/{suite.name}.toml).\n"
        f"It ran for {results.seconds:,.0f} s on {results.setting}.\n\n"
        + proofs_table(results.cases)
        + faults_table(results.cases)
    )
    old_section = rf"\n^## {suite.name}\n(?s:.*?)(?=\n^## |\Z)"
    DETAILS.write_text(replace_or_add(DETAILS.read_text(), old_section, section, ""))
