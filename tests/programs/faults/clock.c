// time() makes no system call, and yet it is no constant.
#include "obligen.h"
#include <time.h>

long a, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_begin();
  r = a + time(NULL) % 2;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r == a");
}
