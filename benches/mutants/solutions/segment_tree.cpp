// A bottom-up segment tree over the sorted remainders. The base is one more stop.

#include "../contest.h"

const int MOST = 100000;
const Number INFINITE = 2000000000000000000;

Number stops[MOST + 1];
Number remainders[MOST + 1];
Number damages[MOST + 1];
Number tree[2 * MOST + 2];
int leaves;

void update(int index, Number value) {
  for (index += leaves; index >= 1; index /= 2) tree[index] = min(tree[index], value);
}

Number query(int first, int end) {
  Number best = INFINITE;
  for (first += leaves, end += leaves; first < end; first /= 2, end /= 2) {
    if (first % 2 == 1) best = min(best, tree[first++]);
    if (end % 2 == 1) best = min(best, tree[--end]);
  }
  return best;
}

int main() {
  Number base = read_number();
  Number period = read_number();
  Number hit = read_number();
  int count = read_number();
  for (int i = 1; i <= count; i++) stops[i] = read_number();
  leaves = count + 1;
  for (int i = 0; i < leaves; i++) remainders[i] = stops[i] % period;
  std::sort(remainders, remainders + leaves);
  std::fill(tree, tree + 2 * leaves, INFINITE);

  Number lap = period + hit;
  update(0, 0);
  for (int i = 1; i <= count; i++) {
    Number remainder = stops[i] % period;
    Number laps = stops[i] / period;
    int index = std::lower_bound(remainders, remainders + leaves, remainder) - remainders;
    Number key = min(query(0, index) + lap, query(index, leaves)) - hit;
    damages[i] = key + laps * lap;
    update(index, key);
  }

  Number answer = INFINITE;
  for (int i = 0; i <= count; i++) {
    Number rest = base - stops[i];
    Number hits = (rest + period - 1) / period - 1;
    answer = min(answer, damages[i] + rest + hits * hit);
  }
  print_number(answer);
}
