// Times an installed LHAPDF at the points of PdfBenchmark. Prints nanoseconds for one flavour, then for all.
#include <chrono>
#include <cmath>
#include <iostream>
#include <random>
#include <vector>

#include "LHAPDF/LHAPDF.h"

int main(int, char** arguments) {
  LHAPDF::setVerbosity(0);
  const LHAPDF::PDF* pdf = LHAPDF::mkPDF(arguments[1], 0);
  const int points = 4096, rounds = 4000;
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> uniform;
  std::vector<double> x(points), q2(points), all(13);
  for (int i = 0; i < points; i++) {
    x[i] = std::pow(1e-5, uniform(random));
    q2[i] = 3 * std::pow(1e6, uniform(random));
  }
  volatile double sink = 0;
  for (bool one : {true, false}) {
    const auto start = std::chrono::steady_clock::now();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < points; i++) {
        if (one) {
          sink = pdf->xfxQ2(i % 11 - 5, x[i], q2[i]);
        } else {
          pdf->xfxQ2(x[i], q2[i], all);
          sink = all[6];
        }
      }
    }
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    std::cout << time.count() / points / rounds << '\n';
  }
}
