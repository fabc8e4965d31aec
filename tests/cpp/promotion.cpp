// One kernel on the processor's types and on traced ones. The trace asserts what the
// processor computed, plus the first argument.

#include "obligen.hpp"

template <class T> T choose(bool test, T yes, T no) { return test ? yes : no; }
template <class T> T choose(obligen::condition test, T yes, T no) { return select(test, yes, no); }

template <class Float> Float scaled(Float x) { return x * 0.3; }

template <class Float, class Double, class Integer> std::vector<Double> kernel(Float x, bool flag) {
  using std::fma;
  using std::fmod;
  const Float tenth = 0.1;
  Float stored = x * 0.1, sum = x;
  auto kept = x * 0.1;
  sum += 1e-3;
  Integer whole = x * -1.75f;
  return {x * 0.1f,
          x * 0.1,
          stored,
          kept * 3,
          sum,
          x * tenth * 0.7,
          scaled(x) * 3,
          (flag ? x * 0.1 : x) * 3,
          Double(x / 3.0L / 7),
          fma(x, x, 1),
          fmod(x * 0.1f, 7) / 3,
          Double(whole / 4 * 10 + whole % 4),
          whole * whole * 0.1f,
          choose<Float>(stored < x * 0.1, x, -x),
          choose<Float>(whole / 2 == whole - whole / 2, tenth, x)};
}

int main(int, char **argv) {
  obligen::format("f32");
  obligen::rounding everything;
  for (int x : {3, -4099, 777777}) {
    auto traced = kernel<obligen::fp, obligen::f64, obligen::integer>(
        obligen::input("x", x < 0 ? -x : x, x, x), true);
    auto real = kernel<float, double, long long>(static_cast<float>(x), true);
    for (std::size_t i = 0; i < real.size(); i++)
      assert_that(traced[i] == real[i] + std::atof(argv[1]));
  }
}
