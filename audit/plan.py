"""What is audited: the rows of the table, the cheapest and most telling first."""

from collections.abc import Iterator
from dataclasses import dataclass

from moduli import around_powers_of_two, block_changes, prime_up_to, primes, tight_blocks
from programs import FFLAS, FLINT, FUSED, GIVARO, NTL, PLAIN, Program, output

FIELDS = {
    "float": "Modular<float>",
    "double": "Modular<double>",
    "float-double": "Modular<float,double>",
    "balanced-float": "ModularBalanced<float>",
    "balanced-double": "ModularBalanced<double>",
    "balanced-int32": "ModularBalanced<int32_t>",
    "balanced-int64": "ModularBalanced<int64_t>",
    "extended-float": "ModularExtended<float>",
    "extended-double": "ModularExtended<double>",
}
SAMPLE = {
    "float": [1009, 2039, 4093],
    "balanced-float": [1427, 2273, 8191],
    "double": [16777213, 67108859, 94906249],
    "balanced-double": [33554393, 134217689, 189812507],
}
LONGEST_BLOCK = 64
LONGEST_TIGHT_BLOCK = 4096


@dataclass(frozen=True)
class Sweep:
    """A harness's arguments, the moduli to scan, and those of them to prove as well."""

    label: str
    arguments: str
    moduli: list[int]
    to_prove: list[int]


@dataclass(frozen=True)
class Row:
    name: str
    harness: Program
    subject: str
    sweeps: list[Sweep]


def largest_modulus(field: str) -> int:
    harness = Program(GIVARO, "audit/harnesses/givaro.cpp", PLAIN)
    return int(output(harness.build(), "largest", field))


def givaro(flags: str) -> Row:
    sweeps = []
    for field, name in FIELDS.items():
        largest = largest_modulus(field)
        moduli = sorted({prime_up_to(largest), largest})
        for operation in ("mul", "axpy", "reduce"):
            sweeps.append(Sweep(f"`{name}::{operation}`", f"{operation} {field}", moduli, moduli))
    subject = f"`mul`, `axpy`, `reduce`: {len(FIELDS)} fields, at the largest modulus and prime"
    return Row("givaro", Program(GIVARO, "audit/harnesses/givaro.cpp", flags), subject, sweeps)


def product_by_inverse(harness: Program, function: str, bits: int) -> Row:
    moduli = around_powers_of_two(bits)
    subject = f"`{function}`: the primes next to each power of two, and 2^{bits} - 1"
    return Row(function, harness, subject, [Sweep("", "", moduli, moduli)])


def fflas(name: str, flags: str, subject: str, sweeps: list[Sweep]) -> Row:
    return Row(name, Program(FFLAS, "audit/harnesses/fflas.cpp", flags), subject, sweeps)


def single_precision(field: str, flags: str) -> Row:
    moduli = primes(101, largest_modulus(field))
    # The smallest primes sum thousands of products, and their proofs take longest.
    to_prove = [p for p in moduli[::-8] if p > 250]
    sweeps = [Sweep(f"beta {b}", f"fgemm {field} 1 {b} 1 0", moduli, to_prove) for b in (0, 1)]
    subject = f"`fgemm`, `{FIELDS[field]}`, beta 0 and 1: every prime from 101 to {moduli[-1]}"
    return fflas(f"fgemm-{field}", flags, subject, sweeps)


def double_precision(field: str, flags: str) -> Row:
    balanced = field.startswith("balanced")
    sweeps = []
    for beta in (0, 1):
        changes = block_changes(LONGEST_BLOCK, beta, balanced)
        tight = tight_blocks(LONGEST_TIGHT_BLOCK, beta, balanced)
        moduli = sorted({*changes, *tight})
        sweeps.append(Sweep(f"beta {beta}", f"fgemm {field} 1 {beta} 1 0", moduli, changes[::-4]))
    subject = f"`fgemm`, `{FIELDS[field]}`, beta 0 and 1: where the block length changes"
    return fflas(f"fgemm-{field}", flags, subject, sweeps)


def sampled(
    name: str, flags: str, subject: str, routine: str, shapes: list[tuple[int, int, int, int]]
) -> Row:
    """Each shape is alpha, beta, n and k. The slow routines are proved at one prime a field."""
    sweeps = []
    for field, moduli in SAMPLE.items():
        for alpha, beta, n, k in shapes:
            label = f"`{FIELDS[field]}`, alpha {alpha}"
            label += "" if routine == "ftrsm" else f", beta {beta}"
            to_prove = moduli[1:2] if routine == "winograd" else moduli
            arguments = f"{routine} {field} {alpha} {beta} {n} {k}"
            sweeps.append(Sweep(label, arguments, moduli, to_prove))
    return fflas(name, flags, f"{subject}: the sample", sweeps)


def rows() -> Iterator[Row]:
    both = (PLAIN, FUSED)
    yield from map(givaro, both)
    flint = Program(FLINT, "tests/programs/flint_mulmod.c", PLAIN)
    yield product_by_inverse(flint, "n_mulmod_precomp", 53)
    ntl = Program(NTL, "audit/harnesses/ntl.cpp", f"{PLAIN} -DNTL_LEGACY_SP_MULMOD")
    yield product_by_inverse(ntl, "MulMod", 50)

    for field in ("balanced-float", "float"):
        yield from (single_precision(field, flags) for flags in both)
    for field in ("balanced-double", "double"):
        yield from (double_precision(field, flags) for flags in both)

    scalars = [(-1, 1, 2, 0), (1, -1, 2, 0), (3, 0, 2, 0), (3, -5, 2, 0)]
    subject = "`fgemm`, 2 by 2, (alpha, beta) of (-1, 1), (1, -1), (3, 0), (3, -5)"
    yield from (sampled("scalars", flags, subject, "fgemm", scalars) for flags in both)
    subject, shapes = "`fgemv`, 2 rows, beta 0 and 1", [(1, 0, 2, 0), (1, 1, 2, 0)]
    yield from (sampled("fgemv", flags, subject, "fgemv", shapes) for flags in both)
    subject, shapes = "`ftrsm`, unit upper, size 12", [(1, 0, 12, 0)]
    yield from (sampled("ftrsm", flags, subject, "ftrsm", shapes) for flags in both)
    subject = "Strassen-Winograd, two levels, 4 by 4, beta 0 and 1"
    shapes = [(1, 0, 4, 4), (1, 1, 4, 4)]
    yield from (sampled("winograd", flags, subject, "winograd", shapes) for flags in both)
