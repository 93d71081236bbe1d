// A lazy segment tree holds, for each remainder, the least damage up to here of a rover that is at such
// positions when pulses come. Driving on adds hits to ranges of it.

#include "../contest.h"

const int MOST = 100000;
const int NODES = 262144;
const Number INFINITE = 3000000000000000000;

Number stops[MOST + 2];
Number keys[MOST + 1];
Number plain[NODES];
Number shifted[NODES];
Number pending[NODES];
int size;

void apply(int node, Number amount) {
  plain[node] += amount;
  shifted[node] += amount;
  pending[node] += amount;
}

void push(int node) {
  apply(2 * node, pending[node]);
  apply(2 * node + 1, pending[node]);
  pending[node] = 0;
}

void pull(int node) {
  plain[node] = min(plain[2 * node], plain[2 * node + 1]);
  shifted[node] = min(shifted[2 * node], shifted[2 * node + 1]);
}

void add(int node, int low, int high, int first, int last, Number amount) {
  if (last < low || high < first) return;
  if (first <= low && high <= last) return apply(node, amount);
  int middle = (low + high) / 2;
  push(node);
  add(2 * node, low, middle, first, last, amount);
  add(2 * node + 1, middle + 1, high, first, last, amount);
  pull(node);
}

void assign(int node, int low, int high, int index, Number value) {
  if (low == high) {
    plain[node] = value;
    shifted[node] = value + keys[index];
    return;
  }
  int middle = (low + high) / 2;
  push(node);
  if (index <= middle) assign(2 * node, low, middle, index, value);
  if (index > middle) assign(2 * node + 1, middle + 1, high, index, value);
  pull(node);
}

Number least(int node, int low, int high, int first, int last) {
  if (last < low || high < first) return INFINITE;
  if (first <= low && high <= last) return shifted[node];
  int middle = (low + high) / 2;
  push(node);
  return min(least(2 * node, low, middle, first, last), least(2 * node + 1, middle + 1, high, first, last));
}

int rank_of(Number remainder) { return std::lower_bound(keys, keys + size, remainder) - keys; }

int main() {
  Number base = read_number();
  Number period = read_number();
  Number hit = read_number();
  int count = read_number();
  for (int i = 1; i <= count; i++) {
    stops[i] = read_number();
    keys[i] = stops[i] % period;
  }
  stops[count + 1] = base;
  std::sort(keys, keys + count + 1);
  size = std::unique(keys, keys + count + 1) - keys;
  int top = size - 1;
  std::fill(plain, plain + 2 * (2 << std::__lg(size)), INFINITE);
  std::fill(shifted, shifted + 2 * (2 << std::__lg(size)), INFINITE);
  assign(1, 0, top, 0, 0);

  for (int i = 1; i <= count + 1; i++) {
    Number open = stops[i] - stops[i - 1] - 1;
    Number first = (stops[i - 1] + 1) % period;
    Number end = first + open % period;
    apply(1, open / period * hit);
    add(1, 0, top, rank_of(first), rank_of(end) - 1, hit);
    if (end > period) add(1, 0, top, 0, rank_of(end - period) - 1, hit);
    if (i > count) break;

    Number remainder = stops[i] % period;
    int rank = rank_of(remainder);
    Number waited = min(least(1, 0, top, rank, top), least(1, 0, top, 0, rank - 1) + period);
    assign(1, 0, top, rank, waited - remainder);
  }
  print_number(base + plain[1]);
}
