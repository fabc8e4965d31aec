// Three sides that one input in a million takes, each with the instruction that a fault planted
// in the recorder's model spoils. Build it with -O0.
#include "obligen.h"

static long a, b, product;
static int stored;
static double x, difference;

int main(void) {
  obligen_input(&a, 0, 1000000, "a");
  obligen_input(&b, 1, 9, "b");
  obligen_input(&x, -1000000, 1000000, "x");
  obligen_begin();
  stored = product = 0;
  difference = 0;
  if (a == 777777) stored = (int)b;
  if (a + b == 424242 && b > 5) product = a * b;
  if (x > 5000 && x < 5003) difference = x - 1;
  obligen_end();
  obligen_output(&stored, "stored");
  obligen_output(&product, "product");
  obligen_output(&difference, "difference");
  obligen_assert("stored + product + difference < 2^40");
}
