// With beta = 0, fgemm leaves no room for C in a block, yet every block but the first adds to C.
// Exits with 1 if an answer is wrong.
#include <cstdio>
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <vector>

template <class Real> bool wrong(long p, long block) {
  long k = block + 1, high = p / 2;
  Givaro::ModularBalanced<Real> field(p);
  std::vector<Real> a(k, high), b(k, high);
  // The last product is a block of its own, which is summed first and leaves a large, odd C.
  a[block] = 1, b[block] = high - 1;
  Real c = 0, right;
  FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, 1, 1, k, field.one, a.data(), k,
               b.data(), 1, field.zero, &c, 1);
  field.init(right, (block * high * high + high - 1) % p);
  printf("p = %ld: %.0f for %.0f\n", p, c, right);
  return c != right;
}

int main() { return wrong<float>(2273, 13) | wrong<double>(37225301, 26); }
