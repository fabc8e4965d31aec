// MREMAP_FIXED replaces the page that holds x. Argument: what the other page holds
#define _GNU_SOURCE
#include "obligen.h"
#include <sys/mman.h>

long x, r;

int main(int argc, char **argv) {
  volatile long *a = mmap(0, 4096, 3, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0),
                *b = mmap(0, 4096, 3, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  *a = atol(argv[1]);
  obligen_input(&x, 0, 1, "x");
  obligen_begin();
  *b = x;
  mremap((void *)a, 4096, 4096, MREMAP_MAYMOVE | MREMAP_FIXED, b);
  r = *b;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == x");
}
