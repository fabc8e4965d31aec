// The paper's two loop nests, which know nothing of tracing but for the typedef.
// Usage: paper dtrsm|dgemm N P

#include "obligen.hpp"
#include <vector>

typedef obligen::fp fp;

void DGEMM_NEG(int N, int M, int K, int, fp *A, int LDA, fp *X, int LDX, fp *Y, int LDY) {
  fp before;
  for (int i = 0; i < N; i++)
    for (int j = 0; j < M; j++)
      for (int k = 0; k < K; k++) {
        before = Y[i * LDY + k];
        Y[i * LDY + k] = before - A[i * LDA + j] * X[j * LDX + k];
      }
}

void DTRSM(int N, int K, fp *A, int LDA, fp *X, int LDX) {
  for (int i = N - 2; i >= 0; i--)
    for (int j = i + 1; j < N; j++)
      for (int k = 0; k < K; k++)
        X[i * LDX + k] = X[i * LDX + k] - A[i * LDA + j] * X[j * LDX + k];
}

static std::vector<fp> residues(const char *name, int count, long p) {
  std::vector<fp> entries;
  for (int i = 0; i < count; i++) entries.push_back(obligen::input(name, i, 0, p - 1));
  return entries;
}

int main(int, char **argv) {
  int n = std::atoi(argv[2]);
  long p = std::atol(argv[3]);
  if (std::string(argv[1]) == "dgemm") {
    std::vector<fp> a = residues("a", 2 * n, p), x = residues("x", n * 3, p), y = residues("y", 6, p);
    DGEMM_NEG(2, n, 3, 0, a.data(), n, x.data(), 3, y.data(), 3);
    return 0;
  }
  std::vector<fp> b = residues("b", n, p), a(n * n);
  for (int j = 0; j < n; j++)
    for (int i = 0; i < j; i++)
      a[i * n + j] = obligen::input("a" + std::to_string(i) + "_", j, 0, p - 1);
  DTRSM(n, 1, a.data(), n, b.data(), 1);
}
