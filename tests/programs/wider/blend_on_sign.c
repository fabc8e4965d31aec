// A remainder made non-negative by a blend on its own sign bit. It can be zero, but an exact
// cancellation gives +0 when rounding to nearest.
// expect: proved
// flags: -O2 -march=x86-64-v3
// needs: avx2 fma
#include <immintrin.h>
#include "obligen.h"

#define P 1000003.0
static double rest(double a) {
  __m128d v = _mm_set1_pd(a), p = _mm_set1_pd(P);
  v = _mm_fnmadd_pd(_mm_round_pd(_mm_mul_pd(v, _mm_set1_pd(1 / P)), 8), p, v);
  __m128d up = _mm_add_pd(v, p);
  __asm__("vblendvpd %0, %1, %0, %0" : "+x"(v) : "x"(up));
  return _mm_cvtsd_f64(v);
}

int main(void) {
  double a, r;
  obligen_input(&a, -4 * P, 4 * P, "a");
  obligen_begin();
  r = rest(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, %.0f]", P - 1);
  obligen_assert("r == a mod %.0f", P);
}
