"""The audit's suites, and running obligen on one."""

import json
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
AUDIT = ROOT / "audit"
WORK = ROOT / "target" / "audit"

Case = dict[str, Any]  # one of the `cases` of obligen's JSON


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def with_versions(text: str) -> str:
    """Replaces each {PACKAGE} by the version of that Debian package."""
    query = ("dpkg-query", "--show", "--showformat", "${Version}")
    return re.sub(r"\{(.*?)\}", lambda package: output(*query, package[1]), text)


@dataclass(frozen=True)
class Results:
    cases: list[Case]
    seconds: float
    setting: str  # the machine and the compiler


@dataclass(frozen=True)
class Suite:
    """NAME.toml is proved. NAME-scan.toml, where there is one, is only scanned."""

    name: str
    library: str
    code: str
    needs: tuple[str, ...] = ("avx2", "fma")  # flags of /proc/cpuinfo

    def missing_extensions(self) -> list[str]:
        present = Path("/proc/cpuinfo").read_text().split()
        return [flag for flag in self.needs if flag not in present]

    def stored(self) -> Results | None:
        file = WORK / self.name / "results.json"
        return Results(**json.loads(file.read_text())) if file.exists() else None

    def run(self, obligen: str) -> Results:
        folder = WORK / self.name
        folder.mkdir(parents=True, exist_ok=True)
        start = time.monotonic()
        cases: dict[str, Case] = {}
        # Proofs come last, so that a proof's verdict replaces a scan's.
        for command, stem in (("scan", f"{self.name}-scan"), ("prove", self.name)):
            if (file := AUDIT / f"{stem}.toml").exists():
                line = [obligen, command, str(file), "--json", "-", "--html", f"{command}.html"]
                done = subprocess.run(line, cwd=folder, stdout=subprocess.PIPE, text=True)
                # 1 and 3 are verdicts, which the report holds.
                if done.returncode not in (0, 1, 3) or not done.stdout:
                    raise SystemExit(f"error: {' '.join(line)} gave {done.returncode}")
                cases |= {case["name"]: case for case in json.loads(done.stdout)["cases"]}
        results = Results(list(cases.values()), time.monotonic() - start, setting())
        partial = folder / "results.partial"
        partial.write_text(json.dumps(vars(results), indent=1))
        partial.rename(folder / "results.json")
        return results


def setting() -> str:
    cores = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{len(cores)} cores ({cores[0]}), with GCC {output('g++', '-dumpfullversion')}"


FFLAS = "FFLAS-FFPACK {fflas-ffpack} on OpenBLAS {libopenblas-dev}"
OPENBLAS = "OpenBLAS {libopenblas-dev}"
FLINT = "FLINT {libflint-dev}"
FLINT_3 = "FLINT 3.6.0, `fft_small`"
HEXL = "Intel HEXL 2d196fd"
NTL = "NTL {libntl-dev}"
AVX512 = ("avx512vl", "avx512dq", "avx512bw")
IFMA = ("avx512ifma", "avx512_vbmi2")

SUITES = [
    Suite("fgemm", FFLAS, "`fgemm`, swept over moduli"),
    Suite("fflas", FFLAS, "`fgemm`, `fgemv`, `ftrsm`, Winograd"),
    Suite("givaro", "Givaro {libgivaro-dev}", "`mul`, `axpy`, `reduce` in 9 fields"),
    Suite("openblas", OPENBLAS, "`dtrsm`, sizes 2 to 54"),
    Suite("openblas-avx512", OPENBLAS, "`dtrsm` with AVX-512", AVX512),
    Suite("flint-precomp", FLINT, "`n_mulmod_precomp`"),
    Suite("flint-nmod", FLINT, "`nmod_mul`, `_nmod_vec_dot`"),
    Suite("fft-small", FLINT_3, "whole transforms of 256 points, truncated too"),
    Suite("fft-ranges", FLINT_3, "ranges, up to 4,096 points"),
    Suite("fft-product", FLINT_3, "conversions and products"),
    Suite("ntl-mulmod", NTL, "`MulMod` by a `double`"),
    Suite("ntl-transform", NTL, "whole transforms of 256 points"),
    Suite("mlkem", "pqcrypto-mlkem 0.1.1", "ML-KEM's whole transforms, plain and AVX2"),
    Suite("mldsa", "pqcrypto-mldsa 0.1.2", "ML-DSA's whole transforms, plain and AVX2"),
    Suite("hexl", HEXL, "`EltwiseMultMod`, native"),
    Suite("hexl-avx512", HEXL, "`EltwiseMultMod` with AVX-512", (*AVX512, *IFMA)),
]
