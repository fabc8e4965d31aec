"""The marks of a harness for obligen, in Python. They need only the standard library.

    a, b = np.zeros((2, 8)), np.zeros((8, 2))
    obligen.inputs(a, 0, 100, "a")      # a[0][0] to a[1][7] hold any integers in the range
    obligen.inputs(b, 0, 100, "b")
    obligen.begin()
    c = a @ b                           # any code, in any library
    obligen.end()
    obligen.outputs(c, "c")             # what c[0][0] to c[1][1] held at end()
    obligen.claim("c[0][1] == sum(a[0][k] * b[k][1] for k in range(8))")

Save this as obligen.py, then run `obligen prove -- python3 harness.py`. Inputs and outputs are
anything with a buffer of floats, doubles, or integers of 8 to 64 bits: a NumPy array or view, an
array.array, a ctypes array. Leave an input alone from its mark until begin(), and an output from
end() until its mark.

Outside obligen the harness simply runs, with each input at the top of its range.
OBLIGEN_INPUTS="a[0][0]=3 b[0][1]=4", or OBLIGEN_INPUTS=@FILE, chooses inputs and prints the
outputs.
"""

from __future__ import annotations

import ctypes
import functools
import gc
import itertools
import mmap
import operator
import os
import signal
import struct
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, SupportsIndex

__all__ = ["inputs", "outputs", "constant", "constants", "begin", "end", "claim"]

_LOG = os.environ.get("OBLIGEN_MARKS")
_LIST = os.environ.get("OBLIGEN_INPUTS")
_CAN_STOP = sys.platform == "linux" and os.uname().machine == "x86_64"
_IS_RECORDING = _LOG is not None and _LIST is None and _CAN_STOP
_IS_WATCHED = _IS_RECORDING and "OBLIGEN_WATCH" in os.environ

# What an input holds until begin() when it is recorded: a NaN, so that an early use shows.
_PLACEHOLDER = b"\x4f\x42\xfc\x7f" * 2
# The buffers of the inputs must outlive the harness's own references to them.
_marked: list[object] = []
_paused_collector = False


def inputs(cells: Any, low: SupportsIndex, high: SupportsIndex, name: str) -> None:
    """Says that at begin() each cell holds any integer from low to high."""
    _enter_mark()
    low, high, place, lines = operator.index(low), operator.index(high), _caller(), []
    for cell in _cells(cells, name, writable=True):
        cell.store(_chosen().get(cell.name, high))
        lines.append(f"input\t{cell.describe()}\t{low}\t{high}\t{place}")
    _marked.append(cells)
    _leave_mark(lines)
    if _IS_WATCHED and len(_marked) == 1:
        _announce("watch")


def begin() -> None:
    """Starts the code that the theorem is about."""
    global _paused_collector
    _at_begin()
    # The recorder would follow a collection too, one instruction at a time.
    _paused_collector = gc.isenabled()
    gc.disable()
    _announce("begin")


def end() -> None:
    """Ends it."""
    _at_end()
    if _paused_collector:
        gc.enable()
    _leave_mark(["end"])


def outputs(cells: Any, name: str) -> None:
    """Names what each cell held at end()."""
    _enter_mark()
    place, lines = _caller(), []
    for cell in _cells(cells, name, writable=False):
        lines.append(f"output\t{cell.describe()}\t{place}")
        if _LIST is not None:
            print(f"{cell.name} = {cell.show()}")
    _leave_mark(lines)


def constant(value: Any, name: str) -> None:
    """Names an integer for use in claims, or each integer of a table."""
    _enter_mark()
    place = _caller()
    _leave_mark([f"constant\t{entry}\t{place}" for entry in _entries(value, _one_line(name))])


constants = constant


def claim(text: str) -> None:
    """Makes a claim about inputs and outputs, written as after `assert` in a trace file."""
    _enter_mark()
    _leave_mark([f"assert\t{_one_line(text)}\t{_caller()}"])


class _Cell(NamedTuple):
    name: str
    kind: str  # f, i or u
    size: int
    address: int

    def bytes_held(self) -> bytes:
        return ctypes.string_at(self.address, self.size)

    def describe(self) -> str:
        bits = int.from_bytes(self.bytes_held(), sys.byteorder)
        return f"{self.name}\t{self.kind}{8 * self.size}\t{self.address:x}\t{bits:x}"

    def show(self) -> str:
        if self.kind == "f":
            return f"{struct.unpack(self.float_code(), self.bytes_held())[0]:.21g}"
        return str(int.from_bytes(self.bytes_held(), sys.byteorder, signed=self.kind == "i"))

    def store(self, value: int) -> None:
        if _IS_RECORDING:
            data = _PLACEHOLDER
        elif self.kind == "f":
            data = struct.pack(self.float_code(), value)
        else:
            data = (value % 256**self.size).to_bytes(self.size, sys.byteorder)
        ctypes.memmove(self.address, data, self.size)

    def float_code(self) -> str:
        return "f" if self.size == 4 else "d"


