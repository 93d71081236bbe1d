//! The task's nouns: an input, a route, what the rules make of a route, and the limits.

pub mod itinerary;
pub mod limits;
pub mod problem;
pub mod timeline;
