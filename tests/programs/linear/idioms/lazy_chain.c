// Six lazy products by one factor, each in [0, 2p), and then one correction. Each wrap must be
// seen to be idle before the next product.
// build: gcc -O2
// expect: proved
#include "obligen.h"

typedef unsigned __int128 wide;
static volatile uint64_t modulus = 1152921504606830593, factor = 737828958633447321;
static uint64_t chain(uint64_t x, uint64_t p, uint64_t w, uint64_t ratio) {
  for (int i = 0; i < 6; i++) x = x * w - (uint64_t)((wide)x * ratio >> 64) * p;
  return x >= p ? x - p : x;
}

int main(void) {
  uint64_t p = modulus, w = factor, ratio = ((wide)w << 64) / p, power = 1, a, r;
  for (int i = 0; i < 6; i++) power = (wide)power * w % p;
  obligen_input(&a, 0, p - 1, "a");
  obligen_begin();
  r = chain(a, p, w, ratio);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", p - 1);
  obligen_assert("r == %lu * a mod %lu", power, p);
}
