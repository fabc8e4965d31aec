/* A harness for field_axpy.   Argument: P */
#include "field.h"
#include "obligen.h"

enum { N = 4 };
static double a, x[N], y[N];

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  long p = atol(argv[1]);
  obligen_input(&a, 0, p - 1, "a");
  obligen_inputs(x, N, 0, p - 1, "x");
  obligen_inputs(y, N, 0, p - 1, "y");

  obligen_begin();
  field_axpy(N, a, x, y, p);
  obligen_end();

  obligen_outputs(y, N, "result");
  obligen_constant(N, "n");
  obligen_constant(p, "p");
  obligen_assert("0 <= result[i] < p for i in range(n)");
  obligen_assert("result[i] == a * x[i] + y[i] mod p for i in range(n)");
}
