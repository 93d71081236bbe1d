//! Tests of the core. `src/lib.rs` compiles them into the crate, so they see its private parts.

mod analysis;
#[path = "../support/editorial.rs"]
mod editorial;
#[path = "../support/families.rs"]
mod families;
mod generator;
mod inputs;
mod navigation;
mod oracles;
mod plan;
mod reader;
#[path = "../support/reader_invariants.rs"]
mod reader_invariants;
mod reader_properties;
mod scene;
mod solver;
mod story;
mod stream;
mod svg;
mod tidiness;
