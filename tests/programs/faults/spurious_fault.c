// On the side that is never taken, the model rests on the condition and the processor does not.
#include "obligen.h"
#include <math.h>

float a, b, c, r;

int main(void) {
  obligen_input(&a, 1, 9, "a");
  obligen_input(&b, 1, 9, "b");
  obligen_input(&c, -9, -1, "c");
  obligen_begin();
  r = 0;
  if (a == 0) {
    if ((b > 0) & (signbit(c) != 0)) r = 1;
  }
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == 0");
}
