// A harness for r = a + b that misuses its marks as its argument says, on one input in a million
// where it can. Any other word is a control.
#include "obligen.h"

#define IS(word) (!strcmp(argv[1], word))
#define RARE 777777

static long bias, r[2];
static volatile long a, b, k;

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  char name[8];
  long *spare = calloc(4, sizeof *spare);
  obligen_input(&a, 0, 1000000, "a");
  snprintf(name, sizeof name, "%c", 'b');
  obligen_input(&b, 0, 9, "%s", name);
  if (IS("unread")) obligen_input(&spare[0], 0, 1, "spare");
  if (IS("early-test") && a == RARE) bias = 1;
  if (IS("early-copy")) memcpy(spare, (void *)&a, strlen(argv[1]) - 2);
  if (IS("early-write")) a = 0;
  if (IS("early-print")) printf("%ld\n", a);
  if (IS("long-wait")) for (k = 0; k < 100000; k++) {}

  obligen_begin();
  r[0] = a + b + bias;
  r[1] = 0;
  k = a == RARE;
  obligen_end();

  if (IS("prints")) printf("%ld\n", r[0]);
  if (IS("checks-itself") && r[0] != a + b) puts("wrong");
  if (IS("late-write") && a == RARE) r[0] = 0;
  if (IS("late-write-and-print") && a == RARE) puts("mended"), r[0] = 0;
  obligen_output(&r[IS("chosen-index") ? k : 0], "r");
  if (IS("constant-output")) obligen_output(&r[1], "zero");
  obligen_assert("r == a + b");
  if (IS("claim-from-data")) obligen_assert("r >= %ld", 1000000 * k);
  if (IS("empty-claim")) obligen_assert("r == i for i in range(0)");
  if (IS("mistyped-claim")) obligen_assert("r == a + c");
}
