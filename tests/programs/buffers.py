"""The Python marks on several kinds of buffer, with no library. A word makes it misuse them."""

import array
import ctypes
import sys

import obligen

whole = array.array("h", [0] * 6)
grid, copy = (ctypes.c_double * 2 * 2)(), (ctypes.c_double * 2 * 2)()
gaps = memoryview(whole)[::2]
obligen.inputs(gaps, -5, 5, "a")
obligen.inputs(grid, 0, 9, "g")
if "early" in sys.argv:
    whole[1] = whole[0]

obligen.begin()
ctypes.memmove(copy, grid, ctypes.sizeof(grid))
obligen.end()

obligen.outputs(copy, "h")
obligen.outputs(gaps, "b")
obligen.constant([[1, 0], [0, 1]], "unit")
obligen.claim("h[i][j] * unit[j][j] == g[i][j] for i in range(2) for j in range(2)")
obligen.claim("b[i] == a[i] for i in range(3)")
