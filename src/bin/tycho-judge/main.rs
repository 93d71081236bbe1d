//! Judges a program for the task, and hands back the smallest inputs that break it.
//!
//! It runs as two processes: the [`command`] that the user starts, and a [`warden`] for the program.

// wasm-pack builds every command along with the tests, and wasm has no processes.
#[cfg(not(target_arch = "wasm32"))]
mod command;
#[cfg(not(target_arch = "wasm32"))]
mod warden;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    if warden::is_called_for() {
        warden::main();
    } else {
        command::main();
    }
}
