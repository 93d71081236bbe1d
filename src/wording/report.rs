//! The phrases of the judge's report by which the reader knows one.
//!
//! People keep reports and paste them later, so the reader must still know a phrase that is reworded.

/// Begins each line of the score.
pub const GROUP: &str = "Group ";
/// Ends the last line of the score, whose group holds every valid input.
pub const NO_CONDITIONS: &str = "no extra conditions";

/// The line above a failing input.
pub const INPUT: &str = "Input";
/// The line above the right answer to it.
pub const ANSWER: &str = "Answer";

/// Begins the line that stands for a long input. The number of shelters follows.
pub const LONG_INPUT: &str = "The failing input has ";
/// Goes on with that line. The file's path follows.
pub const IN_A_FILE: &str = ", so it is in a file: ";

/// Begins the sum that explains the answer.
pub const LEAST_DAMAGE: &str = "The least damage is ";
/// Begins a sentence that names a slip.
pub const EVERY_NUMBER: &str = "Every number that the program printed";
