//! The judge, against programs that are plain functions.

mod convictions;
mod programs;
mod report;
mod score;
mod shrink;
mod suite;

use std::{sync::LazyLock, time::Duration};

use super::inputs::problem;
use crate::{
    Problem,
    judge::{Ending, Judgement, Outcome, Suite, Test, judge},
};

const TIME_LIMIT: Duration = Duration::from_secs(2);

static SUITES: LazyLock<[Suite; 3]> = LazyLock::new(|| [1, 2, u64::MAX].map(Suite::new));

/// The first suite without its large tests, which take nearly all the time.
static QUICK_SUITE: LazyLock<Suite> = LazyLock::new(|| {
    let quick = SUITES[0].tests.iter().filter(|test| test.problem.shelters.len() <= 1000);
    Suite { tests: quick.map(Test::clone).collect(), seed: 1 }
});

fn only(input: &str) -> Suite {
    Suite::of(problem(input), 1).unwrap()
}

fn prints(output: impl ToString) -> Outcome {
    Outcome { output: output.to_string(), ..ends(Ending::Finished) }
}

fn ends(ending: Ending) -> Outcome {
    Outcome { ending, output: String::new(), errors: String::new(), elapsed: Duration::from_millis(1) }
}

fn hangs() -> Outcome {
    Outcome { elapsed: Duration::MAX, ..ends(Ending::TimedOut) }
}

/// Judges `program`, which is stopped at each run's limit, and adds up the time that it took.
fn timed(suite: &Suite, mut program: impl FnMut(&Problem) -> Outcome) -> (Judgement, Duration) {
    let mut total = Duration::ZERO;
    let judgement = judge(suite, TIME_LIMIT, |request| {
        assert!(crate::judge::is_valid(request.problem), "{}", request.problem);
        let mut outcome = program(request.problem);
        if outcome.elapsed > request.time_limit {
            outcome = Outcome { elapsed: request.time_limit, ..ends(Ending::TimedOut) };
        }
        total += outcome.elapsed;
        outcome
    });
    (judgement, total)
}

fn judged(suite: &Suite, program: impl FnMut(&Problem) -> Outcome) -> Judgement {
    timed(suite, program).0
}

fn failing_input(judgement: &Judgement) -> &Problem {
    &judgement.failure.as_ref().expect("the program was not convicted").problem
}
