//! A route in words: as a timetable, as CSV, and at any one moment. And the table's rows, worked out.

pub mod csv;
pub mod events;
pub mod moment;
pub mod place;
pub mod reasons;
pub mod timetable;
pub mod working;
