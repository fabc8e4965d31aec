/* The marks of a harness for obligen, in C11 or C++.
 *
 *     obligen_input(&a[i], 0, p - 1, "a%d", i);   this cell holds any integer in the range
 *     obligen_begin();
 *     kernel(a, c);                               any code, in any library
 *     obligen_end();
 *     obligen_output(&c[i], "c%d", i);            what this cell held at obligen_end
 *     obligen_assert("c%d in [0, %ld]", i, p - 1);
 *
 * Compile as usual, then run `obligen prove -- ./harness`. A cell is a float, a double, or an
 * integer of 32 or 64 bits. Leave it alone between obligen_input and obligen_begin, and between
 * obligen_end and obligen_output.
 *
 * Outside obligen the harness simply runs, with each input at the top of its range.
 * OBLIGEN_INPUTS="a0=3 a1=-4", or OBLIGEN_INPUTS=@FILE, chooses inputs and prints the outputs.
 */
#ifndef OBLIGEN_H
#define OBLIGEN_H

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define obligen_input(cell, low, high, ...)                                                        \
  obligen_input_(__FILE__, __LINE__, (cell), OBLIGEN_TYPE_(cell), (low), (high), __VA_ARGS__)
#define obligen_output(cell, ...)                                                                  \
  obligen_output_(__FILE__, __LINE__, (cell), OBLIGEN_TYPE_(cell), __VA_ARGS__)
#define obligen_assert(...) obligen_assert_(__FILE__, __LINE__, __VA_ARGS__)

/* The rest is private, but for obligen_begin and obligen_end at the foot. */

#define OBLIGEN_LONG_(sign) (sizeof(long) == 8 ? sign "64" : sign "32")
#ifdef __cplusplus
extern "C++" {
inline const char *obligen_type_(const volatile float *) { return "f32"; }
inline const char *obligen_type_(const volatile double *) { return "f64"; }
inline const char *obligen_type_(const volatile int *) { return "i32"; }
inline const char *obligen_type_(const volatile unsigned *) { return "u32"; }
inline const char *obligen_type_(const volatile long *) { return OBLIGEN_LONG_("i"); }
inline const char *obligen_type_(const volatile unsigned long *) { return OBLIGEN_LONG_("u"); }
inline const char *obligen_type_(const volatile long long *) { return "i64"; }
inline const char *obligen_type_(const volatile unsigned long long *) { return "u64"; }
}
#define OBLIGEN_TYPE_(cell) obligen_type_(true ? nullptr : (cell))
#else
#define OBLIGEN_TYPE_(cell)                                                                        \
  _Generic(*(cell), float: "f32", double: "f64", int: "i32", unsigned: "u32",                      \
           long: OBLIGEN_LONG_("i"), unsigned long: OBLIGEN_LONG_("u"), long long: "i64",          \
           unsigned long long: "u64")
#endif

/* The recorder knows these two instructions, which do nothing, by their displacements. */
#if defined(__linux__) && defined(__x86_64__)
#define OBLIGEN_NOP_(low) __asm__ volatile(".byte 15, 31, 128, " low ", 76, 66, 79" ::: "memory")
#else
#define OBLIGEN_NOP_(low) __asm__ volatile("" ::: "memory")
#endif
#define OBLIGEN_AT_END_() OBLIGEN_NOP_("0")
#define OBLIGEN_AT_OTHER_MARK_() OBLIGEN_NOP_("1")

#define OBLIGEN_PRINTF_(at, from) __attribute__((format(printf, at, from)))

static inline void obligen_fail_(const char *problem, const char *subject) {
  fprintf(stderr, "obligen.h: %s %s\n", problem, subject);
  exit(2);
}

static inline char *obligen_allocate_(size_t size) {
  char *memory = (char *)calloc(size, 1);
  if (!memory) obligen_fail_("out of", "memory");
  return memory;
}

static inline int obligen_recording_(void) {
  return getenv("OBLIGEN_MARKS") && !getenv("OBLIGEN_INPUTS");
}

/* Adds a line to the file in which obligen collects the marks. */
OBLIGEN_PRINTF_(1, 2) static inline void obligen_log_(const char *format, ...) {
  const char *path = getenv("OBLIGEN_MARKS");
  if (!path) return;
  FILE *log = fopen(path, "a");
  if (!log) obligen_fail_("cannot write", path);
  va_list arguments;
  va_start(arguments, format);
  vfprintf(log, format, arguments);
  va_end(arguments);
  if (ftell(log) > 256L << 20) obligen_fail_("the marks take more than", "256 MiB");
  if (fclose(log)) obligen_fail_("cannot write", path);
}

/* The formatted text, on one line. The caller frees it. */
OBLIGEN_PRINTF_(1, 0) static inline char *obligen_text_(const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  int length = vsnprintf(NULL, 0, format, again);
  va_end(again);
  if (length < 0) obligen_fail_("cannot format", format);
  char *text = obligen_allocate_((size_t)length + 1);
  vsnprintf(text, (size_t)length + 1, format, arguments);
  for (char *c = text; (c = strpbrk(c, "\t\r\n")) != NULL;) *c = ' ';
  return text;
}

static inline const char *obligen_file_(const char *path) {
  FILE *file = fopen(path, "rb");
  long size = file && !fseek(file, 0, SEEK_END) ? ftell(file) : -1;
  if (size < 0) obligen_fail_("cannot read", path);
  char *text = obligen_allocate_((size_t)size + 1);
  rewind(file);
  if (fread(text, 1, (size_t)size, file) != (size_t)size) obligen_fail_("cannot read", path);
  fclose(file);
  return text;
}

