"""The faults that were found, each with a program that shows it without obligen."""

import re
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from suites import AUDIT, Case


@dataclass(frozen=True)
class Fault:
    name: str  # its program is reproducers/NAME.cpp
    harness: str
    blame: str  # matches "LOCATION: OPERATION" of the step that obligen blames

    def link(self) -> str:
        return f"[{self.name.replace('_', ' ')}](../audit/reproducers/{self.name}.cpp)"


FAULTS = [
    Fault("remainder", "fflas", r"reduce.*~= \S+ \* \d+$"),
    Fault("block_length", "fflas", r"openblas"),
    Fault("short_quotient", "hexl", r"hexl.*: int = "),
]


def program_of(case: Case) -> str:
    """Such as `fflas-v3`. A case that could not be recorded has none."""
    return Path(case["subject"]["program"]["path"]).name if case["subject"] else ""


def fault_of(case: Case) -> Fault | None:
    """The known fault behind a refuted case."""
    step = case["witness"]["blame"]
    blamed = f"{step['location']}: {step['operation']}" if step else ""
    of_harness = (fault for fault in FAULTS if program_of(case).startswith(fault.harness))
    return next((fault for fault in of_harness if re.search(fault.blame, blamed)), None)


@cache
def wrong_answers(fault: Fault, program: str) -> list[str]:
    """What the fault's program prints if it is wrong, when built as the harness `program` is."""
    binary = "bin/" + program.replace(fault.harness, fault.name)
    subprocess.run(["make", "--silent", binary], cwd=AUDIT, check=True)
    done = subprocess.run([AUDIT / binary], stdout=subprocess.PIPE, text=True, timeout=300)
    if done.returncode not in (0, 1):
        raise SystemExit(f"error: {binary} gave {done.returncode}")
    return done.stdout.splitlines() if done.returncode else []
