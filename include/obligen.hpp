// obligen.hpp: number types that print a trace file instead of computing.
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
//   $ obligen prove -- ./kernel
//
// `fp` has the trace's format. `f32`, `f64`, `f80`, `f128` and `integer` have their own.
// They mix and convert as C++ does: `x * 0.5` is computed in double even if x is a float.
// Every operation and conversion claims to be exact; the rounded_ functions may round.
// So may the conversion of what they give, and all steps while a `rounding` object exists.
// A comparison is not a bool, so code cannot branch on a traced value: use `select`.
// Mistakes such as an empty range are reported by obligen when it reads the trace.
// Trace from one thread only.

#ifndef OBLIGEN_HPP
#define OBLIGEN_HPP

#include <cctype>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <iostream>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>
#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#endif

namespace obligen {

// ---- Writing the trace ----

namespace detail {

// A kind is the wider of a format and, if `own` is set, the trace's. That one is known
// only at run time. A plain integer has no kind, and takes that of its operation.
enum : int { none = 0, single = 1, dual = 2, extended = 3, quad = 4, own = 8, whole = 16 };

struct state {
  std::FILE *output = stdout;
  std::FILE *closing = nullptr; // Where `end` goes, if the trace has a `begin`.
  std::string format = "f64";
  int rank = dual;
  bool started = false, may_round = false, watches_exit = false;
  unsigned long long steps = 0, trace = 1;
};

// Never destroyed, as the handler that runs at exit needs it.
inline state &current() {
  static state *the_state = new state;
  return *the_state;
}

[[noreturn]] inline void fail(const std::string &message) {
  std::fprintf(stderr, "obligen.hpp: %s\n", message.c_str());
  current().closing = nullptr;
  std::exit(2);
}

// A second handle, as the program may close its own before it exits. There is none for a
// pipe that it opened, whose reader would then wait for ever.
inline std::FILE *lasting_handle(std::FILE *file) {
#if defined(__unix__) || defined(__APPLE__)
  if (file != stdout && std::ftell(file) < 0) return nullptr;
  return fileno(file) < 0 ? nullptr : fdopen(dup(fileno(file)), "w");
#else
  return file == stdout ? file : nullptr;
#endif
}

inline void print_end() {
  std::FILE *file = current().closing;
  current().closing = nullptr;
  if (!file) return;
  // The program may have printed statements of its own.
  std::cout.flush();
  std::fflush(nullptr);
  std::fputs("end\n", file);
  file == stdout ? std::fflush(file) : std::fclose(file);
}

inline void print_end_at_exit() {
#ifdef __GLIBC__
  on_exit([](int status, void *) { status == 0 ? print_end() : void(); }, nullptr);
#else
  std::atexit(print_end);
#endif
}

// Handlers run in reverse, so this one comes after the destructors of the program's globals.
static const bool watches_exit =
    current().watches_exit || (print_end_at_exit(), current().watches_exit = true);

// Each line is flushed, so that a trace is never silently cut short.
inline void print(std::string text) {
  state &trace = current();
  if (!trace.started) {
    trace.closing = lasting_handle(trace.output);
    text = (trace.closing ? "begin\nformat " : "format ") + trace.format + "\n" + text;
  }
  trace.started = true;
  if (std::fputs((text + "\n").c_str(), trace.output) < 0 || std::fflush(trace.output) != 0)
    fail("cannot write the trace");
}

// A default argument of this type is the file and line of the call.
struct where {
  const char *file;
  int line;
  explicit where(const char *name = __builtin_FILE(), int number = __builtin_LINE())
      : file(name), line(number) {}

