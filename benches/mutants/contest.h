// What every solution here starts with. No mutant changes it.

#include <algorithm>
#include <cstdio>

using std::max;
using std::min;
using Number = long long;

inline Number read_number() {
  Number value = 0;
  for (int digit; (digit = getchar_unlocked()) >= '0';) value = 10 * value + (digit - '0');
  return value;
}

inline void print_number(Number value) { std::printf("%lld\n", value); }
