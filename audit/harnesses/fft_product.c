// The product of polynomials in FLINT's fft_small, and its stages other than the transforms.
// Arguments: ROUTINE N P
//   to-doubles  a block of words below N becomes doubles, modulo the default prime P
//   pointwise   two blocks of doubles are multiplied, with the scale for a transform of 2^N points
//   to-words    a block of doubles of magnitude up to N P becomes words below P
//   product     the public product of two polynomials of N words, modulo any P
#include "fft_small/nmod_poly_mul.c" // for _mod, which is static
#include "obligen.h"

static _Alignas(4096) double x[BLK_SZ], y[BLK_SZ];
static ulong a[BLK_SZ], b[BLK_SZ], r[2 * BLK_SZ];

static sd_fft_ctx_struct *default_prime(ulong p) {
  for (int i = 0; i < MPN_CTX_NCRTS; i++)
    if (get_default_mpn_ctx()->ffts[i].mod.n == p) return get_default_mpn_ctx()->ffts + i;
  exit(2);
}

static void to_doubles(nmod_t words, sd_fft_ctx_struct *prime) {
  obligen_inputs(a, BLK_SZ, 0, words.n - 1, "a");
  obligen_begin();
  _mod(x, BLK_SZ, a, BLK_SZ, prime, words);
  obligen_end();
  obligen_outputs(x, BLK_SZ, "r");
  obligen_assert("abs(r[i]) <= p for i in range(256)");
  obligen_assert("r[i] == a[i] mod p for i in range(256)");
}

static void pointwise(ulong levels, sd_fft_ctx_struct *prime) {
  ulong scale = nmod_inv(n_pow2(levels), prime->mod);
  long high = 4 * prime->mod.n;
  obligen_inputs(x, BLK_SZ, -high, high, "x");
  obligen_inputs(y, BLK_SZ, -high, high, "y");
  obligen_begin();
  sd_fft_ctx_point_mul(prime, x, y, scale, LG_BLK_SZ);
  obligen_end();
  obligen_outputs(x, BLK_SZ, "r");
  obligen_assert("abs(r[i]) <= 2*p for i in range(256)");
  obligen_assert("2^n * r[i] == x[i] * y[i] mod p for i in range(256)");
}

static void to_words(long multiple, sd_fft_ctx_struct *prime) {
  long high = multiple * prime->mod.n;
  obligen_inputs(x, BLK_SZ, -high, high, "x");
  obligen_begin();
  _convert_block(r, prime, x, BLK_SZ, 1, 0);
  obligen_end();
  obligen_outputs(r, BLK_SZ, "r");
  obligen_assert("r[i] in [0, p - 1] for i in range(256)");
  obligen_assert("r[i] == x[i] mod p for i in range(256)");
}

static void product(ulong n, nmod_t modulus) {
  // The first call fills FLINT's tables, which need not be recorded.
  _nmod_poly_mul_mid_default_mpn_ctx(r, 0, 2 * n - 1, a, n, b, n, modulus);
  obligen_inputs(a, n, 0, modulus.n - 1, "a");
  obligen_inputs(b, n, 0, modulus.n - 1, "b");
  obligen_begin();
  _nmod_poly_mul_mid_default_mpn_ctx(r, 0, 2 * n - 1, a, n, b, n, modulus);
  obligen_end();
  obligen_outputs(r, 2 * n - 1, "r");
  obligen_assert("r[k] in [0, p - 1] for k in range(2*n - 1)");
  obligen_assert("r[k] == sum(a[i] * b[k - i] for i in range(k + 1)) mod p for k in range(n)");
  obligen_assert("r[k] == sum(a[i] * b[k - i] for i in range(k - n + 1, n)) mod p"
                 " for k in range(n, 2*n - 1)");
}

static nmod_t modulo(ulong p) {
  nmod_t modulus;
  nmod_init(&modulus, p);
  return modulus;
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  ulong n = strtoul(argv[2], NULL, 10), p = strtoul(argv[3], NULL, 10);
  obligen_constant(n, "n");
  obligen_constant(p, "p");
  if (!strcmp(argv[1], "to-doubles")) to_doubles(modulo(n), default_prime(p));
  else if (!strcmp(argv[1], "pointwise")) pointwise(n, default_prime(p));
  else if (!strcmp(argv[1], "to-words")) to_words(n, default_prime(p));
  else if (!strcmp(argv[1], "product") && n <= BLK_SZ) product(n, modulo(p));
  else return 2;
}
