//! The numbers that come with an input, held against its answer.

use serde::Serialize;

use super::Explorer;
use crate::{Refusal, analysis::claim, reader::held_against};

/// The numbers in the input's own text.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Pasted {
    /// The user's own output, and an answer that may be the jury's or anyone's.
    pub printed: Option<String>,
    pub expected: Option<u128>,
    pub is_jurys: bool,
    /// How a number that is not the user's own stands to the answer.
    pub remark: Option<String>,
    pub agrees: bool,
    /// Where the input begins, in a report of our judge.
    pub report_line: Option<usize>,
}

/// What to tell someone whose program printed a number.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Verdict {
    pub right: bool,
    pub sentence: String,
    pub hints: Vec<String>,
}

impl Explorer {
    pub fn pasted(&self) -> Pasted {
        let (reading, answer) = (&self.reading, self.best.itinerary.damage);
        Pasted {
            printed: reading.printed.clone(),
            expected: reading.expected.map(u128::from),
            is_jurys: reading.jurys().is_some(),
            remark: reading.expected.and(reading.remark(answer)),
            agrees: reading.agrees_with(answer),
            report_line: reading.report.as_ref().map(|report| report.line),
        }
    }

    /// Judges what a program printed. The sentence begins with `subject`.
    pub fn judge(&self, subject: &str, printed: &str) -> Result<Verdict, Refusal> {
        let answer = self.best.itinerary.damage;
        let verdict = claim::judge(self.problem(), answer, printed)?;
        let hints = match &self.reading.report {
            // The judge saw hundreds of this program's numbers, and a match on one adds nothing to that.
            Some(report) if self.reading.own() == Some(verdict.claim.value) => report.slips.clone(),
            _ => verdict.hints(),
        };
        Ok(Verdict {
            right: verdict.excess == 0,
            sentence: held_against(subject, verdict.claim.value, answer),
            hints,
        })
    }
}
