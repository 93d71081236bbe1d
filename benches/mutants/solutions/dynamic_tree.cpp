// A segment tree over all the remainders, whose nodes are made on demand.

#include "../contest.h"

const int NODES = 2600000;
const Number INFINITE = 1100000000000000000;

Number minima[NODES];
int lefts[NODES];
int rights[NODES];
int used;

int insert(int node, Number low, Number high, Number key, Number value) {
  if (node == 0) minima[node = ++used] = INFINITE;
  minima[node] = min(minima[node], value);
  if (high - low <= 1) return node;
  Number middle = (low + high) / 2;
  if (key < middle) lefts[node] = insert(lefts[node], low, middle, key, value);
  if (key >= middle) rights[node] = insert(rights[node], middle, high, key, value);
  return node;
}

Number query(int node, Number low, Number high, Number first, Number end) {
  if (node == 0 || end <= low || high <= first) return INFINITE;
  if (first <= low && high <= end) return minima[node];
  Number middle = (low + high) / 2;
  return min(query(lefts[node], low, middle, first, end), query(rights[node], middle, high, first, end));
}

Number way_home(Number distance, Number period, Number hit) {
  Number hits = distance / period;
  if (distance % period == 0) hits--;
  return distance + hits * hit;
}

int main() {
  Number base = read_number();
  Number period = read_number();
  Number hit = read_number();
  int count = read_number();
  int root = insert(0, 0, period, 0, 0);
  Number answer = way_home(base, period, hit);
  for (int i = 0; i < count; i++) {
    Number position = read_number();
    Number remainder = position % period;
    Number lapping = query(root, 0, period, 0, remainder) + period;
    Number level = query(root, 0, period, remainder, period) - hit;
    Number key = min(lapping, level);
    insert(root, 0, period, remainder, key);
    Number damage = key + position / period * (period + hit);
    answer = min(answer, damage + way_home(base - position, period, hit));
  }
  print_number(answer);
}
