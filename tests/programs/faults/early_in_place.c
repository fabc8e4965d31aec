// An input is changed before obligen_begin, by arithmetic that keeps the payload of a NaN.
#include "obligen.h"

double a, b, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, 0, 100, "b");
  a -= 50;
  obligen_begin();
  r = a * b;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, 10000]");
}
