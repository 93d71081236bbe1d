//! How much of a long text is searched.
//!
//! Words take far longer to search than shelters take to read. So an input must begin within [`REACH`] of the
//! start, and its outputs must come within [`TRAILER_REACH`] of its end. The input itself may be of any length.

use super::{
    decode,
    line::{is_separator, tidy},
};

/// In bytes. A whole statement is about 4 KiB.
pub const REACH: usize = 64 << 10;
/// Room for a program to print a line about each of 100,000 shelters before its output.
pub const TRAILER_REACH: usize = 4 << 20;

pub fn within_reach(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

/// The start of a text that is longer than [`REACH`], up to the last whole word. The rest is not even decoded.
pub fn of_long_text(bytes: &[u8]) -> Option<String> {
    // Half a character of UTF-8 would have all of it taken for Latin-1.
    let mut start = bytes.get(..=REACH).map(|bytes| &bytes[..REACH])?;
    if let Err(error) = str::from_utf8(start)
        && error.error_len().is_none()
    {
        start = &start[..error.valid_up_to()];
    }
    let text = decode(start);
    let (lines, last_line) = text.split_at(text.rfind(['\n', '\r']).map_or(0, |end| end + 1));
    let last_line = tidy(last_line);
    Some(format!("{lines}{}", last_line.trim_end_matches(|it| !is_separator(it) && it != ',')))
}
