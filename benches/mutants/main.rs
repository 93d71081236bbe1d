//! Whether a program that starts slowly gets the points that the whole suite would give it.
//!
//! The programs are one-edit mutants of the right solutions in `solutions/`, which had no part in choosing
//! the order of the tests: every second one, or each with `--all`. They really run, by the wall clock, but
//! their start is only added to the judge's clock, since sleeping through it would take hours. Prints JSON,
//! and each mutant that differs to standard error.

mod edits;
mod programs;

use std::{env, fs, path::Path, sync::Mutex, thread, time::Duration};

use edits::mutants_of;
use programs::{Program, Workshop, outcome};
use serde::Serialize;
use tycho::judge::{Ending, Groups, MEGABYTE, Outcome, Setting, Stack, Stage, Suite, judge};

const SOLUTIONS: &str = "benches/mutants/solutions";
/// 0.15 s, and what the judge itself adds to a run.
const START: Duration = Duration::from_millis(152);

#[derive(Default, Serialize)]
struct Counts {
    solutions: usize,
    /// Those that compile.
    mutants: usize,
    /// With some points, but not all.
    partial: usize,
    /// With 100 points. Most are still right.
    unharmed: usize,
    /// Whose points change with a slow start.
    differing: usize,
}

fn main() {
    let step = if env::args().any(|argument| argument == "--all") { 1 } else { 2 };
    let suite = Suite::new(1);
    let workshop = Workshop::new(Path::new(SOLUTIONS), &suite);
    let (mut counts, mut mutants) = (Counts::default(), Vec::new());
    for entry in fs::read_dir(SOLUTIONS).unwrap() {
        let path = entry.unwrap().path();
        let source = fs::read_to_string(&path).unwrap();
        let points = points_on_whole_suite(&suite, &mut workshop.build(&source).unwrap());
        assert_eq!(points, 100, "{} is not right", path.display());
        mutants.extend(mutants_of(&source).into_iter().step_by(step).map(|mutant| (path.clone(), mutant)));
        counts.solutions += 1;
    }

    let (waiting, counts) = (Mutex::new(mutants), Mutex::new(counts));
    let next = || waiting.lock().unwrap().pop();
    let work = || {
        while let Some((path, mutant)) = next() {
            let Some(mut program) = workshop.build(&mutant.source) else { continue };
            let (whole, slow) =
                (points_on_whole_suite(&suite, &mut program), points_if_slow(&suite, &mut program));
            if slow != whole {
                let (path, number, line) = (path.display(), mutant.line_number, mutant.edited_line());
                eprintln!("{path}:{number} as `{line}` gets {slow} points for {whole}");
            }
            let mut counts = counts.lock().unwrap();
            counts.mutants += 1;
            counts.partial += usize::from((1..100).contains(&whole));
            counts.unharmed += usize::from(whole == 100);
            counts.differing += usize::from(slow != whole);
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().unwrap().get()).for_each(|_| drop(scope.spawn(work)))
    });
    println!("{}", serde_json::to_string(&counts).unwrap());
}

fn points_on_whole_suite(suite: &Suite, program: &mut Program) -> u32 {
    let mut lost = Groups::default();
    // The small tests first, which may spare it the large.
    let (large, small): (Vec<_>, Vec<_>) = suite.tests.iter().partition(|test| test.is_large());
    for test in small.into_iter().chain(large) {
        let mut passes = || {
            let outcome = program.run(&test.problem);
            outcome.ending == Ending::Finished && outcome.output.trim() == test.answer.to_string()
        };
        if !lost.includes(test.groups) && !passes() {
            lost = lost | test.groups;
        }
    }
    100 - lost.points()
}

/// By the tests alone: a failure met in shrinking would cost points too, and hide a test that came too late.
fn points_if_slow(suite: &Suite, program: &mut Program) -> u32 {
    let setting = Setting {
        time_limit: Duration::from_secs(2),
        memory_limit: 1024 * MEGABYTE,
        recipe: None,
        stack: Stack::AsInContest,
        is_cpython: false,
    };
    let judgement = judge(suite, setting, |request| {
        if !matches!(request.stage, Stage::Testing { .. }) {
            // The right answer, and so late that the judge asks for little more.
            let passed = outcome(Ending::Finished, tycho::least_damage(request.problem).to_string(), START);
            return Outcome { elapsed: Duration::from_secs(60), ..passed };
        }
        let ran = program.run(request.problem);
        let time = if ran.ending == Ending::TimedOut { request.time_limit } else { START + ran.time };
        outcome(ran.ending, ran.output, time)
    });
    judgement.points()
}
