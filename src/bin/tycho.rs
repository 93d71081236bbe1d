//! The command line: the judge's format in, the answer out.

use std::{
    fs::File,
    io::{self, IsTerminal, Read, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::Parser;

/// Finds the least damage for the task Tycho (BOI 2023).
///
/// The input is `b p d n`, then the positions of n shelters. The answer goes to standard output
/// and notes to standard error. Refused input gives a message and exit status 1.
#[derive(Parser)]
#[command(version)]
struct Options {
    /// The input; standard input if left out or `-`
    file: Option<PathBuf>,
    /// Print the itinerary as JSON
    #[arg(long)]
    json: bool,
    /// Print the figure as SVG
    #[arg(long, conflicts_with = "json")]
    svg: bool,
    /// Price this file's plan, lines of `position seconds`, instead of solving
    #[arg(long)]
    plan: Option<PathBuf>,
}

const STANDARD_INPUT: &str = "-";
const END_OF_INPUT: &str = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };

fn main() -> ExitCode {
    match run(&Options::parse()).and_then(|output| print(&output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell("error", &message);
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<String, String> {
    let input = options.file.as_deref().unwrap_or(STANDARD_INPUT.as_ref());
    if input == STANDARD_INPUT && options.plan.as_deref() == Some(input) {
        return Err("The input and the plan cannot both come from standard input.".into());
    }
    let wants_route = options.json || options.svg || options.plan.is_some();
    if !wants_route && let Some(damage) = stream(input) {
        return Ok(damage.to_string());
    }
    let reading = tycho::read(&load(input)?).map_err(|refusal| refusal.to_string())?;
    for note in &reading.notes {
        tell("note", &note.to_string());
    }
    let problem = &reading.problem;
    if reading.expected.is_some() || reading.printed.is_some() {
        let remark = reading.remark(tycho::least_damage(problem));
        tell("note", &format!("{}.", remark.unwrap_or_default()));
    }

    let itinerary = match &options.plan {
        Some(plan) => {
            tycho::price_plan(problem, &load(plan)?).map_err(|refusal| format!("In the plan. {refusal}"))?
        }
        None if wants_route => tycho::solve(problem),
        None => return Ok(tycho::least_damage(problem).to_string()),
    };
    Ok(if options.json {
        itinerary.to_json()
    } else if options.svg {
        tycho::svg(problem, &itinerary)
    } else {
        itinerary.damage.to_string()
    })
}

/// Only a regular file can be read a second time, if the stream gives up on it.
fn stream(path: &Path) -> Option<u64> {
    (path != STANDARD_INPUT && path.is_file()).then(|| tycho::stream_least_damage(File::open(path).ok()?))?
}

/// Reads at most one byte past the limit, so that an endless stream is refused too.
fn load(path: &Path) -> Result<Vec<u8>, String> {
    let most = tycho::MAX_TEXT_BYTES as u64 + 1;
    let mut bytes = Vec::new();
    let outcome = if path == STANDARD_INPUT {
        if io::stdin().is_terminal() {
            tell(
                "note",
                &format!("Type or paste, then press {END_OF_INPUT} on a new line. See also --help."),
            );
        }
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| {
            bytes.reserve_exact(file.metadata()?.len().min(most) as usize);
            file.take(most).read_to_end(&mut bytes)
        })
    };
    outcome.map(|_| bytes).map_err(|error| format!("Cannot read {path:?}: {error}"))
}

fn print(output: &str) -> Result<(), String> {
    match writeln!(io::stdout(), "{output}") {
        // A reader that stops early, like `head`, has what it wanted.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("Cannot write: {error}")),
        _ => Ok(()),
    }
}

/// Unlike `eprintln!`, does not panic when standard error is closed.
fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}
