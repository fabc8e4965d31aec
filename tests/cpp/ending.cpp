// Programs that stop in one way or another, after one exact step.
// Usage: ending HOW

#include "obligen.hpp"
#include <stdexcept>

int main(int, char **argv) {
  std::string how = argv[1];
  std::FILE *file = how == "closes" || how == "mixes" ? std::fopen("first.trace", "w") : stdout;
  obligen::output(file);
  obligen::fp a = obligen::input("a", 0, 9), b = a * a;
  if (file != stdout) std::fclose(file);
  if (how == "prints") std::printf("assert %s in [0, 81]\n", b.text().c_str());
  if (how == "misnames") obligen::input("not a name", 0, 9);
  if (how == "throws") throw std::runtime_error("no");
  if (how == "aborts") std::abort();
  if (how == "mixes") {
    obligen::output(stdout);
    a = a * obligen::input("a", 0, 1);
  }
  return how == "fails";
}
