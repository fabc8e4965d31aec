// An exact product, after which the overflow flag is tested, as array libraries do after each call.
// Nothing overflows, since the product is below 2^40.
// expect: proved
// flags: -O2 -lm
#include <fenv.h>
#include "obligen.h"

static double times(double a, double b) {
  feclearexcept(FE_ALL_EXCEPT);
  volatile double r = a * b;
  return fetestexcept(FE_OVERFLOW | FE_INVALID) ? -1 : r;
}

int main(void) {
  double a, b, r;
  obligen_input(&a, 0, 1000000, "a");
  obligen_input(&b, 0, 1000000, "b");
  obligen_begin();
  r = times(a, b);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a*b");
}
