// Two Fenwick trees over the ranks of the phases. A catch's cost leaves out what never stopping would cost.

#include "../contest.h"

const int MOST = 100000;
const Number INFINITE = 4000000000000000000;

Number phases[MOST + 1];
Number sorted[MOST + 1];
Number from_below[MOST + 2];
Number from_above[MOST + 2];
int size;

void lower(Number *tree, int index, Number value) {
  for (; index <= size; index += index & -index) tree[index] = min(tree[index], value);
}

Number least(Number *tree, int index) {
  Number best = INFINITE;
  for (; index > 0; index -= index & -index) best = min(best, tree[index]);
  return best;
}

int main() {
  Number base = read_number();
  Number period = read_number();
  Number hit = read_number();
  int count = read_number();
  for (int i = 1; i <= count; i++) {
    Number position = read_number();
    phases[i] = sorted[i] = (period - position % period) % period;
  }
  std::sort(sorted, sorted + count + 1);
  size = std::unique(sorted, sorted + count + 1) - sorted;
  for (int i = 1; i <= size; i++) from_below[i] = from_above[i] = INFINITE;

  Number answer = INFINITE;
  for (int i = 0; i <= count; i++) {
    int rank = std::upper_bound(sorted, sorted + size, phases[i]) - sorted;
    Number cost = 0;
    if (i > 0) cost = min(least(from_below, rank), least(from_above, size - rank) + period + hit) - hit;
    lower(from_below, rank, cost);
    lower(from_above, size - rank + 1, cost);
    Number arrival = base + phases[i];
    answer = min(answer, cost + arrival + (arrival - 1) / period * hit);
  }
  print_number(answer);
}