  std::string comment() const {
    std::string name = file;
    for (char &c : name)
      if (c == '\n' || c == '\r') c = '?';
    return "  # @ " + name + ":" + std::to_string(line);
  }
};

// ---- Literals ----

template <class T> struct is_integer : std::is_integral<T> {};
#ifdef __SIZEOF_INT128__
__extension__ template <> struct is_integer<__int128> : std::true_type {};
__extension__ template <> struct is_integer<unsigned __int128> : std::true_type {};
#endif

template <class T>
struct is_number
    : std::integral_constant<bool, is_integer<T>::value || std::is_floating_point<T>::value> {};

template <bool condition, class T = int> using when = typename std::enable_if<condition, T>::type;

template <class T, when<is_integer<T>::value> = 0> std::string literal(T value) {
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
inline std::string literal(long double number) {
  if (!std::isfinite(number)) fail("a constant is infinite or NaN; use a finite one");
  int exponent;
  long double fraction = std::frexp(std::fabs(number), &exponent);
  std::string text = number < 0 ? "-0x0." : "0x0.";
  do {
    int digit = static_cast<int>(fraction *= 16);
    text += "0123456789abcdef"[digit];
    fraction -= digit;
  } while (fraction != 0);
  return text + "p" + std::to_string(exponent);
}

// ---- Values, whose kinds are looked at when the program runs ----

constexpr int wider(int a, int b) { return a > b ? a : b; }
constexpr int simplest(int kind) { return kind == (own | single) ? own : kind; }

// C++'s usual arithmetic conversions.
constexpr int common(int a, int b) {
  return ((a | b) & ~whole) == 0 ? a | b : simplest(((a | b) & own) | wider(a & 7, b & 7));
}

// `whole`, or one format.
inline int type_of(int kind) { return kind & own ? wider(kind & 7, current().rank) : kind; }

inline const char *type_name(int type) {
  static const char *const names[] = {"real", "f32", "f64", "f80", "f128"};
  return type == whole ? "int" : names[type];
}

struct value {
  // Like a double, it holds nothing useful until assigned: obligen refuses a
  // trace that uses it, as an unknown name.
  std::string name = "_uninitialised";
  int kind = own;
  unsigned long long trace = 0; // Zero for a literal, which any trace may use.
  bool was_rounded = false;     // Then storing it in a narrower type may round too.
  bool is_float = false;        // Whether it is a floating-point literal, and then
  long double number = 0;       // its value before its type rounds it.

  value() {}
  value(const std::string &text, int its_kind)
      : name(text), kind(its_kind), trace(current().trace) {}

  template <class T, when<is_number<T>::value> = 0>
  value(T constant, int its_kind)
      : name(literal(constant)), kind(its_kind), is_float(!is_integer<T>::value),
        number(static_cast<long double>(constant)) {}

  bool is_literal() const { return name[0] == '-' || (name[0] >= '0' && name[0] <= '9'); }

  long double rounded_number() const {
    if (type_of(kind) == single) return static_cast<float>(number);
    return type_of(kind) == dual ? static_cast<double>(number) : number;
  }

  // As it is written in the current trace.
  std::string written() const {
    if (trace != 0 && trace != current().trace)
      fail("`" + name + "` comes from an earlier trace; declare it as an input of this one");
    return is_float ? literal(rounded_number()) : name;
  }
};

// With no type, a step on literals alone would be read as a constant.
inline value line(int kind, bool may_round, const std::string &operation, bool reads_a_name,
                  where at) {
  int type = type_of(kind);
  value result("_" + std::to_string(++current().steps), kind);
  result.was_rounded = may_round;
  std::string annotation = type == current().rank && reads_a_name ? "" : ": ";
  if (!annotation.empty()) annotation += type_name(type);
  print(result.name + annotation + (may_round ? " ~= " : " = ") + operation + at.comment());
  return result;
}

// What an operation of this `kind` reads, in place of `a`.
inline value converted(value a, int kind, bool may_round, where at) {
  int from = type_of(a.kind), to = type_of(kind);
  if (a.is_float ? to != whole : a.is_literal() && (from == none || from == whole)) return a;
  // On a line of its own, obligen checks that the literal's type holds it.
  if (a.is_literal() && from != to) a = line(a.kind, false, a.written(), false, at);
  if (from == to || (from < to && to != whole)) return a;
  may_round = may_round || a.was_rounded || current().may_round;
  std::string operation = to == whole ? "trunc(" + a.written() + ")" : a.written();
  return line(kind, may_round && to != whole, operation, true, at);
}

// What a variable of this `kind` holds once it is assigned `a`.
inline value stored(const value &a, int kind, bool may_round, where at) {
  value result = converted(a, kind, may_round, at);
  if (!result.is_literal()) return result;
  result.number = result.rounded_number();
  result.kind = kind;
  return result;
}

// `pattern` has a `$` for each operand.
inline value step(int kind, bool may_round, const std::string &pattern,
                  const std::vector<value> &operands, where at) {
  std::string operation;
  bool reads_a_name = false;
  std::size_t next = 0;
  for (char c : pattern) {
    if (c != '$') {
      operation += c;
      continue;
    }
    value operand = operands[next++];
    // An `int` or a `real` line reads any type as it is.
    if (kind != whole && kind != none) operand = converted(operand, kind, may_round, at);
    reads_a_name = reads_a_name || !operand.is_literal();
    operation += operand.written();
  }
  bool is_sum = pattern.compare(0, 4, "sum(") == 0;
  return line(kind, may_round || (current().may_round && !is_sum), operation, reads_a_name, at);
}

inline value binary(int kind, char sign, const value &a, const value &b, where at) {
  if (sign == '%') return step(kind, false, "fmod($, $)", {a, b}, at);
  // C++ truncates a quotient of integers, and a trace claims that it is exact.
  if (sign == '/' && kind == whole)
    return step(kind, false, "($ - fmod($, $)) / $", {a, a, b, b}, at);
  return step(kind, false, std::string("$ ") + sign + " $", {a, b}, at);
}

inline value negated(value a, int kind, where at) {
  if (!a.is_literal()) return step(kind, false, "-$", {a}, at);
  a.name = a.name[0] == '-' ? a.name.substr(1) : "-" + a.name;
  a.number = -a.number;
  return a;
}

} // namespace detail

// ---- The types, whose kinds are looked at by the compiler ----

template <int Kind> class traced;

typedef traced<detail::own> fp;
typedef traced<detail::single> f32;
typedef traced<detail::dual> f64;
typedef traced<detail::extended> f80;
typedef traced<detail::quad> f128;
// Exact and unbounded: `mod(x, power(2, 64))` is what a machine word keeps.
typedef traced<detail::whole> integer;

typedef const fp &arg;

namespace detail {

constexpr int rank_of(int digits) {
  return digits <= 24 ? single : digits <= 53 ? dual : digits <= 64 ? extended : quad;
}

template <int Kind> struct tag : std::integral_constant<int, Kind> {};

template <class T, class = int> struct traits {};

template <class T> struct traits<T, when<is_number<T>::value>> {
  enum : int { kind = is_integer<T>::value ? none : rank_of(std::numeric_limits<T>::digits) };
  enum : bool { is_traced = false };
  static value of(T constant) { return value(constant, kind); }
};

template <class T>
struct traits<T, when<std::is_base_of<value, T>::value && (T::kind_tag::value > 0)>> {
  enum : int { kind = T::kind_tag::value };
  enum : bool { is_traced = true };
  static const value &of(const T &traced_value) { return traced_value; }
};

template <class T> value value_of(const T &x) { return traits<T>::of(x); }

constexpr int common(int a) { return a; }
template <class... Rest> constexpr int common(int a, int b, int c, Rest... rest) {
  return common(common(a, b), c, rest...);
}

constexpr bool any() { return false; }
template <class... Rest> constexpr bool any(bool first, Rest... rest) {
  return first || any(rest...);
}

// The type of an operation, if an operand is traced.
template <class... T>
using result = when<any(traits<T>::is_traced...), traced<common(traits<T>::kind...)>>;

template <class T, int Kind> using joined = traced<common(traits<T>::kind, Kind)>;

// The functions of <cmath> take an integer as a double.
constexpr int in_cmath(int kind) { return kind == none || kind == whole ? dual : kind; }
template <class... T>
using cmath_result =
    when<any(traits<T>::is_traced...), traced<common(in_cmath(traits<T>::kind)...)>>;

// An operator cannot have default arguments, but this conversion can: that is
// how each step learns the file and line that it was written on.
template <int Kind> struct located {
  value operand;
  where at;
  template <class T, when<traits<T>::is_traced && traits<T>::kind == Kind> = 0>
  located(const T &x, where here = where()) : operand(value_of(x)), at(here) {}
};

// The same for a value of any kind.
struct operand {
  value held;
  int kind;
  where at;
  template <class T, int Kind = traits<T>::kind>
  operand(const T &x, where here = where()) : held(value_of(x)), kind(Kind), at(here) {}
};

// `fp` derives from what a double promotes it to, and that from what a long double does,
// so that `flag ? x * 0.5 : x` takes the wider type.
template <int Kind> struct base { typedef value type; };
template <> struct base<own> { typedef traced<own | dual> type; };
template <> struct base<own | dual> {
  typedef traced<own | wider(extended, traits<long double>::kind)> type;
};

struct from_value {};

} // namespace detail

// A comparison, for `select` and `assert_that`. It is not a bool.
struct condition {
  detail::operand left;
  const char *sign;
  detail::operand right;
};

#define OBLIGEN_OPERATOR(sign)                                                                     \
  template <class A>                                                                               \
  friend detail::joined<A, Kind> operator sign(const A &a, detail::located<Kind> b) {              \
    return combine<detail::joined<A, Kind>>(detail::value_of(a), #sign, b.operand, b.at);          \
  }                                                                                                \
  template <class B, detail::when<detail::is_number<B>::value> = 0>                                \
  friend detail::joined<B, Kind> operator sign(detail::located<Kind> a, B b) {                     \
    return combine<detail::joined<B, Kind>>(a.operand, #sign, detail::value_of(b), a.at);          \
  }                                                                                                \
  traced &operator sign##=(const detail::operand &b) {                                             \
    auto wide = detail::binary(detail::common(Kind, b.kind), *#sign, *this, b.held, b.at);         \
    return *this = traced(detail::from_value(), detail::stored(wide, Kind, false, b.at));          \
  }

template <int Kind> class traced : public detail::base<Kind>::type {
  typedef typename detail::base<Kind>::type base;

  template <class Result>
  static Result combine(const detail::value &a, const char *sign, const detail::value &b,
                        detail::where at) {
    return Result(detail::from_value(), detail::binary(Result::kind_tag::value, *sign, a, b, at));
  }

public:
  typedef detail::tag<Kind> kind_tag;

  traced() {}
  traced(detail::from_value, const detail::value &held) { detail::value::operator=(held); }

  // A floating-point constant is rounded to this type, as the compiler would round it.
  template <class T, detail::when<detail::is_number<T>::value && Kind != detail::whole> = 0>
  traced(T constant) : traced(detail::from_value(), detail::value(constant, Kind)) {}

  template <class T, detail::when<detail::traits<T>::is_traced || Kind == detail::whole> = 0>
  traced(const T &other, detail::where at = detail::where())
      : traced(detail::from_value(), detail::stored(detail::value_of(other), Kind, false, at)) {}

  // Its name in the trace, or its literal.
  const std::string &text() const { return this->name; }

  static traced named(const std::string &text) {
    return traced(detail::from_value(), detail::value(text, Kind));
  }

  OBLIGEN_OPERATOR(+)
  OBLIGEN_OPERATOR(-)
  OBLIGEN_OPERATOR(*)
  OBLIGEN_OPERATOR(/)
  OBLIGEN_OPERATOR(%)

  friend traced operator-(detail::located<Kind> a) {
    return traced(detail::from_value(), detail::negated(a.operand, Kind, a.at));
  }
};

#undef OBLIGEN_OPERATOR

// ---- Operations ----

namespace detail {

template <class Result>
Result apply(bool may_round, const char *pattern, const std::vector<value> &operands, where at) {
  return Result(from_value(), step(Result::kind_tag::value, may_round, pattern, operands, at));
}

} // namespace detail

// Each has a second form, for a call on plain numbers alone.
#define OBLIGEN_AT detail::where at = detail::where()
#define OBLIGEN_UNARY(name, result, pattern)                                                       \
  template <class A> detail::result<A> name(const A &a, OBLIGEN_AT) {                              \
    return detail::apply<detail::result<A>>(false, pattern, {a}, at);                              \
  }                                                                                                \
  inline fp name(arg a, OBLIGEN_AT) { return name<fp>(a, at); }
#define OBLIGEN_BINARY(name, result, may_round, pattern)                                           \
  template <class A, class B> detail::result<A, B> name(const A &a, const B &b, OBLIGEN_AT) {      \
    return detail::apply<detail::result<A, B>>(may_round, pattern,                                 \
                                               {detail::value_of(a), detail::value_of(b)}, at);    \
  }                                                                                                \
  inline fp name(arg a, arg b, OBLIGEN_AT) { return name<fp, fp>(a, b, at); }
#define OBLIGEN_FMA(name, may_round)                                                               \
  template <class A, class B, class C>                                                             \
  detail::cmath_result<A, B, C> name(const A &a, const B &b, const C &c, OBLIGEN_AT) {             \
    return detail::apply<detail::cmath_result<A, B, C>>(                                           \
        may_round, "fma($, $, $)",                                                                 \
        {detail::value_of(a), detail::value_of(b), detail::value_of(c)}, at);                      \
  }                                                                                                \
  inline fp name(arg a, arg b, arg c, OBLIGEN_AT) { return name<fp, fp, fp>(a, b, c, at); }
// The result has the type of `a`, whatever that of the modulus.
#define OBLIGEN_REDUCTION(name)                                                                    \
  template <class A> detail::result<A> name(const A &a, const detail::operand &p) {                \
    return detail::apply<detail::result<A>>(false, #name "($, $)", {a, p.held}, p.at);             \
  }                                                                                                \
  inline fp name(arg a, const detail::operand &p) { return name<fp>(a, p); }

OBLIGEN_UNARY(rint, cmath_result, "rint($)")
OBLIGEN_UNARY(floor, cmath_result, "floor($)")
OBLIGEN_UNARY(trunc, cmath_result, "trunc($)")
OBLIGEN_UNARY(fabs, cmath_result, "abs($)")
OBLIGEN_UNARY(abs, result, "abs($)")
OBLIGEN_BINARY(fmod, cmath_result, false, "fmod($, $)")
OBLIGEN_FMA(fma, false)

OBLIGEN_BINARY(rounded_add, result, true, "$ + $")
OBLIGEN_BINARY(rounded_sub, result, true, "$ - $")
OBLIGEN_BINARY(rounded_mul, result, true, "$ * $")
OBLIGEN_BINARY(rounded_div, result, true, "$ / $")
OBLIGEN_FMA(rounded_fma, true)

// The remainder in [0, p-1], as fmod and a correction give it.
OBLIGEN_REDUCTION(mod)
// The remainder around zero: up to p/2, and down to -(p-1)/2.
OBLIGEN_REDUCTION(bmod)
// In place of `if (a < 0) a += p;`
OBLIGEN_REDUCTION(add_if_negative)
// In place of `if (a >= p) a -= p;`
OBLIGEN_REDUCTION(sub_if_at_least)

#undef OBLIGEN_UNARY
#undef OBLIGEN_BINARY
#undef OBLIGEN_FMA
#undef OBLIGEN_REDUCTION

// A conversion that may round: `rounded_to<f32>(x)`.
template <class T> T rounded_to(const detail::operand &a) {
  return T(detail::from_value(), detail::stored(a.held, T::kind_tag::value, true, a.at));
}

// While one exists, every operation and conversion may round.
class rounding {
  bool before_ = detail::current().may_round;

public:
  rounding() { detail::current().may_round = true; }
  ~rounding() { detail::current().may_round = before_; }
  rounding(const rounding &) = delete;
};

// In place of `a < b ? yes : no`.
template <class A, class B,
          int Kind = detail::common(detail::traits<A>::kind, detail::traits<B>::kind),
          class Result = traced<Kind == detail::none ? detail::whole : Kind>>
Result select(const condition &test, const A &yes, const B &no, OBLIGEN_AT) {
  using namespace detail;
  int sides = common(test.left.kind, test.right.kind), arms = Result::kind_tag::value;
  // The line's type must hold both what it compares and what it chooses from.
  int kind = arms == whole ? whole : sides == whole ? none : common(sides, arms);
  value chosen = step(kind, false, std::string("select($ ") + test.sign + " $, $, $)",
                      {converted(test.left.held, sides, false, at),
                       converted(test.right.held, sides, false, at),
                       converted(value_of(yes), arms, false, at),
                       converted(value_of(no), arms, false, at)},
                      at);
  bool fits = type_of(kind) == type_of(arms);
  return Result(from_value(), fits ? chosen : line(arms, false, chosen.name, true, at));
}

// A sum of values and of products of two: {{x, y}, {z}} is x y + z. It claims to be exact
// in every order and grouping, with each product fused or not.
template <class T = fp> T sum_in_any_order(const std::vector<std::vector<T>> &terms, OBLIGEN_AT) {
  std::string pattern;
  std::vector<detail::value> operands;
  for (const std::vector<T> &factors : terms) {
    if (factors.empty() || factors.size() > 2) detail::fail("a term has one factor or two");
    pattern += (pattern.empty() ? "$" : ", $") + std::string(factors.size() == 2 ? " * $" : "");
    operands.insert(operands.end(), factors.begin(), factors.end());
  }
  if (terms.empty()) return 0;
  return detail::apply<T>(false, ("sum(" + pattern + ")").c_str(), operands, at);
}

// A constant that no built-in type holds, such as power(2, 64).
inline integer power(unsigned base, unsigned exponent) {
  integer constant = 0;
  constant.name = std::to_string(base) + "^" + std::to_string(exponent);
  return constant;
}

// ---- Assertions ----

// An expression that is computed with no rounding and no limit, and is no part of the
// kernel. An operation is exact if an operand is: write `exact(a) * b + exact(c) * d`.
class exact {
public:
  enum precedence { of_sum, of_product, of_factor };

  template <class T, int = detail::traits<T>::kind>
  exact(const T &x) : exact(detail::value_of(x).written(), of_factor) {}
  exact(std::string text, precedence loosest) : text_(std::move(text)), loosest_(loosest) {}

  std::string text(precedence needed = of_sum) const {
    if (trace_ != detail::current().trace)
      detail::fail("an exact expression comes from an earlier trace; make it again");
    return loosest_ < needed ? "(" + text_ + ")" : text_;
  }

private:
  std::string text_;
  precedence loosest_;
  unsigned long long trace_ = detail::current().trace;
};

// A comparison of exact expressions, for `assert_that`.
struct claim {
  std::string text;
};

namespace detail {

template <class A, class B, class T>
using if_exact = when<std::is_same<A, exact>::value || std::is_same<B, exact>::value, T>;

} // namespace detail

#define OBLIGEN_EXACT(sign, left, right)                                                           \
  template <class A, class B>                                                                      \
  detail::if_exact<A, B, exact> operator sign(const A &a, const B &b) {                            \
    return exact(exact(a).text(exact::left) + " " #sign " " + exact(b).text(exact::right),         \
                 exact::left);                                                                     \
  }                                                                                                \
  inline exact &operator sign##=(exact &a, const exact &b) { return a = a sign b; }
#define OBLIGEN_EXACT_FUNCTION(name)                                                               \
  template <class A> detail::if_exact<A, A, exact> name(const A &a) {                              \
    return exact(#name "(" + a.text() + ")", exact::of_factor);                                    \
  }
#define OBLIGEN_COMPARISON(sign)                                                                   \
  template <class A, class B, class = detail::result<A, B>>                                        \
  condition operator sign(const A &a, const B &b) {                                                \
    return condition{a, #sign, b};                                                                 \
  }                                                                                                \
  template <class A, class B>                                                                      \
  detail::if_exact<A, B, claim> operator sign(const A &a, const B &b) {                            \
    return claim{exact(a).text() + " " #sign " " + exact(b).text()};                               \
  }

OBLIGEN_EXACT(+, of_sum, of_product)
OBLIGEN_EXACT(-, of_sum, of_product)
OBLIGEN_EXACT(*, of_product, of_factor)
OBLIGEN_EXACT(/, of_product, of_factor)
OBLIGEN_EXACT_FUNCTION(abs)
OBLIGEN_EXACT_FUNCTION(rint)
OBLIGEN_EXACT_FUNCTION(floor)
OBLIGEN_EXACT_FUNCTION(trunc)
OBLIGEN_COMPARISON(<)
OBLIGEN_COMPARISON(<=)
OBLIGEN_COMPARISON(==)
OBLIGEN_COMPARISON(!=)
OBLIGEN_COMPARISON(>=)
OBLIGEN_COMPARISON(>)

#undef OBLIGEN_EXACT
#undef OBLIGEN_EXACT_FUNCTION
#undef OBLIGEN_COMPARISON

template <class A> detail::if_exact<A, A, exact> operator-(const A &a) {
  return exact("-" + a.text(exact::of_factor), exact::of_factor);
}

inline void assert_that(const claim &test, OBLIGEN_AT) {
  detail::print("assert " + test.text + at.comment());
}

inline void assert_that(const condition &test, OBLIGEN_AT) {
  std::string left = test.left.held.written(), right = test.right.held.written();
  assert_that(claim{left + " " + test.sign + " " + right}, at);
}

inline void assert_in(const exact &a, const exact &lo, const exact &hi, OBLIGEN_AT) {
  assert_that(claim{a.text() + " in [" + lo.text() + ", " + hi.text() + "]"}, at);
}

// `a` is an integer, and differs from `b` by a multiple of `p`.
template <class B, class = decltype(exact(std::declval<B>()))>
void assert_congruent(const exact &a, const B &b, const exact &p, OBLIGEN_AT) {
  assert_that(claim{a.text() + " == " + exact(b).text() + " mod " + p.text()}, at);
}

// The same for a sum of products: {{x, y}, {z}} is x y + z.
template <class T>
void assert_congruent(const exact &a, std::initializer_list<std::initializer_list<T>> sum,
                      const exact &p, OBLIGEN_AT) {
  std::string polynomial;
  for (const auto &factors : sum) {
    std::string product;
    for (exact factor : factors)
      product += (product.empty() ? "" : " * ") + factor.text(exact::of_factor);
    polynomial += (polynomial.empty() ? "" : " + ") + (product.empty() ? "1" : product);
  }
  assert_congruent(a, exact(polynomial.empty() ? "0" : polynomial, exact::of_sum), p, at);
}

// For factors of several types.
inline void assert_congruent(const exact &a,
                             std::initializer_list<std::initializer_list<exact>> sum,
                             const exact &p, OBLIGEN_AT) {
  assert_congruent<exact>(a, sum, p, at);
}

#undef OBLIGEN_AT

// ---- Starting a trace ----

// "f32", "f64", "f80" or "f128". Call it before anything else is traced.
inline void format(const std::string &name) {
  if (detail::current().started) detail::fail("call obligen::format before tracing anything");
  detail::current().format = name;
  for (int rank = detail::single; rank <= detail::quad; rank++)
    if (name.size() > 1 && name.substr(1) == detail::type_name(rank) + 1)
      detail::current().rank = rank;
}

// Closes the trace with `end`. A successful exit does so too.
inline void finish() {
  detail::print_end();
  if (detail::current().started) detail::current().trace++;
  detail::current().started = false;
}

// Finishes the trace, and starts a new one in `file`, in place of standard output.
inline void output(std::FILE *file) {
  if (!file) detail::fail("obligen::output was given no file");
  finish();
  detail::current().output = file;
}

// An input that may be any integer from `lo` to `hi`, which may use earlier inputs.
template <class T = fp> T input(const std::string &name, const exact &lo, const exact &hi) {
  bool is_name = !name.empty() && !std::isdigit(static_cast<unsigned char>(name[0]));
  for (unsigned char c : name)
    is_name = is_name && (std::isalnum(c) || c == '_' || c == '[' || c == ']' || c > 127);
  if (!is_name) detail::fail("\"" + name + "\" is not a name; use letters, digits and _");
  int type = detail::type_of(T::kind_tag::value);
  std::string annotation =
      type == detail::current().rank ? "" : std::string(": ") + detail::type_name(type);
  detail::print("input " + name + annotation + " in [" + lo.text() + ", " + hi.text() + "]");
  return T::named(name);
}

// The same, named `name` followed by `index`.
template <class T = fp>
T input(const std::string &name, long long index, const exact &lo, const exact &hi) {
  return input<T>(name + std::to_string(index), lo, hi);
}

} // namespace obligen

#endif
