//! Notes Ctrl+C and its like, so that the judge can tidy up before it ends.

use std::{
    io,
    sync::{
        Arc, LazyLock,
        atomic::{AtomicBool, Ordering},
    },
};

use signal_hook::consts::{SIGINT, SIGTERM};

static HAS_COME: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

pub fn listen() -> io::Result<()> {
    let register = |signal| signal_hook::flag::register(signal, Arc::clone(&HAS_COME)).map(drop);
    #[cfg(unix)]
    if is_hang_up_fatal() {
        register(signal_hook::consts::SIGHUP)?;
    }
    [SIGINT, SIGTERM].into_iter().try_for_each(register)
}

pub fn has_come() -> bool {
    HAS_COME.load(Ordering::Relaxed)
}

/// Under `nohup` it is not. Safe Rust cannot ask, but a child inherits the answer.
#[cfg(unix)]
fn is_hang_up_fatal() -> bool {
    let probe = std::process::Command::new("/bin/sh").args(["-c", "kill -s HUP $$"]).output();
    probe.is_ok_and(|ended| !ended.status.success())
}
