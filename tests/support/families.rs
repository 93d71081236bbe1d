//! Seeded families of large inputs, for the tests and the benchmark.

use std::fmt::Write;

use rand_pcg::{Pcg32, rand_core::Rng};

pub const FAMILIES: [&str; 5] = ["random", "small-period", "always-waiting", "huge-period", "rising"];

/// `count` is at most a million.
pub fn family(name: &str, count: u64) -> String {
    const FAR: u64 = 1_000_000_000_000;
    match name {
        "random" => scattered(1_000_000, 12_345, count, FAR / count),
        "small-period" => scattered(100, 10, count, 20),
        // Each shelter is a second short of a pulse, and that second is always worth waiting.
        "always-waiting" => input(50_000, 50_000, count, || 49_999),
        "huge-period" => scattered(5_000_000, 1_000_000, count, FAR / count),
        // No step of the staircase is ever replaced or dropped.
        "rising" => input(FAR / (count + 1) + 1, 1, count, || FAR / (count + 1)),
        _ => panic!("no family {name}"),
    }
}

/// Shelters at random gaps of less than `longest_gap`.
pub fn scattered(period: u64, hit_damage: u64, count: u64, longest_gap: u64) -> String {
    let mut random = Pcg32::new(period ^ hit_damage, count);
    input(period, hit_damage, count, || 1 + random.next_u64() % (longest_gap - 1))
}

fn input(period: u64, hit_damage: u64, count: u64, mut gap: impl FnMut() -> u64) -> String {
    let (mut shelters, mut position) = (String::new(), 0);
    for _ in 0..count {
        position += gap();
        writeln!(shelters, "{position}").unwrap();
    }
    format!("{} {period} {hit_damage} {count}\n{shelters}", position + gap())
}
