//! How the judge shares out its minute.
//!
//! Times are by the wall clock, and hold for a time limit of up to 2 s. A longer limit stretches them
//! all but [`PATIENCE`]. Those that end in `_END` count from the first run.

use std::time::Duration;

/// A time in the schedule, before it is stretched.
#[derive(Clone, Copy)]
pub struct Seconds(u32);

impl Seconds {
    pub fn under(self, time_limit: Duration) -> Duration {
        const USUAL_LIMIT: u32 = 2;
        time_limit.max(Duration::from_secs(USUAL_LIMIT.into())) * self.0 / USUAL_LIMIT
    }
}

/// How long a program that never gets as far as the task is tried. Two samples lose it every group.
pub const PATIENCE: Duration = Duration::from_millis(1200);

/// A run that is expected to be quick is stopped at this part of the time limit: a tenth.
pub const HASTY_PARTS: u32 = 10;
/// It always gets this many times as long as a run like it has taken.
pub const HASTY_MARGIN: u32 = 4;

/// For the tests that can still cost points, while none has failed.
pub const TESTS_END: Seconds = Seconds(48);
/// For the same tests once one has failed, since a failure needs time to be shrunk.
pub const TESTS_AFTER_FAILURE_END: Seconds = Seconds(35);

/// For the tests of lost groups, while they may still show the first wrong number.
pub const SEARCH_END: Seconds = Seconds(38);
/// For the same tests once there is a wrong number, when they can only show a smaller input.
pub const SEARCH_AFTER_WRONG_NUMBER_END: Seconds = Seconds(8);
/// That search also ends when its time-outs have cost this many time limits.
pub const SEARCH_TIME_OUTS: u32 = 4;

/// The first time-out is run again with this many time limits.
pub const AMPLE_LIMITS: u32 = 5;
/// That longer run is left out if it could go on past this.
pub const AMPLE_RUN_END: Seconds = Seconds(50);

/// For shrinking one failure that is not a time-out.
pub const SHRINKING: Seconds = Seconds(25);
/// For each of the two attempts at shrinking a time-out, where every step is slow.
pub const SHRINKING_A_TIME_OUT: Seconds = Seconds(4);
/// The part of either in which tiny and random inputs are tried, in case the cuts have stalled.
pub const LOOKING_ELSEWHERE: Seconds = Seconds(6);
/// For finding a wrong number with few shelters outside the groups that it was found in.
pub const SEEKING_A_HANDY_INPUT: Seconds = Seconds(4);
/// For shrinking all the failures.
pub const SHRINKING_END: Seconds = Seconds(54);
/// However quick the program, shrinking one failure runs it no more often than this.
pub const MOST_SHRINKING_RUNS: u32 = 6000;
/// How many random inputs are drawn in looking elsewhere.
pub const MOST_RANDOM_INPUTS: u32 = 1200;
/// A shrunk time-out must last this many percent of the time limit, or it would fail only now and then.
pub const SURE_TIME_OUT_PERCENT: u32 = 150;

/// How often a failure is run again to see that it repeats.
pub const MOST_REPEATS: u32 = 10;
/// No further such run is started once they have taken this many percent of the time limit.
pub const REPEATING_PERCENT: u32 = 50;

/// For trying the suspected slips on fresh inputs.
pub const CROSS_EXAMINATION: Seconds = Seconds(3);
/// For all that the judge does, since trying the slips is its last step.
pub const CROSS_EXAMINATION_END: Seconds = Seconds(58);
/// How many fresh inputs are tried.
pub const MOST_FRESH_INPUTS: usize = 100;
