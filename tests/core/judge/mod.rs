//! The judge, against programs that are plain functions.

mod causes;
mod convictions;
mod exhibits;
mod json;
mod order;
mod programs;
mod report;
mod score;
mod shrink;
mod suite;
mod time_outs;

use std::{sync::LazyLock, time::Duration};

use super::inputs::{problem, sample_1};
use crate::{
    Problem,
    analysis::rivals::waiting_only_at_start,
    judge::{
        Crash, Ending, Failure, Intake, Judgement, MEGABYTE, Outcome, Setting, Stack, Suite, Test, judge,
    },
    least_damage,
};

const SETTING: Setting = Setting {
    time_limit: Duration::from_secs(2),
    memory_limit: 1024 * MEGABYTE,
    recipe: None,
    stack: Stack::AsInContest,
    is_cpython: false,
};
const MINUTE_OR_SO: Duration = Duration::from_secs(62);

static SUITES: LazyLock<[Suite; 3]> = LazyLock::new(|| [1, 2, u64::MAX].map(Suite::new));

/// The first suite without its large tests, which take nearly all the time.
static QUICK_SUITE: LazyLock<Suite> = LazyLock::new(|| {
    let quick = SUITES[0].tests.iter().filter(|test| !test.is_large());
    Suite { tests: quick.map(Test::clone).collect(), seed: 1 }
});

fn only(input: &str) -> Suite {
    Suite::of(problem(input), 1).unwrap()
}

fn prints(output: impl ToString) -> Outcome {
    Outcome { output: output.to_string(), ..ends(Ending::Finished) }
}

fn ends(ending: Ending) -> Outcome {
    let (output, errors, time) = (String::new(), String::new(), Duration::from_millis(1));
    Outcome { ending, output, errors, intake: Intake::Read, time, memory: 3 * MEGABYTE, elapsed: time }
}

fn crashes(errors: &str) -> Outcome {
    Outcome { errors: errors.into(), ..ends(Ending::Crashed(Crash::Status(3))) }
}

fn after(time: Duration, outcome: Outcome) -> Outcome {
    Outcome { time, elapsed: time, ..outcome }
}

fn right(problem: &Problem) -> Outcome {
    prints(least_damage(problem))
}

fn start_only(problem: &Problem) -> Outcome {
    prints(waiting_only_at_start(problem).itinerary.damage)
}

/// Takes 4 ns for each pair of shelters.
fn quadratic(problem: &Problem, outcome: Outcome) -> Outcome {
    let pairs = (problem.shelters.len() as u64).pow(2) / 2;
    after(Duration::from_nanos(1_000_000 + 4 * pairs), outcome)
}

fn hangs() -> Outcome {
    after(Duration::MAX, ends(Ending::TimedOut))
}

/// Judges `program`, which is stopped at each run's limit, and adds up the time that it took.
fn timed_in(
    setting: Setting,
    suite: &Suite,
    mut program: impl FnMut(&Problem) -> Outcome,
) -> (Judgement, Duration) {
    let mut total = Duration::ZERO;
    let judgement = judge(suite, setting, |request| {
        assert!(crate::judge::is_valid(request.problem), "{}", request.problem);
        let mut outcome = program(request.problem);
        if outcome.time > request.time_limit {
            outcome = after(request.time_limit, Outcome { intake: outcome.intake, ..ends(Ending::TimedOut) });
        }
        total += outcome.elapsed;
        outcome
    });
    (judgement, total)
}

fn timed(suite: &Suite, program: impl FnMut(&Problem) -> Outcome) -> (Judgement, Duration) {
    timed_in(SETTING, suite, program)
}

fn judged(suite: &Suite, program: impl FnMut(&Problem) -> Outcome) -> Judgement {
    timed(suite, program).0
}

/// Of a program that is right but for sample 1, where it does this.
fn on_sample_1(outcome: &Outcome) -> Judgement {
    judged(
        &only("18 4 5 2 8 15"),
        |problem| if *problem == sample_1() { outcome.clone() } else { right(problem) },
    )
}

fn first_failure(judgement: &Judgement) -> &Failure {
    &judgement.exhibits.first().expect("the program was not convicted").failure
}

fn failing_input(judgement: &Judgement) -> &Problem {
    &first_failure(judgement).problem
}
