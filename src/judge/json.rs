//! A judgement for other programs to read.

use serde::Serialize;

use super::{Detour, Ending, Exhibit, Judgement, MEGABYTE, Verdict, report::error_lines};

/// Of a longer output, only the end is given.
const MOST_OUTPUT_BYTES: usize = 64 << 10;
const MOST_ERROR_BYTES: usize = 4 << 10;

#[derive(Serialize)]
struct Json<'a> {
    version: u32,
    points: u32,
    groups: Vec<Group>,
    failure: Option<&'a Failure<'a>>,
    tests: Tests,
    failures: &'a [Failure<'a>],
    seconds: Usage<f64>,
    megabytes: Usage<u64>,
    recipe: Option<&'a str>,
    detours: &'a [Detour],
    warnings: &'a [String],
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
    crash: Option<String>,
    errors: &'a str,
    repeatable: bool,
    slips: Vec<&'static str>,
    file: Option<String>,
    groups: Vec<usize>,
    error: Option<String>,
}

#[derive(Serialize)]
struct Tests {
    total: usize,
    run: usize,
    failed: usize,
}

#[derive(Serialize)]
struct Usage<Amount> {
    /// It is `None` if the system did not report it.
    most: Option<Amount>,
    limit: Amount,
}

impl Judgement {
    pub fn to_json(&self) -> String {
        let Self { tally, peak, setting, .. } = self;
        let failures: Vec<_> = self.exhibits.iter().map(|exhibit| self.failure_as_json(exhibit)).collect();
        let json = Json {
            version: 1,
            points: self.points(),
            groups: (1..).zip(self.verdicts).map(|(group, verdict)| Group { group, verdict }).collect(),
            failure: failures.first(),
            tests: Tests { total: tally.total, run: tally.run, failed: tally.faults.len() },
            failures: &failures,
            seconds: Usage {
                most: Some(peak.time.as_millis() as f64 / 1000.0),
                limit: setting.time_limit.as_secs_f64(),
            },
            megabytes: Usage {
                most: (peak.memory > 0).then(|| peak.memory.div_ceil(MEGABYTE)),
                limit: setting.memory_limit / MEGABYTE,
            },
            recipe: setting.recipe.as_deref(),
            detours: &self.remarks.detours,
            warnings: &self.remarks.warnings,
        };
        serde_json::to_string(&json).unwrap_or_else(|_| unreachable!("numbers and strings always serialise"))
    }

    fn failure_as_json<'a>(&self, exhibit: &'a Exhibit) -> Failure<'a> {
        let Exhibit { failure, groups, second_thoughts, file } = exhibit;
        let outcome = &failure.outcome;
        Failure {
            verdict: failure.fault.verdict(),
            input: failure.problem.to_string(),
            answer: failure.answer.to_string(),
            output: end_of(outcome.output.trim(), MOST_OUTPUT_BYTES),
            crash: if let Ending::Crashed(crash) = &outcome.ending { Some(crash.to_string()) } else { None },
            errors: end_of(&outcome.errors, MOST_ERROR_BYTES),
            repeatable: second_thoughts.is_none(),
            slips: self.slips_behind(failure).iter().map(|slip| slip.description()).collect(),
            file: file.as_ref().map(|path| path.display().to_string()),
            groups: groups.numbers(),
            error: error_lines(&outcome.errors).map(|lines| lines.join("\n")),
        }
    }
}

fn end_of(text: &str, most_bytes: usize) -> &str {
    &text[text.ceil_char_boundary(text.len().saturating_sub(most_bytes))..]
}
