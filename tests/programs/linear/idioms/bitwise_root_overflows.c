// A square root by 24 trial subtractions, whose remainder loses its top bit on large inputs. Its
// many choices must not keep the analysis from reaching that easy failure.
// build: gcc -O2
// expect: refuted
#include "obligen.h"

static uint32_t root(uint32_t left) {
  uint32_t twice = 0;
  for (int i = 30; i > 6; i--) {
    uint32_t trial = twice + (1u << i);
    if (left >= trial) left -= trial, twice += 2u << i;
    left *= 2;
  }
  return twice >> 8;
}

int main(void) {
  uint32_t a, r;
  obligen_input(&a, 0, INT32_MAX, "a");
  obligen_begin();
  r = root(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("a * 65536 < (r + 2)^2");
}
