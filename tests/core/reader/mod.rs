mod binary;
mod forms;
#[path = "../../support/reader_invariants.rs"]
mod invariants;
mod plan;
mod properties;
mod reports;
mod stream;
