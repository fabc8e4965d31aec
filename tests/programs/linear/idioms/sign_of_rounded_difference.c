// Both products may round, but rounding keeps their order, so a positive result means a positive
// true value.
// build: gcc -O2 -ffp-contract=off
// expect: proved
#include "obligen.h"

static double cross(double a, double b, double c, double d) { return a * b - c * d; }

int main(void) {
  double a, b, c, d, r;
  obligen_input(&a, 0, 1 << 30, "a");
  obligen_input(&b, 0, 1 << 30, "b");
  obligen_input(&c, 0, 1 << 30, "c");
  obligen_input(&d, 0, 1 << 30, "d");
  obligen_begin();
  r = cross(a, b, c, d);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("select(r > 0, a*b - c*d, 1) > 0");
}
