/* The marks of a harness for obligen, in C11 or C++.
 *
 *     obligen_inputs(a, n, 0, p - 1, "a");   a[0] to a[n - 1] hold any integers in the range
 *     obligen_begin();
 *     kernel(a, c);                          any code, in any library
 *     obligen_end();
 *     obligen_outputs(c, n, "c");            what c[0] to c[n - 1] held at obligen_end
 *     obligen_constant(n, "n");              a name for an integer, for use in claims
 *     obligen_constant(p, "p");
 *     obligen_assert("0 <= c[i] < p for i in range(n)");
 *
 * obligen_input(&x, low, high, "x") and obligen_output(&r, "r") mark one cell, and
 * obligen_constants(table, n, "w") names a table. Names and claims are printf formats.
 *
 * Compile as usual, then run `obligen prove -- ./harness`. A cell is a float, a double, or an
 * integer of 8 to 64 bits. Leave an input alone from its mark until obligen_begin, and an output
 * from obligen_end until its mark.
 *
 * Outside obligen the harness simply runs, with each input at the top of its range.
 * OBLIGEN_INPUTS="a[0]=3 a[1]=-4", or OBLIGEN_INPUTS=@FILE, chooses inputs and prints the outputs.
 */
#ifndef OBLIGEN_H
#define OBLIGEN_H

#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define obligen_input(cell, low, high, ...)                                                        \
  obligen_inputs_(__FILE__, __LINE__, OBLIGEN_CELL_(cell), (low), (high), __VA_ARGS__)
#define obligen_inputs(cells, count, low, high, ...)                                               \
  obligen_inputs_(__FILE__, __LINE__, OBLIGEN_ARRAY_(cells, count), (low), (high), __VA_ARGS__)
#define obligen_output(cell, ...)                                                                  \
  obligen_outputs_(__FILE__, __LINE__, OBLIGEN_CELL_(cell), __VA_ARGS__)
#define obligen_outputs(cells, count, ...)                                                         \
  obligen_outputs_(__FILE__, __LINE__, OBLIGEN_ARRAY_(cells, count), __VA_ARGS__)
#define obligen_constant(value, ...) obligen_constant_(__FILE__, __LINE__, (value), __VA_ARGS__)
#define obligen_constants(table, count, ...)                                                       \
  obligen_constants_(__FILE__, __LINE__, OBLIGEN_ARRAY_(table, count), __VA_ARGS__)
#define obligen_assert(...) obligen_assert_(__FILE__, __LINE__, __VA_ARGS__)

/* The rest is private, but for obligen_begin and obligen_end at the foot. */

/* Cells are passed as an address, a type, a count, and whether their names take an index. */
#define OBLIGEN_CELL_(cell) (cell), OBLIGEN_TYPE_(cell), 1, 0
#define OBLIGEN_ARRAY_(cells, count)                                                               \
  (cells), OBLIGEN_TYPE_(cells), obligen_count_((long long)(count)), 1

