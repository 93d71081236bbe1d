//! A route in words: as a timetable, leg by leg, and at any one moment. And the table's rows, worked out.

pub mod events;
pub mod legs;
pub mod moment;
pub mod reasons;
pub mod timetable;
pub mod working;
