// An estimate of floor(b 2^60 / p) is made exact by one signed test, and then multiplies another
// input. The proof needs the product of two inequalities.
// build: gcc -O2
// expect: proved
#include "obligen.h"

typedef unsigned __int128 wide;
static volatile int64_t modulus = 1152921504606846883;
static int64_t times(uint64_t a, uint64_t b, int64_t p, uint64_t recip) {
  uint64_t k = (wide)(4 * b) * recip >> 64;
  k += (int64_t)((b << 60) - k * p) >= p;
  int64_t r = a * b - (uint64_t)((wide)a * (k << 4) >> 64) * p;
  return r >= p ? r - p : r;
}

int main(void) {
  int64_t p = modulus, a, b, r;
  uint64_t recip = ((wide)1 << 122) / p;
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");
  obligen_begin();
  r = times(a, b, p, recip);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %ld]", p - 1);
  obligen_assert("r == a*b mod %ld", p);
}
