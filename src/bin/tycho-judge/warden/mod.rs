//! A small process that runs the program for the judge, once for each order on its standard input.
//!
//! Being apart from the judge, it can stop the program when the judge is stopped, and end it when the
//! judge is killed. And a program's peak memory starts at that of its parent, which the judge's tests fill.

mod census;
mod input;
mod meter;
pub mod orders;
mod run;
pub mod stack;
pub mod stopwatch;
pub mod strays;
mod streams;

use std::{
    env,
    ffi::OsString,
    fs,
    io::{self, BufRead, Read},
    sync::mpsc,
    thread,
};

use input::Input;
use orders::{Charter, Order, Reply, Trouble};
use run::{Job, Runner};

/// The first argument of a warden. The program's command follows.
pub const FLAG: &str = "--as-warden";

/// Its own, so that killing the judge by name leaves the warden to clean up.
#[cfg(unix)]
pub const NAME: &std::ffi::CStr = c"tycho-warden";

pub fn is_called_for() -> bool {
    env::args_os().nth(1).is_some_and(|argument| argument == FLAG)
}

pub fn main() {
    let command: Vec<OsString> = env::args_os().skip(2).collect();
    let Ok(charter) = orders::receive::<Charter>(&mut io::stdin().lock()) else { return };
    settle_in(&charter);

    // A thread listens, so that the end of standard input is noticed during a run.
    let (sender, jobs) = mpsc::channel();
    thread::spawn(move || {
        let mut judge = io::stdin().lock();
        while orders::receive(&mut judge).is_ok_and(|order| sender.send(prepare(order, &mut judge)).is_ok()) {
        }
    });
    let runner = Runner::new(&command, &charter);
    for job in &jobs {
        let is_dismissed = || jobs.try_recv().is_err_and(|error| error == mpsc::TryRecvError::Disconnected);
        let reply: Reply = job.and_then(|job| runner.run(&job, &is_dismissed));
        if orders::send(&mut io::stdout(), &reply).is_err() {
            break;
        }
    }
    // A judge that was killed could not.
    if let Some(folder) = charter.build_folder {
        let _ = fs::remove_dir_all(folder);
    }
}

/// The program inherits the limits. None of this is worth giving up for.
fn settle_in(charter: &Charter) {
    stack::let_grow_to(charter.memory_limit);
    // A program that crashes on every test would dump core hundreds of times.
    #[cfg(unix)]
    let _ = nix::sys::resource::setrlimit(nix::sys::resource::Resource::RLIMIT_CORE, 0, 0);
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_name(NAME);
}

fn prepare(order: Order, judge: &mut impl BufRead) -> Result<Job, Trouble> {
    let mut text = judge.take(order.input_bytes);
    let input = Input::store(&mut text).map_err(|error| Trouble::NoTemporaryFile(error.into()));
    // The judge does not listen until it has sent it all.
    let _ = io::copy(&mut text, &mut io::sink());
    Ok(Job { input: input?, time_limit: order.time_limit })
}
