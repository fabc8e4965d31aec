"""Runs obligen on a row, and keeps what it reported so that a run can be resumed."""

import json
import shutil
import subprocess
import time
from collections import Counter
from pathlib import Path
from typing import Any

from plan import Row, Sweep
from programs import FUSED, WORK

Case = dict[str, Any]  # one of the `cases` of obligen's JSON

NOT_RUN = "not run"
OPEN = ("undecided", "error")
BATCH = 100  # the moduli that an interruption can lose
LIMIT = ["--timeout", "300"]


def listed(moduli: list[int]) -> str:
    return ",".join(map(str, moduli))


class Results:
    def __init__(self, row: Row) -> None:
        self.row = row
        self.folder = WORK / (row.name + ("-fma" if FUSED in row.harness.flags else ""))
        self.file = self.folder / "results.json"
        stored = json.loads(self.file.read_text()) if self.file.exists() else {}
        self.cases: dict[str, Case] = stored.get("cases", {})
        self.seconds: float = stored.get("seconds", 0.0)

    @staticmethod
    def key(sweep: Sweep, p: int | str) -> str:
        return f"{sweep.arguments} {p}".strip()

    def verdict(self, sweep: Sweep, p: int) -> str | None:
        return self.cases.get(self.key(sweep, p), {}).get("verdict")

    def tally(self) -> Counter[str]:
        sweeps = self.row.sweeps
        return Counter(self.verdict(sweep, p) or NOT_RUN for sweep in sweeps for p in sweep.moduli)

    def having(self, *verdicts: str) -> list[tuple[Sweep, int, Case]]:
        return [
            (sweep, p, self.cases[self.key(sweep, p)])
            for sweep in self.row.sweeps
            for p in sweep.moduli
            if self.verdict(sweep, p) in verdicts
        ]

    def run(self, obligen: Path) -> None:
        """Scans and proves what has no verdict yet, or was left undecided or in error."""
        self.folder.mkdir(parents=True, exist_ok=True)
        for sweep in self.row.sweeps:
            left = [p for p in sweep.moduli if self.verdict(sweep, p) in (None, *OPEN)]
            for start in range(0, len(left), BATCH):
                arguments = self.program(sweep, left[start:start + BATCH])
                for case in self.report(obligen, "scan", *arguments):
                    self.cases[self.key(sweep, case["p"])] = case
                self.save()
        self.prove(obligen)

    def prove(self, obligen: Path) -> None:
        # One `check` for the whole row, since each start of Coq costs seconds.
        shutil.rmtree(self.folder / "gappa-out", ignore_errors=True)
        keys: dict[str, str] = {}
        for sweep in self.row.sweeps:
            left = [p for p in sweep.to_prove if self.verdict(sweep, p) == "unchecked"]
            if left:
                self.call(obligen, "emit", *self.program(sweep, left))
            keys |= {self.cases[key]["name"]: key for key in (self.key(sweep, p) for p in left)}
        if keys:
            for case in self.report(obligen, "check"):
                self.cases[keys[case["name"]]] = case
            self.save()

    def program(self, sweep: Sweep, moduli: list[int]) -> list[str]:
        harness = self.row.harness.build()
        return ["--p", listed(moduli), "--", harness, *sweep.arguments.split(), "{p}"]

    def call(self, obligen: Path, command: str, *arguments: str) -> str:
        line = [str(obligen), command, "--quiet", *LIMIT, *arguments]
        start = time.monotonic()
        done = subprocess.run(line, cwd=self.folder, capture_output=True, text=True)
        self.seconds += time.monotonic() - start
        # 1 and 3 are verdicts, which a report holds; `emit` has no report to hold them.
        if done.returncode not in ((0,) if command == "emit" else (0, 1, 3)):
            raise SystemExit(f"error: {' '.join(line)} gave {done.returncode}\n{done.stderr}")
        return done.stdout

    def report(self, obligen: Path, command: str, *arguments: str) -> list[Case]:
        text = self.call(obligen, command, "--json", "-", *arguments)
        if not text:
            raise SystemExit(f"error: `obligen {command}` gave no report; try `obligen doctor`")
        return list(json.loads(text)["cases"])

    def save(self) -> None:
        partial = self.file.with_suffix(".partial")
        partial.write_text(json.dumps({"seconds": self.seconds, "cases": self.cases}, indent=1))
        partial.rename(self.file)
