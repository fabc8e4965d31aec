// The output changes after obligen_end, on some inputs only.
#include "obligen.h"

long a, b, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, 0, 100, "b");
  obligen_begin();
  r = a + b;
  obligen_end();
  if (r > 190) r -= 100;
  obligen_output(&r, "r");
  obligen_assert("r == a + b");
}
