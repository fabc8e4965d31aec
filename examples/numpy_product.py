"""Traces a modular matrix product in NumPy, for any order in which a BLAS may add.

Usage: obligen prove -- python3 numpy_product.py INNER P
"""

from __future__ import annotations

import itertools
import sys
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[Any]
NAMES = (f"t{number}" for number in itertools.count(1))


def product_mod(a: Matrix, b: Matrix, p: int) -> Matrix:
    """The kernel. It runs on float64 as it does on Traced."""
    product: Matrix = a @ b
    return product % p


def step(operation: str) -> str:
    name = next(NAMES)
    print(f"{name} = {operation}")
    return name


@dataclass(eq=False)
class Traced:
    """A sum, which is printed only once its value is needed."""

    terms: list[str]

    def name(self) -> str:
        if len(self.terms) > 1 or "*" in self.terms[0]:
            self.terms = [step(f"sum({', '.join(self.terms)})")]
        return self.terms[0]

    def __add__(self, other: Traced) -> Traced:
        return Traced(self.terms + other.terms)

    def __mul__(self, other: Traced) -> Traced:
        return Traced([f"{self.name()} * {other.name()}"])

    def __mod__(self, p: int) -> Traced:
        return Traced([step(f"mod({self.name()}, {p})")])

    def __bool__(self) -> bool:
        raise TypeError("a trace has no branch")

    def __eq__(self, other: object) -> bool:
        return bool(self)


def residues(name: str, rows: int, columns: int, p: int) -> Matrix:
    names = [f"{name}[{i}][{j}]" for i in range(rows) for j in range(columns)]
    print(f"input {', '.join(names)} in [0, {p - 1}]")
    return np.array([Traced([entry]) for entry in names]).reshape(rows, columns)


def main(inner: int, p: int) -> None:
    print("begin")
    c = product_mod(residues("a", 2, inner, p), residues("b", inner, 2, p), p)
    for i, j in np.ndindex(c.shape):
        exact = " + ".join(f"a[{i}][{k}] * b[{k}][{j}]" for k in range(inner))
        print(f"assert {c[i, j].name()} == {exact} mod {p}")
    print("end")


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
