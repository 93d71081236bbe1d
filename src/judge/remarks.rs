//! What building a source file brought to light.

use serde::Serialize;

#[derive(Default)]
pub struct Remarks {
    pub detours: Vec<Detour>,
    /// The compiler's warnings that may explain a failure, a line each.
    pub warnings: Vec<String>,
}

/// A tool or a flag that failed, and what was used in its place.
#[derive(Serialize)]
pub struct Detour {
    pub used: String,
    pub failed: String,
    /// A line or two in the tool's own words.
    pub cause: String,
}
