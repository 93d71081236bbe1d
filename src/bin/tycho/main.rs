//! The command line: the judge's format in, the answer out.

mod source;
#[path = "../common/terminal.rs"]
mod terminal;

use std::{
    cell::LazyCell,
    io::{self, BufWriter, Write},
    path::PathBuf,
    process::ExitCode,
};

use clap::{Parser, ValueEnum};
use source::{STANDARD_INPUT, Source, as_file};
use terminal::{check_written, tell, tell_notes};
use tycho::{Itinerary, Problem, Reading};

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
    /// What --svg draws
    #[arg(long, value_enum, default_value_t, requires = "svg", conflicts_with_all = ["json", "table"])]
    style: Style,
    /// Price this file's plan, lines of `position seconds`, instead of solving
    #[arg(long)]
    plan: Option<PathBuf>,
    /// Find the best route that takes a chance at this shelter: one that is sheltered there as a pulse comes
    #[arg(long, value_name = "POSITION", conflicts_with = "plan", allow_negative_numbers = true)]
    via: Option<i128>,
    /// Print, as CSV, the least damage at each shelter as a pulse comes
    #[arg(long, conflicts_with_all = ["json", "svg", "plan", "via"])]
    table: bool,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Style {
    /// Time against position, with the chances: where the rover could be sheltered from a pulse
    #[default]
    Diagram,
    /// The route alone, as in the statement's figures: a dot a second, filled at a hit
    Statement,
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell("error", &message);
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<(), String> {
    let input = options.file.as_deref().unwrap_or(STANDARD_INPUT.as_ref());
    if input == STANDARD_INPUT && options.plan.as_deref() == Some(input) {
        return Err("The input and the plan cannot both come from standard input.".into());
    }
    let source = Source::open(input)?;
    if options.table {
        print_table(source)
    } else if options.json || options.svg || options.plan.is_some() || options.via.is_some() {
        print_route(source, options)
    } else {
        let damage = least_damage(source)?;
        print(|out| writeln!(out, "{damage}"))
    }
}

fn least_damage(source: Source) -> Result<u64, String> {
    if let Some(damage) = source.stream(|input| tycho::stream_least_damage(input)) {
        return Ok(damage);
    }
    let reading = read(source)?;
    let damage = tycho::least_damage(&reading.problem);
    tell_verdict(&reading, || damage);
    Ok(damage)
}

fn print_route(source: Source, options: &Options) -> Result<(), String> {
    let reading = stream_or_read(source)?;
    let problem = &reading.problem;
    let best = LazyCell::new(|| tycho::solve(problem));
    let plan = options.plan.as_deref().map(|path| Source::open(path)?.load()).transpose()?;
    let route = match (&plan, options.via) {
        (Some(plan), _) => &price(problem, plan)?,
        (_, Some(position)) => &via(problem, position, &best)?,
        _ => &*best,
    };
    tell_verdict(&reading, || best.damage);
    let name = || tycho::plan_name(plan.as_deref()?);
    print(|out| match options {
        Options { json: true, .. } => route.write_json(&mut *out).and_then(|()| writeln!(out)),
        Options { svg: true, style: Style::Diagram, .. } => {
            writeln!(out, "{}", tycho::named_svg(problem, route, name()))
        }
        Options { svg: true, style: Style::Statement, .. } => {
            writeln!(out, "{}", tycho::named_strip_svg(problem, route, name()))
        }
        _ => writeln!(out, "{}", route.damage),
    })
}

fn print_table(source: Source) -> Result<(), String> {
    let reading = stream_or_read(source)?;
    tell_verdict(&reading, || tycho::least_damage(&reading.problem));
    print(|out| tycho::write_table(&reading.problem, out))
}

fn stream_or_read(source: Source) -> Result<Reading, String> {
    source.stream(|input| Reading::from_stream(input)).map_or_else(|| read(source), Ok)
}

/// Reads any text, and passes on the notes.
fn read(source: Source) -> Result<Reading, String> {
    let reading = tycho::read(&source.load()?).map_err(|refusal| refusal.to_string())?;
    tell_notes(&reading);
    Ok(reading)
}

fn price(problem: &Problem, plan: &[u8]) -> Result<Itinerary, String> {
    tycho::price_plan(problem, plan).map_err(|refusal| format!("In the plan. {refusal}"))
}

/// Also says how the route stands to the best, which its damage alone does not.
fn via(problem: &Problem, position: i128, best: &Itinerary) -> Result<Itinerary, String> {
    let shelter = position.try_into().map_err(|_| format!("{position} is not a position on the track."))?;
    let route = tycho::solve_via(problem, shelter).map_err(|refusal| refusal.to_string())?;
    match route.damage - best.damage {
        0 if route == *best => {
            tell("note", "That is the best route itself: it is sheltered from a pulse there.")
        }
        0 => tell("note", "That is another route, and it ties with the least damage."),
        excess => tell("note", &format!("That is {excess} more than the least damage.")),
    }
    Ok(route)
}

/// Solves only if a number came with the input.
fn tell_verdict(reading: &Reading, least_damage: impl FnOnce() -> u64) {
    if (reading.expected.is_some() || reading.printed.is_some())
        && let Some(verdict) = reading.verdict(least_damage())
    {
        tell("note", &format!("{verdict}."));
    }
}

/// Prints a text that may be megabytes long.
fn print(text: impl FnOnce(&mut BufWriter<&mut dyn Write>) -> io::Result<()>) -> Result<(), String> {
    // Standard output's own buffer would search all of it for a line end.
    let (mut file, mut stdout) = (as_file(io::stdout()), io::stdout());
    let sink: &mut dyn Write = if let Some(file) = &mut file { file } else { &mut stdout };
    let mut out = BufWriter::with_capacity(64 << 10, sink);
    check_written(text(&mut out).and_then(|()| out.flush()))
}
