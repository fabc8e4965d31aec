// A double below 2^52 becomes a word: add 2^52, then clear the exponent with xor. In [2^52, 2^53)
// the fraction field is the integer itself.
// expect: proved
// flags: -O2
#include <emmintrin.h>
#include "obligen.h"

static uint64_t word(double a) {
  __m128d big = _mm_set1_pd(0x1p52);
  return _mm_cvtsi128_si64(_mm_castpd_si128(_mm_xor_pd(_mm_add_pd(_mm_set1_pd(a), big), big)));
}

int main(void) {
  double a;
  uint64_t r;
  obligen_input(&a, 0, 0x1p52 - 1, "a");
  obligen_begin();
  r = word(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a");
}
