//! One line on standard error that says how far the judge is. It is drawn on a terminal only.

use std::time::Duration;

use indicatif::ProgressBar;
use tycho::judge::Stage;

pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let spinner = ProgressBar::new_spinner().with_message("Getting the program ready");
        spinner.enable_steady_tick(Duration::from_millis(100));
        Self(spinner)
    }

    pub fn show(&self, stage: Stage) {
        self.0.set_message(match stage {
            Stage::Testing { done, total } => format!("Test {} of {total}", done + 1),
            Stage::Shrinking { shelters, base } => format!("Shrinking a failure: n = {shelters}, b = {base}"),
            Stage::Confirming => "Confirming the failure".into(),
        });
    }

    pub fn clear(&self) {
        self.0.finish_and_clear();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
