//! The `tycho-judge` command, as a user runs it.
#![cfg(unix)]

mod desk;
mod formats;
mod limits;
mod processes;
mod sources;
mod usage;
