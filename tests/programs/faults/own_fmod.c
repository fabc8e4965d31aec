// A function of the user's is followed, though it has the name of one of the C library's.
// It is wrong at a = 777777.
#include "obligen.h"

double a, r;

__attribute__((noinline)) double fmod(double x, double p) {
  return x == 777777 ? p : x - p * (double)(long)(x / p);
}

int main(void) {
  obligen_input(&a, 0, 1000000, "a");
  obligen_begin();
  r = fmod(a, 128);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r < 128");
}
