// With beta = 0, fgemm leaves no room for C in a block, yet every block but the first adds to C.
// Exits with 1 if the answer is wrong.
#include <cstdio>
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <vector>

int main() {
  const long p = 2273, block = 13, k = block + 1, high = p / 2;
  Givaro::ModularBalanced<float> field(p);
  std::vector<float> a(k, high), b(k, high);
  // The odd product out is summed first, and leaves an odd C.
  a[block] = 1, b[block] = high - 1;
  float c = 0, right;
  FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, 1, 1, k, field.one, a.data(), k,
               b.data(), 1, field.zero, &c, 1);
  field.init(right, (block * high * high + high - 1) % p);
  printf("%.0f for %.0f\n", c, right);
  return c != right;
}
