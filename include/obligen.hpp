// obligen.hpp: a number type that prints a trace file instead of computing.
// Self-contained; needs C++11, and GCC, Clang or MSVC.
//
//   typedef obligen::fp fp;                 // in place of float or double
//
//   int main() {
//     obligen::format("f32");               // optional; the default is f64
//     fp a = obligen::input("a", 0, 4095);  // any integer from 0 to 4095
//     fp r = obligen::mod(a * a, 4096);
//     obligen::assert_in(r, 0, 4095);
//   }
//
//   $ ./kernel > kernel.trace && obligen prove kernel.trace
//
// The operators and fma claim to be exact; the rounded_ functions may round.
// A traced value cannot be compared or converted, so code cannot branch on it.
// Mistakes such as an empty range are reported by obligen when it reads the trace.
// Trace from one thread only.

#ifndef OBLIGEN_HPP
#define OBLIGEN_HPP

#include <cctype>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <limits>
#include <string>
#include <type_traits>

namespace obligen {
namespace detail {

struct state {
  std::FILE *output = stdout;
  std::string format = "f64";
  bool started = false;
  unsigned long long steps = 0;
};

inline state &current() {
  static state the_state;
  return the_state;
}

[[noreturn]] inline void fail(const std::string &message) {
  std::fprintf(stderr, "obligen.hpp: %s\n", message.c_str());
  std::exit(2);
}

// Each line is flushed, so that a trace is never silently cut short.
inline void print(const std::string &line) {
  state &trace = current();
  std::string text = (trace.started ? "" : "format " + trace.format + "\n") + line + "\n";
  trace.started = true;
  if (std::fputs(text.c_str(), trace.output) < 0 || std::fflush(trace.output) != 0)
    fail("cannot write the trace");
}

template <class T> struct is_integer : std::is_integral<T> {};
#ifdef __SIZEOF_INT128__
__extension__ template <> struct is_integer<__int128> : std::true_type {};
__extension__ template <> struct is_integer<unsigned __int128> : std::true_type {};
#endif

template <class T>
struct is_number
    : std::integral_constant<bool, is_integer<T>::value || std::is_floating_point<T>::value> {};

template <class T> std::string literal(T value, std::true_type /* is an integer */) {
  std::string digits;
  bool negative = !(value >= T(1)) && value != T(0);
  do {
    int digit = static_cast<int>(value % 10);
    digits.insert(digits.begin(), static_cast<char>('0' + (negative ? -digit : digit)));
    value = static_cast<T>(value / 10);
  } while (value != T(0));
  return negative ? "-" + digits : digits;
}

// Digit by digit, because printf's %a depends on the locale.
template <class T> std::string literal(T number, std::false_type) {
  if (!std::isfinite(number)) fail("a constant is infinite or NaN; use a finite one");
  int exponent;
  T fraction = std::frexp(std::fabs(number), &exponent);
  std::string text = number < 0 ? "-0x0." : "0x0.";
  do {
    int digit = static_cast<int>(fraction *= 16);
    text += "0123456789abcdef"[digit];
    fraction -= static_cast<T>(digit);
  } while (fraction != 0);
  return text + "p" + std::to_string(exponent);
}

template <class T> std::string literal(T value) { return literal(value, is_integer<T>()); }

// A plain number, such as a bound or a modulus.
struct constant {
  std::string text;
  template <class T, class = typename std::enable_if<is_number<T>::value>::type>
  constant(T value) : text(literal(value)) {}
};

struct operand;

} // namespace detail

class fp {
public:
  // Like a double, it holds nothing useful until assigned: obligen refuses a
  // trace that uses it, as an unknown name.
  fp() : text_("_uninitialised") {}

  template <class T, class = typename std::enable_if<detail::is_number<T>::value>::type>
  fp(T value) : text_(detail::literal(value)) {}

  // Its name in the trace, or its literal.
  const std::string &text() const { return text_; }

  static fp named(const std::string &name) {
    fp value;
    value.text_ = name;
    return value;
  }

private:
  std::string text_;
};

namespace detail {

// An operator cannot have default arguments, but this conversion can: that is
// how each step learns the file and line that it was written on.
struct operand {
  std::string text, origin;

  operand(const fp &value, const char *file = __builtin_FILE(), int line = __builtin_LINE())
      : text(value.text()), origin(comment(file, line)) {}

  template <class T, class = typename std::enable_if<is_number<T>::value>::type>
  operand(T value, const char *file = __builtin_FILE(), int line = __builtin_LINE())
      : text(literal(value)), origin(comment(file, line)) {}

  static std::string comment(std::string file, int line) {
    for (char &c : file)
      if (c == '\n' || c == '\r') c = '?';
    return "  # @ " + file + ":" + std::to_string(line);
  }

