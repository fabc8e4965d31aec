/* A proof with something of every kind to say about it: a library, and an input that is never
   read. */
#include "obligen.h"
#include <math.h>

static double a, unread, r;

int main(void) {
  obligen_input(&a, 0, 1000, "a");
  obligen_input(&unread, 0, 1000, "unread");
  obligen_begin();
  r = fmod(a * a, 101);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a * a mod 101");
}
