"""NumPy's own matrix product, modulo P, for matrices of 2 by K and K by 2.

Usage: obligen prove -- python3 numpy_matmul.py K P
"""

import sys

import numpy as np

import obligen

k, p = map(int, sys.argv[1:])
a, b = np.zeros((2, k)), np.zeros((k, 2))
obligen.inputs(a, 0, p - 1, "a")
obligen.inputs(b, 0, p - 1, "b")

obligen.begin()
c = a @ b % p
obligen.end()

obligen.outputs(c, "c")
each = "for i in range(2) for j in range(2)"
obligen.claim(f"0 <= c[i][j] < {p} {each}")
obligen.claim(f"c[i][j] == sum(a[i][l] * b[l][j] for l in range({k})) mod {p} {each}")
