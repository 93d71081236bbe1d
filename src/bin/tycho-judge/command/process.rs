//! Runs the program on one input, so that whatever it does, the run ends and leaves nothing behind.

use std::{
    ffi::OsString,
    fs,
    io::{self, Read, Seek, Write},
    process::{ExitStatus, Stdio},
    sync::{
        atomic::{AtomicBool, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    },
    thread,
    time::{Duration, Instant},
};

use process_wrap::std::{ChildWrapper, CommandWrap};
use tycho::judge::{Ending, Outcome};

use super::strays::Strays;

/// Room for a line of debugging from each of 100,000 shelters.
const MOST_OUTPUT_BYTES: usize = 16 << 20;
const KEPT_ERROR_BYTES: usize = 4 << 10;
/// The longest that Ctrl+C or the time limit goes unnoticed.
const TICK: Duration = Duration::from_millis(5);

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Why judging cannot go on.
pub enum Stop {
    Interrupted,
    NotStarted(io::Error),
    Broken(io::Error),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Broken(error)
    }
}

pub struct Runner<'a> {
    command: &'a [OsString],
    strays: Strays,
    last_ended: Instant,
}

impl<'a> Runner<'a> {
    pub fn new(command: &'a [OsString]) -> Result<Self, String> {
        // The program has its own process group, which the terminal's Ctrl+C does not reach.
        ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed))
            .map_err(|error| format!("Cannot listen for Ctrl+C: {error}"))?;
        // A program that crashes on every test would dump core hundreds of times.
        #[cfg(unix)]
        let _ = nix::sys::resource::setrlimit(nix::sys::resource::Resource::RLIMIT_CORE, 0, 0);
        Ok(Self { command, strays: Strays::adopt(), last_ended: Instant::now() })
    }

    pub fn run(&mut self, input: &str, time_limit: Duration) -> Result<Outcome, Stop> {
        let mut child = self.start(input)?;
        let mut streams = Streams::of(&mut *child);
        let ending = watch(&mut *child, &mut streams, time_limit);
        // Even a program that has ended may have left children. These two fail only if none is left.
        let _ = child.start_kill();
        let _ = child.wait();
        self.strays.end();
        let ending = ending?;

        streams.drain();
        let ending = if streams.is_flooded() { Ending::Flooded } else { ending };
        let [output, errors] =
            [streams.output, streams.errors].map(|bytes| String::from_utf8_lossy(&bytes).into());
        let elapsed = self.last_ended.elapsed();
        self.last_ended += elapsed;
        Ok(Outcome { ending, output, errors, elapsed })
    }

    /// The input is a file, as on most judges: fast readers ask for its size, and nobody need read it.
    fn start(&self, input: &str) -> Result<Box<dyn ChildWrapper>, Stop> {
        let mut file = tempfile::tempfile()?;
        file.write_all(input.as_bytes())?;
        file.rewind()?;
        let mut command = CommandWrap::with_new(&self.command[0], |command| {
            command.args(&self.command[1..]).stdin(file).stdout(Stdio::piped()).stderr(Stdio::piped());
        });
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        command.spawn().map_err(Stop::NotStarted)
    }
}

/// Collects what the program prints until it ends, or has to be ended.
fn watch(child: &mut dyn ChildWrapper, streams: &mut Streams, time_limit: Duration) -> Result<Ending, Stop> {
    let started = Instant::now();
    let mut nap = Duration::from_micros(20);
    loop {
        if IS_INTERRUPTED.load(Ordering::Relaxed) {
            return Err(Stop::Interrupted);
        } else if let Some(status) = child.inner_mut().try_wait()? {
            return Ok(if status.success() { Ending::Finished } else { Ending::Crashed(cause(status)) });
        } else if streams.is_flooded() {
            return Ok(Ending::Flooded);
        } else if started
            .elapsed()
            .checked_sub(time_limit)
            .is_some_and(|over| over >= time_queued(child).min(time_limit))
        {
            return Ok(Ending::TimedOut);
        }
        // Both streams close a moment before a program ends, unless it has closed them itself.
        if streams.receive(TICK) == Err(RecvTimeoutError::Disconnected) {
            thread::sleep(nap);
            nap = (2 * nap).min(TICK);
        }
    }
}

/// How long a busy machine has kept the program from a processor, which is not its fault. Only Linux tells.
fn time_queued(child: &dyn ChildWrapper) -> Duration {
    let statistics = fs::read_to_string(format!("/proc/{}/schedstat", child.id())).unwrap_or_default();
    Duration::from_nanos(statistics.split(' ').nth(1).and_then(|field| field.parse().ok()).unwrap_or(0))
}

fn cause(status: ExitStatus) -> String {
    #[cfg(unix)]
    if let Some(number) = std::os::unix::process::ExitStatusExt::signal(&status) {
        use nix::sys::signal::Signal;
        let Ok(signal) = Signal::try_from(number) else { return format!("signal {number}") };
        let meaning = match signal {
            Signal::SIGSEGV | Signal::SIGBUS => " (a bad memory access, or recursion too deep)",
            Signal::SIGFPE => " (a division by zero)",
            Signal::SIGKILL => " (perhaps for want of memory)",
            _ => "",
        };
        return format!("signal {number}, {signal}{meaning}");
    }
    match status.code() {
        Some(code @ 0..) => format!("exit status {code}"),
        // Windows has its exceptions here, which are known by their hexadecimal form.
        _ => status.to_string(),
    }
}

enum Piece {
    Output(Vec<u8>),
    Errors(Vec<u8>),
}

/// Standard output and standard error, each read by a thread so that neither pipe fills up.
struct Streams {
    pieces: Receiver<Piece>,
    output: Vec<u8>,
    errors: Vec<u8>,
}

impl Streams {
    fn of(child: &mut dyn ChildWrapper) -> Self {
        let (sender, pieces) = mpsc::sync_channel(16);
        forward(child.stdout().take(), Piece::Output, sender.clone());
        forward(child.stderr().take(), Piece::Errors, sender);
        Self { pieces, output: Vec::new(), errors: Vec::new() }
    }

    fn receive(&mut self, patience: Duration) -> Result<(), RecvTimeoutError> {
        match self.pieces.recv_timeout(patience)? {
            Piece::Output(bytes) => self.output.extend(bytes),
            Piece::Errors(bytes) => {
                self.errors.extend(bytes);
                self.errors.drain(..self.errors.len().saturating_sub(KEPT_ERROR_BYTES));
            }
        }
        Ok(())
    }

    /// Takes what is left in the pipes, but not for ever: a stray that could not be ended may hold one open.
    fn drain(&mut self) {
        let started = Instant::now();
        while started.elapsed() < Duration::from_secs(2)
            && !self.is_flooded()
            && self.receive(TICK) != Err(RecvTimeoutError::Disconnected)
        {}
    }

    fn is_flooded(&self) -> bool {
        self.output.len() > MOST_OUTPUT_BYTES
    }
}

fn forward(pipe: Option<impl Read + Send + 'static>, piece: fn(Vec<u8>) -> Piece, sender: SyncSender<Piece>) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = [0; 32 << 10];
        loop {
            match pipe.read(&mut buffer) {
                Ok(length @ 1..) if sender.send(piece(buffer[..length].into())).is_ok() => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => break,
            }
        }
    });
}
