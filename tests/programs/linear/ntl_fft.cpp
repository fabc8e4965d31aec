// NTL's forward transform modulo its first FFT prime, of 60 bits. Its butterflies multiply by
// precomputed ratios and reduce lazily. Every output is claimed to be reduced, and the first
// CLAIMS of them to be the polynomial's value at a root of unity.
// Arguments: LOG2_POINTS CLAIMS
#include "obligen.h"
#include <NTL/FFT.h>
#include <cstdlib>
#include <string>
#include <vector>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  long levels = atol(argv[1]), points = 1L << levels, claims = atol(argv[2]);
  NTL::SetSeed(NTL::ZZ(1));  // NTL picks its root of unity at random.
  NTL::UseFFTPrime(0);
  const NTL::FFTPrimeInfo &prime = *NTL::FFTTables[0];
  std::vector<long> x(points), y(points), roots(points);
  // The transform of the polynomial X lists the roots, and fills NTL's tables.
  x[1] = 1;
  NTL::FFTFwd(roots.data(), x.data(), levels, prime);
  for (long i = 0; i < points; i++) obligen_input(&x[i], 0, prime.q - 1, "x%ld", i);

  obligen_begin();
  NTL::FFTFwd(y.data(), x.data(), levels, prime);
  obligen_end();

  for (long i = 0; i < points; i++) {
    obligen_output(&y[i], "y%ld", i);
    obligen_assert("y%ld in [0, %ld]", i, prime.q - 1);
  }
  for (long i = 0; i < claims; i++) {
    std::string sum = "0";
    for (long j = 0, power = 1; j < points; j++, power = NTL::MulMod(power, roots[i], prime.q))
      sum += " + " + std::to_string(power) + " * x" + std::to_string(j);
    obligen_assert("y%ld == %s mod %ld", i, sum.c_str(), prime.q);
  }
}
