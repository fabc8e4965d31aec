// The transforms of ML-KEM (with -DKEM) and ML-DSA, in PQClean's plain C or (with -DAVX2) its
// assembly. The claims are the definitions in FIPS 203 and 204, but that the inverse also
// multiplies by Montgomery's factor.
// Arguments: forward|inverse ranges|congruences IN OUT, for inputs in [-IN, IN] and outputs in
// [-OUT, OUT]. An IN of 32768 stands for every integer of 16 bits.
#include "obligen.h"
#include "ntt.h"
#ifdef AVX2
#include "consts.h"
#endif

#ifdef KEM
typedef int16_t Cell;
// Seven levels transform the even and the odd coefficients apart.
enum { MODULUS = 3329, ROOT = 17, LEVELS = 7, LARGEST_CELL = INT16_MAX };
#else
typedef int32_t Cell;
enum { MODULUS = 8380417, ROOT = 1753, LEVELS = 8, LARGEST_CELL = INT32_MAX };
#endif

#if defined(KEM) && defined(AVX2)
#define FORWARD(x) PQCLEAN_MLKEM768_AVX2_ntt_avx((__m256i *)x, PQCLEAN_MLKEM768_AVX2_qdata.vec)
#define INVERSE(x) PQCLEAN_MLKEM768_AVX2_invntt_avx((__m256i *)x, PQCLEAN_MLKEM768_AVX2_qdata.vec)
#define REORDER(x) PQCLEAN_MLKEM768_AVX2_nttunpack_avx((__m256i *)x, PQCLEAN_MLKEM768_AVX2_qdata.vec)
#elif defined(AVX2)
#define FORWARD(x) PQCLEAN_MLDSA65_AVX2_ntt_avx((__m256i *)x, PQCLEAN_MLDSA65_AVX2_qdata.vec)
#define INVERSE(x) PQCLEAN_MLDSA65_AVX2_invntt_avx((__m256i *)x, PQCLEAN_MLDSA65_AVX2_qdata.vec)
#define REORDER(x) PQCLEAN_MLDSA65_AVX2_nttunpack_avx((__m256i *)x)
#elif defined(KEM)
#define FORWARD PQCLEAN_MLKEM768_CLEAN_ntt
#define INVERSE PQCLEAN_MLKEM768_CLEAN_invntt
#else
#define FORWARD PQCLEAN_MLDSA65_CLEAN_ntt
#define INVERSE PQCLEAN_MLDSA65_CLEAN_invntt_tomont
#endif

enum { LENGTH = 256 };
static _Alignas(32) Cell cells[LENGTH], order[LENGTH];

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  int forward = !strcmp(argv[1], "forward"), congruences = !strcmp(argv[2], "congruences");
  if ((!forward && strcmp(argv[1], "inverse")) || (!congruences && strcmp(argv[2], "ranges"))) return 2;
  long in = atol(argv[3]), high = in < LARGEST_CELL ? in : LARGEST_CELL;
  // Cell i of a transform holds the standard's entry order[i]. The assembly has its own order.
  for (int i = 0; i < LENGTH; i++) order[i] = i;
#ifdef AVX2
  REORDER(order);
#endif
  for (int i = 0; i < LENGTH; i++) obligen_input(&cells[i], -in, high, "x[%d]", forward ? i : order[i]);

  obligen_begin();
  if (forward) FORWARD(cells);
  else INVERSE(cells);
  obligen_end();

  for (int i = 0; i < LENGTH; i++) obligen_output(&cells[i], "y[%d]", forward ? order[i] : i);
  obligen_constant(MODULUS, "q");
  obligen_constant(ROOT, "z");
  obligen_constant(LEVELS, "L");
  obligen_constant(LENGTH >> LEVELS, "d");
  obligen_constant(1L << (8 * sizeof(Cell) - LEVELS), "f"); // Montgomery's factor over 2^L
  obligen_constant(atol(argv[4]), "bound");
  obligen_assert("y[i] in [-bound, bound] for i in range(256)");
  if (!congruences) return 0;
  if (forward)
    obligen_assert("y[d*i + k] == sum(x[d*j + k] * pow(z, (2*bitrev(i, L) + 1) * j, q)"
                   " for j in range(2^L)) mod q for i in range(2^L) for k in range(d)");
  else
    obligen_assert("y[d*j + k] == f * sum(x[d*i + k] * pow(z, -(2*bitrev(i, L) + 1) * j, q)"
                   " for i in range(2^L)) mod q for j in range(2^L) for k in range(d)");
}
