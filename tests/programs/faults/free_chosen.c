// The data choose which block is freed, and the other is read. At a = 1 and b = 10, r is 10.
#include "obligen.h"

long a, b, r;

__attribute__((noinline)) long *keep_larger(long *u, long *v) {
  if (v[1] > u[1]) {
    long *t = u;
    u = v;
    v = t;
  }
  free(v);
  return u;
}

int main(void) {
  long *u = calloc(4, 8), *v = calloc(4, 8);
  obligen_input(&a, 1, 1000, "a");
  obligen_input(&b, 1, 10, "b");
  obligen_begin();
  u[1] = a;
  v[1] = b;
  r = keep_larger(u, v)[1];
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r <= a");
}
