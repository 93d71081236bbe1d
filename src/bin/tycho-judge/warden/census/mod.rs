//! A look at the program's processes while it runs.

#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(not(target_os = "linux"), path = "elsewhere.rs")]
mod system;

use std::time::Duration;

pub use system::{is_stopped, take};

#[derive(Default)]
pub struct Census {
    pub process_ids: Vec<u32>,
    /// Resident bytes, added up. What a runtime or a sanitizer merely reserves is not among them.
    pub memory: u64,
    /// So far, in all threads and children.
    pub processor_time: Duration,
    /// Whether some thread is known to be running, or waiting for a processor.
    pub is_known_awake: bool,
}
