// Givaro's mul, axpy and reduce, modulo P.
// Arguments: OPERATION FIELD P, or `largest FIELD` to print the field's greatest modulus.
#include "obligen.h"
#include <givaro/modular-balanced.h>
#include <givaro/modular-extended.h>
#include <givaro/modular.h>
#include <cmath>
#include <limits>
#include <string>

template <class Field> int run(const std::string &operation, long p) {
  using Element = typename Field::Element;
  using Limits = std::numeric_limits<Element>;
  if (operation == "largest") return printf("%ld\n", (long)Field::maxCardinality()) < 0;
  bool mul = operation == "mul", axpy = operation == "axpy";
  if (!mul && !axpy && operation != "reduce") return 2;

  Field field(p);
  long low = field.minElement(), high = field.maxElement();
  // reduce takes any integer up to where the type starts to skip some.
  long double widest = Limits::is_integer ? Limits::max() : std::ldexp(1.0L, Limits::digits);
  Element a, x, y, r;
  if (mul || axpy) {
    obligen_input(&a, low, high, "a");
    obligen_input(&x, low, high, "x");
  } else {
    obligen_input(&a, -widest, widest, "a");
  }
  if (axpy) obligen_input(&y, low, high, "y");
  Element *volatile result = &r;

  obligen_begin();
  if (mul) field.mul(*result, a, x);
  else if (axpy) field.axpy(*result, a, x, y);
  else field.reduce(*result, a);
  obligen_end();

  obligen_output(&r, "r");
  obligen_assert("r in [%ld, %ld]", low, high);
  obligen_assert("r == %s mod %ld", mul ? "a * x" : axpy ? "a * x + y" : "a", p);
  return 0;
}

int main(int argc, char **argv) {
  using namespace Givaro;
  if (argc < 3) return 2;
  std::string field = argv[2];
  auto chosen = field == "float"             ? run<Modular<float>>
                : field == "double"          ? run<Modular<double>>
                : field == "float-double"    ? run<Modular<float, double>>
                : field == "balanced-float"  ? run<ModularBalanced<float>>
                : field == "balanced-double" ? run<ModularBalanced<double>>
                : field == "balanced-int32"  ? run<ModularBalanced<int32_t>>
                : field == "balanced-int64"  ? run<ModularBalanced<int64_t>>
                : field == "extended-float"  ? run<ModularExtended<float>>
                : field == "extended-double" ? run<ModularExtended<double>>
                                             : nullptr;
  return chosen ? chosen(argv[1], argc > 3 ? atol(argv[3]) : 0) : 2;
}
