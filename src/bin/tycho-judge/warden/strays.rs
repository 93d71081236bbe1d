//! Ends the program's descendants that have left its process group, as a daemon does.
//!
//! Linux hands such orphans to the warden if it asks. On Windows none can leave the job.

#[cfg(target_os = "linux")]
pub use linux::{adopt, children, end};

#[cfg(not(target_os = "linux"))]
pub fn adopt() {}

#[cfg(not(target_os = "linux"))]
pub fn end() {}

#[cfg(target_os = "linux")]
mod linux {
    use nix::{
        sys::{
            prctl::set_child_subreaper,
            signal::{Signal, kill},
            wait::waitpid,
        },
        unistd::Pid,
    };
    use procfs::process::Process;

    pub fn adopt() {
        let _ = set_child_subreaper(true);
    }

    /// Ending one orphans its own children, so this goes on until no more can be ended.
    pub fn end() {
        let end = |id: &u32| {
            let child = Pid::from_raw(id.cast_signed());
            kill(child, Signal::SIGKILL).and_then(|()| waitpid(child, None)).is_ok()
        };
        while children().into_iter().filter(end).count() > 0 {}
    }

    pub fn children() -> Vec<u32> {
        Process::myself().and_then(|warden| warden.task_main_thread()?.children()).unwrap_or_default()
    }
}
