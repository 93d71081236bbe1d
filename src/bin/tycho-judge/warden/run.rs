//! Runs the program on one input, so that whatever it does, the run ends and leaves nothing behind.

use std::{
    ffi::OsString,
    fs::File,
    process::{ExitStatus, Stdio},
    thread,
    time::Duration,
};

use process_wrap::std::{ChildWrapper, CommandWrap};
use tycho::judge::{Crash, Ending, Intake, Outcome};

use super::{
    census,
    input::Input,
    meter::Meter,
    orders::{Charter, Reply, Trouble},
    strays::Strays,
    streams::Streams,
};

/// From one census to the next. A runaway takes some tens of megabytes in this time. Outside Linux a
/// census goes through every process of the machine.
const TICK: Duration = Duration::from_millis(if cfg!(target_os = "linux") { 10 } else { 50 });

pub struct Job {
    pub input: Input,
    pub time_limit: Duration,
}

pub struct Runner<'a> {
    command: &'a [OsString],
    charter: &'a Charter,
    strays: Strays,
}

impl<'a> Runner<'a> {
    pub fn new(command: &'a [OsString], charter: &'a Charter) -> Self {
        Self { command, charter, strays: Strays::adopt() }
    }

    pub fn run(&self, job: &Job, is_dismissed: &dyn Fn() -> bool) -> Reply {
        let mut child = self.start(job.input.for_the_program()?)?;
        let (streams, meter) = (Streams::of(&mut *child), Meter::start());
        let mut run = Run { child, streams, meter, time_limit: job.time_limit, charter: self.charter };
        let ending = run.watch(is_dismissed);
        let has_closed = matches!(ending, Ok(Ending::TimedOut)) && job.input.is_closed_by(run.child.id());
        run.end(&self.strays);
        let ending = run.last_word(ending?);

        let [output, errors] = run.streams.into_texts();
        let intake = match job.input.was_read()? {
            true => Intake::Read,
            false if has_closed => Intake::Closed,
            false => Intake::Untouched,
        };
        let (time, memory) = (run.meter.time(), run.meter.memory);
        Ok(Outcome { ending, output, errors, intake, time, memory, elapsed: time })
    }

    fn start(&self, input: File) -> Result<Box<dyn ChildWrapper>, Trouble> {
        let mut command = CommandWrap::with_new(&self.command[0], |command| {
            command.args(&self.command[1..]).stdin(input).stdout(Stdio::piped()).stderr(Stdio::piped());
        });
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject).wrap(process_wrap::std::KillOnDrop);
        command.spawn().map_err(|error| Trouble::NotStarted(error.into()))
    }
}

struct Run<'a> {
    child: Box<dyn ChildWrapper>,
    streams: Streams,
    meter: Meter,
    time_limit: Duration,
    charter: &'a Charter,
}

impl Run<'_> {
    /// Collects what the program prints until it ends, or has to be ended.
    fn watch(&mut self, is_dismissed: &dyn Fn() -> bool) -> Result<Ending, Trouble> {
        loop {
            if let Some(status) = first_process(&mut *self.child).try_wait()? {
                return Ok(if status.success() { Ending::Finished } else { Ending::Crashed(crash(status)) });
            } else if is_dismissed() {
                return Err(Trouble::Dismissed);
            } else if let Some(excess) = self.excess() {
                return Ok(excess);
            }
            self.streams.listen(TICK);
            if self.meter.time_since_census() >= TICK {
                self.meter.note(&census::take(self.child.id()));
                self.pause_with_the_judge(is_dismissed);
            }
        }
    }

    /// The limit that the program has gone over, if any.
    fn excess(&self) -> Option<Ending> {
        if self.meter.memory > self.charter.memory_limit {
            Some(Ending::Crashed(Crash::Memory))
        } else if self.streams.is_flooded() {
            Some(Ending::Flooded)
        } else {
            (self.meter.time() > self.time_limit).then_some(Ending::TimedOut)
        }
    }

    /// Ctrl+Z reaches the judge alone.
    fn pause_with_the_judge(&mut self, is_dismissed: &dyn Fn() -> bool) {
        let is_paused = || census::is_stopped(self.charter.judge_id) && !is_dismissed();
        if is_paused() {
            self.set_paused(true);
            while is_paused() {
                thread::sleep(5 * TICK);
            }
            self.set_paused(false);
            self.meter.skip();
        }
    }

    #[cfg(unix)]
    fn set_paused(&self, is_paused: bool) {
        use nix::{
            sys::signal::{Signal, kill},
            unistd::Pid,
        };
        let signal = if is_paused { Signal::SIGSTOP } else { Signal::SIGCONT };
        let _ = self.child.signal(signal as i32);
        // Some may have left the process group.
        for id in census::take(self.child.id()).process_ids {
            let _ = kill(Pid::from_raw(id.cast_signed()), signal);
        }
    }

    #[cfg(not(unix))]
    fn set_paused(&self, _is_paused: bool) {}

    fn end(&mut self, strays: &Strays) {
        // Even a program that has ended may have left children. These two fail only if none is left.
        let _ = self.child.start_kill();
        let _ = self.child.wait();
        strays.end();
        self.meter.finish(first_process(&mut *self.child));
        self.streams.drain();
    }

    /// A limit may have been passed since the last census. The verdict must not hang on when that was.
    fn last_word(&self, ending: Ending) -> Ending {
        match (self.excess(), ending) {
            (Some(Ending::TimedOut), crash @ Ending::Crashed(_)) => crash,
            (excess, ending) => excess.unwrap_or(ending),
        }
    }
}

/// Without the wrappers, which would wait for its children too, and hide its handle.
fn first_process(child: &mut dyn ChildWrapper) -> &mut dyn ChildWrapper {
    let inner = child.inner_mut();
    if cfg!(windows) { inner.inner_mut() } else { inner }
}

fn crash(status: ExitStatus) -> Crash {
    #[cfg(unix)]
    if let Some(number) = std::os::unix::process::ExitStatusExt::signal(&status) {
        let name = nix::sys::signal::Signal::try_from(number).ok().map(|signal| signal.to_string());
        return Crash::Signal { number, name };
    }
    Crash::Status(status.code().unwrap_or(1).cast_unsigned())
}
