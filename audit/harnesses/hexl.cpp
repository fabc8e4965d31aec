// Intel HEXL's products of vectors of N words, modulo P, for words below FACTOR P.
// Arguments: ROUTINE FACTOR N P
//   mult  EltwiseMultMod, which picks its kernel
//   ifma  the kernel for AVX-512 IFMA, which EltwiseMultMod never picks; FACTOR is 1
#include "eltwise/eltwise-mult-mod-avx512.hpp"
#include "hexl/eltwise/eltwise-mult-mod.hpp"
#include "obligen.h"
#include <string>
#include <vector>

int main(int argc, char **argv) {
  using namespace intel::hexl;
  if (argc != 5) return 2;
  std::string routine = argv[1];
  uint64_t factor = atol(argv[2]), n = atol(argv[3]), p = atol(argv[4]);
  std::vector<uint64_t> a(n), b(n), r(n);
  obligen_inputs(a.data(), n, 0, factor * p - 1, "a");
  obligen_inputs(b.data(), n, 0, factor * p - 1, "b");

  obligen_begin();
  if (routine == "mult") EltwiseMultMod(r.data(), a.data(), b.data(), n, p, factor);
#ifdef HEXL_HAS_AVX512IFMA
  else if (routine == "ifma") EltwiseMultModAVX512IFMAInt<1>(r.data(), a.data(), b.data(), n, p);
#endif
  else return 2;
  obligen_end();

  obligen_outputs(r.data(), n, "r");
  obligen_constant(n, "n");
  obligen_constant(p, "p");
  obligen_assert("r[i] in [0, p - 1] for i in range(n)");
  obligen_assert("r[i] == a[i] * b[i] mod p for i in range(n)");
}
