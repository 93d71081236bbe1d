//! Finds the line that names an error, among the debugging before it and the stack or dump after it.

use super::excerpt::{last_lines, marked};

/// Of the text before a sign on its line: room for a path, but not for all the debugging that lacked a newline.
const MOST_LEAD_BYTES: usize = 120;

/// Where a runtime says more about its error.
#[derive(Clone, Copy)]
enum Detail {
    Nowhere,
    NextLine,
    /// In the first frame of the stack that is not the library's.
    JavaFrame,
}

/// The surest signs first.
const SIGNS: [(&str, Detail); 15] = [
    ("Sanitizer: ", Detail::Nowhere),
    ("Exception in thread \"", Detail::JavaFrame),
    (" has overflowed its stack", Detail::Nowhere),
    (" panicked at ", Detail::NextLine),
    ("terminate called ", Detail::NextLine),
    ("terminating due to uncaught ", Detail::Nowhere),
    ("Assertion `", Detail::Nowhere),
    ("Assertion '", Detail::Nowhere),
    ("Assertion failed", Detail::Nowhere),
    ("runtime error: ", Detail::Nowhere),
    ("fatal error: ", Detail::Nowhere),
    ("error while loading ", Detail::Nowhere),
    ("Exception: ", Detail::JavaFrame),
    ("Error: ", Detail::Nowhere),
    (": error: ", Detail::Nowhere),
];

/// The last line with the surest sign of an error, and the line with its place or message if there is one.
pub fn error_lines(errors: &str) -> Option<Vec<&str>> {
    let (at, detail) = SIGNS.into_iter().find_map(|(sign, detail)| Some((errors.rfind(sign)?, detail)))?;
    let line_start = errors[..at].rfind('\n').map_or(0, |newline| newline + 1);
    let start = line_start.max(errors.ceil_char_boundary(at.saturating_sub(MOST_LEAD_BYTES)));
    let mut lines = errors[start..].lines();
    let headline = lines.next();
    let detail = match detail {
        Detail::Nowhere => None,
        Detail::NextLine => lines.next(),
        Detail::JavaFrame => {
            lines.take_while(|line| line.starts_with("\tat ")).find(|line| !line.contains("at java."))
        }
    };
    Some(headline.into_iter().chain(detail).collect())
}

/// A sentence to go after another, and the lines that it speaks of. `None` if there are none.
pub fn excerpt(errors: &str) -> Option<(&'static str, Vec<String>)> {
    let end = last_lines(errors);
    match error_lines(errors).map(|lines| lines.into_iter().map(marked).collect::<Vec<_>>()) {
        Some(named) if !end.contains(&named[0]) => Some(("Its standard error says:", named)),
        _ => (!end.is_empty()).then_some(("Its standard error ends:", end)),
    }
}