  bool is_literal() const { return text[0] == '-' || (text[0] >= '0' && text[0] <= '9'); }
};

inline fp step(const char *sign, const std::string &operation, const operand &at) {
  std::string name = "_" + std::to_string(++current().steps);
  print(name + sign + operation + at.origin);
  return fp::named(name);
}

inline fp binary(const char *sign, const operand &a, const char *symbol, const operand &b) {
  return step(sign, a.text + symbol + b.text, b);
}

inline fp call(const char *sign, const char *function, const operand &a, const std::string &rest) {
  return step(sign, function + ("(" + a.text) + (rest.empty() ? "" : ", " + rest) + ")", a);
}

// An assertion is about a name, so a literal is given one.
inline std::string name_of(const operand &a) {
  return a.is_literal() ? step(" = ", a.text, a).text() : a.text;
}

} // namespace detail

// "f32", "f64", "f80" or "f128". Call it before anything else is traced.
inline void format(const std::string &name) {
  if (detail::current().started) detail::fail("call obligen::format before tracing anything");
  detail::current().format = name;
}

// Starts a new trace in `file`, in place of standard output.
inline void output(std::FILE *file) {
  if (!file) detail::fail("obligen::output was given no file");
  detail::current().output = file;
  detail::current().started = false;
}

// An input that may be any integer from `lo` to `hi`.
inline fp input(const std::string &name, detail::constant lo, detail::constant hi) {
  bool is_name = !name.empty() && !std::isdigit(static_cast<unsigned char>(name[0]));
  for (unsigned char c : name) is_name = is_name && (std::isalnum(c) || c == '_' || c > 127);
  if (!is_name) detail::fail("\"" + name + "\" is not a name; use letters, digits and _");
  detail::print("input " + name + " in [" + lo.text + ", " + hi.text + "]");
  return fp::named(name);
}

// The same, named `name` followed by `index`.
inline fp input(const std::string &name, long long index, detail::constant lo, detail::constant hi) {
  return input(name + std::to_string(index), lo, hi);
}

typedef const detail::operand &arg;

inline fp operator+(arg a, arg b) { return detail::binary(" = ", a, " + ", b); }
inline fp operator-(arg a, arg b) { return detail::binary(" = ", a, " - ", b); }
inline fp operator*(arg a, arg b) { return detail::binary(" = ", a, " * ", b); }
inline fp &operator+=(fp &a, arg b) { return a = a + b; }
inline fp &operator-=(fp &a, arg b) { return a = a - b; }
inline fp &operator*=(fp &a, arg b) { return a = a * b; }

inline fp operator-(arg a) {
  if (!a.is_literal()) return detail::step(" = ", "-" + a.text, a);
  return fp::named(a.text[0] == '-' ? a.text.substr(1) : "-" + a.text);
}

inline fp fma(arg a, arg b, arg c) { return detail::call(" = ", "fma", a, b.text + ", " + c.text); }
inline fp rint(arg a) { return detail::call(" = ", "rint", a, ""); }
inline fp floor(arg a) { return detail::call(" = ", "floor", a, ""); }

inline fp rounded_add(arg a, arg b) { return detail::binary(" ~= ", a, " + ", b); }
inline fp rounded_sub(arg a, arg b) { return detail::binary(" ~= ", a, " - ", b); }
inline fp rounded_mul(arg a, arg b) { return detail::binary(" ~= ", a, " * ", b); }
inline fp rounded_fma(arg a, arg b, arg c) {
  return detail::call(" ~= ", "fma", a, b.text + ", " + c.text);
}

// The remainder in [0, p-1], as fmod and a correction give it.
inline fp mod(arg a, detail::constant p) { return detail::call(" = ", "mod", a, p.text); }

// The remainder around zero: up to p/2, and down to -(p-1)/2.
inline fp bmod(arg a, detail::constant p) { return detail::call(" = ", "bmod", a, p.text); }

// In place of `if (a < 0) a += p;`
inline fp add_if_negative(arg a, detail::constant p) {
  return detail::call(" = ", "add_if_negative", a, p.text);
}

// In place of `if (a >= p) a -= p;`
inline fp sub_if_at_least(arg a, detail::constant p) {
  return detail::call(" = ", "sub_if_at_least", a, p.text);
}

inline void assert_in(arg a, detail::constant lo, detail::constant hi) {
  detail::print("assert " + detail::name_of(a) + " in [" + lo.text + ", " + hi.text + "]" + a.origin);
}

// Modulo p, `a` is a sum of products: {{x, y}, {z}} is x y + z.
inline void assert_congruent(arg a, std::initializer_list<std::initializer_list<fp>> sum,
                             detail::constant p) {
  std::string polynomial;
  for (const auto &factors : sum) {
    std::string product;
    for (const fp &factor : factors) product += (product.empty() ? "" : " * ") + factor.text();
    polynomial += (polynomial.empty() ? "" : " + ") + (product.empty() ? "1" : product);
  }
  if (polynomial.empty()) polynomial = "0";
  detail::print("assert " + detail::name_of(a) + " == " + polynomial + " mod " + p.text + a.origin);
}

// A trace has no branch. Use mod, add_if_negative or sub_if_at_least.
bool operator==(arg, arg) = delete;
bool operator!=(arg, arg) = delete;
bool operator<(arg, arg) = delete;
bool operator<=(arg, arg) = delete;
bool operator>(arg, arg) = delete;
bool operator>=(arg, arg) = delete;

} // namespace obligen

#endif
