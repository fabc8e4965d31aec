// FLINT's products of words, modulo P.   Arguments: ROUTINE N P
//   precomp  n_mulmod_precomp, whose quotient is in floating point; N is 1
//   mul      nmod_mul; N is 1
//   dot      _nmod_vec_dot, on N terms
#include "obligen.h"
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

enum { LONGEST = 64 };
static ulong a[LONGEST], b[LONGEST], r;

int main(int argc, char **argv) {
  if (argc != 4 || atoi(argv[2]) > LONGEST) return 2;
  const char *routine = argv[1];
  ulong n = atoi(argv[2]), p = strtoul(argv[3], NULL, 10);
  nmod_t modulus;
  nmod_init(&modulus, p);
  obligen_inputs(a, n, 0, p - 1, "a");
  obligen_inputs(b, n, 0, p - 1, "b");

  obligen_begin();
  if (!strcmp(routine, "precomp")) r = n_mulmod_precomp(*a, *b, p, n_precompute_inverse(p));
  else if (!strcmp(routine, "mul")) r = nmod_mul(*a, *b, modulus);
  else if (!strcmp(routine, "dot")) r = _nmod_vec_dot(a, b, n, modulus, _nmod_vec_dot_bound_limbs(n, modulus));
  else return 2;
  obligen_end();

  obligen_output(&r, "r");
  obligen_constant(n, "n");
  obligen_constant(p, "p");
  obligen_assert("r in [0, p - 1]");
  obligen_assert("r == sum(a[i] * b[i] for i in range(n)) mod p");
}
