// A word that becomes a double by rounding down may shrink.
// expect: refuted
// flags: -O2 -mavx512dq
// needs: avx512dq
#include <immintrin.h>
#include "obligen.h"

int main(void) {
  uint64_t a, r;
  obligen_input(&a, 0, 1ul << 60, "a");
  obligen_begin();
  __m512d x = _mm512_cvt_roundepu64_pd(_mm512_set1_epi64(a), _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC);
  r = _mm_cvtsi128_si64(_mm512_castsi512_si128(_mm512_cvttpd_epu64(x)));
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r >= a");
}
