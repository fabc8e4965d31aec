// `pop` takes the address of its operand after it has moved rsp.
#include "obligen.h"

long x, r;

int main(void) {
  obligen_input(&x, 0, 1000, "x");
  obligen_begin();
  long t;
  __asm__ volatile("sub $128,%%rsp; pushq $0; push %1; popq (%%rsp); pop %0; add $128,%%rsp"
                   : "=r"(t)
                   : "r"(x)
                   : "memory", "cc");
  r = t;
  obligen_end();
  obligen_output(&r, "r");
  obligen_assert("r <= 999");
}
