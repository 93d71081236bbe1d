//! A route in words: leg by leg, and at any one moment.

pub mod events;
pub mod legs;
pub mod moment;
pub mod reasons;
