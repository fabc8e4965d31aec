// The sum of two signed Montgomery products, each returned as an int. GCC takes their high halves
// by a logical shift.
// build: gcc -O2
// expect: proved
#include "obligen.h"

enum { P = 7340033, W = 1234567, PINV = -7340031 }; // P * PINV = 1 mod 2^32
__attribute__((noipa)) static int32_t shrink(int64_t v) {
  int32_t m = (uint32_t)v * (uint32_t)PINV;
  return (v - (int64_t)m * P) >> 32;
}

int main(void) {
  int32_t x, y, r;
  obligen_input(&x, 1 - P, P - 1, "x");
  obligen_input(&y, 1 - P, P - 1, "y");
  obligen_begin();
  r = shrink((int64_t)W * x) + shrink((int64_t)W * y);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [%d, %d]", -2 * P, 2 * P);
  obligen_assert("r * 2^32 == %d * (x + y) mod %d", W, P);
}
