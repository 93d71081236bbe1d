//! The `tycho-judge` command, as a user runs it.
#![cfg(unix)]

mod compilers;
mod desk;
mod formats;
mod java;
mod limits;
mod processes;
mod python;
mod sources;
mod usage;
