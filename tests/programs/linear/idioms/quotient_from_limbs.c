// A two-word number modulo p. The quotient is summed from four partial products and their carries,
// and is short by at most one.
// build: gcc -O2
// expect: proved
#include "obligen.h"

typedef unsigned __int128 wide;
static volatile uint64_t modulus = 1152921504606830593;
static uint64_t rest(uint64_t hi, uint64_t lo, uint64_t p, uint64_t k1, uint64_t k0) {
  wide first = (wide)lo * k1 + (uint64_t)((wide)lo * k0 >> 64),
       second = (wide)hi * k0 + (uint64_t)first;
  uint64_t r = lo - (hi * k1 + (uint64_t)(first >> 64) + (uint64_t)(second >> 64)) * p;
  return r >= p ? r - p : r;
}

int main(void) {
  uint64_t p = modulus, k1 = ~(wide)0 / p >> 64, k0 = ~(wide)0 / p, hi, lo, r;
  obligen_input(&hi, 0, ~0ul, "hi");
  obligen_input(&lo, 0, ~0ul, "lo");
  obligen_begin();
  r = rest(hi, lo, p, k1, k0);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", p - 1);
  obligen_assert("r == hi * 2^64 + lo mod %lu", p);
}
