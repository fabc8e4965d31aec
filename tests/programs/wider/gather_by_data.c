// A gather with an index that depends on the data.
// expect: error
// says: an address or a length that depends on the inputs
// flags: -O2 -mavx2
// needs: avx2
#include <immintrin.h>
#include "obligen.h"

int main(void) {
  static int a[8], r[4];
  static volatile int stride = 2;
  obligen_inputs(a, 8, 0, 7, "a");
  obligen_begin();
  __m128i where = _mm_setr_epi32(a[1], stride, 2 * stride, 3 * stride);
  _mm_storeu_si128((void *)r, _mm_i32gather_epi32(a, where, 4));
  obligen_end();
  obligen_outputs(r, 4, "r");
  obligen_assert("r[i] == a[2 * i] for i in range(4)");
}
