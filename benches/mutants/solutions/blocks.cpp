// Square-root blocks over the shelters in order of remainder, with the least key of each block.

#include "../contest.h"

const int MOST = 100000;
const int BLOCK = 256;
const Number INFINITE = 4611686018427387904;

struct Stop {
  Number remainder;
  int index;
};

Number positions[MOST + 1];
Stop order[MOST + 1];
int places[MOST + 1];
Number keys[MOST + 1];
Number block_keys[MOST / BLOCK + 1];

// Of equal remainders the later stop comes first, so that the earlier ones cost it no lap.
bool precedes(Stop first, Stop second) {
  if (first.remainder != second.remainder) return first.remainder < second.remainder;
  return first.index > second.index;
}

Number least(int first, int last) {
  Number best = INFINITE;
  for (; first <= last && first % BLOCK != 0; first++) best = min(best, keys[first]);
  for (; first + BLOCK - 1 <= last; first += BLOCK) best = min(best, block_keys[first / BLOCK]);
  for (; first <= last; first++) best = min(best, keys[first]);
  return best;
}

int main() {
  Number base = read_number();
  Number period = read_number();
  Number hit = read_number();
  int count = read_number();
  for (int i = 1; i <= count; i++) {
    positions[i] = read_number();
    order[i].remainder = positions[i] % period;
    order[i].index = i;
  }
  std::sort(order, order + count + 1, precedes);
  for (int i = 0; i <= count; i++) {
    places[order[i].index] = i;
    keys[i] = block_keys[i / BLOCK] = INFINITE;
  }

  Number answer = INFINITE;
  for (int i = 0; i <= count; i++) {
    int place = places[i];
    Number key = i == 0 ? 0 : min(least(0, place - 1) + period, least(place + 1, count) - hit);
    keys[place] = key;
    block_keys[place / BLOCK] = min(block_keys[place / BLOCK], key);
    Number whole = positions[i] / period;
    Number distance = base - positions[i];
    Number total = key + whole * period + whole * hit + distance + (distance - 1) / period * hit;
    if (total < answer) answer = total;
  }
  print_number(answer);
}
