// Without FMA, fgemm's remainder rounds: floor(x / p) p passes 2^24 or 2^53 although x does not.
// Exits with 1 if an answer is wrong.
#include <cstdio>
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <vector>

template <class Real> bool wrong(long p, long k) {
  long high = p / 2;
  Givaro::ModularBalanced<Real> field(p);
  std::vector<Real> a(k, high), b(k, -high);
  Real c = -high, right;
  FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, 1, 1, k, field.one, a.data(), k,
               b.data(), 1, field.one, &c, 1);
  field.init(right, (-k * high * high - high) % p);
  printf("p = %ld: %.0f for %.0f\n", p, c, right);
  return c != right;
}

int main() { return wrong<float>(1427, 33) | wrong<double>(7273633, 681); }
