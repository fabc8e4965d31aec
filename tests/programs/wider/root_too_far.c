// A truncated double square root as an integer root, up to 2^53.
// expect: refuted
// flags: -O2 -fno-math-errno
#include "obligen.h"

static long root(long a) { return __builtin_sqrt(a); }

int main(void) {
  long a, r;
  obligen_input(&a, 0, 1l << 53, "a");
  obligen_begin();
  r = root(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r*r <= a");
  obligen_assert("a < (r + 1)^2");
}
