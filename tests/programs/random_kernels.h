// The harness of generated kernels, which defines KERNELS as their list.
// Arguments: NUMBER, to record that kernel; or NUMBER table, to print its result on every input.
#include "obligen.h"

static double (*volatile kernels[])(double, int64_t) = {KERNELS};
static double a, r;
static int64_t b;

int main(int argc, char **argv) {
  double (*kernel)(double, int64_t) = kernels[atoi(argv[1])];
  if (argc > 2) {
    for (int i = -6; i <= 6; i++)
      for (int j = -6; j <= 6; j++) {
        unsigned long long bits;
        r = kernel(i, j);
        memcpy(&bits, &r, sizeof bits);
        printf("%llu\n", bits);
      }
    return 0;
  }
  obligen_input(&a, -6, 6, "a");
  obligen_input(&b, -6, 6, "b");
  obligen_begin();
  r = kernel(a, b);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r >= 0");
}
