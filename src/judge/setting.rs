//! How the program is run, as far as that bears on a judgement.

use std::time::Duration;

/// In bytes, as contests count it.
pub const MEGABYTE: u64 = 1 << 20;

#[derive(Clone)]
pub struct Setting {
    pub time_limit: Duration,
    /// In bytes.
    pub memory_limit: u64,
    /// How a source file was built and started, as a shell would take it.
    pub recipe: Option<String>,
    pub stack: Stack,
    /// Contests have PyPy.
    pub is_cpython: bool,
}

/// How far the program's stack can grow.
#[derive(Clone, Copy)]
pub enum Stack {
    AsInContest,
    /// The system allows only so many bytes.
    Capped(u64),
    /// The program was built, or its runtime started, with a size that the judge has no say in.
    Fixed,
}
