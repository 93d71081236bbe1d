//! The judge's side of a run, which it has a warden carry out.

use std::{
    env,
    io::{self, BufReader, Write},
    mem,
    process::{self, Child, ChildStdin, Command, Stdio},
    sync::mpsc::{self, Receiver, RecvTimeoutError},
    thread::{self, JoinHandle},
    time::Duration,
};

use tycho::judge::{Outcome, Request};

use super::{advice, interrupts, program::Program, stop::Stop};
use crate::warden::{
    self,
    orders::{self, Charter, Order, Reply, Trouble},
    stopwatch::Stopwatch,
    strays::Strays,
};

/// The longest that Ctrl+C goes unnoticed.
const TICK: Duration = Duration::from_millis(20);
/// A warden that has held more output than this is replaced, or its memory would count as the program's.
const MOST_BYTES_HELD: usize = 256 << 10;

pub struct Runner<'a> {
    warden: Option<Warden>,
    program: &'a Program,
    has_started: bool,
    memory_limit: u64,
    stopwatch: Stopwatch,
    /// If the warden is killed, the program's processes fall to the judge, which ends them through this.
    strays: Strays,
}

impl<'a> Runner<'a> {
    pub fn new(program: &'a Program, memory_limit: u64) -> Self {
        let (stopwatch, strays) = (Stopwatch::start(), Strays::adopt());
        Self { program, memory_limit, warden: None, has_started: false, stopwatch, strays }
    }

    /// If it returns an error, none of the program's processes is left running.
    pub fn run(&mut self, request: &Request) -> Result<Outcome, Stop> {
        let broken = |error| Stop::from(format!("Cannot run the program: {error}"));
        let mut warden = match self.warden.take() {
            Some(warden) => warden,
            None => Warden::start(self.program, self.memory_limit).map_err(broken)?,
        };
        warden.order(request).map_err(broken)?;
        let mut elapsed = Duration::ZERO;
        let reply = loop {
            let reply = warden.replies.recv_timeout(TICK);
            elapsed += self.stopwatch.lap();
            match reply {
                _ if interrupts::has_come() => return Err(Stop::Interrupted),
                Ok(reply) => break reply,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    let _ = warden.process.wait();
                    self.strays.end();
                    break Err(Trouble::Dismissed);
                }
            }
        };
        let outcome = reply.map_err(|trouble| match trouble {
            Trouble::NotStarted(error) => self.program.why_not_started(&error.into()).into(),
            Trouble::NoTemporaryFile(error) => advice::no_temporary_folder(&error.into()).into(),
            Trouble::Other(error) => broken(error.into()),
            Trouble::Dismissed => broken(io::Error::other("the process that watched over it was ended")),
        })?;
        if !mem::replace(&mut self.has_started, true)
            && let Some(reason) = advice::why_never_reached(&outcome)
        {
            return Err(reason.into());
        }

        // The system keeps one peak of memory for all of a warden's children, and each child starts at the
        // warden's own peak. So a warden whose peak has risen is replaced.
        if outcome.memory > self.memory_limit || outcome.output.len() > MOST_BYTES_HELD {
            warden.retire();
        } else {
            self.warden = Some(warden);
        }
        Ok(Outcome { elapsed, ..outcome })
    }
}

struct Warden {
    process: Child,
    replies: Receiver<Reply>,
    listener: Option<JoinHandle<()>>,
}

impl Warden {
    fn start(program: &Program, memory_limit: u64) -> io::Result<Self> {
        let mut command = Command::new(own_executable()?);
        command.arg(warden::FLAG).args(program.command()).envs(program.variables());
        // The warden gets a process group of its own, so that no signal from the terminal or a shell reaches it.
        #[cfg(unix)]
        {
            use std::os::unix::process::CommandExt;
            command.process_group(0).arg0(&*warden::NAME.to_string_lossy());
        }
        #[cfg(windows)]
        {
            const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
            std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NEW_PROCESS_GROUP);
        }
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;

        let (sender, replies) = mpsc::channel();
        let mut output = BufReader::new(process.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?);
        let listener = thread::spawn(move || {
            while orders::receive(&mut output).is_ok_and(|reply| sender.send(reply).is_ok()) {}
        });

        let mut warden = Self { process, replies, listener: Some(listener) };
        let build_folder = program.build_folder().map(Into::into);
        orders::send(warden.input()?, &Charter { judge_id: process::id(), memory_limit, build_folder })?;
        Ok(warden)
    }

    fn order(&mut self, request: &Request) -> io::Result<()> {
        let text = request.problem.to_string();
        let mut message = Vec::new();
        orders::send(
            &mut message,
            &Order { time_limit: request.time_limit, input_bytes: text.len() as u64 },
        )?;
        message.extend(text.as_bytes());
        self.input()?.write_all(&message)
    }

    fn input(&mut self) -> io::Result<&mut ChildStdin> {
        Ok(self.process.stdin.as_mut().ok_or(io::ErrorKind::BrokenPipe)?)
    }

    /// Kills the warden between runs, so that it cannot remove the build as it would on ending by itself.
    fn retire(mut self) {
        let _ = self.process.kill();
    }
}

impl Drop for Warden {
    /// Waiting closes the warden's standard input, upon which it ends the program and then itself.
    fn drop(&mut self) {
        let _ = self.process.wait();
        // Under Wine, a process that exits just as one of its threads does may lose its status.
        let _ = self.listener.take().map(JoinHandle::join);
    }
}

fn own_executable() -> io::Result<std::path::PathBuf> {
    // The judge's usual path is gone if it is built again while it runs.
    let steady = std::path::Path::new("/proc/self/exe");
    env::current_exe().map(|path| if path.exists() { path } else { steady.into() })
}
