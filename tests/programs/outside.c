// r = x + something from outside the program, which the first argument names. With a second
// argument the value is only stored, and r = x.
#define _GNU_SOURCE
#include "obligen.h"
#include <cpuid.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysinfo.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>
#include <x86intrin.h>

#define IS(word) (!strcmp(what, word))
#define PAGE 4096

static long x, r, kernels_page;
static volatile long kept;

static volatile long *page(void) {
  return mmap(NULL, PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static long ask(const char *what) {
  struct timespec spec;
  struct timeval val;
  struct sysinfo info;
  struct stat file;
  unsigned eax, ebx, ecx, edx;
  if (IS("time")) return time(NULL);
  if (IS("clock_gettime")) return clock_gettime(CLOCK_MONOTONIC, &spec), spec.tv_nsec;
  if (IS("cpu-time")) return clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &spec), spec.tv_sec;
  if (IS("gettimeofday")) return gettimeofday(&val, NULL), val.tv_sec;
  if (IS("time-call")) return syscall(SYS_clock_gettime, CLOCK_REALTIME, &spec), spec.tv_sec;
  if (IS("rdtsc")) return (long)__rdtsc();
  if (IS("core")) return sched_getcpu();
  if (IS("getpid")) return getpid();
  if (IS("uptime")) return sysinfo(&info), info.uptime;
  if (IS("file-time")) return fstat(1, &file), file.st_mtime;
  if (IS("kernels-page")) return *(volatile long *)kernels_page;
  if (IS("cpuid")) return ({ __cpuid(1, eax, ebx, ecx, edx); }), ebx >> 24;

  // The rest give 0 if what the kernel does to a page that holds x is modelled.
  volatile long *held = page();
  *held = x;
  if (IS("moved")) return *(long *)mremap((void *)held, PAGE, 1 << 24, MREMAP_MAYMOVE) - x;
  if (IS("dropped")) return madvise((void *)held, PAGE, MADV_DONTNEED), *held;
  if (IS("lazily-dropped")) return madvise((void *)held, PAGE, MADV_FREE), *held;
  return 0;
}

int main(int argc, char **argv) {
  char line[512];
  for (FILE *maps = fopen("/proc/self/maps", "r"); fgets(line, sizeof line, maps);)
    if (strstr(line, "[vvar]")) kernels_page = strtol(line, NULL, 16);
  if (!strcmp(argv[1], "shared")) {
    void *view = mmap(NULL, PAGE, PROT_READ, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    obligen_input(&x, 0, 9, "x");
    obligen_begin();
    mprotect(view, PAGE, PROT_READ | PROT_WRITE);
    obligen_end();
  }
  obligen_input(&x, 0, 9, "x");
  obligen_begin();
  kept = ask(argv[1]);
  r = argc > 2 ? x : x + kept;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == x");
}