/* The digits that OBLIGEN_INPUTS gives for `name`, if any. */
static inline const char *obligen_chosen_(const char *name) {
  static const char *list, *last;
  if (!list) {
    list = getenv("OBLIGEN_INPUTS");
    if (!list) return NULL;
    last = list = *list == '@' ? obligen_file_(list + 1) : list;
  }
  size_t length = strlen(name);
  /* Inputs are usually listed in order, so look after the last one first. */
  for (int pass = 0; pass < 2 && length; pass++)
    for (const char *at = pass ? list : last; (at = strstr(at, name)) != NULL; at++)
      if ((at == list || strchr(" ,\t\r\n", at[-1])) && at[length] == '=')
        return last = at + length + 1;
  return NULL;
}

static inline uint64_t obligen_bits_(const volatile void *cell, const char *type) {
  uint32_t narrow;
  uint64_t wide;
  if (type[1] == '3') return memcpy(&narrow, (const void *)(uintptr_t)cell, 4), narrow;
  return memcpy(&wide, (const void *)(uintptr_t)cell, 8), wide;
}

static inline void obligen_store_(void *cell, const char *type, int negative, uint64_t size) {
  uint64_t wide = negative ? 0 - size : size;
  uint32_t narrow = (uint32_t)wide;
  double real = negative && size ? -(double)size : (double)size;
  float single = (float)real;
  if (type[1] == '3') memcpy(cell, type[0] == 'f' ? (void *)&single : (void *)&narrow, 4);
  else memcpy(cell, type[0] == 'f' ? (void *)&real : (void *)&wide, 8);
}

OBLIGEN_PRINTF_(7, 8)
static inline void obligen_input_(const char *file, int line, volatile void *cell, const char *type,
                                  long double low, long double high, const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  va_list arguments;
  va_start(arguments, format);
  char *name = obligen_text_(format, arguments);
  va_end(arguments);
  void *plain = (void *)(uintptr_t)cell;
  const char *digits = obligen_chosen_(name);
  if (obligen_recording_()) {
    /* A NaN until obligen_begin, so that a use before then shows. */
    for (int i = 0; i < (type[1] == '3' ? 4 : 8); i += 4)
      memcpy((char *)plain + i, "\x4f\x42\xfc\x7f", 4);
  } else if (digits) {
    obligen_store_(plain, type, *digits == '-', strtoull(digits + (*digits == '-'), NULL, 10));
  } else {
    obligen_store_(plain, type, high < 0, (uint64_t)(high < 0 ? -high : high));
  }
  obligen_log_("input\t%s\t%s\t%llx\t%llx\t%.21Lg\t%.21Lg\t%s:%d\n", name, type,
               (unsigned long long)(uintptr_t)cell, (unsigned long long)obligen_bits_(cell, type),
               low, high, file, line);
  free(name);
  /* The compiler must now suppose that obligen_begin changes the cell. */
  __asm__ volatile("" : : "r"(cell) : "memory");
}

static inline void obligen_show_(const char *name, const char *type, uint64_t bits) {
  uint32_t narrow = (uint32_t)bits;
  float single;
  double real;
  memcpy(&single, &narrow, 4);
  memcpy(&real, &bits, 8);
  if (type[0] == 'f') printf("%s = %.17g\n", name, type[1] == '3' ? (double)single : real);
  else if (type[0] == 'u') printf("%s = %llu\n", name, (unsigned long long)bits);
  else printf("%s = %lld\n", name, type[1] == '3' ? (long long)(int32_t)narrow : (long long)bits);
}

OBLIGEN_PRINTF_(5, 6)
static inline void obligen_output_(const char *file, int line, const volatile void *cell,
                                   const char *type, const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  va_list arguments;
  va_start(arguments, format);
  char *name = obligen_text_(format, arguments);
  va_end(arguments);
  uint64_t bits = obligen_bits_(cell, type);
  obligen_log_("output\t%s\t%s\t%llx\t%llx\t%s:%d\n", name, type,
               (unsigned long long)(uintptr_t)cell, (unsigned long long)bits, file, line);
  if (getenv("OBLIGEN_INPUTS")) obligen_show_(name, type, bits);
  free(name);
}

OBLIGEN_PRINTF_(3, 4)
static inline void obligen_assert_(const char *file, int line, const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  va_list arguments;
  va_start(arguments, format);
  char *claim = obligen_text_(format, arguments);
  va_end(arguments);
  obligen_log_("assert\t%s\t%s:%d\n", claim, file, line);
  free(claim);
}

/* Starts the code that the theorem is about. */
__attribute__((noinline, unused)) static void obligen_begin(void) {
  OBLIGEN_AT_OTHER_MARK_();
#if defined(__linux__) && defined(__x86_64__)
  long process = 39, call = 62; /* getpid and kill */
  __asm__ volatile("syscall" : "+a"(process) : : "rcx", "r11");
  obligen_log_("begin\t%ld\n", process);
  /* SIGSTOP: the recorder takes over from here. */
  if (obligen_recording_())
    __asm__ volatile("syscall" : "+a"(call) : "D"(process), "S"(19L) : "rcx", "r11", "memory");
#else
  obligen_log_("begin\t0\n");
#endif
}

/* Ends it. */
__attribute__((always_inline)) static inline void obligen_end(void) {
  OBLIGEN_AT_END_();
  obligen_log_("end\n");
}

#endif
