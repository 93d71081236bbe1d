//! Lets the program's stack grow as in a contest, as far as the system allows.

#[cfg(unix)]
pub use unix::{allowed, let_grow_to};

/// It is up to the program's linker alone.
#[cfg(not(unix))]
pub fn allowed(_wanted: u64) -> Option<u64> {
    None
}

#[cfg(not(unix))]
pub fn let_grow_to(_wanted: u64) {}

#[cfg(unix)]
#[allow(clippy::unnecessary_cast, reason = "the type of a limit differs between systems")]
mod unix {
    use nix::sys::resource::{Resource::RLIMIT_STACK, getrlimit, rlim_t, setrlimit};

    /// The bytes that a program gets if it asks for `wanted`.
    pub fn allowed(wanted: u64) -> Option<u64> {
        let (soft, hard) = getrlimit(RLIMIT_STACK).ok()?;
        // Each thread reserves as much again, and Linux refuses a reservation larger than the machine.
        #[cfg(target_os = "linux")]
        let wanted =
            nix::sys::sysinfo::sysinfo().map_or(wanted, |machine| wanted.min(machine.ram_total() / 2));
        Some(wanted.min(hard as u64).max(soft as u64))
    }

    /// For the processes that this one starts from now on.
    pub fn let_grow_to(wanted: u64) {
        if let (Some(bytes), Ok((_, hard))) = (allowed(wanted), getrlimit(RLIMIT_STACK)) {
            let _ = setrlimit(RLIMIT_STACK, bytes as rlim_t, hard);
        }
    }
}
