//! Signs, over all runs, that the program never gets as far as the task.

use super::outcome::{Ending, Outcome};

#[derive(Default)]
pub struct Symptoms {
    /// With the answer of that run.
    first_output: Option<(String, u64)>,
    do_outputs_differ: bool,
    do_answers_differ: bool,
    has_read: bool,
    has_printed_a_number: bool,
    has_timed_out: bool,
}

impl Symptoms {
    pub fn note(&mut self, outcome: &Outcome, answer: u64) {
        let (first_output, first_answer) =
            self.first_output.get_or_insert_with(|| (outcome.output.clone(), answer));
        self.do_outputs_differ |= *first_output != outcome.output;
        self.do_answers_differ |= *first_answer != answer;
        self.has_read |= outcome.has_read;
        self.has_printed_a_number |= outcome.claim().is_some();
        self.has_timed_out |= outcome.ending == Ending::TimedOut;
    }

    /// Whether more tests would only show the same again. A time-out may yet be down to the input.
    pub fn is_hopeless(&self) -> bool {
        !self.has_timed_out && (!self.has_printed_a_number || !self.shows_any_heed())
    }

    pub fn ignores_its_input(&self) -> bool {
        self.do_answers_differ && !self.shows_any_heed()
    }

    fn shows_any_heed(&self) -> bool {
        self.has_read || self.do_outputs_differ
    }
}
