//! The contest editorial's method in ordinary Rust: the oracle for large inputs, and the
//! benchmark's baseline. It shares no code with the crate.
//!
//! `best[i] = min over j < i of best[j] + (p + d)·ceil((a_i − a_j) / p) − d`. With `a = q·p + r`,
//! the ceiling is `q_i − q_j`, plus one if `r_j < r_i`. So two range minima over the remainders do.

/// A minimum, and the shelter that gave it.
type Entry = (i64, u32);
const NOTHING: Entry = (i64::MAX / 2, 0);

fn lesser(first: Entry, second: Entry) -> Entry {
    if second.0 < first.0 { second } else { first }
}

struct MinTree(Vec<Entry>);

impl MinTree {
    fn lower(&mut self, index: usize, entry: Entry) {
        let mut node = index + self.0.len() / 2;
        while node > 0 && entry.0 < self.0[node].0 {
            self.0[node] = entry;
            node /= 2;
        }
    }

    fn min(&self, from: usize, until: usize) -> Entry {
        let (mut left, mut right) = (from + self.0.len() / 2, until + self.0.len() / 2);
        let mut least = NOTHING;
        while left < right {
            if left % 2 == 1 {
                least = lesser(least, self.0[left]);
            }
            if right % 2 == 1 {
                least = lesser(least, self.0[right - 1]);
            }
            (left, right) = (left.div_ceil(2), right / 2);
        }
        least
    }
}

/// The least damage, and the `(position, seconds)` waits of a route that takes it.
pub fn solve(text: &str) -> (u64, Vec<(i64, i64)>) {
    let mut numbers = text.split_ascii_whitespace().map(|word| word.parse::<i64>().unwrap());
    let [base, period, hit_damage, count] = std::array::from_fn(|_| numbers.next().unwrap());
    let mut stops = Vec::with_capacity(count as usize + 1);
    stops.push(0);
    stops.extend(numbers);

    let mut remainders: Vec<i64> = stops.iter().map(|stop| stop % period).collect();
    remainders.sort_unstable();
    remainders.dedup();
    let mut tree = MinTree(vec![NOTHING; 2 * remainders.len()]);
    tree.lower(0, (0, 0));

    let lap = period + hit_damage;
    let last_leg = |stop: i64| base - stop + hit_damage * ((base - stop - 1) / period);
    let mut predecessors = vec![0; stops.len()];
    let mut answer = (last_leg(0), 0);
    for (index, &stop) in stops.iter().enumerate().skip(1) {
        let rank = remainders.binary_search(&(stop % period)).unwrap();
        let (below, above) = (tree.min(0, rank), tree.min(rank, remainders.len()));
        let (key, predecessor) = lesser(above, (below.0 + lap, below.1));
        predecessors[index] = predecessor as usize;
        tree.lower(rank, (key - hit_damage, index as u32));
        answer = answer.min((key - hit_damage + lap * (stop / period) + last_leg(stop), index));
    }

    let mut waits = Vec::new();
    let mut index = answer.1;
    while index != 0 {
        let seconds = (stops[predecessors[index]] - stops[index]).rem_euclid(period);
        if seconds > 0 {
            waits.push((stops[index], seconds));
        }
        index = predecessors[index];
    }
    waits.reverse();
    (answer.0 as u64, waits)
}
