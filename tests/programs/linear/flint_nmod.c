// FLINT's word-size products: `nmod_mul`, which is inline, and `_nmod_vec_dot` from its shared
// library. Both reduce by a precomputed inverse of the shifted modulus.
// Arguments: MODULUS LENGTH, where a length of 0 stands for `nmod_mul`.
#include "obligen.h"
#include <flint/nmod_vec.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST = 32 };
mp_limb_t a[LONGEST], b[LONGEST], r;

int main(int argc, char **argv) {
  if (argc != 3 || atoi(argv[2]) > LONGEST) return 2;
  nmod_t modulus;
  nmod_init(&modulus, strtoul(argv[1], NULL, 10));
  int length = atoi(argv[2]), limbs = _nmod_vec_dot_bound_limbs(length, modulus);
  char sum[16 * LONGEST] = "0", *end = sum + 1;
  for (int i = 0; i < (length ? length : 1); i++) {
    obligen_input(&a[i], 0, modulus.n - 1, "a%d", i);
    obligen_input(&b[i], 0, modulus.n - 1, "b%d", i);
    end += sprintf(end, " + a%d * b%d", i, i);
  }

  obligen_begin();
  r = length ? _nmod_vec_dot(a, b, length, modulus, limbs) : nmod_mul(a[0], b[0], modulus);
  obligen_end();

  obligen_output(&r, "r");
  obligen_assert("r in [0, %lu]", modulus.n - 1);
  obligen_assert("r == %s mod %lu", sum, modulus.n);
}
