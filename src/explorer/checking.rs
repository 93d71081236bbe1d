//! The numbers that come with an input, held against its answer.

use serde::{Deserialize, Serialize};

use super::Solved;
use crate::{
    Refusal,
    analysis::claim::{self, Claim},
    reader::number::is_plainly,
    wording::verdict::{Expected, PASTED_OUTPUT, held_against, not_plain},
};

/// What the input's own text holds besides the problem.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Pasted {
    /// The user's own output, and an answer that may be the jury's or anyone's.
    pub printed: Option<String>,
    pub expected: Option<u128>,
    /// Where the input begins, in a report of our judge.
    pub report_line: Option<usize>,
}

/// A file that should hold one number.
#[derive(Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct OutputFile {
    pub name: String,
    pub text: String,
}

/// The numbers that the user has given apart from the input's text.
#[derive(Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Outputs {
    pub typed: String,
    pub own: Option<OutputFile>,
    pub jurys: Option<OutputFile>,
}

/// What the page says of the user's own number if that is known, or else of the jury's.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Finding {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "\"good\" | \"note\" | \"error\""))]
    pub tone: &'static str,
    pub sentence: String,
    /// What might have printed the user's number.
    pub hints: Vec<String>,
    /// Whether that number has the wrong value, and there is no hint for it.
    pub is_unexplained: bool,
}

/// The numbers that count, and what is found of them.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Checked {
    /// The user's own number as it was written, or empty.
    pub printed: String,
    pub finding: Option<Finding>,
    /// A name for the user's number and one for the expected answer. Each changes when its number does.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "[string | undefined, string | undefined]"))]
    pub names: [Option<String>; 2],
}

impl Finding {
    fn plain(is_right: bool, sentence: String) -> Self {
        Self {
            tone: if is_right { "good" } else { "error" },
            sentence,
            hints: Vec::new(),
            is_unexplained: false,
        }
    }

    fn unreadable(subject: &str, refusal: &Refusal) -> Self {
        Self::plain(false, format!("{subject} holds no answer: {}", refusal.cause))
    }
}

impl Solved {
    pub fn pasted(&self) -> Pasted {
        Pasted {
            printed: self.reading.printed.clone(),
            expected: self.reading.expected.map(u128::from),
            report_line: self.reading.report.as_ref().map(|report| report.line),
        }
    }

    pub fn check(&self, outputs: &Outputs) -> Checked {
        let (own, reading) = (self.own_output(outputs), &self.reading);
        // Links hold these names, so their form is fixed.
        let in_text = || {
            let expected = reading.expected.map(|number| number.to_string()).unwrap_or_default();
            format!("{},{expected}", reading.printed.as_deref().unwrap_or_default())
        };
        let own_name = own.as_ref().map(|(subject, text)| match subject.as_str() {
            PASTED_OUTPUT => in_text(),
            _ => format!("printed {}", text.trim()),
        });
        let expected_name = match &outputs.jurys {
            Some(file) => Some(format!("answer {}", file.text)),
            None => reading.expected.map(|_| in_text()),
        };
        Checked {
            printed: own.map_or("", |(_, text)| text).into(),
            finding: self.finding(outputs),
            names: [own_name, expected_name],
        }
    }

    /// What to call the user's own number, and its text. A typed one counts first, then a file's, then a pasted one.
    fn own_output<'a>(&'a self, outputs: &'a Outputs) -> Option<(String, &'a str)> {
        if !outputs.typed.trim().is_empty() {
            return Some(("Your output".into(), &outputs.typed));
        }
        if let Some(OutputFile { name, text }) = &outputs.own {
            return Some((format!("“{name}”"), text));
        }
        let printed = self.reading.printed.as_deref()?;
        Some((PASTED_OUTPUT.into(), printed))
    }

    pub fn finding(&self, outputs: &Outputs) -> Option<Finding> {
        let answer = self.best.itinerary.damage;
        let reading = &self.reading;
        let filed = outputs.jurys.as_ref().map(|OutputFile { name, text }| match Claim::parse(text) {
            Ok(claim) => Ok(Expected { number: claim.value, file: Some(name) }),
            Err(refusal) => Err(Finding::unreadable(&format!("“{name}”"), &refusal)),
        });
        match (self.own_output(outputs), filed) {
            (Some((subject, text)), filed) => {
                let jurys = filed.map_or_else(|| reading.jurys(), Result::ok);
                let finding = self.judge(&subject, text, jurys);
                Some(finding.unwrap_or_else(|refusal| Finding::unreadable(&subject, &refusal)))
            }
            (None, Some(Ok(jurys))) => {
                Some(Finding::plain(jurys.number == answer.into(), jurys.remark(answer)))
            }
            (None, Some(Err(unreadable))) => Some(unreadable),
            (None, None) => Some(Finding::plain(reading.agrees_with(answer), reading.remark(answer)?)),
        }
    }

    fn judge(&self, subject: &str, printed: &str, jurys: Option<Expected>) -> Result<Finding, Refusal> {
        let answer = self.best.itinerary.damage;
        let judged = claim::judge(self.problem(), answer, printed)?;
        let hints = match &self.reading.report {
            // The judge saw hundreds of this program's numbers, and a match on one adds nothing to that.
            Some(report) if self.reading.own() == Some(judged.claim.value) => report.slips.clone(),
            _ => judged.hints(),
        };
        let dissent = jurys.and_then(|jurys| jurys.dissent(answer));
        let is_right = is_plainly(printed, answer);
        let tone = match (is_right, &dissent) {
            (true, None) => "good",
            (true, Some(_)) => "note",
            (false, _) => "error",
        };
        let on_own = if judged.excess == 0 && !is_right {
            not_plain(subject, printed)
        } else {
            held_against(subject, judged.claim.value, answer)
        };
        let is_unexplained = judged.excess != 0 && hints.is_empty();
        Ok(Finding { tone, sentence: on_own + &dissent.unwrap_or_default(), hints, is_unexplained })
    }
}
