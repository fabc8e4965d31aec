// Two byte products summed by pmaddubsw, which clamps at 16 bits; the unsigned bytes go up to 127.
// expect: proved
// flags: -O2 -mssse3
// needs: ssse3
#include <tmmintrin.h>
#include "obligen.h"

static int pair(int a, int b, int c, int d) {
  volatile unsigned char u[16] = {0}, s[16] = {0};
  u[0] = a, u[1] = c, s[0] = b, s[1] = d;
  return _mm_cvtsi128_si32(
      _mm_madd_epi16(_mm_maddubs_epi16(_mm_loadu_si128((void *)u), _mm_loadu_si128((void *)s)),
                     _mm_set1_epi16(1)));
}

int main(void) {
  int a, b, c, d, r;
  obligen_input(&a, 0, 127, "a");
  obligen_input(&c, 0, 127, "c");
  obligen_input(&b, -128, 127, "b");
  obligen_input(&d, -128, 127, "d");
  obligen_begin();
  r = pair(a, b, c, d);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a*b + c*d");
}
