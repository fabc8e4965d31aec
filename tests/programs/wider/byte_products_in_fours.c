// A dot product of bytes by VNNI, whose sums of four are 32 bits wide.
// expect: proved
// flags: -O2 -mavx512vnni
// needs: avx512_vnni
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
  r = _mm512_reduce_add_epi32(_mm512_dpbusd_epi32(_mm512_setzero_si512(), x, y));
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == sum(a[i] * b[i] for i in range(64))");
}
