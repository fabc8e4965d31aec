/* The tutorial's library: vectors modulo p, with their residues in doubles. It has a bug. */
#include "field.h"
#include <math.h>

static double reduce(double x, double p, double inverse) {
  double quotient = floor(x * inverse);
  double rest = x - quotient * p;
  return rest;
}

void field_axpy(int n, double a, const double *x, double *y, double p) {
  double inverse = 1 / p;
  for (int i = 0; i < n; i++) y[i] = reduce(a * x[i] + y[i], p, inverse);
}
