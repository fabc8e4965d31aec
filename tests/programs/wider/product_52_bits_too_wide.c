// A product by a fixed factor with 52-bit multiply-adds. The lazy result is below 2p, so it
// survives the 52-bit mask just when 2p <= 2^52.
// expect: refuted
// flags: -O2 -mavx512f -mavx512ifma
// needs: avx512ifma
#include <immintrin.h>
#include "obligen.h"

static const uint64_t P = 4503599627370449, W = 987654321987654;
static uint64_t times(uint64_t a) {
  __m512i x = _mm512_set1_epi64(a), z = _mm512_setzero_si512();
  __m512i k = _mm512_madd52hi_epu64(z, x, _mm512_set1_epi64(((unsigned __int128)W << 52) / P));
  x = _mm512_madd52lo_epu64(_mm512_madd52lo_epu64(z, x, _mm512_set1_epi64(W)), k,
                            _mm512_set1_epi64(-P));
  x = _mm512_and_si512(x, _mm512_set1_epi64((1ul << 52) - 1));
  return _mm_cvtsi128_si64(
      _mm512_castsi512_si128(_mm512_min_epu64(x, _mm512_sub_epi64(x, _mm512_set1_epi64(P)))));
}

int main(void) {
  uint64_t a, r;
  obligen_input(&a, 0, P - 1, "a");
  obligen_begin();
  r = times(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", P - 1);
  obligen_assert("r == %lu * a mod %lu", W, P);
}
