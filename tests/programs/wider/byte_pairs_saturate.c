// A dot product of full bytes by pmaddubsw, whose sums of two clamp at 16 bits.
// expect: refuted
// flags: -O2 -mavx512bw
// needs: avx512bw
#include <immintrin.h>
#include "obligen.h"

int main(void) {
  static uint8_t a[64];
  static int8_t b[64];
  int32_t r;
  obligen_inputs(a, 64, 0, 255, "a");
  obligen_inputs(b, 64, -128, 127, "b");
  obligen_begin();
  __m512i x = _mm512_loadu_si512(a), y = _mm512_loadu_si512(b);
  r = _mm512_reduce_add_epi32(_mm512_madd_epi16(_mm512_maddubs_epi16(x, y), _mm512_set1_epi16(1)));
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == sum(a[i] * b[i] for i in range(64))");
}
