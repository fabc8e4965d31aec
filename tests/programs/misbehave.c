// A harness for r = a + n, which misbehaves as its argument says. Any other word is the control.
// With a second argument, it first writes its process id to that file.
#include "obligen.h"
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

static const char *how;
static char block[1 << 20];
static volatile double a, r, early, untouched;
static volatile int32_t n, early_n;

static void *idle(void *unused) {
  for (;;) pause();
  return unused;
}

static void notice(int number) { untouched = number; }

// A child sends the signal from now on, until this process is gone.
static void keep_signalling(int number) {
  pid_t parent = getpid();
  if (fork()) return;
  while (getppid() == parent && !kill(parent, number)) usleep(50);
  _exit(0);
}

// What any stage may do.
static void act(const char *stage) {
  size_t length = strlen(stage);
  if (strncmp(how, stage, length)) return;
  const char *what = how + length;
  pthread_t thread;
  if (!strcmp(what, "crash")) *(volatile int *)(uintptr_t)early_n = 0;
  if (!strcmp(what, "abort")) abort();
  if (!strcmp(what, "fail")) fputs("no luck\n", stderr), exit(3);
  if (!strcmp(what, "exit")) exit(0);
  if (!strcmp(what, "spin")) for (;;) untouched = 0;
  if (!strcmp(what, "grow")) for (double x = a;; r = x) x = x * x + 1 - x * x;
  if (!strcmp(what, "sleep")) pause();
  if (!strcmp(what, "fork") && fork() < 0) exit(4);
  if (!strcmp(what, "handle")) signal(SIGWINCH, notice);
  if (!strcmp(what, "resize") || !strcmp(what, "handle")) keep_signalling(SIGWINCH);
  if (!strcmp(what, "thread")) pthread_create(&thread, NULL, idle, NULL);
  if (!strcmp(what, "alarm")) for (ualarm(1000, 0);;) untouched = 0;
  if (!strcmp(what, "share")) mmap(NULL, 4096, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (!strcmp(what, "print")) printf("%d lines\n", 1), fflush(stdout);
  if (!strcmp(what, "allocate")) free(realloc(memset(malloc(1 << 18), 0, 64), 1 << 20));
  if (!strcmp(what, "flood")) while (write(1, block, sizeof block)) {}
  if (!strcmp(what, "input")) obligen_input(&early, 0, 1, "late");
  if (!strcmp(what, "output")) obligen_output(&r, "soon");
  if (!strcmp(what, "begin")) obligen_begin();
  if (!strcmp(what, "end")) obligen_end();
}

#define IS(word) (!strcmp(how, word))

int main(int argc, char **argv) {
  how = argv[1];
  if (argc > 2) {
    FILE *file = fopen(argv[2], "w");
    fprintf(file, "%d", getpid());
    fclose(file);
  }
  if (IS("unmarked")) return puts("a trace") < 0;
  if (!IS("no-input")) {
    obligen_input(&a, IS("empty") ? 10 : 0, IS("wide") ? 1e17 : IS("fraction") ? 0.5 : 9, "a");
    obligen_input(&n, -5, 5, IS("same-name") ? "a" : IS("bad-name") ? "_%d" : "n[%d]", 0);
  }
  if (IS("same-cell")) obligen_input(&a, 0, 9, "b");
  if (IS("overwritten")) a = 1;
  if (IS("early-float")) early = a * 2;
  if (IS("early-integer")) early_n = n;
  int reads = !IS("unread"), rounds = IS("before-resize") || IS("before-handle") ? 5000 : 0;
  act("before-");

  if (!IS("no-begin")) obligen_begin();
  r = reads ? a + early + (n + early_n) : 0;
  act("between-");
  for (volatile int round = 0; round < rounds; round++) {}
  if (!IS("no-end")) obligen_end();

  act("after-");
  if (IS("changed")) r = 0.5;
  if (!IS("no-output")) obligen_output(IS("unwritten") ? &untouched : &r, "r");
  if (!IS("no-claim")) obligen_assert("r == a\n+ n[0]");
}
