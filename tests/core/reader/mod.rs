mod binary;
mod comments;
mod forms;
#[path = "../../support/reader_invariants.rs"]
mod invariants;
mod judge_reports;
mod long_texts;
mod plan;
mod properties;
mod reports;
mod stream;
