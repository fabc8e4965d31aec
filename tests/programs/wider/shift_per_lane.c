// Shifts whose counts are in a vector, but do not depend on the data.
// expect: proved
// flags: -O2 -mavx2
// needs: avx2
#include <immintrin.h>
#include "obligen.h"

static volatile int count = 5;
static int there_and_back(int a) {
  __m128i k = _mm_set1_epi32(count);
  return _mm_cvtsi128_si32(_mm_srlv_epi32(_mm_sllv_epi32(_mm_set1_epi32(a), k), k));
}

int main(void) {
  int a, r;
  obligen_input(&a, 0, 1 << 26, "a");
  obligen_begin();
  r = there_and_back(a);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a");
}
