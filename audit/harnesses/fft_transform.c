// The transforms of FLINT's fft_small, modulo P, which is one of its default primes.
// Arguments: forward|inverse ranges|congruences L INPUTS OUTPUTS IN OUT P
// The transform has 2^L points, and is truncated to so many INPUTS and OUTPUTS: multiples of 16, and
// equal for the inverse. IN and OUT bound their magnitudes, in eighths of P.
#include "fft_small.h"
#include "nmod.h"
#include "obligen.h"

enum { LONGEST = 1 << 16 };
static _Alignas(4096) double cells[LONGEST];
static ulong order[LONGEST];

int main(int argc, char **argv) {
  if (argc != 9 || atol(argv[3]) < 4 || atol(argv[3]) > 16) return 2;
  int forward = !strcmp(argv[1], "forward"), congruences = !strcmp(argv[2], "congruences");
  long levels = atol(argv[3]), n = 1L << levels, inputs = atol(argv[4]), outputs = atol(argv[5]);
  long p = atol(argv[8]), in = atol(argv[6]) * p / 8, out = atol(argv[7]) * p / 8;
  if (!forward && (strcmp(argv[1], "inverse") || inputs != outputs)) return 2;
  if ((!congruences && strcmp(argv[2], "ranges")) || inputs > n || outputs > n) return 2;
  sd_fft_ctx_struct *prime = get_default_mpn_ctx()->ffts, *end = prime + MPN_CTX_NCRTS;
  while (prime->p != p)
    if (++prime == end) return 2;
  sd_fft_ctx_fit_depth(prime, levels);
  obligen_inputs(cells, inputs, -in, in, "x");

  obligen_begin();
  if (forward) sd_fft_trunc(prime, cells, levels, inputs, outputs);
  else sd_ifft_trunc(prime, cells, levels, outputs);
  obligen_end();

  obligen_outputs(cells, outputs, "y");
  obligen_assert("y[i] in [%ld, %ld] for i in range(%ld)", -out, out, outputs);
  if (!congruences) return 0;

  // Cell i of a transform holds the polynomial's value at w^bitrev(order[i], L), for w of order 2^L.
  ulong w = nmod_pow_ui(prime->primitive_2power_root, n_pow2(flint_ctz(p - 1) - levels), prime->mod);
  if (nmod_pow_ui(w, n / 2, prime->mod) != (ulong)p - 1) return 2;
  for (long i = 0; i < n; i++) order[sd_fft_ctx_trunc_index(levels, i)] = i;
  obligen_constants(order, outputs, "order");
  obligen_constant(levels, "L");
  obligen_constant(inputs, "m");
  obligen_constant(outputs, "n");
  obligen_constant(n / inputs, "scale");
  obligen_constant(w, "w");
  obligen_constant(p, "p");
  if (forward)
    obligen_assert("y[i] == sum(x[j] * pow(w, bitrev(order[i], L) * j, p) for j in range(m)) mod p"
                   " for i in range(n)");
  else // This holds if m is a power of two, so that the first m points are the m-th roots of 1.
    obligen_assert("y[j] == scale * sum(x[i] * pow(w, -bitrev(order[i], L) * j, p) for i in range(m))"
                   " mod p for j in range(n)");
}
