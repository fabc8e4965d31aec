// A word below 2^52 becomes a double: set the exponent of 2^52, then subtract that. The word is two
// fields that are joined by `or`.
// expect: proved
// flags: -O2
#include <emmintrin.h>
#include "obligen.h"

int main(void) {
  uint64_t high, low;
  double r;
  obligen_input(&high, 0, (1 << 26) - 1, "high");
  obligen_input(&low, 0, (1 << 26) - 1, "low");
  obligen_begin();
  __m128d big = _mm_set1_pd(0x1p52), word = _mm_castsi128_pd(_mm_set1_epi64x(high << 26 | low));
  r = _mm_cvtsd_f64(_mm_sub_pd(_mm_or_pd(word, big), big));
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == high * 2^26 + low");
}
