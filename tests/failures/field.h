/* A product modulo p that lacks its correction. The quotient is one too small where the product
   is a multiple of p and 1 / p rounds down, as at p = 103. */
#include <math.h>

static inline double reduce(double x, double p) {
  double q = floor(x * (1 / p));
  return x - q * p;
}

static __attribute__((noinline)) double multiply(double a, double b, double p) {
  return reduce(a * b, p);
}
