// Every type of cell, at the ends of its range, through an OpenMP loop. It is both C and C++.
#include "obligen.h"

static float f[2];
static double d[2];
static int32_t i32[2];
static uint32_t u32[2];
static int64_t i64[2];
static uint64_t u64[2];

#define EACH(mark) mark(f); mark(d); mark(i32); mark(u32); mark(i64); mark(u64)
#define COPY(cell) cell[1] = cell[0]
#define CLAIM(cell) obligen_output(&cell[1], #cell "_out"), obligen_assert(#cell "_out == " #cell "_in")

int main(void) {
  obligen_input(&f[0], -(1 << 24), 1 << 24, "f_in");
  obligen_input(&d[0], -(1LL << 53), 1LL << 53, "d_in");
  obligen_input(&i32[0], INT32_MIN, INT32_MAX, "i32_in");
  obligen_input(&u32[0], 0, UINT32_MAX, "u32_in");
  obligen_input(&i64[0], INT64_MIN, INT64_MAX, "i64_in");
  obligen_input(&u64[0], 0, UINT64_MAX, "u64_in");
  obligen_begin();
#ifdef _OPENMP
#pragma omp parallel for
#endif
  for (int i = 0; i < 2; i++) {
    EACH(COPY);
  }
  obligen_end();
  EACH(CLAIM);
}
