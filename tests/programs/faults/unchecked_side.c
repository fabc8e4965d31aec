// On a side that the recorded run does not take, the processor is wrong. At x = 3, r is 1.
#include "obligen.h"
#include <math.h>

double x;
int k, r;

int main(void) {
  obligen_input(&x, 0, 1000000, "x");
  obligen_begin();
  r = 0;
  if (fabs(x) < 1000) {
    k = (int)x;
    double t = x > 5000 ? x : -1.0;
    r = signbit(t) != 0;
  }
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == 0");
}