#define OBLIGEN_CHAR_ (CHAR_MIN < 0 ? "i8" : "u8")
#define OBLIGEN_LONG_(sign) (sizeof(long) == 8 ? sign "64" : sign "32")
#ifdef __cplusplus
extern "C++" {
inline const char *obligen_type_(const volatile float *) { return "f32"; }
inline const char *obligen_type_(const volatile double *) { return "f64"; }
inline const char *obligen_type_(const volatile char *) { return OBLIGEN_CHAR_; }
inline const char *obligen_type_(const volatile signed char *) { return "i8"; }
inline const char *obligen_type_(const volatile unsigned char *) { return "u8"; }
inline const char *obligen_type_(const volatile short *) { return "i16"; }
inline const char *obligen_type_(const volatile unsigned short *) { return "u16"; }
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
  _Generic(*(cell), float: "f32", double: "f64", char: OBLIGEN_CHAR_, signed char: "i8",           \
           unsigned char: "u8", short: "i16", unsigned short: "u16", int: "i32", unsigned: "u32",  \
           long: OBLIGEN_LONG_("i"), unsigned long: OBLIGEN_LONG_("u"), long long: "i64",          \
           unsigned long long: "u64")
#endif

/* The recorder knows these instructions, which do nothing, by their displacements. */
#if defined(__linux__) && defined(__x86_64__)
#define OBLIGEN_NOP_(low) __asm__ volatile(".byte 15, 31, 128, " low ", 76, 66, 79" ::: "memory")
#else
#define OBLIGEN_NOP_(low) __asm__ volatile("" ::: "memory")
#endif
#define OBLIGEN_AT_END_() OBLIGEN_NOP_("0")
#define OBLIGEN_AT_OTHER_MARK_() OBLIGEN_NOP_("1")
#define OBLIGEN_AT_BEGIN_() OBLIGEN_NOP_("2")

/* The recorder runs a mark at full speed until it returns, so each is a function of its own. */
#define OBLIGEN_MARK_ __attribute__((noinline, unused)) static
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

static inline size_t obligen_count_(long long count) {
  if (count < 0) obligen_fail_("the count of cells is", "negative");
  return (size_t)count;
}

static inline int obligen_recording_(void) {
  return getenv("OBLIGEN_MARKS") && !getenv("OBLIGEN_INPUTS");
}

/* The file in which obligen collects the marks, or NULL outside obligen. */
static inline FILE *obligen_open_log_(void) {
  const char *path = getenv("OBLIGEN_MARKS");
  FILE *log = path ? fopen(path, "a") : NULL;
  if (path && !log) obligen_fail_("cannot write", path);
  return log;
}

OBLIGEN_PRINTF_(2, 3) static inline void obligen_log_(FILE *log, const char *format, ...) {
  if (!log) return;
  va_list arguments;
  va_start(arguments, format);
  vfprintf(log, format, arguments);
  va_end(arguments);
  if (ftell(log) > 256L << 20) obligen_fail_("the marks take more than", "256 MiB");
}

static inline void obligen_close_log_(FILE *log) {
  if (log && fclose(log)) obligen_fail_("cannot write", "the marks");
}

/* Logs an event with the id of this process. If `stops`, the recorder takes over from here. */
static inline void obligen_announce_(const char *event, int stops) {
  long process = 0;
#if defined(__linux__) && defined(__x86_64__)
  process = 39; /* getpid */
  __asm__ volatile("syscall" : "+a"(process) : : "rcx", "r11");
#endif
  FILE *log = obligen_open_log_();
  obligen_log_(log, "%s\t%ld\n", event, process);
  obligen_close_log_(log);
  if (!stops) return;
#if defined(__linux__) && defined(__x86_64__)
  long call = 62; /* kill, with SIGSTOP */
  __asm__ volatile("syscall" : "+a"(call) : "D"(process), "S"(19L) : "rcx", "r11", "memory");
#endif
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

#define OBLIGEN_FORMAT_(text, format)                                                              \
  va_list arguments;                                                                               \
  va_start(arguments, format);                                                                     \
  char *text = obligen_text_(format, arguments);                                                   \
  va_end(arguments)

/* The name of cell `i`. The caller frees it. */
static inline char *obligen_name_(const char *stem, size_t i, int indexed) {
  size_t size = strlen(stem) + 24;
  char *name = obligen_allocate_(size);
  if (indexed) snprintf(name, size, "%s[%llu]", stem, (unsigned long long)i);
  else snprintf(name, size, "%s", stem);
  return name;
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

static inline size_t obligen_size_(const char *type) { return (size_t)atoi(type + 1) / 8; }

static inline char *obligen_cell_(const volatile void *cells, const char *type, size_t i) {
  return (char *)(uintptr_t)cells + i * obligen_size_(type);
}

typedef union {
  uint8_t u8;
  uint16_t u16;
  uint32_t u32;
  uint64_t u64;
  float f32;
  double f64;
} obligen_word_;

static inline unsigned long long obligen_bits_(const char *cell, const char *type) {
  obligen_word_ word;
  size_t size = obligen_size_(type);
  memcpy(&word, cell, size);
  return size == 1 ? word.u8 : size == 2 ? word.u16 : size == 4 ? word.u32 : word.u64;
}

static inline void obligen_store_(char *cell, const char *type, int negative, uint64_t magnitude) {
  obligen_word_ word;
  size_t size = obligen_size_(type);
  uint64_t bits = negative ? 0 - magnitude : magnitude;
  double real = negative && magnitude ? -(double)magnitude : (double)magnitude;
  if (type[0] == 'f' && size == 4) word.f32 = (float)real;
  else if (type[0] == 'f') word.f64 = real;
  else if (size == 1) word.u8 = (uint8_t)bits;
  else if (size == 2) word.u16 = (uint16_t)bits;
  else if (size == 4) word.u32 = (uint32_t)bits;
  else word.u64 = bits;
  memcpy(cell, &word, size);
}

/* Writes the value of a cell in decimal. */
static inline const char *obligen_value_(char text[32], const char *cell, const char *type) {
  obligen_word_ word;
  size_t size = obligen_size_(type);
  unsigned long long bits = obligen_bits_(cell, type), sign = 1ULL << (8 * size - 1);
  memcpy(&word, cell, size);
  if (type[0] == 'f') snprintf(text, 32, "%.21g", size == 4 ? (double)word.f32 : word.f64);
  else if (type[0] == 'u') snprintf(text, 32, "%llu", bits);
  else snprintf(text, 32, "%lld", (long long)((bits ^ sign) - sign));
  return text;
}

OBLIGEN_PRINTF_(9, 10)
OBLIGEN_MARK_ void obligen_inputs_(const char *file, int line, volatile void *cells,
                                   const char *type, size_t count, int indexed, long double low,
                                   long double high, const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  OBLIGEN_FORMAT_(stem, format);
  FILE *log = obligen_open_log_();
  for (size_t i = 0; i < count; i++) {
    char *cell = obligen_cell_(cells, type, i), *name = obligen_name_(stem, i, indexed);
    const char *digits = obligen_chosen_(name);
    if (obligen_recording_()) {
      /* A NaN until obligen_begin, so that a use before then shows. */
      memcpy(cell, "\x4f\x42\xfc\x7f\x4f\x42\xfc\x7f", obligen_size_(type));
    } else if (digits) {
      obligen_store_(cell, type, *digits == '-', strtoull(digits + (*digits == '-'), NULL, 10));
    } else {
      obligen_store_(cell, type, high < 0, (uint64_t)(high < 0 ? -high : high));
    }
    obligen_log_(log, "input\t%s\t%s\t%llx\t%llx\t%.21Lg\t%.21Lg\t%s:%d\n", name, type,
                 (unsigned long long)(uintptr_t)cell, obligen_bits_(cell, type), low, high, file,
                 line);
    free(name);
  }
  obligen_close_log_(log);
  free(stem);
  /* The compiler must now suppose that obligen_begin changes the cells. */
  __asm__ volatile("" : : "r"(cells) : "memory");
  /* From the first input on, the recorder watches that none is touched. */
  static int is_watched;
  if (!is_watched && obligen_recording_() && getenv("OBLIGEN_WATCH")) {
    is_watched = 1;
    obligen_announce_("watch", 1);
  }
}

OBLIGEN_PRINTF_(7, 8)
OBLIGEN_MARK_ void obligen_outputs_(const char *file, int line, const volatile void *cells,
                                    const char *type, size_t count, int indexed,
                                    const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  OBLIGEN_FORMAT_(stem, format);
  FILE *log = obligen_open_log_();
  for (size_t i = 0; i < count; i++) {
    char *cell = obligen_cell_(cells, type, i), *name = obligen_name_(stem, i, indexed), text[32];
    obligen_log_(log, "output\t%s\t%s\t%llx\t%llx\t%s:%d\n", name, type,
                 (unsigned long long)(uintptr_t)cell, obligen_bits_(cell, type), file, line);
    if (getenv("OBLIGEN_INPUTS")) printf("%s = %s\n", name, obligen_value_(text, cell, type));
    free(name);
  }
  obligen_close_log_(log);
  free(stem);
}

OBLIGEN_PRINTF_(4, 5)
OBLIGEN_MARK_ void obligen_constant_(const char *file, int line, long double value,
                                     const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  OBLIGEN_FORMAT_(name, format);
  /* A wider integer may have been rounded on its way here. */
  if ((value < 0 ? -value : value) > UINT64_MAX) obligen_fail_(name, "has more than 64 bits");
  FILE *log = obligen_open_log_();
  obligen_log_(log, "constant\t%s\t%.21Lg\t%s:%d\n", name, value, file, line);
  obligen_close_log_(log);
  free(name);
}

OBLIGEN_PRINTF_(7, 8)
OBLIGEN_MARK_ void obligen_constants_(const char *file, int line, const volatile void *table,
                                      const char *type, size_t count, int indexed,
                                      const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  OBLIGEN_FORMAT_(stem, format);
  FILE *log = obligen_open_log_();
  for (size_t i = 0; i < count; i++) {
    char *name = obligen_name_(stem, i, indexed), text[32];
    obligen_value_(text, obligen_cell_(table, type, i), type);
    obligen_log_(log, "constant\t%s\t%s\t%s:%d\n", name, text, file, line);
    free(name);
  }
  obligen_close_log_(log);
  free(stem);
}

OBLIGEN_PRINTF_(3, 4)
OBLIGEN_MARK_ void obligen_assert_(const char *file, int line, const char *format, ...) {
  OBLIGEN_AT_OTHER_MARK_();
  OBLIGEN_FORMAT_(claim, format);
  FILE *log = obligen_open_log_();
  obligen_log_(log, "assert\t%s\t%s:%d\n", claim, file, line);
  obligen_close_log_(log);
  free(claim);
}

OBLIGEN_MARK_ void obligen_ended_(void) {
  OBLIGEN_AT_OTHER_MARK_();
  FILE *log = obligen_open_log_();
  obligen_log_(log, "end\n");
  obligen_close_log_(log);
}

/* Starts the code that the theorem is about. */
OBLIGEN_MARK_ void obligen_begin(void) {
  OBLIGEN_AT_BEGIN_();
  OBLIGEN_AT_OTHER_MARK_();
  obligen_announce_("begin", obligen_recording_());
}

/* Ends it. */
__attribute__((always_inline)) static inline void obligen_end(void) {
  OBLIGEN_AT_END_();
  obligen_ended_();
}

#endif
