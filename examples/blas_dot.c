// A dot product of length N modulo P, by the system's BLAS.   Arguments: N P
#include "obligen.h"
#include <cblas.h>
#include <math.h>

static double a[64], b[64], r;

int main(int argc, char **argv) {
  if (argc != 3 || atoi(argv[1]) > 64) return 2;
  int n = atoi(argv[1]);
  long p = atol(argv[2]);
  for (int i = 0; i < n; i++) {
    obligen_input(&a[i], 0, p - 1, "a%d", i);
    obligen_input(&b[i], 0, p - 1, "b%d", i);
  }

  obligen_begin();
  r = fmod(cblas_ddot(n, a, 1, b, 1), p);
  obligen_end();

  char sum[2048] = "0";
  for (int i = 0; i < n; i++) sprintf(sum + strlen(sum), " + a%d * b%d", i, i);
  obligen_output(&r, "r");
  obligen_assert("r == %s mod %ld", sum, p);
}
