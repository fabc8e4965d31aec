// A dot product in float, on balanced residues, reduced after every `block` terms.
// Usage: delayed_dot BLOCK P

#include "obligen.hpp"
#include <vector>

typedef obligen::fp fp; // float, in the real library

fp dot(const std::vector<fp> &a, const std::vector<fp> &b, size_t block, long p) {
  fp sum = 0;
  for (size_t i = 0; i < a.size(); i++) {
    sum += a[i] * b[i];
    if ((i + 1) % block == 0 || i + 1 == a.size()) sum = obligen::bmod(sum, p);
  }
  return sum;
}

int main(int argc, char **argv) {
  if (argc != 3) return std::fputs("usage: delayed_dot BLOCK P\n", stderr), 2;
  long block = std::atol(argv[1]), p = std::atol(argv[2]);

  // Two blocks: the second starts from what the first left in the accumulator.
  obligen::format("f32");
  std::vector<fp> a, b;
  for (long i = 0; i < 2 * block; i++) {
    a.push_back(obligen::input("a", i, -((p - 1) / 2), p / 2));
    b.push_back(obligen::input("b", i, -((p - 1) / 2), p / 2));
  }
  dot(a, b, block, p);
}