def _cells(cells: Any, name: str, writable: bool) -> Iterator[_Cell]:
    """Each cell of a buffer, with an index for each dimension."""
    try:
        view = memoryview(cells)
    except TypeError:
        raise TypeError(f"obligen: `{name}` has no buffer; mark a NumPy array or an array.array")
    code = view.format.lstrip("@=" + ("<" if sys.byteorder == "little" else ">"))
    kinds = {"fd": "f", "bhilqn": "i", "BHILQN": "u"}
    kind = next((kind for codes, kind in kinds.items() if len(code) == 1 and code in codes), None)
    if kind is None or view.suboffsets:
        raise TypeError(f"obligen: `{name}` must hold floats, doubles or integers of 8 to 64 bits")
    if writable and view.readonly:
        raise TypeError(f"obligen: `{name}` is read-only; mark a copy")
    start = _address(view)
    for indices in itertools.product(*map(range, view.shape or ())):
        offset = sum(map(operator.mul, indices, view.strides or ()))
        suffix = "".join(f"[{index}]" for index in indices)
        yield _Cell(_one_line(name) + suffix, kind, view.itemsize, start + offset)


def _address(view: memoryview) -> int:
    """Where the first cell is. Only Python's C interface tells that of a view with gaps."""
    py_buffer = (ctypes.c_size_t * 16)()  # The address is the first of its eleven fields.
    with_strides = 0x18
    ctypes.pythonapi.PyObject_GetBuffer(ctypes.py_object(view), py_buffer, with_strides)
    address: int = py_buffer[0]
    ctypes.pythonapi.PyBuffer_Release(py_buffer)
    return address


def _entries(value: Any, name: str) -> Iterator[str]:
    is_scalar = isinstance(value, str) or getattr(value, "ndim", None) == 0
    if isinstance(value, Iterable) and not is_scalar:
        for index, entry in enumerate(value):
            yield from _entries(entry, f"{name}[{index}]")
    else:
        yield f"{name}\t{int(value) if int(value) == value else _one_line(str(value))}"


@functools.lru_cache(maxsize=None)
def _chosen() -> dict[str, int]:
    text = _LIST or ""
    if text.startswith("@"):
        with open(text[1:], encoding="utf-8") as file:
            text = file.read()
    pairs = (pair.partition("=") for pair in text.replace(",", " ").split())
    return {name: int(value) for name, _, value in pairs}


def _one_line(text: str) -> str:
    return text.replace("\t", " ").replace("\r", " ").replace("\n", " ")


def _caller() -> str:
    frame = sys._getframe(2)
    return f"{frame.f_code.co_filename}:{frame.f_lineno}"


def _log(lines: list[str]) -> None:
    if _LOG is not None:
        with open(_LOG, "a", encoding="utf-8", errors="replace") as file:
            file.writelines(line + "\n" for line in lines)
            if file.tell() > 256 << 20:
                sys.exit("obligen: the marks take more than 256 MiB")


def _announce(event: str) -> None:
    """Logs an event with the id of this process, and lets the recorder take over."""
    _log([f"{event}\t{os.getpid()}"])
    if _IS_RECORDING:
        os.kill(os.getpid(), signal.SIGSTOP)


def _leave_mark(lines: list[str]) -> None:
    _log(lines)
    if _IS_WATCHED:
        # The recorder runs a mark at full speed until this signal, which is otherwise ignored.
        os.kill(os.getpid(), signal.SIGURG)


def _signposts(*numbers: int) -> Callable[[], None]:
    """A function of machine code: instructions that do nothing, and that the recorder knows."""
    if not _IS_RECORDING:
        return lambda: None
    nops = b"".join(bytes([15, 31, 128, number, 76, 66, 79]) for number in numbers)
    access = mmap.PROT_READ | mmap.PROT_WRITE | mmap.PROT_EXEC
    page = mmap.mmap(-1, mmap.PAGESIZE, mmap.MAP_PRIVATE, access)
    page.write(nops + b"\xc3")
    _pages.append(page)
    function: Callable[[], None] = ctypes.PYFUNCTYPE(None)(_address(memoryview(page)))
    return function


_pages: list[mmap.mmap] = []
_AT_END, _AT_OTHER_MARK, _AT_BEGIN, _AT_SCRIPT_MARK = range(4)
_enter_mark = _signposts(_AT_SCRIPT_MARK, _AT_OTHER_MARK)
_at_begin = _signposts(_AT_BEGIN, _AT_OTHER_MARK)
_at_end = _signposts(_AT_END, _AT_SCRIPT_MARK)
