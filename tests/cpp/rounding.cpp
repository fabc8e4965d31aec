// Steps that round, in a modular product.

#include "obligen.hpp"

using obligen::fp;

int main() {
  const long long n = 0x3f00000000001;
  fp a = obligen::input("a", -2 * n, 2 * n), b = obligen::input("b", -n, n);
  fp h = rounded_mul(a, b);
  fp q = rint(rounded_mul(h, 1.0 / n));
  fp l = fma(a, b, -h);
  fp r = fma(q, -fp(n), h);
  r += l;
  assert_in(r, 1 - n, n - 1);
  r = sub_if_at_least(add_if_negative(r, n), n);
  assert_in(r, 0, n - 1);
  assert_congruent(r, {{a, b}}, n);

  fp small = mod(r, 103);
  small *= 2.0f;
  small -= bmod(b, 7);
  assert_in(floor(rounded_fma(small, 0.25, rounded_sub(rounded_add(small, 0), -3))), -1, 261);
}
