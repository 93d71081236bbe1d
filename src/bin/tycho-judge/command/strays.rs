//! Ends the program's descendants that have left its process group, as a daemon does.
//!
//! Linux hands such orphans to the judge if it asks. On Windows none can leave the job.

#[cfg(target_os = "linux")]
pub use linux::Strays;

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
    use std::{fs, process};

    use nix::{
        sys::{
            prctl::set_child_subreaper,
            signal::{Signal, kill},
            wait::waitpid,
        },
        unistd::Pid,
    };

    pub struct Strays {
        /// Children that the judge began with, such as the `tee` of a shell's `> >(tee log)`.
        inherited: Vec<Pid>,
    }

    impl Strays {
        pub fn adopt() -> Self {
            let _ = set_child_subreaper(true);
            Self { inherited: children() }
        }

        /// Ending one orphans its own children, so this goes on until no more can be ended.
        pub fn end(&self) {
            let end = |child: Pid| kill(child, Signal::SIGKILL).and_then(|()| waitpid(child, None)).is_ok();
            while children()
                .into_iter()
                .filter(|child| !self.inherited.contains(child) && end(*child))
                .count()
                > 0
            {}
        }
    }

    fn children() -> Vec<Pid> {
        let list =
            fs::read_to_string(format!("/proc/self/task/{}/children", process::id())).unwrap_or_default();
        list.split_whitespace().filter_map(|id| id.parse().ok()).map(Pid::from_raw).collect()
    }
}
