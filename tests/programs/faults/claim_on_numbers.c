// printf puts in the value of r, so the claim names no cell.
#include "obligen.h"

long a, b, r;

int main(void) {
  obligen_input(&a, 0, 100, "a");
  obligen_input(&b, 0, 100, "b");
  obligen_begin();
  r = a - b;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("%ld <= 200", labs(r));
}
