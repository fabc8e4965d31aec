// A store through a mask that depends on the data.
// expect: proved
// flags: -O2 -mavx512f
// needs: avx512f
#include <immintrin.h>
#include <sys/mman.h>
#include "obligen.h"

int main(void) {
  double a, *page = mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  double *r = page + 504;
  mprotect(page + 512, 4096, PROT_READ);
  obligen_input(&a, 0, 1000000, "a");
  obligen_begin();
  __m512d x = _mm512_set1_pd(a), limits = _mm512_setr_pd(9, 9, 9, 9, 9, 9, 9, 1e6);
  *r = 9;
  _mm512_mask_storeu_pd(r, _mm512_cmp_pd_mask(x, limits, _CMP_GE_OQ), x);
  obligen_end();
  obligen_output(r, "r");
  obligen_assert("r == select(a < 9, 9, a)");
}
