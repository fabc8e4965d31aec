// A dot product of length N modulo P, by the system's BLAS.   Arguments: N P
#include "obligen.h"
#include <cblas.h>
#include <math.h>

static double a[64], b[64], r;

int main(int argc, char **argv) {
  if (argc != 3 || atoi(argv[1]) > 64) return 2;
  int n = atoi(argv[1]);
  long p = atol(argv[2]);
  obligen_inputs(a, n, 0, p - 1, "a");
  obligen_inputs(b, n, 0, p - 1, "b");

  obligen_begin();
  r = fmod(cblas_ddot(n, a, 1, b, 1), p);
  obligen_end();

  obligen_output(&r, "r");
  obligen_assert("r == sum(a[i] * b[i] for i in range(%d)) mod %ld", n, p);
}
