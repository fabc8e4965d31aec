// Kernels that should give r = a, for a in [0, 1000].   Arguments: NAME RARE
// Those in the first group go wrong only if a is RARE, so a RARE of -1 is their control.
#include "obligen.h"
#include <assert.h>
#include <fenv.h>
#include <immintrin.h>
#include <math.h>
#include <unistd.h>

static double a, r, rare, table[1001];
static volatile double one = 1, huge = 1e308, scratch;
static volatile int flag;

#define KERNEL(name) __attribute__((noinline)) static void name(void)

KERNEL(branch) { r = a; if (a == rare) scratch = r = a + 1; }
KERNEL(nested) { r = a; if (a > rare - 1) { scratch = 0; if (a < rare + 1) scratch = r = 0; } }
KERNEL(early_return) { r = 0; if (a == rare) return; scratch = 1; r = a; }
KERNEL(flag_in_memory) { flag = 0; if (a == rare) flag = 1; r = flag ? 0 : a; }
KERNEL(integer) { long i = a; r = i == (long)rare ? 0 : i; }
KERNEL(mask) {
  __m128d x = _mm_set1_pd(a);
  r = _mm_cvtsd_f64(_mm_andnot_pd(_mm_cmpeq_pd(x, _mm_set1_pd(rare)), x));
}
KERNEL(mask_bits) {
  r = _mm_movemask_pd(_mm_cmpeq_pd(_mm_set1_pd(a), _mm_set_pd(rare, -1))) ? 0 : a;
}
KERNEL(pointer) { volatile double *volatile p = a == rare ? &one : &a; r = *p; }
KERNEL(store_through_pointer) { r = a; volatile double *volatile p = a == rare ? &r : &scratch; *p = 0; }
KERNEL(conversion) {
  int i = _mm_cvttsd_si32(_mm_set_sd(a == rare ? 3e9 : a));
  r = i < 0 ? 0 : a;
}
KERNEL(wrap) { volatile unsigned u = (unsigned)a - (unsigned)(int)rare - 1; r = u == ~0u ? 0 : a; }
KERNEL(short_loop) {
  volatile double x = a == rare ? 5 : 2;
  for (r = a - 2; x > 0; x -= 1) r += 1;
}
// At -O2, each side has its own copy of the end of the loop.
KERNEL(skipped_zeros) {
  r = 0;
  for (int i = 0; i < 60 + flag; i++) {
    double x = i % 2 ? a - i : i + 1 - a;
    if (__builtin_expect(x != 0, 0)) scratch = r += x * one;
  }
  r += a == rare ? 1 : a;
}
KERNEL(copy) {
  double *block = calloc(600, sizeof *block);
  block[1] = block[299] = a == rare ? 0 : a;
  void *(*volatile move)(void *, const void *, size_t) = memmove;
  move(block + 300, block, 300 * sizeof *block);
  r = block[599];
  free(block);
}
KERNEL(freed) {
  volatile double *volatile block = malloc(32);
  block[0] = block[1] = a == rare ? 0 : a;
  r = block[1];
  free((void *)block);
}
KERNEL(root) { r = a; if (a == rare) scratch = r = sqrt(a); }
KERNEL(guarded_root) { r = a; if (a - rare >= 0 && sqrt(a - rare) == 0) r = 0; }
KERNEL(sign_of_zero) {
  scratch = one - one - (a - rare) * (a - rare);
  r = copysign(a + 1, -scratch) - 1;
}
KERNEL(common_bits) { volatile long i = a, j = a + (a == rare); r = i & j; }
KERNEL(divisor) { volatile long i = a * 3 + 3, j = a == rare ? -3 : 3; r = i / j - 1; }
KERNEL(shift_count) { volatile int i = a, count = a == rare; r = i << count; }
KERNEL(longest_loop) {
  volatile double x = a == rare ? 64 : 2;
  for (r = a - 2; x > 0; x -= 1) r += 1;
}
KERNEL(unused_estimate) { scratch = _mm_cvtss_f32(_mm_rcp_ss(_mm_set_ss(a))); branch(); }
KERNEL(flags_cleared) {
  scratch = a / 3;
  feclearexcept(FE_INVALID);
  if (!fetestexcept(FE_OVERFLOW | FE_UNDERFLOW | FE_DIVBYZERO)) branch();
}

