/* Reaches the fault of field.h through one real call and one inlined call.   Argument: P */
#include "obligen.h"
#include "field.h"

static double a, b, r;

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  long p = atol(argv[1]);
  obligen_input(&a, 0, p, "a");
  obligen_input(&b, 0, p, "b");
  obligen_begin();
  r = multiply(a, b, p);
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("0 <= r < %ld", p);
  obligen_assert("r == a * b mod %ld", p);
}
