// fmod is the C library's, though the program is static.
#include "obligen.h"
#include <math.h>

double a, b, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, 0, 100, "b");
  obligen_begin();
  r = fmod(a * b, 101);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a*b mod 101");
}
