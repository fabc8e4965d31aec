// A Montgomery product in 16-bit lanes: pmullw, pmulhw, psubw.
// expect: proved
// flags: -O2
#include <emmintrin.h>
#include "obligen.h"

enum { P = 7681, W = 1234, PINV = -7679 };
static int scaled(int a) {
  __m128i v = _mm_cvtsi32_si128(a), m = _mm_mullo_epi16(v, _mm_set1_epi16((short)(W * PINV)));
  return (short)_mm_cvtsi128_si32(
      _mm_sub_epi16(_mm_mulhi_epi16(v, _mm_set1_epi16(W)), _mm_mulhi_epi16(m, _mm_set1_epi16(P))));
}

int main(void) {
  int a, r;
  obligen_input(&a, -32768, 32767, "a");
  obligen_begin();
  r = scaled(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("abs(r) < %d", P);
  obligen_assert("r * 2^16 == %d * a mod %d", W, P);
}
