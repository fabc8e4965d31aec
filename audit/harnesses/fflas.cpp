// FFLAS-FFPACK's products and its triangular solve, modulo P.
// Arguments: ROUTINE FIELD ALPHA BETA N K P
//   fgemm     C = ALPHA A B + BETA C, for A of N by K and B of K by N
//   winograd  the same, by two levels of Strassen-Winograd
//   fgemv     the same, for B and C of one column
//   ftrsm     A x = ALPHA b, for A unit upper triangular of size N; BETA and K are unused
// A K of 0 stands for one product more than the format can sum.
#include "obligen.h"
#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>
#include <givaro/modular.h>
#include <limits>
#include <string>
#include <vector>

using FFLAS::FflasNoTrans;
using std::to_string;

struct Problem {
  std::string routine;
  long alpha, beta, n, k, p;
};

template <class Field> using Cells = std::vector<typename Field::Element>;

template <class Field> void mark_inputs(const Field &field, Cells<Field> &cells, char name) {
  for (size_t i = 0; i < cells.size(); i++)
    obligen_input(&cells[i], field.minElement(), field.maxElement(), "%c%zu", name, i);
}

template <class Field> void mark_results(const Field &field, Cells<Field> &cells) {
  for (size_t i = 0; i < cells.size(); i++) {
    obligen_output(&cells[i], "r%zu", i);
    obligen_assert("r%zu in [%ld, %ld]", i, (long)field.minElement(), (long)field.maxElement());
  }
}

template <class Field> void multiply(const Field &field, const Problem &problem) {
  long high = field.maxElement(), digits = std::numeric_limits<typename Field::Element>::digits;
  long k = problem.k ? problem.k : (1L << digits) / (high * high) + 1;
  bool vector = problem.routine == "fgemv", winograd = problem.routine == "winograd";
  long rows = problem.n, columns = vector ? 1 : rows;
  Cells<Field> a(rows * k), b(k * columns), c(rows * columns);
  typename Field::Element alpha, beta;
  field.init(alpha, problem.alpha);
  field.init(beta, problem.beta);
  FFLAS::MMHelper<Field, FFLAS::MMHelperAlgo::Winograd> two_levels(field, 2);
  mark_inputs(field, a, 'a');
  mark_inputs(field, b, 'b');
  mark_inputs(field, c, 'c');

  obligen_begin();
  if (vector)
    FFLAS::fgemv(field, FflasNoTrans, rows, k, alpha, a.data(), k, b.data(), 1, beta, c.data(), 1);
  else if (winograd)
    FFLAS::fgemm(field, FflasNoTrans, FflasNoTrans, rows, columns, k, alpha, a.data(), k, b.data(),
                 columns, beta, c.data(), columns, two_levels);
  else
    FFLAS::fgemm(field, FflasNoTrans, FflasNoTrans, rows, columns, k, alpha, a.data(), k, b.data(),
                 columns, beta, c.data(), columns);
  obligen_end();

  mark_results(field, c);
  for (long i = 0; i < rows * columns; i++) {
    std::string sum;
    for (long l = 0; l < k; l++)
      sum += (l ? " + a" : "a") + to_string(i / columns * k + l) + " * b" +
             to_string(l * columns + i % columns);
    obligen_assert("r%ld == %ld * (%s) + %ld * c%ld mod %ld", i, problem.alpha, sum.c_str(),
                   problem.beta, i, problem.p);
  }
}

template <class Field> void solve(const Field &field, const Problem &problem) {
  long n = problem.n;
  Cells<Field> a(n * n), b(n);
  typename Field::Element alpha;
  field.init(alpha, problem.alpha);
  for (long i = 0; i < n; i++) {
    a[i * n + i] = field.one;
    for (long j = i + 1; j < n; j++)
      obligen_input(&a[i * n + j], field.minElement(), field.maxElement(), "a%ld", i * n + j);
  }
  mark_inputs(field, b, 'b');

  obligen_begin();
  FFLAS::ftrsm(field, FFLAS::FflasLeft, FFLAS::FflasUpper, FflasNoTrans, FFLAS::FflasUnit, n, 1,
               alpha, a.data(), n, b.data(), 1);
  obligen_end();

  mark_results(field, b);
  for (long i = 0; i < n; i++) {
    std::string row = "r" + to_string(i);
    for (long j = i + 1; j < n; j++) row += " + a" + to_string(i * n + j) + " * r" + to_string(j);
    obligen_assert("%ld * b%ld == %s mod %ld", problem.alpha, i, row.c_str(), problem.p);
  }
}

template <class Field> int run(const Problem &problem) {
  Field field(problem.p);
  const std::string &routine = problem.routine;
  if (routine == "ftrsm") solve(field, problem);
  else if (routine == "fgemm" || routine == "winograd" || routine == "fgemv") multiply(field, problem);
  else return 2;
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 8) return 2;
  std::string field = argv[2];
  Problem problem{argv[1], atol(argv[3]), atol(argv[4]), atol(argv[5]), atol(argv[6]), atol(argv[7])};
  if (field == "float") return run<Givaro::Modular<float>>(problem);
  if (field == "double") return run<Givaro::Modular<double>>(problem);
  if (field == "balanced-float") return run<Givaro::ModularBalanced<float>>(problem);
  if (field == "balanced-double") return run<Givaro::ModularBalanced<double>>(problem);
  return 2;
}
