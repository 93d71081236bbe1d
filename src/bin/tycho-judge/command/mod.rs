//! The command line: a program in, a report out.

mod advice;
mod files;
mod interrupts;
mod judging;
mod language;
mod program;
mod progress;
mod runner;
mod script;
mod source;
mod stop;
#[path = "../../common/terminal.rs"]
mod terminal;

use std::{
    ffi::OsString,
    io::{self, Write},
    path::PathBuf,
    process::exit,
    time::Duration,
};

use clap::{Arg, CommandFactory, Parser};
use program::Program;
use progress::Progress;
use stop::Stop;
use terminal::{check_written, tell};
use tycho::judge::{Judgement, MEGABYTE, Suite};

/// Judges a program for the task Tycho (BOI 2023), and finds the smallest inputs that break it.
///
/// The program reads one input from standard input and prints its answer. It runs with your rights:
/// this is no sandbox. The exit status is 0 if it passed every test, 1 if it failed one, and 2 if it
/// could not be judged.
#[derive(Parser)]
#[command(
    name = "tycho-judge",
    version,
    override_usage = "tycho-judge [OPTIONS] SOURCE\n       tycho-judge [OPTIONS] COMMAND [ARGUMENT]...",
    after_help = "Examples:\n  tycho-judge sol.cpp\n  tycho-judge --time-limit 5 node tycho.js"
)]
struct Options {
    /// Judge and shrink this input in place of our tests; `-` is standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// For each run
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
    /// For each run, on the memory that is really used
    #[arg(long, value_name = "MB", default_value = "1024", value_parser = megabytes)]
    memory_limit: u64,
    /// Other tests; the same seed gives the same tests
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write the tests as .in and .ans pairs, run nothing, and overwrite nothing
    #[arg(long, value_name = "FOLDER", conflicts_with = "json")]
    write_tests: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    /// A source file in C, C++, Rust, Java or Python, or any program with its own arguments. No shell is involved
    #[arg(trailing_var_arg = true, required_unless_present = "write_tests")]
    command: Vec<OsString>,
}

const PASSED: i32 = 0;
const FAILED: i32 = 1;
const NOT_JUDGED: i32 = 2;
/// Shells report Ctrl+C with this status.
const INTERRUPTED: i32 = 130;

pub fn main() {
    exit(run(&Options::parse()).unwrap_or_else(|stop| give_up(stop)))
}

fn run(options: &Options) -> Result<i32, Stop> {
    let suite = match &options.input {
        Some(path) => files::read_test(path, options.seed)?,
        None => Suite::new(options.seed),
    };
    if let Some(folder) = &options.write_tests {
        files::write_tests(folder, &suite.tests)?;
        print(&format!("Wrote {} files to {}", 2 * suite.tests.len(), folder.display()))?;
        return Ok(PASSED);
    }

    let grammar = Options::command();
    let own_options: Vec<&str> = grammar.get_arguments().filter_map(Arg::get_long).collect();
    if let Some(note) = advice::misplaced_option(&options.command, &own_options) {
        tell("note", &note);
    }
    let mut judgement = judge(options, &suite)?;
    judgement.save_long_inputs(files::save_failure);
    print(&if options.json { judgement.to_json() } else { judgement.report() })?;
    Ok(if judgement.exhibits.is_empty() { PASSED } else { FAILED })
}

fn judge(options: &Options, suite: &Suite) -> Result<Judgement, Stop> {
    interrupts::listen().map_err(|error| format!("Cannot listen for Ctrl+C: {error}"))?;
    let progress = Progress::new();
    let program = Program::prepare(&options.command, options.memory_limit)?;
    judging::judge_program(&program, suite, options.time_limit, options.memory_limit, &progress)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse() {
        Ok(seconds @ 0.001..=3600.0) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err("give a number of seconds from 0.001 to 3600, such as 2 or 0.5"),
    }
}

/// Reads a number of megabytes, and gives it in bytes.
fn megabytes(text: &str) -> Result<u64, &'static str> {
    match text.parse::<u64>() {
        Ok(megabytes @ 16..=1_000_000) => Ok(megabytes * MEGABYTE),
        _ => Err("give a whole number of megabytes from 16 to 1000000, such as 256"),
    }
}

fn print(output: &str) -> Result<(), String> {
    check_written(writeln!(io::stdout(), "{output}"))
}

fn give_up(stop: Stop) -> ! {
    let Stop::CannotJudge(reason) = stop else { exit(INTERRUPTED) };
    tell("error", &reason);
    exit(NOT_JUDGED)
}
