// A tree of sums of 16-bit words, each reduced modulo 3329 by Barrett's method. GCC multiplies in
// the low half of a register and subtracts in the whole, so each sum has leftovers above its bits.
#include "obligen.h"

enum { COUNT = 64, Q = 3329 };
static int16_t cells[2 * COUNT];

__attribute__((noipa)) static int16_t reduced(int16_t a) {
  int16_t quotient = (20159 * a + (1 << 25)) >> 26;
  quotient *= Q;
  return a - quotient;
}

int main(void) {
  obligen_inputs(cells + COUNT, COUNT, -Q, Q, "x");
  obligen_begin();
  for (int k = COUNT - 1; k > 0; k--) cells[k] = reduced(cells[2 * k] + cells[2 * k + 1]);
  int32_t total = cells[1];
  obligen_end();
  obligen_output(&total, "total");
  obligen_assert("total == sum(x[j] for j in range(%d)) mod %d", COUNT, Q);
}
