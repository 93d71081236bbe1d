//! Ends the program's descendants that have left its process group, as a daemon does.
//!
//! Linux hands such orphans to an ancestor that asks for them. On Windows none can leave the job.

#[cfg(target_os = "linux")]
pub use linux::{Strays, children};

#[cfg(not(target_os = "linux"))]
pub struct Strays;

#[cfg(not(target_os = "linux"))]
impl Strays {
    pub fn adopt() -> Self {
        Self
    }

    pub fn end(&self) {}
}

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

    pub struct Strays {
        /// A shell may have left this process children of its own, such as the `tee` of `> >(tee log)`.
        spared: Vec<u32>,
    }

    impl Strays {
        pub fn adopt() -> Self {
            let _ = set_child_subreaper(true);
            Self { spared: children() }
        }

        /// Ending one orphans its own children, so this goes on until no more can be ended.
        pub fn end(&self) {
            let end = |id: &u32| {
                let child = Pid::from_raw(id.cast_signed());
                !self.spared.contains(id)
                    && kill(child, Signal::SIGKILL).and_then(|()| waitpid(child, None)).is_ok()
            };
            while children().into_iter().filter(end).count() > 0 {}
        }
    }

    pub fn children() -> Vec<u32> {
        Process::myself().and_then(|this| this.task_main_thread()?.children()).unwrap_or_default()
    }
}
