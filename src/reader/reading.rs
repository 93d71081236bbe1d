//! What was found in a text, and how the number that came with it stands to the answer.

use super::{
    number::{Numeral, is_plainly},
    report::Report,
};
use crate::{
    Note, Problem,
    wording::verdict::{Expected, PASTED_OUTPUT, held_against, not_plain},
};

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
    /// The text is a report of `tycho-judge`.
    pub(crate) report: Option<Report>,
}

impl Reading {
    /// An input that came with no output.
    pub(super) fn bare(problem: Problem, notes: Vec<Note>) -> Self {
        Self { problem, expected: None, printed: None, notes, is_official: false, report: None }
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
        let number = self.pasted()?;
        Some(match self.expected {
            Some(expected) if self.is_official || expected == answer => {
                Expected { number, file: None }.remark(answer)
            }
            Some(_) => held_against(PASTED_OUTPUT, number, answer),
            None => self.verdict_on_own(answer)?,
        })
    }

    /// Like [`Self::remark`], but about the user's own output if the text has one. The jury's answer is
    /// then mentioned only if it is not `answer`.
    ///
    /// ```
    /// let reading = tycho::read(b"18 4 5 2  8 15\nYour output: 33\nAnswer: 29")?;
    /// assert_eq!(reading.verdict(29).unwrap(), "The pasted output, 33, is 4 too high");
    /// # Ok::<(), tycho::Refusal>(())
    /// ```
    pub fn verdict(&self, answer: u64) -> Option<String> {
        let Some(on_own) = self.verdict_on_own(answer) else { return self.remark(answer) };
        let dissent = self.jurys().and_then(|jurys| jurys.dissent(answer));
        Some(on_own + &dissent.unwrap_or_default())
    }

    fn verdict_on_own(&self, answer: u64) -> Option<String> {
        let (written, number) = (self.printed.as_ref()?, self.own()?);
        Some(if number == answer.into() && !is_plainly(written, answer) {
            not_plain(PASTED_OUTPUT, written)
        } else {
            held_against(PASTED_OUTPUT, number, answer)
        })
    }

    /// The answer that the text marks as the jury's.
    pub(crate) fn jurys(&self) -> Option<Expected<'static>> {
        self.expected
            .filter(|_| self.is_official)
            .map(|number| Expected { number: number.into(), file: None })
    }

    fn pasted(&self) -> Option<i128> {
        self.expected.map(i128::from).or_else(|| self.own())
    }

    pub(crate) fn own(&self) -> Option<i128> {
        let numeral = Numeral::parse_alone(self.printed.as_ref()?).ok()?;
        let magnitude = numeral.magnitude.try_into().unwrap_or(i128::MAX);
        Some(if numeral.negative { -magnitude } else { magnitude })
    }
}
