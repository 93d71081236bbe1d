// A right solution as a contestant would write it, for the benchmark of tycho-judge.
//
// With a = q·p + r, catching a pulse at a_i after one at a_j takes q_i − q_j periods, and one more if
// r_j < r_i. Two Fenwick trees over the remainders give the best j on either side.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

using Number = std::int64_t;
const Number NOTHING = INT64_MAX / 2;

struct PrefixMinima {
  std::vector<Number> nodes;

  void lower(std::size_t index, Number value) {
    for (; index < nodes.size(); index |= index + 1) nodes[index] = std::min(nodes[index], value);
  }

  Number of_first(std::size_t count) const {
    Number least = NOTHING;
    for (; count > 0; count &= count - 1) least = std::min(least, nodes[count - 1]);
    return least;
  }
};

int main() {
  std::ios::sync_with_stdio(false);
  Number base, period, hit_damage, count;
  std::cin >> base >> period >> hit_damage >> count;
  std::vector<Number> stops(count + 1), remainders{0};
  for (Number index = 1; index <= count; index++) {
    std::cin >> stops[index];
    remainders.push_back(stops[index] % period);
  }
  std::sort(remainders.begin(), remainders.end());

  const std::size_t size = remainders.size();
  const Number lap = period + hit_damage;
  PrefixMinima below{std::vector<Number>(size, NOTHING)}, above = below;
  Number answer = NOTHING;
  for (Number stop : stops) {
    std::size_t rank = std::lower_bound(remainders.begin(), remainders.end(), stop % period) - remainders.begin();
    Number key = stop == 0 ? 0 : std::min(below.of_first(rank) + lap, above.of_first(size - rank)) - hit_damage;
    below.lower(rank, key);
    above.lower(size - 1 - rank, key);
    Number last_leg = base - stop + hit_damage * ((base - stop - 1) / period);
    answer = std::min(answer, key + lap * (stop / period) + last_leg);
  }
  std::cout << answer << '\n';
}
