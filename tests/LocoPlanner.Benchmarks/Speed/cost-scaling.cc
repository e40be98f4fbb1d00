// Solves a DIMACS minimum-cost flow by LEMON's cost scaling, which its dimacs-solver does not offer.
// Prints the cost, and the milliseconds of the solve alone.
#include <chrono>
#include <fstream>
#include <iostream>

#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/smart_graph.h>

int main(int, char** arguments) {
  lemon::SmartDigraph network;
  lemon::SmartDigraph::ArcMap<long long> lower(network), upper(network), cost(network);
  lemon::SmartDigraph::NodeMap<long long> supply(network);
  std::ifstream file(arguments[1]);
  lemon::readDimacsMin(file, network, lower, upper, cost, supply);

  lemon::CostScaling<lemon::SmartDigraph, long long> solver(network);
  solver.lowerMap(lower).upperMap(upper).costMap(cost).supplyMap(supply);
  auto began = std::chrono::steady_clock::now();
  bool isOptimal = solver.run() == solver.OPTIMAL;
  std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - began;
  std::cout << solver.totalCost() << ' ' << std::fixed << took.count() << '\n';
  return isOptimal ? 0 : 1;
}
