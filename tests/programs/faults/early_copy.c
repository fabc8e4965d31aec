// An input is copied before obligen_begin. At a = 0 and b = -5, r is -5.
#include "obligen.h"

long a, b, r;
long packed[1];

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, -100, 100, "b");
  packed[0] = b;
  obligen_begin();
  r = (a + packed[0] % 101) % 101;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r in [0, 100]");
}
