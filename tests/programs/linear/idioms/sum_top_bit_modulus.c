// A modular sum that tests before it adds, as the modulus has its top bit set.
// build: gcc -O2
// expect: proved
#include "obligen.h"

static volatile uint64_t modulus = -59ul;
static uint64_t plus(uint64_t a, uint64_t b, uint64_t p) { return b < p - a ? a + b : a + b - p; }

int main(void) {
  uint64_t p = modulus, a, b, r;
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");
  obligen_begin();
  r = plus(a, b, p);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", p - 1);
  obligen_assert("r == a + b mod %lu", p);
}
