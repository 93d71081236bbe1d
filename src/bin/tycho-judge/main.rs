//! Judges a program for the task, and hands back the smallest input that breaks it.

// wasm-pack builds every command along with the tests, and wasm has no processes.
#[cfg(not(target_arch = "wasm32"))]
mod command;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    command::main();
}
