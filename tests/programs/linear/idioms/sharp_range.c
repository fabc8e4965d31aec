// A reduction by a shift, with its exact range: the two terms of the obvious bound cannot both be
// at their worst.
// build: gcc -O2
// expect: proved
#include "obligen.h"

enum { P = (1 << 23) - 4095, TOP = 1 << 30, LOW = -(1 << 22) - 127 * 4095 };
static int fold(int a) { return a - ((a + (1 << 22)) >> 23) * P; }

int main(void) {
  int a, r;
  obligen_input(&a, -TOP, 0, "a");
  obligen_begin();
  r = fold(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [%d, %d]", LOW, (1 << 22) - 1);
  obligen_assert("r == a mod %d", P);
}
