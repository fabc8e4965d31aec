"""The libraries, and how a harness or a fault's program is built against each."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "audit"

PLAIN = "-O2"
FUSED = "-O2 -march=x86-64-v3"


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def package_version(package: str) -> str:
    return output("dpkg-query", "--show", "--showformat", "${Version}", package)


@dataclass(frozen=True)
class Library:
    name: str
    package: str
    links: str


FFLAS = Library("FFLAS-FFPACK", "fflas-ffpack", "-fopenmp -lgivaro -lgmpxx -lgmp -lopenblas")
GIVARO = Library("Givaro", "libgivaro-dev", "-lgivaro -lgmpxx -lgmp")
FLINT = Library("FLINT", "libflint-dev", "-lflint -lgmp")
NTL = Library("NTL", "libntl-dev", "-lntl")


@dataclass(frozen=True)
class Program:
    library: Library
    source: str
    flags: str

    def build(self) -> str:
        """The path of the binary, which is compiled unless it is newer than its source."""
        source = ROOT / self.source
        binary = WORK / "bin" / (source.stem + ("_fma" if FUSED in self.flags else ""))
        if not binary.exists() or binary.stat().st_mtime < source.stat().st_mtime:
            print(f"Compiling {self.source} with {self.flags}", flush=True)
            binary.parent.mkdir(parents=True, exist_ok=True)
            partial = binary.with_suffix(".partial")
            compiler = "gcc" if source.suffix == ".c" else "g++"
            # FFLAS-FFPACK warns of how Debian configured it.
            command = [compiler, *self.flags.split(), "-Wno-cpp", "-Iinclude", self.source]
            command += ["-o", str(partial), *self.library.links.split()]
            subprocess.run(command, check=True, cwd=ROOT)
            partial.rename(binary)
        return str(binary)
