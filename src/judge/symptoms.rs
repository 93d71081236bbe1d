//! Signs, over all runs, that the program never gets as far as the task.

use super::outcome::{Ending, Intake, Outcome};

#[derive(Default)]
pub struct Symptoms {
    /// With the answer of that run.
    first_output: Option<(String, u64)>,
    do_outputs_differ: bool,
    do_answers_differ: bool,
    pub has_read: bool,
    /// See [`Intake::Closed`].
    pub has_closed_its_input: bool,
    has_printed_a_number: bool,
    has_timed_out: bool,
}

impl Symptoms {
    pub fn note(&mut self, outcome: &Outcome, answer: u64) {
        let (first_output, first_answer) =
            self.first_output.get_or_insert_with(|| (outcome.output.clone(), answer));
        self.do_outputs_differ |= *first_output != outcome.output;
        self.do_answers_differ |= *first_answer != answer;
        self.has_read |= outcome.intake == Intake::Read;
        self.has_closed_its_input |= outcome.intake == Intake::Closed;
        self.has_printed_a_number |= outcome.claim().is_some();
        self.has_timed_out |= outcome.ending == Ending::TimedOut;
    }

    /// Whether more tests would only show the same again. A time-out may be down to an input that was read.
    pub fn is_hopeless(&self) -> bool {
        !self.shows_any_heed() || !(self.has_printed_a_number || self.has_timed_out)
    }

    pub fn ignores_its_input(&self) -> bool {
        self.do_answers_differ && !self.shows_any_heed()
    }

    fn shows_any_heed(&self) -> bool {
        self.has_read || self.do_outputs_differ
    }
}
