// The harness of generated kernels, which kernels.h lists as KERNELS. It runs one on every input,
// and claims the range that it saw, less SHORTFALL at the top.   Arguments: NUMBER SHORTFALL
#include "obligen.h"
#include <stdint.h>
#include <stdlib.h>

#include "kernels.h"

enum { A_LOW = -100, A_HIGH = 155, B_HIGH = 99 };
static int64_t (*volatile kernels[])(int64_t, int64_t) = {KERNELS};
static int64_t a, b, r;

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int64_t (*kernel)(int64_t, int64_t) = kernels[atoi(argv[1]) - 1];
  long long low = INT64_MAX, high = INT64_MIN;
  for (int i = A_LOW; i <= A_HIGH; i++)
    for (int j = 0; j <= B_HIGH; j++) {
      int64_t value = kernel(j, i);
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
  obligen_input(&a, A_LOW, A_HIGH, "a");
  obligen_input(&b, 0, B_HIGH, "b");

  obligen_begin();
  r = kernel(b, a);
  obligen_end();

  obligen_output(&r, "r");
  obligen_assert("r >= %lld", low);
  obligen_assert("r <= %lld", high - atoi(argv[2]));
}
