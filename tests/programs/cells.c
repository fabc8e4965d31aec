// Every type of cell, at the ends of its range, through an OpenMP loop. It is both C and C++.
#include "obligen.h"

static float f[2];
static double d[2];
static int8_t i8[2];
static uint8_t u8[2];
static int16_t i16[2];
static uint16_t u16[2];
static int32_t i32[2];
static uint32_t u32[2];
static int64_t i64[2];
static uint64_t u64[2];

#define EACH(mark)                                                                                 \
  mark(f), mark(d), mark(i8), mark(u8), mark(i16), mark(u16), mark(i32), mark(u32), mark(i64),     \
      mark(u64)
#define COPY(cell) cell[1] = cell[0]
#define CLAIM(cell)                                                                                \
  obligen_outputs(cell + 1, 1, #cell "_out"), obligen_assert(#cell "_out[0] == " #cell "_in")

int main(void) {
  obligen_input(&f[0], -(1 << 24), 1 << 24, "f_in");
  obligen_input(&d[0], -(1LL << 53), 1LL << 53, "d_in");
  obligen_input(&i8[0], INT8_MIN, INT8_MAX, "i8_in");
  obligen_input(&u8[0], 0, UINT8_MAX, "u8_in");
  obligen_input(&i16[0], INT16_MIN, INT16_MAX, "i16_in");
  obligen_input(&u16[0], 0, UINT16_MAX, "u16_in");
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

  const int64_t ends[] = {INT64_MIN, INT64_MAX};
  obligen_constants(ends, 2, "ends");
  obligen_constant(UINT64_MAX, "most");
  obligen_assert("u64_in <= most");
  obligen_assert("ends[0] <= i64_in <= ends[1]");
}
