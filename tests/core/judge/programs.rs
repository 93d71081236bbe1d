//! Solutions as contestants write them, each with room for one mistake. Arithmetic wraps, as in C++.

use crate::Problem;

/// A value on the way to the answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Base,
    Period,
    Position,
    Remainder,
    /// Where the remainders are sorted, and nowhere else.
    SortedRemainder,
    Quotient,
    Lap,
    /// What the trees hold.
    Key,
    Laps,
    Damage,
    LastLeg,
    LastHits,
    LastHitsDamage,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Int,
    Unsigned,
    Float,
    Double,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mistake {
    None,
    Holds(Value, Type),
    /// Takes the remainder of a position that was narrowed first.
    NarrowsTime,
    MultipliesFirst,
    /// As the first value of the least damage.
    Infinity(i64),
    /// As the first value of the trees.
    TreeInfinity(i64),
    MissesHitAtMultiple,
    PulseOnArrival,
    WaitsAtBase,
    MustCatch,
    MustCatchLast,
    /// Sets off for the base only from the start and so many of the last shelters.
    EndsAmongLast(usize),
    LapForEqualPhase,
    NoLapForNextPhase,
    IgnoresEqualPhase,
    IgnoresLowestPhase,
    IgnoresHighestPhase,
    NeverLaps,
    /// Gives equal remainders ranks of their own, the later shelter the higher.
    SplitsEqualPhases,
    /// Has room for so many shelters.
    ReadsAtMost(usize),
    SkipsFirstOf(usize),
    /// Has room for so many different remainders.
    RanksAtMost(usize),
    /// Loses the shelter with this rank among the remainders, if no two of 100,001 are equal.
    LosesRankOfFullTree(usize),
    /// Indexes by remainder, in an array of this size.
    RemaindersBelow(i64),
    /// Has a tree over too few remainders, which never gives the others back.
    TreeSpans(i64),
}

/// The editorial's method, with a Fenwick tree for each side of a remainder.
pub fn with_trees(problem: &Problem, mistake: Mistake) -> i64 {
    use Mistake::*;
    let hold = |what: Value, value: i64| match mistake {
        Holds(held, Type::Int) if held == what => (value as i32).into(),
        Holds(held, Type::Unsigned) if held == what => (value as u32).into(),
        Holds(held, Type::Float) if held == what => value as f32 as i64,
        Holds(held, Type::Double) if held == what => value as f64 as i64,
        _ => value,
    };
    let base = hold(Value::Base, problem.base as i64);
    let period = hold(Value::Period, problem.period as i64).max(1);
    let hit_damage = problem.hit_damage as i64;
    let lap = hold(Value::Lap, period + hit_damage);
    let mut stops: Vec<i64> =
        [0].iter().chain(&problem.shelters).map(|&stop| hold(Value::Position, stop as i64)).collect();
    match mistake {
        ReadsAtMost(most) => stops.truncate(most + 1),
        SkipsFirstOf(count) if stops.len() > count => drop(stops.remove(1)),
        _ => {}
    }

    let remainder = |stop: i64| match mistake {
        NarrowsTime => i64::from(stop as u32) % period,
        RemaindersBelow(size) => stop % period % size,
        _ => hold(Value::Remainder, stop % period),
    };
    let entry = |index: usize| {
        (
            hold(Value::SortedRemainder, remainder(stops[index])),
            if mistake == SplitsEqualPhases { index } else { 0 },
        )
    };
    let mut sorted: Vec<_> = (0..stops.len()).map(entry).collect();
    sorted.sort_unstable();
    sorted.dedup();
    let size = sorted.len();
    let nothing = if let TreeInfinity(infinity) = mistake { infinity } else { i64::MAX / 2 };
    let [mut below, mut above] = [(); 2].map(|()| Minima { nodes: vec![nothing; size], nothing });

    let mut answer = if let Infinity(infinity) = mistake { infinity } else { i64::MAX };
    for (index, &stop) in stops.iter().enumerate() {
        let mut rank = sorted.binary_search(&entry(index)).unwrap();
        if let RanksAtMost(most) = mistake {
            rank = rank.min(most - 1);
        }
        let is_next_phase = rank > 0 && sorted[rank - 1].0 + 1 == sorted[rank].0;
        let (lapping, level) = match mistake {
            LapForEqualPhase => (rank + 1, size - rank - 1),
            NoLapForNextPhase if is_next_phase => (rank, size - rank + 1),
            IgnoresEqualPhase if rank > 0 => (rank, size - rank - 1),
            NeverLaps => (1, size - rank),
            _ => (rank, size - rank),
        };
        let least = (below.of_first(lapping) + lap).min(above.of_first(level));
        let key = hold(Value::Key, if index == 0 { 0 } else { least - hit_damage });
        let is_ignored = match mistake {
            IgnoresLowestPhase => remainder(stop) == 0,
            IgnoresHighestPhase => remainder(stop) == period - 1,
            LosesRankOfFullTree(lost) => size == 100_001 && rank == lost,
            TreeSpans(size) => remainder(stop) >= size,
            _ => false,
        };
        if index == 0 || !is_ignored {
            below.lower(rank, key);
            above.lower(size - 1 - rank, key);
        }

        let quotient = hold(Value::Quotient, stop / period);
        let laps = match mistake {
            MultipliesFirst => (quotient * period).wrapping_mul(lap) / period,
            _ => hold(Value::Laps, quotient.wrapping_mul(lap)),
        };
        let leg = hold(Value::LastLeg, base - stop);
        let hits = match mistake {
            PulseOnArrival => leg / period,
            MissesHitAtMultiple if leg % period == 0 && index > 0 => (leg / period - 2).max(0),
            _ => hold(Value::LastHits, (leg - 1) / period),
        };
        let seconds = if mistake == WaitsAtBase { (hits + 1) * period } else { leg };
        let is_skipped = match mistake {
            MustCatch => index == 0 && stops.len() > 1,
            MustCatchLast => index + 1 < stops.len(),
            EndsAmongLast(count) => index > 0 && index + count < stops.len(),
            _ => false,
        };
        if !is_skipped {
            let damage = hold(Value::Damage, key.wrapping_add(laps));
            answer =
                answer.min(damage.wrapping_add(seconds + hold(Value::LastHitsDamage, hits * hit_damage)));
        }
    }
    hold(Value::Answer, answer)
}

