// The data choose the address of the output. At a = 0 and c = 7, r is 7.
#include "obligen.h"

double m[2][2], *row[2] = {m[0], m[1]};

__attribute__((noinline)) void pivot(void) {
  if (row[0][0] == 0) {
    double *t = row[0];
    row[0] = row[1];
    row[1] = t;
  }
}

int main(void) {
  obligen_input(&m[0][0], 0, 100, "a");
  obligen_input(&m[1][0], 0, 100, "c");
  obligen_begin();
  pivot();
  obligen_end();
  obligen_output(&row[0][0], "r");
  obligen_assert("r == a");
}
