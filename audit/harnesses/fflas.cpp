// FFLAS-FFPACK's products and its triangular solve, modulo P.
// Arguments: ROUTINE FIELD ALPHA BETA N K P
//   fgemm     C = ALPHA A B + BETA C, for A of N by K and B of K by N
//   winograd  the same, by two levels of Strassen-Winograd
//   fgemv     the same, for B and C of one column
//   ftrsm     A x = ALPHA b, for A unit upper triangular of size N; BETA and K are unused
// FIELD is `modular` or `balanced`: of floats if such a field takes P, and otherwise of doubles.
// A K of 0 stands for one product more than the format can sum.
#include "obligen.h"
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <givaro/modular.h>
#include <limits>
#include <string>
#include <vector>

using FFLAS::FflasNoTrans;

struct Problem {
  std::string routine;
  long alpha, beta, n, k, p;
};

template <class Field> using Cells = std::vector<typename Field::Element>;

template <class Field> void mark_inputs(const Field &field, Cells<Field> &cells, const char *name) {
  obligen_inputs(cells.data(), cells.size(), field.minElement(), field.maxElement(), "%s", name);
}

template <class Field> void mark_results(const Field &field, Cells<Field> &cells) {
  obligen_outputs(cells.data(), cells.size(), "r");
  obligen_assert("r[i] in [%ld, %ld] for i in range(%zu)", (long)field.minElement(),
                 (long)field.maxElement(), cells.size());
}

template <class Field> void multiply(const Field &field, const Problem &problem) {
  long high = field.maxElement(), digits = std::numeric_limits<typename Field::Element>::digits;
  long k = problem.k ? problem.k : (1L << digits) / (high * high) + 1;
  bool vector = problem.routine == "fgemv", winograd = problem.routine == "winograd";
  long n = problem.n, m = vector ? 1 : n;
  Cells<Field> a(n * k), b(k * m), c(n * m);
  typename Field::Element alpha, beta;
  field.init(alpha, problem.alpha);
  field.init(beta, problem.beta);
  FFLAS::MMHelper<Field, FFLAS::MMHelperAlgo::Winograd> two_levels(field, 2);
  mark_inputs(field, a, "a");
  mark_inputs(field, b, "b");
  mark_inputs(field, c, "c");

  obligen_begin();
  if (vector)
    FFLAS::fgemv(field, FflasNoTrans, n, k, alpha, a.data(), k, b.data(), 1, beta, c.data(), 1);
  else if (winograd)
    FFLAS::fgemm(field, FflasNoTrans, FflasNoTrans, n, m, k, alpha, a.data(), k, b.data(), m, beta,
                 c.data(), m, two_levels);
  else
    FFLAS::fgemm(field, FflasNoTrans, FflasNoTrans, n, m, k, alpha, a.data(), k, b.data(), m, beta,
                 c.data(), m);
  obligen_end();

  mark_results(field, c);
  obligen_constant(problem.beta, "beta");
  obligen_constant(k, "k");
  obligen_constant(m, "m");
  obligen_assert("r[i*m + j] == alpha * sum(a[i*k + l] * b[l*m + j] for l in range(k))"
                 " + beta * c[i*m + j] mod p for i in range(n) for j in range(m)");
}

template <class Field> void solve(const Field &field, const Problem &problem) {
  long n = problem.n;
  Cells<Field> a(n * n), b(n);
  typename Field::Element alpha;
  field.init(alpha, problem.alpha);
  for (long i = 0; i < n; i++) {
    a[i * n + i] = field.one;
    for (long j = i + 1; j < n; j++)
      obligen_input(&a[i * n + j], field.minElement(), field.maxElement(), "a[%ld][%ld]", i, j);
  }
  mark_inputs(field, b, "b");

  obligen_begin();
  FFLAS::ftrsm(field, FFLAS::FflasLeft, FFLAS::FflasUpper, FflasNoTrans, FFLAS::FflasUnit, n, 1,
               alpha, a.data(), n, b.data(), 1);
  obligen_end();

  mark_results(field, b);
  obligen_assert("alpha * b[i] == r[i] + sum(a[i][j] * r[j] for j in range(i + 1, n)) mod p"
                 " for i in range(n)");
}

template <class Field> int run(const Problem &problem) {
  Field field(problem.p);
  const std::string &routine = problem.routine;
  obligen_constant(problem.alpha, "alpha");
  obligen_constant(problem.n, "n");
  obligen_constant(problem.p, "p");
  if (routine == "ftrsm") solve(field, problem);
  else if (routine == "fgemm" || routine == "winograd" || routine == "fgemv") multiply(field, problem);
  else return 2;
  return 0;
}

template <class Floats, class Doubles> int run_narrowest(const Problem &problem) {
  return problem.p <= (long)Floats::maxCardinality() ? run<Floats>(problem) : run<Doubles>(problem);
}

int main(int argc, char **argv) {
  using namespace Givaro;
  if (argc != 8) return 2;
  std::string field = argv[2];
  Problem problem{argv[1], atol(argv[3]), atol(argv[4]), atol(argv[5]), atol(argv[6]), atol(argv[7])};
  if (field == "modular") return run_narrowest<Modular<float>, Modular<double>>(problem);
  if (field == "balanced") return run_narrowest<ModularBalanced<float>, ModularBalanced<double>>(problem);
  return 2;
}
