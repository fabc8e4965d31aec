"""The primes at which the libraries are tried."""

from functools import cache
from math import isqrt

from programs import output

GAP = 400  # wider than any gap between primes that is met here
LARGEST_SUM = 2**53 - 1  # what FFLAS-FFPACK lets a block of doubles reach


def primes_among(numbers: list[int]) -> list[int]:
    lines = [line.split() for line in output("factor", *map(str, numbers)).splitlines()]
    return sorted(int(words[1]) for words in lines if len(words) == 2)


def primes(low: int, high: int) -> list[int]:
    return primes_among(list(range(max(low, 2), high + 1)))


@cache
def prime_up_to(bound: int) -> int:
    return primes(bound - GAP, bound)[-1]


@cache
def prime_above(bound: int) -> int:
    return primes(bound + 1, bound + GAP)[0]


def around_powers_of_two(bits: int) -> list[int]:
    """The primes on each side of every power of two, and the last modulus below 2^bits."""
    below = {prime_up_to(2**power) for power in range(2, bits + 1)}
    above = {prime_above(2**power) for power in range(1, bits)}
    return sorted(below | above | {2**bits - 1})


def last_modulus(block: int, beta: int, balanced: bool) -> int:
    """The greatest odd modulus at which `block` products and beta C fit in a double."""
    high = isqrt(LARGEST_SUM // block)
    if block * high * high + beta * high > LARGEST_SUM:
        high -= 1
    return 2 * high + 1 if balanced else high + 1 - high % 2


def block_changes(longest: int, beta: int, balanced: bool) -> list[int]:
    """The primes on each side of every change of block length, up to `longest`."""
    edges = [last_modulus(block, beta, balanced) for block in range(1, longest + 1)]
    # Past the first edge, not even one product fits.
    return sorted({*map(prime_up_to, edges), *map(prime_above, edges[1:])})


def tight_blocks(longest: int, beta: int, balanced: bool) -> list[int]:
    """The primes at which a block of up to `longest` products comes within 2p of 2^53."""
    tight = []
    for block in range(1, longest + 1):
        p = last_modulus(block, beta, balanced)
        high = p // 2 if balanced else p - 1
        if block * high * high + 2 * p > LARGEST_SUM:
            tight.append(p)
    return primes_among(tight)