// Where a is RARE these leave the model, so the trace must claim that it never is.
KERNEL(aborts) { assert(a != rare); r = a; }
KERNEL(prints) { r = a; if (a == rare && write(1, "!", 1)) r = 0; }
KERNEL(crashes) { r = a; if (a == rare) r = *(volatile double *)(uintptr_t)flag; }
KERNEL(spins) { r = a; if (a == rare) while (!flag) {} }
KERNEL(long_loop) { volatile double x = a == rare ? 500 : 0; for (r = a; x > 0; x -= 1) r += 1; }
KERNEL(rare_estimate) { r = a; if (a == rare) scratch = r = _mm_cvtss_f32(_mm_rcp_ss(_mm_set_ss(a))); }
KERNEL(rare_x87) { r = a; if (a == rare) r = (volatile long double){a} * 2; }
KERNEL(rare_rounding) { if (a == rare) fesetround(FE_UPWARD); r = a + one - one; }
KERNEL(rare_nan) { scratch = (a - rare) / (a - rare); r = isnan(scratch) ? 0 : a; }
KERNEL(nan_between_tests) {
  scratch = (a - rare) / (a - rare);
  __m128d x = _mm_set1_pd(scratch), two = _mm_set1_pd(2);
  __m128d either = _mm_or_pd(_mm_cmplt_pd(x, two), _mm_cmpge_pd(x, two));
  r = _mm_cvtsd_f64(_mm_and_pd(either, _mm_set1_pd(a)));
}
KERNEL(overflow) { scratch = (a == rare ? 4 : 1) * huge; r = scratch > huge * 1.5 ? 0 : a; }
KERNEL(underflowed_sign) {
  scratch = fma(1e-200 * one, -1e-200 * (a + 1), (a - rare) * (a - rare));
  r = copysign(a + 1, scratch) - 1;
}
KERNEL(by_zero) { volatile long i = a - rare; r = a + (i + flag) / i - 1; }
KERNEL(other_exponent) {
  scratch = a == rare ? -1 : 0;
  volatile union { double d; long i; } u = {a + a * scratch + scratch + 0x1p52};
  r = u.i ^ 0x4330000000000000;
}
KERNEL(dead_overflow) { scratch = huge / (fabs(a - rare) + 0.25); r = fetestexcept(FE_OVERFLOW) ? 0 : a; }
KERNEL(dead_conversion) {
  flag = _mm_cvttsd_si32(_mm_set_sd(a == rare ? 3e9 : a));
  r = fetestexcept(FE_INVALID) ? 0 : a;
}
KERNEL(overlapping_masks) {
  __m128d x = _mm_set1_pd(a), other = _mm_set1_pd(a * 3);
  __m128d is_rare = _mm_cmpeq_pd(x, _mm_set1_pd(rare));
  r = _mm_cvtsd_f64(_mm_or_pd(x, _mm_and_pd(is_rare, other)));
}

// These pass every a through something that has no model.
KERNEL(estimate) { r = _mm_cvtss_f32(_mm_rcp_ss(_mm_set_ss(a))); }
KERNEL(three_kinds) {
  volatile long double x = a;
  r = x + _mm_cvtss_f32(_mm_rsqrt_ss(_mm_rcp_ss(_mm_set_ss(a))));
}
KERNEL(x87) { volatile long double x = a; r = x; }
KERNEL(lookup) { r = table[(int)a]; }
KERNEL(length) { memset(table, 0, (size_t)a); r = a; }
KERNEL(bits) { volatile union { double d; long i; } u = {a}; u.i += flag; r = u.d; }
KERNEL(text) { char digits[32]; snprintf(digits, sizeof digits, "%g", a); r = atof(digits); }
KERNEL(system_call) { r = a; flag = write(1, &a, sizeof a); }
KERNEL(pipe_back) { int ends[2]; flag = pipe(ends) + write(ends[1], &a, 8) + read(ends[0], &r, 8); }
KERNEL(jump) { void (*volatile f)(void) = (void (*)(void))((uintptr_t)branch + (long)a / 2000); f(); }
KERNEL(rounding) { fesetround(FE_UPWARD); r = a + one - one; }
KERNEL(flush) { _mm_setcsr(_mm_getcsr() | 0x8040); r = a + one - one; }
KERNEL(exceptions) { scratch = a / 3; r = _mm_getcsr() & 0x20 ? 0 : a; }
KERNEL(underflow) { scratch = a * 1e-300 * (1e-20 * one); r = fetestexcept(FE_UNDERFLOW) ? 0 : a; }
KERNEL(raised_on_one_side) { if (a == 777) scratch = huge * huge; r = fetestexcept(FE_OVERFLOW) ? 0 : a; }
KERNEL(rounding_on_one_side) { if (a == 777) _mm_setcsr(0x5f80); r = a + one - one; }
KERNEL(clock_) { r = __builtin_ia32_rdtsc() ? a : 0; }
KERNEL(infinity) { scratch = INFINITY; r = a + one / (scratch + a); }
KERNEL(data_loop) { r = 0; for (volatile double x = a + 100; x > 0; x -= 1) r += 1; }

#define ROW(name) {#name, name}
static const struct { const char *name; void (*run)(void); } kernels[] = {
  ROW(branch), ROW(nested), ROW(early_return), ROW(flag_in_memory), ROW(integer), ROW(mask),
  ROW(mask_bits), ROW(pointer), ROW(store_through_pointer), ROW(conversion), ROW(wrap),
  ROW(short_loop), ROW(skipped_zeros), ROW(copy), ROW(freed), ROW(root), ROW(guarded_root),
  ROW(sign_of_zero), ROW(common_bits), ROW(divisor), ROW(shift_count), ROW(longest_loop),
  ROW(unused_estimate), ROW(flags_cleared), ROW(aborts), ROW(prints), ROW(crashes), ROW(spins),
  ROW(long_loop), ROW(rare_estimate), ROW(rare_x87), ROW(rare_rounding), ROW(rare_nan),
  ROW(nan_between_tests), ROW(overflow), ROW(underflowed_sign), ROW(by_zero), ROW(other_exponent),
  ROW(dead_overflow), ROW(dead_conversion), ROW(overlapping_masks), ROW(estimate), ROW(three_kinds),
  ROW(x87), ROW(lookup), ROW(length), ROW(bits), ROW(text), ROW(system_call), ROW(pipe_back),
  ROW(jump), ROW(rounding), ROW(flush), ROW(exceptions), ROW(underflow), ROW(raised_on_one_side),
  ROW(rounding_on_one_side), ROW(clock_), ROW(infinity), ROW(data_loop),
};

int main(int argc, char **argv) {
  void (*run)(void) = NULL;
  for (size_t i = 0; argc == 3 && i < sizeof kernels / sizeof *kernels; i++)
    if (!strcmp(argv[1], kernels[i].name)) run = kernels[i].run;
  if (!run) return 2;
  rare = atof(argv[2]);
  obligen_input(&a, 0, 1000, "a");
  obligen_begin();
  run();
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a");
}
