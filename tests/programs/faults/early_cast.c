// An input is converted before obligen_begin. At a = 100 and b = 5, r is 600.
#include "obligen.h"
#include <math.h>

double a, b, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, -100, 100, "b");
  long k = (long)b;
  obligen_begin();
  r = a * (double)(k % 7 + 1);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [-700, 0]");
}
