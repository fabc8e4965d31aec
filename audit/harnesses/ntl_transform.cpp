// NTL's transforms of N points, modulo its first FFT prime.
// Arguments: forward|inverse ranges|congruences N
#include "obligen.h"
#include <NTL/FFT.h>
#include <vector>

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  bool forward = !strcmp(argv[1], "forward"), congruences = !strcmp(argv[2], "congruences");
  if ((!forward && strcmp(argv[1], "inverse")) || (!congruences && strcmp(argv[2], "ranges"))) return 2;
  long n = atol(argv[3]), levels = NTL::NextPowerOfTwo(n);
  if (n < 2 || n != 1L << levels) return 2;
  NTL::SetSeed(NTL::ZZ(1)); // NTL picks its root of unity at random.
  NTL::UseFFTPrime(0);
  const NTL::FFTPrimeInfo &prime = *NTL::FFTTables[0];
  long p = prime.q, w = prime.RootTable[0][levels];
  if (NTL::PowerMod(w, n / 2, p) != p - 1) return 2;
  std::vector<long> x(n), y(n);
  auto transform = [&] {
    if (forward) NTL::FFTFwd(y.data(), x.data(), levels, prime);
    else NTL::FFTRev1(y.data(), x.data(), levels, prime);
  };
  transform(); // The first call fills NTL's tables, which need not be recorded.
  obligen_inputs(x.data(), n, 0, p - 1, "x");

  obligen_begin();
  transform();
  obligen_end();

  obligen_outputs(y.data(), n, "y");
  obligen_constant(levels, "L");
  obligen_constant(w, "w");
  obligen_constant(p, "p");
  obligen_assert("y[i] in [0, p - 1] for i in range(2^L)");
  if (!congruences) return 0;
  if (forward)
    obligen_assert("y[bitrev(i, L)] == sum(x[j] * pow(w, i*j, p) for j in range(2^L)) mod p"
                   " for i in range(2^L)");
  else
    obligen_assert("2^L * y[i] == sum(x[bitrev(j, L)] * pow(w, -i*j, p) for j in range(2^L)) mod p"
                   " for i in range(2^L)");
}
