// The Fortran routine of horner.f90, on a polynomial of four coefficients.   Argument: P
#include "obligen.h"

void horner(int n, const double *c, double x, double p, double *r);

static double c[4], x, r;

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  long p = atol(argv[1]);
  obligen_inputs(c, 4, 0, p - 1, "c");
  obligen_input(&x, 0, p - 1, "x");

  obligen_begin();
  horner(4, c, x, p, &r);
  obligen_end();

  obligen_output(&r, "r");
  obligen_constant(p, "p");
  obligen_assert("0 <= r < p");
  obligen_assert("r == sum(c[i] * x^i for i in range(4)) mod p");
}
