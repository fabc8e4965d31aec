/* Sets y to a x + y modulo p. All are residues from 0 to p - 1, and p is below 2^26. */
void field_axpy(int n, double a, const double *x, double *y, double p);
