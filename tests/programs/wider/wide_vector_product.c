// A modular product in 512-bit registers with a mask register. With a, b < p < 2^26 the product is
// exact, and the rounded quotient leaves less than p.
// expect: proved
// flags: -O2 -mavx512f -mavx512dq
// needs: avx512dq
#include <immintrin.h>
#include "obligen.h"

#define P 67108859.0
static double times(double a, double b) {
  __m512d x = _mm512_mul_pd(_mm512_set1_pd(a), _mm512_set1_pd(b)), p = _mm512_set1_pd(P);
  x = _mm512_fnmadd_pd(_mm512_roundscale_pd(_mm512_mul_pd(x, _mm512_set1_pd(1 / P)), 8), p, x);
  return _mm512_cvtsd_f64(
      _mm512_mask_add_pd(x, _mm512_cmp_pd_mask(x, _mm512_setzero_pd(), _CMP_LT_OQ), x, p));
}

int main(void) {
  double a, b, r;
  obligen_input(&a, 0, P - 1, "a");
  obligen_input(&b, 0, P - 1, "b");
  obligen_begin();
  r = times(a, b);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %.0f]", P - 1);
  obligen_assert("r == a*b mod %.0f", P);
}
