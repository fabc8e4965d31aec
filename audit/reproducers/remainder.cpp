// Without FMA, fgemm's remainder rounds: floor(x / p) p passes 2^24 although x does not.
// Exits with 1 if the answer is wrong.
#include <cstdio>
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <vector>

int main() {
  const long p = 1427, k = 33, high = p / 2;
  Givaro::ModularBalanced<float> field(p);
  std::vector<float> a(k, high), b(k, -high);
  float c = -high, right;
  FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, 1, 1, k, field.one, a.data(), k,
               b.data(), 1, field.one, &c, 1);
  field.init(right, (-k * high * high - high) % p);
  printf("%.0f for %.0f\n", c, right);
  return c != right;
}
