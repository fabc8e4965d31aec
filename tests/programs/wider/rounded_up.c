// A quotient by 8, rounded up by a mode in the instruction, is claimed not too small.
// expect: proved
// flags: -O2 -mavx512dq
// needs: avx512dq
#include <immintrin.h>
#include "obligen.h"

int main(void) {
  double a;
  uint64_t r;
  obligen_input(&a, 0, 1ul << 50, "a");
  obligen_begin();
  enum { MODE = _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC };
  __m512i x = _mm512_cvt_roundpd_epu64(_mm512_set1_pd(a / 8), MODE);
  r = _mm_cvtsi128_si64(_mm512_castsi512_si128(x));
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("8 * r >= a");
}
