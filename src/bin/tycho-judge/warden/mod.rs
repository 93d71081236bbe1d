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

/// The warden has a name of its own, so that killing the judge by name leaves the warden to clean up.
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
    // The judge removes the build when it ends, but a judge that was killed has had no chance to.
    if let Some(folder) = charter.build_folder {
        let _ = fs::remove_dir_all(folder);
    }
}

/// Sets the limits that the program inherits. Judging goes on even if the system refuses one.
fn settle_in(charter: &Charter) {
    stack::let_grow_to(charter.memory_limit);
    #[cfg(unix)]
    forbid_core_dumps();
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_name(NAME);
}

/// A program that crashes on every test would dump core hundreds of times, and be charged for the time.
#[cfg(unix)]
fn forbid_core_dumps() {
    use nix::sys::resource::{Resource::RLIMIT_CORE, setrlimit};
    // Where cores go to a pipe, as to apport or systemd-coredump, Linux heeds no limit but one of 1 byte.
    // That is too small for a file as well. It cannot be set if the hard limit is already 0.
    let bytes = cfg!(target_os = "linux").into();
    let _ = setrlimit(RLIMIT_CORE, bytes, bytes);
}

fn prepare(order: Order, judge: &mut impl BufRead) -> Result<Job, Trouble> {
    let mut text = judge.take(order.input_bytes);
    let input = Input::store(&mut text).map_err(|error| Trouble::NoTemporaryFile(error.into()));
    // The rest is read even after an error, since the judge listens only once it has sent the whole input.
    let _ = io::copy(&mut text, &mut io::sink());
    Ok(Job { input: input?, time_limit: order.time_limit })
}
