// Each term flips the sign of the last, which once doubled the time to record. Argument: N
#include "obligen.h"
#include <math.h>

double x[64], s, r;

int main(int argc, char **argv) {
  int n = atoi(argv[1]);
  obligen_input(&s, 1, 9, "s");
  for (int i = 0; i < n; i++) obligen_input(&x[i], 1, 100, "x%d", i);
  obligen_begin();
  double t = s;
  for (int i = 0; i < n; i++) t *= copysign(1.0, x[i] - 50.5);
  r = t;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [-9, 9]");
}
