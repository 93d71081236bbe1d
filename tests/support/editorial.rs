//! The editorial's recurrence, as a strong contestant would speed it up: the oracle for large inputs,
//! and the benchmark's baseline. It shares no code with the crate.
//!
//! `best[i] = min over j < i of best[j] + (p + d)·ceil((a_i − a_j) / p) − d`. With `a = q·p + r`,
//! the ceiling is `q_i − q_j`, plus one if `r_j < r_i`. A Fenwick tree gives the best `j` with
//! `r_j ≥ r_i`. For the rest the best of all will do, since a period too many never wins.

/// A minimum, and the shelter that gave it.
type Entry = (i64, u32);
const NOTHING: Entry = (i64::MAX / 2, 0);

fn lesser(first: Entry, second: Entry) -> Entry {
    if second.0 < first.0 { second } else { first }
}

/// A Fenwick tree of the minima of prefixes.
struct Minima(Vec<Entry>);

impl Minima {
    fn lower(&mut self, mut rank: usize, entry: Entry) {
        // Later nodes cover this one, so they are no higher.
        while rank < self.0.len() && entry.0 < self.0[rank].0 {
            self.0[rank] = entry;
            rank |= rank + 1;
        }
    }

    fn up_to(&self, rank: usize) -> Entry {
        let (mut least, mut count) = (NOTHING, rank + 1);
        while count > 0 {
            least = lesser(least, self.0[count - 1]);
            count &= count - 1;
        }
        least
    }
}

/// Each stop's place among the distinct remainders, from the highest down, and how many there are.
fn rank(stops: &[i64], period: i64) -> (Vec<u32>, usize) {
    const INDEX_BITS: u32 = 22;
    let mut order: Vec<i64> =
        (0..).zip(stops).map(|(index, stop)| (stop % period) << INDEX_BITS | index).collect();
    order.sort_unstable();
    let (mut ranks, mut count) = (vec![0; stops.len()], 0);
    for equals in order.chunk_by(|first, second| first >> INDEX_BITS == second >> INDEX_BITS).rev() {
        equals.iter().for_each(|packed| ranks[*packed as usize % (1 << INDEX_BITS)] = count as u32);
        count += 1;
    }
    (ranks, count)
}

/// The least damage, and the `(position, seconds)` waits of a route that takes it.
pub fn solve(text: &str) -> (u64, Vec<(i64, i64)>) {
    let mut bytes = text.bytes();
    let mut next_number = || {
        let digits = bytes.by_ref().skip_while(|&byte| byte < b'0').take_while(|&byte| byte >= b'0');
        digits.fold(0, |value, digit| value * 10 + i64::from(digit - b'0'))
    };
    let [base, period, hit_damage, count] = std::array::from_fn(|_| next_number());
    let stops: Vec<i64> = (0..=count).map(|index| if index == 0 { 0 } else { next_number() }).collect();

    let (ranks, distinct) = rank(&stops, period);
    let (mut minima, mut best_of_all) = (Minima(vec![NOTHING; distinct]), (0, 0));
    minima.lower(ranks[0] as usize, best_of_all);

    let lap = period + hit_damage;
    let last_leg = |stop: i64| base - stop + hit_damage * ((base - stop - 1) / period);
    let mut predecessors = vec![0; stops.len()];
    let mut answer = (last_leg(0), 0);
    for (index, &stop) in stops.iter().enumerate().skip(1) {
        let rank = ranks[index] as usize;
        let (key, predecessor) = lesser(minima.up_to(rank), (best_of_all.0 + lap, best_of_all.1));
        predecessors[index] = predecessor;
        let entry = (key - hit_damage, index as u32);
        minima.lower(rank, entry);
        best_of_all = lesser(best_of_all, entry);
        answer = answer.min((key - hit_damage + lap * (stop / period) + last_leg(stop), index));
    }

    let mut waits = Vec::new();
    let mut index = answer.1;
    while index != 0 {
        let seconds = (stops[predecessors[index] as usize] - stops[index]).rem_euclid(period);
        if seconds > 0 {
            waits.push((stops[index], seconds));
        }
        index = predecessors[index] as usize;
    }
    waits.reverse();
    (answer.0 as u64, waits)
}
