// Stands in for the marks, as a baseline for the recorder: the code between them is
// single-stepped, and nothing else is done. It prints the count of instructions.

#define _GNU_SOURCE
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ptrace.h>
#include <sys/wait.h>
#include <unistd.h>

#define obligen_input(...) ((void)0)
#define obligen_output(...) ((void)0)
#define obligen_inputs(...) ((void)0)
#define obligen_outputs(...) ((void)0)
#define obligen_constant(...) ((void)0)
#define obligen_assert(...) ((void)0)
#define obligen_end() _exit(0)

static void obligen_begin(void) {
  // On one core, as the recorder is. Across two, a step can cost several times as much.
  cpu_set_t core;
  CPU_ZERO(&core);
  CPU_SET(sched_getcpu(), &core);
  sched_setaffinity(0, sizeof core, &core);
  pid_t child = fork();
  if (child == 0) {
    ptrace(PTRACE_TRACEME, 0, NULL, NULL);
    raise(SIGSTOP);
    return;
  }
  long steps = 0;
  int status = 0;
  for (; waitpid(child, &status, 0) == child && WIFSTOPPED(status); steps++)
    ptrace(PTRACE_SINGLESTEP, child, NULL, NULL);
  printf("%ld\n", steps);
  exit(WIFEXITED(status) && steps > 0 ? 0 : 1);
}
