// The system's BLAS solves a unit upper triangular system of size N exactly, for entries in
// [0, P - 1].   Arguments: N P
#include "obligen.h"
#include <cblas.h>

enum { LARGEST = 64 };
static double a[LARGEST * LARGEST], b[LARGEST];

int main(int argc, char **argv) {
  if (argc != 3 || atoi(argv[1]) > LARGEST) return 2;
  int n = atoi(argv[1]);
  long p = atol(argv[2]);
  obligen_inputs(b, n, 0, p - 1, "b");
  for (int i = 0; i < n; i++)
    for (int j = i + 1; j < n; j++) obligen_input(&a[i * n + j], 0, p - 1, "a[%d][%d]", i, j);

  obligen_begin();
  cblas_dtrsm(CblasRowMajor, CblasLeft, CblasUpper, CblasNoTrans, CblasUnit, n, 1, 1.0, a, n, b, 1);
  obligen_end();

  obligen_outputs(b, n, "x");
  obligen_constant(n, "n");
  obligen_assert("b[i] == x[i] + sum(a[i][j] * x[j] for j in range(i + 1, n)) for i in range(n)");
}