struct Minima {
    nodes: Vec<i64>,
    nothing: i64,
}

impl Minima {
    fn lower(&mut self, mut index: usize, value: i64) {
        while let Some(node) = self.nodes.get_mut(index) {
            *node = value.min(*node);
            index |= index + 1;
        }
    }

    fn of_first(&self, mut count: usize) -> i64 {
        let mut least = self.nothing;
        while count > 0 {
            least = least.min(self.nodes[count - 1]);
            count &= count - 1;
        }
        least
    }
}

/// The damage from one catch to the next, `gap` further on.
pub fn leg(gap: i64, period: i64, hit_damage: i64) -> i64 {
    (gap + period - 1) / period * (period + hit_damage) - hit_damage
}

/// Tries the start and the `window` shelters before each one as its previous catch.
pub fn looking_back(problem: &Problem, window: usize, leg: impl Fn(i64, i64, i64) -> i64) -> i64 {
    let [base, period, hit_damage] =
        [problem.base, problem.period, problem.hit_damage].map(|number| number as i64);
    let mut catches = vec![(0, 0i64)];
    for &shelter in &problem.shelters {
        let previous = catches.iter().rev().take(window).chain(&catches[..1]);
        let damages = previous
            .map(|&(stop, damage)| damage.wrapping_add(leg(shelter as i64 - stop, period, hit_damage)));
        catches.push((shelter as i64, damages.min().unwrap()));
    }
    let home = |&(stop, damage): &(i64, i64)| {
        damage.wrapping_add(base - stop + (base - stop - 1) / period * hit_damage)
    };
    catches.iter().map(home).min().unwrap()
}

/// Takes every catch whose wait is shorter than `d`.
pub fn greedy(problem: &Problem) -> i64 {
    let (mut waited, mut catches) = (0, 0);
    for &shelter in &problem.shelters {
        let wait = problem.phase(shelter + waited);
        if wait < problem.hit_damage {
            (waited, catches) = (waited + wait, catches + 1);
        }
    }
    let arrival = problem.base + waited;
    (arrival + problem.hit_damage * (problem.pulses_before(arrival) - catches)) as i64
}

/// Keeps only the `width` catches that have so far cost least for their distance.
pub fn beam(problem: &Problem, width: usize) -> i64 {
    let [base, period, hit_damage] =
        [problem.base, problem.period, problem.hit_damage].map(|number| number as i64);
    let home = |&(stop, damage): &(i64, i64)| damage + base - stop + (base - stop - 1) / period * hit_damage;
    let mut kept = vec![(0, 0)];
    for shelter in problem.shelters.iter().map(|&shelter| shelter as i64) {
        let damages = kept.iter().map(|&(stop, damage)| damage + leg(shelter - stop, period, hit_damage));
        let catch = (shelter, damages.min().unwrap());
        kept.insert(kept.partition_point(|other| home(other) < home(&catch)), catch);
        kept.truncate(width);
    }
    home(&kept[0])
}
