//! How messages and numbers are put to the user.

pub mod message;
pub mod names;
pub mod numbers;
pub mod report;
pub mod verdict;
