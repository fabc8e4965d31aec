"""The faults that were found, each with a program that shows it without obligen."""

import re
import subprocess
from dataclasses import dataclass

from programs import FFLAS, FUSED, PLAIN, Library, Program
from results import Case


@dataclass(frozen=True)
class Fault:
    name: str
    library: Library
    source: str
    blame: str  # matches "LOCATION: OPERATION" of the step that first rounds

    def explains(self, case: Case) -> bool:
        step = case["witness"]["blame"]
        return bool(step and re.search(self.blame, f"{step['location']}: {step['operation']}"))

    def confirm(self) -> dict[str, str | None]:
        """For each set of flags, what the program prints if its answer is wrong."""
        return {flags: self.wrong_answer(flags) for flags in (PLAIN, FUSED)}

    def wrong_answer(self, flags: str) -> str | None:
        binary = Program(self.library, self.source, flags).build()
        done = subprocess.run([binary], stdout=subprocess.PIPE, text=True, timeout=60)
        if done.returncode not in (0, 1):
            raise SystemExit(f"error: {binary} gave {done.returncode}")
        return "<br>".join(done.stdout.splitlines()) if done.returncode else None


FAULTS = [
    Fault("remainder", FFLAS, "audit/reproducers/remainder.cpp", r"reduce.*~= \S+ \* \d+$"),
    Fault("block length", FFLAS, "audit/reproducers/block_length.cpp", r"openblas"),
]
