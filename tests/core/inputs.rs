//! Inputs for the properties, from a fixed seed.

use std::fmt::Debug;

use proptest::{
    collection::{btree_map, btree_set},
    prelude::*,
    test_runner::{Config, RngSeed, TestRunner},
};

pub use crate::solver::best_route;
use crate::{Problem, Wait, read};

pub fn check<T: Debug>(cases: u32, strategy: impl Strategy<Value = T>, property: impl Fn(T)) {
    let config =
        Config { cases, rng_seed: RngSeed::Fixed(2023), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap();
}

pub fn problem(text: &str) -> Problem {
    read(text.as_bytes()).unwrap().problem
}

pub fn sample_1() -> Problem {
    problem("18 4 5 2 8 15")
}

/// Any problem within these bounds, `p ≥ b` included.
pub fn problems(base: u64, period: u64, hit_damage: u64, shelters: u64) -> impl Strategy<Value = Problem> {
    (1..=base, 1..=period, 0..=hit_damage).prop_flat_map(move |(base, period, hit_damage)| {
        btree_set(0..base, 0..=(base / 2).min(shelters) as usize).prop_map(move |shelters| {
            let shelters = shelters.into_iter().filter(|&shelter| shelter > 0).collect();
            Problem { base, period, hit_damage, shelters }
        })
    })
}

pub fn small_problems() -> impl Strategy<Value = Problem> {
    problems(60, 12, 25, 12)
}

/// A small problem, with waits at shelters and in the open.
pub fn small_plans() -> impl Strategy<Value = (Problem, Vec<Wait>)> {
    small_problems().prop_flat_map(|problem| {
        let stops = btree_map(0..problem.base, 0..15u64, 0..=(problem.base / 2).min(5) as usize);
        (Just(problem), stops.prop_map(Wait::schedule))
    })
}
