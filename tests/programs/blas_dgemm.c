// The system's BLAS multiplies two N by N matrices exactly, for entries in [0, P-1].
// Arguments: N P [ENTRIES], to claim that of only the first ENTRIES of the result.
#include "obligen.h"
#include <cblas.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  int n = atoi(argv[1]);
  long long p = atoll(argv[2]);
  double *a = calloc(3 * (size_t)n * n, sizeof *a), *b = a + n * n, *c = b + n * n;
  for (int i = 0; i < n * n; i++) obligen_input(&a[i], 0, p - 1, "a%d", i);
  for (int i = 0; i < n * n; i++) obligen_input(&b[i], 0, p - 1, "b%d", i);

  obligen_begin();
  cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1.0, a, n, b, n, 0.0, c, n);
  obligen_end();

  char *sum = malloc(32 * (size_t)n + 2);
  int entries = argc > 3 ? atoi(argv[3]) : n * n;
  for (int i = 0; i < entries; i++) {
    char *end = sum + sprintf(sum, "0");
    for (int k = 0; k < n; k++) end += sprintf(end, " + a%d * b%d", i / n * n + k, k * n + i % n);
    obligen_output(&c[i], "c%d", i);
    obligen_assert("c%d == %s", i, sum);
  }
}
