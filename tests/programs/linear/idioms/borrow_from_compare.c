// A remainder whose quotient may be one too large. The borrow comes from comparing two wide terms,
// and the modulus has the top bit of its word set.
// build: gcc -O2
// expect: proved
#include "obligen.h"

static volatile uint32_t modulus = 3221225473;
static uint32_t times(uint32_t a, uint32_t b, uint32_t p, uint64_t up) {
  uint64_t x = (uint64_t)a * b, near = (uint64_t)((unsigned __int128)x * up >> 64) * p;
  return x - near + (x < near ? p : 0);
}

int main(void) {
  uint32_t p = modulus, a, b, r;
  uint64_t up = ~0ul / p + 1;
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");
  obligen_begin();
  r = times(a, b, p, up);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %u]", p - 1);
  obligen_assert("r == a*b mod %u", p);
}
