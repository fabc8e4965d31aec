// The system's BLAS multiplies two N by N matrices exactly, for entries in [0, P-1].
// Arguments: N P [ENTRIES], to claim that of only the first ENTRIES of the result.
#include "obligen.h"
#include <cblas.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  int n = atoi(argv[1]);
  long long p = atoll(argv[2]);
  double *a = calloc(3 * (size_t)n * n, sizeof *a), *b = a + n * n, *c = b + n * n;
  obligen_inputs(a, n * n, 0, p - 1, "a");
  obligen_inputs(b, n * n, 0, p - 1, "b");

  obligen_begin();
  cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1.0, a, n, b, n, 0.0, c, n);
  obligen_end();

  int entries = argc > 3 ? atoi(argv[3]) : n * n;
  obligen_outputs(c, entries, "c");
  obligen_constant(n, "n");
  obligen_assert("c[e] == sum(a[e - mod(e, n) + k] * b[k*n + mod(e, n)] for k in range(n))"
                 " for e in range(%d)", entries);
}
