//! Tests of the core. `src/lib.rs` compiles them into the crate, so they see its private parts.
//!
//! They run natively by `cargo test`, and in a browser by `wasm-pack test`.

mod analysis;
mod chances;
mod checking;
mod choosing;
mod completeness;
mod contrast;
mod dragging;
#[path = "../support/editorial.rs"]
mod editorial;
mod explorer;
#[path = "../support/families.rs"]
mod families;
mod generator;
mod inputs;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
mod judge;
mod labels;
mod lists;
mod navigation;
mod oracles;
mod outcomes;
mod page;
mod plan_names;
mod playing;
mod reader;
mod rovers;
mod row;
mod scene;
mod solver;
mod story;
mod strip;
mod svg;
mod table;
mod tidiness;
mod via;
#[path = "../support/words.rs"]
mod words;

// On the page's own thread they would keep the driver waiting, and it gives up after 30 seconds.
#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_dedicated_worker);
