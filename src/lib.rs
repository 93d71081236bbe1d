//! The least damage, a best itinerary and its picture for the olympiad task Tycho (BOI 2023).
//!
//! A rover drives from 0 to its base at `b`, and takes 1 damage a second. Every `p` seconds a pulse
//! adds `d` more, unless the rover is at a shelter. Data flows one way:
//! text → [`Problem`] → [`Itinerary`] → figure.
//!
//! ```
//! let problem = tycho::read(b"18 4 5 2\n8\n15\n")?.problem;
//! let best = tycho::solve(&problem);
//! assert_eq!((best.damage, best.arrival, best.hits), (29, 19, 2));
//! # Ok::<(), tycho::Refusal>(())
//! ```

mod analysis;
// Only the wasm edge calls it, so it is the wasm build that finds any of it unused.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod explorer;
mod figure;
mod reader;
mod solver;
mod story;
mod task;
mod wording;

// Public only so that `tycho-judge` can use it.
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod judge;

// Public only so that the browser tests can call the exports.
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod web;

// Public only so that `tycho` can put a plan's name in its figures.
#[doc(hidden)]
pub use {figure::named_svg, figure::strip::named_strip_svg, reader::plan::plan_name};

// Compiled into the crate so that they can see its private parts.
#[cfg(test)]
#[path = "../tests/core/mod.rs"]
mod tests;

#[cfg(all(test, target_arch = "wasm32"))]
#[macro_use]
extern crate browser_test;

pub use analysis::{table::write_csv as write_table, via::solve_via};
pub use figure::{strip::strip_svg, svg};
pub use reader::{Reading, plan::price_plan, read, stream::stream_least_damage};
pub use solver::{least_damage, solve};
pub use task::{
    itinerary::{Itinerary, Wait},
    limits::MAX_TEXT_BYTES,
    problem::Problem,
};
pub use wording::message::{Note, Refusal};
