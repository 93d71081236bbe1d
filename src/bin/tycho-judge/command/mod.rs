//! The command line: a program in, a report out.

mod advice;
mod files;
mod process;
mod progress;
mod strays;
#[path = "../../common/terminal.rs"]
mod terminal;

use std::{
    ffi::OsString,
    io::{self, Write},
    path::PathBuf,
    process::exit,
    time::Duration,
};

use clap::Parser;
use process::{Runner, Stop};
use progress::Progress;
use terminal::{check_written, tell};
use tycho::judge::{Suite, judge};

/// Judges a program for the task Tycho (BOI 2023), and finds the smallest input that breaks it.
///
/// The program reads one input from standard input and prints its answer. It runs with your rights:
/// this is no sandbox. The exit status is 0 if it passed every test, 1 if it failed one, and 2 if it
/// could not be judged.
#[derive(Parser)]
#[command(
    name = "tycho-judge",
    version,
    override_usage = "tycho-judge [OPTIONS] COMMAND [ARGUMENT]...",
    after_help = "Examples:\n  tycho-judge ./a.out\n  tycho-judge --time-limit 5 python3 tycho.py"
)]
struct Options {
    /// Judge and shrink this input in place of our tests; `-` is standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// For each run
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
    /// Other tests; the same seed gives the same tests
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write the tests as .in and .ans pairs, run nothing, and overwrite nothing
    #[arg(long, value_name = "FOLDER", conflicts_with = "json")]
    write_tests: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    /// The program, then its own arguments and options. No shell is involved
    #[arg(trailing_var_arg = true, required_unless_present = "write_tests")]
    command: Vec<OsString>,
}

const PASSED: i32 = 0;
const FAILED: i32 = 1;
const NOT_JUDGED: i32 = 2;
/// As shells report Ctrl+C.
const INTERRUPTED: i32 = 130;

pub fn main() {
    exit(run(&Options::parse()).unwrap_or_else(|message| give_up(&message)))
}

fn run(options: &Options) -> Result<i32, String> {
    let suite = || match &options.input {
        Some(path) => files::read_test(path, options.seed),
        None => Ok(Suite::new(options.seed)),
    };
    if let Some(folder) = &options.write_tests {
        let tests = suite()?.tests;
        files::write_tests(folder, &tests)?;
        print(&format!("Wrote {} files to {}", 2 * tests.len(), folder.display()))?;
        return Ok(PASSED);
    }

    advice::check(&options.command)?;
    let suite = suite()?;
    let mut runner = Runner::new(&options.command)?;
    let progress = Progress::new();
    let judgement = judge(&suite, options.time_limit, |request| {
        progress.show(request.stage);
        runner.run(&request.problem.to_string(), request.time_limit).unwrap_or_else(|stop| {
            progress.clear();
            match stop {
                Stop::Interrupted => exit(INTERRUPTED),
                Stop::NotStarted(error) => give_up(&advice::why_not_started(&options.command[0], &error)),
                Stop::Broken(error) => give_up(&format!("Cannot run the program: {error}")),
            }
        })
    });
    progress.clear();

    let file = judgement.long_input().and_then(files::save_failure);
    print(&if options.json {
        judgement.to_json(file.as_deref())
    } else {
        judgement.report(file.as_deref())
    })?;
    Ok(if judgement.failure.is_some() { FAILED } else { PASSED })
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse() {
        Ok(seconds @ 0.001..=3600.0) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("give a number of seconds from 0.001 to 3600, such as 2 or 0.5"),
    }
}

fn print(output: &str) -> Result<(), String> {
    check_written(writeln!(io::stdout(), "{output}"))
}

fn give_up(message: &str) -> ! {
    tell("error", message);
    exit(NOT_JUDGED)
}
