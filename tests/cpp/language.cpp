// The parts of the header that the other programs leave out.

#include "obligen.hpp"

using namespace obligen;

int main() {
  fp p = input("p", 2, 1000), a = input("a[0]", 0, p - 1);
  f32 b = input<f32>("b", -exact(p) / 2, 9);
  integer w = input<integer>("w", 0, ~0ull);
  fp q = trunc(rounded_div(rounded_to<fp>(w), p));
  integer r = mod(w - integer(q) * integer(p), power(2, 64));
  fp s = sum_in_any_order({{a, fabs(b)}, {-3}}) / 4;
  f32 c = select(a >= 0.5, b, 0);
  c *= 2;
  assert_that(8 * abs(exact(s) - a) < exact(p) * (exact(p) + 1));
  assert_that(c != 99);
  assert_congruent(fp(-5), {{2}, {-1, fp(0)}}, 7);
  assert_congruent(mod(a, p), exact(a) + exact(p) * r, p);
}
