// Calls to functions of the C library that the recorder takes by name, in both formats.
#include "obligen.h"
#include <math.h>

static double a, r[3];
static float b, s;

int main(void) {
  obligen_input(&a, 0, 1000, "a");
  obligen_input(&b, 0, 1000, "b");
  obligen_begin();
  double *copy = malloc(4 * sizeof *copy);
  copy[1] = a;
  copy = realloc(copy, 400 * sizeof *copy);
  r[0] = floor(copy[1] / 8);
  r[1] = fmod(a, 8);
  r[2] = fma(r[0], 8, r[1]);
  s = truncf(b / 8) * 8 + fmodf(b, 8);
  free(copy);
  obligen_end();
  obligen_outputs(r, 3, "r");
  obligen_output(&s, "s");
  obligen_assert("r[2] == a");
  obligen_assert("s == b");
}
