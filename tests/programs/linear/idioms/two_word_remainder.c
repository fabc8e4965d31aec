// The remainder of a two-word product by a one-word reciprocal, with one correction by the
// estimate's low word and one by the modulus.
// build: gcc -O2
// expect: proved
#include "obligen.h"

typedef unsigned __int128 wide;
static volatile uint64_t modulus = 1000003;
static uint64_t times(uint64_t a, uint64_t b, uint64_t top, uint64_t recip, int up) {
  wide x = (wide)a * (b << up), guess = (wide)(uint64_t)(x >> 64) * recip + x;
  uint64_t rest = (uint64_t)x - ((uint64_t)(guess >> 64) + 1) * top;
  if (rest > (uint64_t)guess) rest += top;
  if (rest >= top) rest -= top;
  return rest >> up;
}

int main(void) {
  uint64_t p = modulus, a, b, r;
  int up = __builtin_clzl(p);
  uint64_t top = p << up, recip = ~(wide)0 / top;
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");
  obligen_begin();
  r = times(a, b, top, recip, up);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", p - 1);
  obligen_assert("r == a*b mod %lu", p);
}
