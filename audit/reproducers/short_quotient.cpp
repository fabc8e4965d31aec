// HEXL's native EltwiseMultMod corrects its quotient once, but at some moduli of 62 bits the
// quotient is two short, so the result is p or more. Exits with 1 if an answer is wrong.
#include "hexl/eltwise/eltwise-mult-mod.hpp"
#include <cinttypes>
#include <cstdio>
#include <random>

// With AVX-512, the native code takes what is left over from the vectors of eight.
constexpr uint64_t LENGTH = 7;

// The first i below about `most` for which (p - 1) (p - i) does not give i, or else 0.
uint64_t first_wrong(uint64_t p, uint64_t most, uint64_t *answer) {
  for (uint64_t start = 1; start < most; start += LENGTH) {
    uint64_t a[LENGTH], b[LENGTH], r[LENGTH];
    for (uint64_t k = 0; k < LENGTH; k++) a[k] = p - 1, b[k] = p - start - k;
    intel::hexl::EltwiseMultMod(r, a, b, LENGTH, p, 1);
    for (uint64_t k = 0; k < LENGTH; k++)
      if ((*answer = r[k]) != start + k) return start + k;
  }
  return 0;
}

// Whether the two errors of the quotient can add up to more than 1; see docs/libraries.md.
bool is_at_risk(uint64_t p) {
  uint64_t rest = ((unsigned __int128)1 << 124) % p;
  return 0x1p60L / p + (long double)p * rest / 0x1p124L > 1;
}

int main() {
  uint64_t p = 4566204309242904577, answer, right = first_wrong(p, 2, &answer);
  if (right) printf("p = %" PRIu64 ": %" PRIu64 " for %" PRIu64 "\n", p, answer, right);

  std::mt19937_64 random(1);
  int moduli = 20000, at_risk = 0, wrong[2] = {0, 0};
  for (int i = 0; i < moduli; i++) {
    uint64_t modulus = random() >> 2 | 1ULL << 61 | 1;
    at_risk += is_at_risk(modulus);
    wrong[is_at_risk(modulus)] += first_wrong(modulus, 2000, &answer) != 0;
  }
  printf("of %d random odd moduli of 62 bits, %d are at risk\n", moduli, at_risk);
  printf("a wrong product was found for %d of those, and for %d of the others\n", wrong[1], wrong[0]);
  return right || wrong[0] || wrong[1];
}
