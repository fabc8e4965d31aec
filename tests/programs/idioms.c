// Ways in which people reduce a product modulo P with a floating-point quotient, each in a loop
// that a compiler may vectorise. The last is wrong.   Argument: the number of the way
#include "obligen.h"
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

enum { COUNT = 4, MODULUS = 67108859 };
double a[COUNT], b[COUNT], r[COUNT], p, inverse;

static double corrected(double t) { return t < 0 ? t + p : t; }
static double by_flag(double t) { return t + (t < 0) * p; }

static double by_loops(double t) {
  while (t >= p) t -= p;
  while (t < 0) t += p;
  return t;
}

static double in_words(double x, double y) {
  uint32_t u = (int32_t)x, v = (int32_t)y, q = (double)u * v * inverse + 0.5;
  int32_t t = u * v - q * MODULUS;
  return t < 0 ? t + MODULUS : t;
}

static double in_halves(double x, double y) {
  double high = floor(ldexp(x, -13)), low = x - ldexp(high, 13);
  return fmod(fmod(high * y, p) * 8192 + low * y, p);
}

#define WAYS(WAY)                                                            \
  WAY(nearest, corrected(x - p * round(x * inverse)))                        \
  WAY(even, by_flag(x - p * nearbyint(x * inverse)))                         \
  WAY(divided, x - p * floor(x / p))                                         \
  WAY(looping, by_loops(x - p * (double)(int64_t)(x * inverse)))             \
  WAY(upward, corrected(x - p * ceil(x / p)))                                \
  WAY(as_long, corrected(x - p * (double)lround(x * inverse)))               \
  WAY(balanced, corrected(remainder(x, p)))                                  \
  WAY(nudged, corrected(x - p * (int64_t)(x * inverse + copysign(0.5, x))))  \
  WAY(words, in_words(a[i], b[i]))                                           \
  WAY(halves, in_halves(a[i], b[i]))                                         \
  WAY(uncorrected, x - p * round(x * inverse))

#define DEFINE(name, result)               \
  static void name(void) {                 \
    for (int i = 0; i < COUNT; i++) {      \
      double x = a[i] * b[i];              \
      r[i] = result;                       \
    }                                      \
  }
#define LIST(name, result) name,
WAYS(DEFINE)

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  void (*ways[])(void) = {WAYS(LIST)};
  p = MODULUS, inverse = 1 / p;
  for (int i = 0; i < COUNT; i++) {
    obligen_input(&a[i], 0, MODULUS - 1, "a%d", i);
    obligen_input(&b[i], 0, MODULUS - 1, "b%d", i);
  }

  obligen_begin();
  ways[atoi(argv[1]) - 1]();
  obligen_end();

  for (int i = 0; i < COUNT; i++) {
    obligen_output(&r[i], "r%d", i);
    obligen_assert("r%d in [0, %d]", i, MODULUS - 1);
    obligen_assert("r%d == a%d * b%d mod %d", i, i, i, MODULUS);
  }
}
