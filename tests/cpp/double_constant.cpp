// Float kernels in which a constant's type decides the verdict.
// Usage: double_constant widens|rounds|stores|magic

#include "obligen.hpp"

using obligen::fp;

static fp stored(fp a) { return a * 4097.0; }

int main(int, char **argv) {
  obligen::format("f32");
  std::string kernel = argv[1];
  fp a = obligen::input("a", 0, 5000), r;
  if (kernel == "widens") r = a * 4097.0 - a * 4096.0;
  if (kernel == "rounds") r = a * 4097.0f - a * 4096.0f;
  if (kernel == "stores") r = stored(a) - a * 4096.0;
  if (kernel == "magic") {
    // In double, adding 1.5 * 2^23 does not round to an integer.
    fp t = rounded_mul(a, 1.0f / 103);
    r = rounded_add(t, 12582912.0) - 12582912.0;
    assert_that(r == rint(t));
  }
}
