//! The hard limits. Together they keep every damage within `u64` and every time exact in `f64`.

use crate::wording::message::Refusal;

pub const MAX_BASE: u64 = 1_000_000_000_000;
pub const MAX_PERIOD: u64 = MAX_BASE;
pub const MAX_HIT_DAMAGE: u64 = 1_000_000;
pub const MAX_SHELTERS: u64 = 2_000_000;
/// The contest's own limit. Inputs past it are solved, with a note.
pub const CONTEST_MAX_SHELTERS: u64 = 100_000;
/// The latest that a plan may arrive. A best route arrives before 2.5 × 10^12.
pub const MAX_ARRIVAL: u64 = 10 * MAX_BASE;

/// The longest input or plan that is read: 64 MiB.
pub const MAX_TEXT_BYTES: usize = 64 << 20;

pub fn check_text_size(bytes: u64) -> Result<(), Refusal> {
    if bytes > MAX_TEXT_BYTES as u64 {
        return Err(Refusal::new("The text is longer than the limit of 64 MiB."));
    }
    Ok(())
}
