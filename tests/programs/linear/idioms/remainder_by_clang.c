// Clang tests whether both operands of `%` fit 32 bits, and has a division for each case.
// build: clang -O2
// expect: proved
#include "obligen.h"

uint64_t a, b, r;
volatile uint64_t P;

int main(void) {
  uint64_t p = 1000003;
  P = p;
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");
  obligen_begin();
  r = a * b % P;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a*b mod %lu", p);
}
