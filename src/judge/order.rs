//! The order in which the tests are run, since a program that starts slowly has time for the first few only.
//!
//! Each large test is there for a limit or a shortcut of its own, so none may be left out. Small ones of
//! one kind are much alike, so the first of a kind tells far more than the tenth.

use std::collections::HashMap;

use super::suite::{FULL_TREE, OPENING_COUNT, Test};

/// After the opening tests and the full trees, large and small ones take turns.
pub fn most_telling_first(tests: &[Test]) -> Vec<&Test> {
    let (opening, rest) = tests.split_at(OPENING_COUNT.min(tests.len()));
    let (full_trees, rest): (Vec<_>, Vec<_>) = rest.iter().partition(|test| test.family == FULL_TREE);
    let (large, small): (Vec<_>, Vec<_>) = rest.into_iter().partition(|test| test.is_large());
    let mut small = kind_by_kind(small).into_iter();

    let mut order = Vec::from_iter(opening.iter().chain(full_trees));
    for test in large {
        order.push(test);
        order.extend(small.next());
    }
    order.extend(small);
    order
}

/// The first of each kind, then the second of each, and so on.
fn kind_by_kind(tests: Vec<&Test>) -> Vec<&Test> {
    let mut counts = HashMap::new();
    let mut round_of = |test: &Test| {
        // Group 1 tells whether its waits matter, and group 6 whether its period is huge.
        let kind = (test.family, test.groups.has(0), test.groups.has(5));
        *counts.entry(kind).and_modify(|count| *count += 1).or_insert(0)
    };
    let mut ranked: Vec<(usize, &Test)> = tests.into_iter().map(|test| (round_of(test), test)).collect();
    ranked.sort_by_key(|&(round, _)| round);
    ranked.into_iter().map(|(_, test)| test).collect()
}
