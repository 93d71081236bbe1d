//! A judgement for other programs to read.

use std::path::Path;

use serde::Serialize;

use super::{Ending, Judgement, Verdict};

/// Of a longer output, only the end is given.
const MOST_OUTPUT_BYTES: usize = 64 << 10;

#[derive(Serialize)]
struct Json<'a> {
    version: u32,
    points: u32,
    groups: Vec<Group>,
    failure: Option<Failure<'a>>,
    tests: Tests,
}

#[derive(Serialize)]
struct Group {
    group: u32,
    verdict: Verdict,
}

#[derive(Serialize)]
struct Failure<'a> {
    verdict: Verdict,
    input: String,
    /// A string, because many JSON readers round numbers past 2^53.
    answer: String,
    output: &'a str,
    crash: Option<&'a str>,
    errors: &'a str,
    repeatable: bool,
    slips: Vec<&'static str>,
    file: Option<String>,
}

#[derive(Serialize)]
struct Tests {
    total: usize,
    run: usize,
    failed: usize,
}

impl Judgement {
    /// `file` is where the failure's input was saved, if it was.
    pub fn to_json(&self, file: Option<&Path>) -> String {
        let failure = self.failure.as_ref().map(|failure| {
            let output = failure.outcome.output.trim();
            Failure {
                verdict: failure.fault.verdict(),
                input: failure.problem.to_string(),
                answer: failure.answer.to_string(),
                output: &output[output.ceil_char_boundary(output.len().saturating_sub(MOST_OUTPUT_BYTES))..],
                crash: if let Ending::Crashed(cause) = &failure.outcome.ending { Some(cause) } else { None },
                errors: &failure.outcome.errors,
                repeatable: self.second_thoughts.is_none(),
                slips: self.slips.iter().map(|slip| slip.description()).collect(),
                file: file.map(|path| path.display().to_string()),
            }
        });
        let json = Json {
            version: 1,
            points: self.points(),
            groups: (1..).zip(self.verdicts).map(|(group, verdict)| Group { group, verdict }).collect(),
            failure,
            tests: Tests { total: self.tally.total, run: self.tally.run, failed: self.tally.faults.len() },
        };
        serde_json::to_string(&json).unwrap_or_else(|_| unreachable!("integers and strings always serialise"))
    }
}
