// Two vectors are swapped on a test of the data, and both are freed. At a = 1 and b = 10, r is 10.
#include "obligen.h"
#include <vector>

double a, b, r;

__attribute__((noinline)) double larger() {
  std::vector<double> u(4, a), v(4, b);
  if (v[1] > u[1]) u.swap(v);
  v = std::vector<double>();
  return u[1];
}

int main() {
  obligen_input(&a, 1, 1000, "a");
  obligen_input(&b, 1, 10, "b");
  obligen_begin();
  r = larger();
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r <= a");
}
