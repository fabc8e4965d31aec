// Eigen multiplies two N by N matrices exactly, for entries in [0, P-1].   Arguments: N P
#include "obligen.h"
#include <Eigen/Core>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int n = atoi(argv[1]);
  long p = atol(argv[2]);
  Eigen::MatrixXd a(n, n), b(n, n), c(n, n);
  obligen_inputs(a.data(), n * n, 0, p - 1, "a");
  obligen_inputs(b.data(), n * n, 0, p - 1, "b");
  obligen_constant(n, "n");

  obligen_begin();
  c.noalias() = a * b;
  obligen_end();

  obligen_outputs(c.data(), n * n, "c");
  obligen_assert("c[i + n*j] == sum(a[i + n*k] * b[k + n*j] for k in range(n)) "
                 "for i in range(n) for j in range(n)");
}
