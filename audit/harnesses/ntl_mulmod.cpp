// NTL's MulMod modulo P. Its inverse is a double only with -DNTL_LEGACY_SP_MULMOD: on x86-64 the
// default is an integer.   Argument: P
#include "obligen.h"
#include <NTL/sp_arith.h>
#include <type_traits>

static_assert(std::is_same<NTL::mulmod_t, double>::value, "build with -DNTL_LEGACY_SP_MULMOD");

long a, b, r;

int main(int argc, char **argv) {
  long p = argc == 2 ? atol(argv[1]) : 0;
  if (p < 2 || p >= NTL_SP_BOUND) return 2;
  NTL::mulmod_t inverse = NTL::PrepMulMod(p);
  obligen_input(&a, 0, p - 1, "a");
  obligen_input(&b, 0, p - 1, "b");

  obligen_begin();
  r = NTL::MulMod(a, b, p, inverse);
  obligen_end();

  obligen_output(&r, "r");
  obligen_assert("r in [0, %ld]", p - 1);
  obligen_assert("r == a * b mod %ld", p);
}
