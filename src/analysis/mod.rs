//! Why the best route is best: what else one might do, and what that would cost.

pub mod chances;
pub mod claim;
pub mod generator;
pub mod groups;
pub mod recurrence;
pub mod rivals;
pub mod stability;
pub mod table;
pub mod varied_wait;
pub mod via;
mod wavelet;
pub mod worked_row;
