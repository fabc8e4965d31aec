// With musl, the second word of a small block holds the next block's header.
#include "obligen.h"

int x, r;

int main(void) {
  volatile int *p[8];
  for (int i = 0; i < 8; i++) p[i] = malloc(12);
  obligen_input(&x, 0, 1000, "x");
  obligen_begin();
  for (int i = 0; i < 8; i++) p[i][2] = x;
  r = p[0][2];
  for (int i = 0; i < 8; i++) free((void *)p[i]);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == x");
}
