//! What was found in a text, and how the number that came with it stands to the answer.

use super::number::Numeral;
use crate::{Note, Problem, wording::numbers::grouped};

/// What was found in an input text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The input itself.
    pub problem: Problem,
    /// An answer that came with it, as in a table of samples. Under a plain "Output" it may be anyone's.
    pub expected: Option<u64>,
    /// The number that the text marks as the user's own output, as it was written.
    pub printed: Option<String>,
    /// What was assumed, and which of the contest's rules are broken. Show these to the user.
    pub notes: Vec<Note>,
    /// The text marks `expected` as the jury's.
    pub(super) is_official: bool,
}

impl Reading {
    /// An input that came with no output.
    pub(super) fn bare(problem: Problem, notes: Vec<Note>) -> Self {
        Self { problem, expected: None, printed: None, notes, is_official: false }
    }

    /// Whether the number that came with the input is `answer`: `expected`, or failing that `printed`.
    ///
    /// ```
    /// assert!(tycho::read(b"18 4 5 2  8 15\nYour output: 29")?.agrees_with(29));
    /// assert!(!tycho::read(b"18 4 5 2  8 15")?.agrees_with(29));
    /// # Ok::<(), tycho::Refusal>(())
    /// ```
    pub fn agrees_with(&self, answer: u64) -> bool {
        self.pasted() == Some(answer.into())
    }

    /// A sentence, without its full stop, on how that number stands to `answer`, the least damage.
    ///
    /// ```
    /// let reading = tycho::read(b"18 4 5 2  8 15\nOutput: 33")?;
    /// assert_eq!(reading.remark(29).unwrap(), "The pasted output, 33, is 4 too high");
    /// # Ok::<(), tycho::Refusal>(())
    /// ```
    pub fn remark(&self, answer: u64) -> Option<String> {
        let pasted = self.pasted()?;
        let (sign, digits) = (if pasted < 0 { "−" } else { "" }, grouped(pasted.unsigned_abs()));
        let side = if pasted < answer.into() { "low" } else { "high" };
        Some(match pasted.abs_diff(answer.into()) {
            0 if self.expected.is_some() => "Agrees with the expected answer".into(),
            _ if self.is_official => format!("Differs from the expected answer, {digits}"),
            0 => format!("The pasted output, {digits}, is right"),
            gap if gap > u64::MAX.into() => format!("The pasted output is far too {side}"),
            gap => format!("The pasted output, {sign}{digits}, is {} too {side}", grouped(gap)),
        })
    }

    fn pasted(&self) -> Option<i128> {
        self.expected.map(i128::from).or_else(|| {
            let numeral = Numeral::parse(self.printed.as_ref()?).ok()?;
            let magnitude = numeral.magnitude.try_into().unwrap_or(i128::MAX);
            Some(if numeral.negative { -magnitude } else { magnitude })
        })
    }
}
