//! How a number that came with an input stands to the answer. The sentences have no full stop.

use super::{message::quoted, numbers::grouped};

/// What a verdict calls a number in the input's own text.
pub const PASTED_OUTPUT: &str = "The pasted output";

/// `Your output, 33, is 4 too high`, where the `subject` is `Your output`.
pub fn held_against(subject: &str, number: i128, answer: u64) -> String {
    let side = if number < answer.into() { "low" } else { "high" };
    match number.abs_diff(answer.into()) {
        0 => format!("{subject}, {}, is right", signed(number)),
        gap if gap > u64::MAX.into() => format!("{subject} is far too {side}"),
        gap => format!("{subject}, {}, is {} too {side}", signed(number), grouped(gap)),
    }
}

/// The verdict on an output that has the answer's value, but that a judge would not take.
pub fn not_plain(subject: &str, written: &str) -> String {
    format!("{subject}, {}, has the right value, but must be plain digits", quoted(written.trim()))
}

/// A number that is given as the right answer, in the input's text or in a file.
#[derive(Clone, Copy)]
pub struct Expected<'a> {
    pub number: i128,
    pub file: Option<&'a str>,
}

impl Expected<'_> {
    /// The verdict where the user has no number of their own.
    pub fn remark(self, answer: u64) -> String {
        if self.number == answer.into() {
            format!("Agrees with the {}", self.name())
        } else {
            format!("Differs from the {}, {}", self.name(), signed(self.number))
        }
    }

    /// What to add to a verdict on the user's own number, if this is not `answer`.
    pub fn dissent(self, answer: u64) -> Option<String> {
        (self.number != answer.into())
            .then(|| format!(". The {}, {}, differs from ours", self.name(), signed(self.number)))
    }

    fn name(self) -> String {
        self.file.map_or("expected answer".into(), |file| format!("expected answer in “{file}”"))
    }
}

fn signed(number: i128) -> String {
    format!("{}{}", if number < 0 { "−" } else { "" }, grouped(number.unsigned_abs()))
}
