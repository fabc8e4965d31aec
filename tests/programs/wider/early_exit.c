// A loop of at most 24 rounds, which the data may end early.
// expect: proved
// flags: -O2
#include "obligen.h"

__attribute__((noipa)) static uint32_t lift(uint32_t v) {
  for (int i = 0; i < 24 && v < 1u << 24; i++) v *= 2;
  return v;
}

int main(void) {
  uint32_t a, r;
  obligen_input(&a, 1, 1 << 24, "a");
  obligen_begin();
  r = lift(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [2^24, 2^25 - 1]");
}
