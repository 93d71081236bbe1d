//! A libFuzzer target for the input and plan readers. `scripts/fuzz` builds and runs it.
#![cfg_attr(fuzzing, no_main)]

#[path = "../support/reader_invariants.rs"]
mod reader_invariants;

use tycho::{Reading, least_damage, price_plan, read, solve, stream_least_damage};

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| reader_invariants::check_any_bytes(bytes));

/// Built the ordinary way, it checks the files that it is given, such as one that the fuzzer saved.
#[cfg(not(fuzzing))]
fn main() {
    for path in std::env::args_os().skip(1) {
        reader_invariants::check_any_bytes(&std::fs::read(path).unwrap());
    }
}
