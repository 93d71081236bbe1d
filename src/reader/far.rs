//! All of a text is searched, but a fault that is far from an input does not spoil it.
//!
//! One release read no further than these distances, and what it read must still be read.

use super::line::Lines;

const OPENING: usize = 64 << 10;
const AFTER_INPUT: usize = 4 << 20;

/// The start of a text. An input that is found there stands, whatever fault follows.
pub fn opening(text: &str) -> &str {
    &text[..text.floor_char_boundary(OPENING)]
}

/// The number of the last line whose numbers cast doubt on an input, after which `rest` of the text is left.
pub fn last_near_line(text: &str, rest: &str) -> usize {
    let end_of_input = text.len() - rest.len();
    if rest.len() <= AFTER_INPUT {
        return usize::MAX;
    }
    // The line that is cut is not near.
    Lines::new(&text[..text.ceil_char_boundary(end_of_input + AFTER_INPUT + 1)]).count() - 1
}
