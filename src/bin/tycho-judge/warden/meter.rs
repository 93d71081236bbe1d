//! Measures the time and memory of one run.
//!
//! A program's time is that on a processor plus that asleep, or by the wall clock if that is less. So
//! waiting for a processor is not counted, where the system can tell it from sleep.

use std::time::Duration;

use process_wrap::std::ChildWrapper;

use super::{census::Census, stopwatch::Stopwatch};

/// However busy the machine, the program is charged this part of the wall clock's time, so that every run ends.
const LEAST_SHARE: u32 = 20;

pub struct Meter {
    stopwatch: Stopwatch,
    wall_time: Duration,
    time_asleep: Duration,
    processor_time: Duration,
    earlier_processor_time: Duration,
    pub memory: u64,
}

impl Meter {
    pub fn start() -> Self {
        Self {
            stopwatch: Stopwatch::start(),
            wall_time: Duration::ZERO,
            time_asleep: Duration::ZERO,
            processor_time: Duration::ZERO,
            earlier_processor_time: ended_children().processor_time,
            memory: 0,
        }
    }

    pub fn time(&self) -> Duration {
        (self.processor_time + self.time_asleep).clamp(self.wall_time / LEAST_SHARE, self.wall_time)
    }

    pub fn time_since_census(&self) -> Duration {
        self.stopwatch.peek()
    }

    /// Takes the program to have been, since the last census, as it is in this one.
    pub fn note(&mut self, census: &Census) {
        let lap = self.stopwatch.lap();
        self.wall_time += lap;
        if !census.is_known_awake {
            self.time_asleep += lap;
        }
        self.processor_time = self.processor_time.max(census.processor_time);
        self.memory = self.memory.max(census.memory);
    }

    /// Leaves out the time since the last census.
    pub fn skip(&mut self) {
        self.stopwatch.lap();
    }

    /// Adds the system's own account, once the program and its children have been waited for.
    pub fn finish(&mut self, child: &dyn ChildWrapper) {
        let mut account = ended_children();
        account.processor_time = account.processor_time.saturating_sub(self.earlier_processor_time);
        account.memory = account.memory.max(peak_memory(child));
        account.is_known_awake = cfg!(target_os = "linux");
        self.note(&account);
    }
}

/// The processor time of all the runs so far, and the peak memory of any one process in them.
#[cfg(unix)]
fn ended_children() -> Census {
    use nix::sys::{
        resource::{UsageWho, getrusage},
        time::TimeValLike,
    };
    let Ok(usage) = getrusage(UsageWho::RUSAGE_CHILDREN) else { return Census::default() };
    let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    Census {
        processor_time: Duration::from_micros(microseconds.cast_unsigned()),
        memory: unit * u64::try_from(usage.max_rss()).unwrap_or(0),
        ..Census::default()
    }
}

#[cfg(not(unix))]
fn ended_children() -> Census {
    Census::default()
}

/// Of the first process alone.
#[cfg(windows)]
fn peak_memory(child: &dyn ChildWrapper) -> u64 {
    use std::os::windows::io::AsRawHandle;
    let counters = child
        .process_handle()
        .and_then(|handle| win32job::utils::get_process_memory_info(handle.as_raw_handle() as isize).ok());
    counters.map_or(0, |counters| counters.peak_working_set_size as u64)
}

#[cfg(not(windows))]
fn peak_memory(_child: &dyn ChildWrapper) -> u64 {
    0
}
