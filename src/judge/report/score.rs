//! The head of a report: the groups, the points, and how the program ran.

use super::{excerpt::marked, megabytes, seconds, visible};
use crate::{
    analysis::groups::{ANY, GROUPS, Group},
    judge::{Detour, Judgement, Verdict},
    wording::{
        numbers::{counted, grouped},
        report::{GROUP, NO_CONDITIONS},
    },
};

impl Judgement {
    pub(super) fn score(&self) -> Vec<String> {
        let mut lines: Vec<String> = (1..).zip(GROUPS.into_iter().zip(self.verdicts)).map(row).collect();
        let (tally, points) = (&self.tally, self.points());
        lines.push(match (tally.total, self.exhibits.is_empty()) {
            (1, true) => "The program passed this input. One input gives no score.".into(),
            (1, false) => "The program failed this input. One input gives no score.".into(),
            (_, true) => format!("{points} of 100 points, on {}", counted(tally.run as u64, "test")),
            (_, false) => format!("{points} of 100 points"),
        });
        if tally.is_cut_short {
            let sign = if self.exhibits[0].failure.outcome.claim().is_some() {
                "Every run gave the same number"
            } else {
                "No sample got a number"
            };
            lines.push(format!("{sign}, so the other tests were not run."));
        }
        if tally.left_out > 0 {
            let left_out = counted(tally.left_out as u64, "more test");
            lines.push(format!(
                "There was no time for {left_out}. A longer --time-limit gives the whole run more time too."
            ));
        }
        lines
    }

    pub(super) fn how_it_ran(&self) -> Vec<String> {
        let Self { setting, peak, .. } = self;
        // A run that was stopped at a limit gets no figure, since it would have gone on to take more.
        let against = |is_over, amount, limit| match is_over {
            true => format!("over the limit of {limit}"),
            false => format!("{amount} of {limit}"),
        };
        let time = against(peak.time >= setting.time_limit, seconds(peak.time), seconds(setting.time_limit));
        let memory = match peak.memory {
            0 => "not measured".into(),
            bytes => against(bytes > setting.memory_limit, megabytes(bytes), megabytes(setting.memory_limit)),
        };
        let recipe = setting.recipe.iter().map(|recipe| format!("Ran: {}", visible(recipe)));
        let detours = self.remarks.detours.iter().flat_map(|Detour { used, failed, cause }| {
            let sentence = visible(&format!("Used {used}, since {failed} failed:"));
            [sentence].into_iter().chain(cause.lines().map(marked))
        });
        recipe.chain(detours).chain([format!("Longest time: {time}. Most memory: {memory}.")]).collect()
    }
}

fn row((number, (group, verdict)): (u32, (Group, Verdict))) -> String {
    let earned = if verdict == Verdict::Passed { group.points } else { 0 };
    let points =
        if verdict == Verdict::Untested { String::new() } else { format!("{earned}/{}", group.points) };
    format!("{GROUP}{number}  {:12}  {points:>5}  {}", words(verdict), conditions(group))
}

fn words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Untested => "not tested",
        Verdict::Passed => "passed",
        Verdict::Slow => "too slow",
        Verdict::Crashed => "crashed",
        Verdict::Wrong => "wrong answer",
    }
}

fn conditions(group: Group) -> String {
    let bounds = [
        ("b", group.max_base, ANY.max_base),
        ("p", group.max_period, ANY.max_period),
        ("n", group.max_shelters, ANY.max_shelters),
    ];
    let narrower = bounds.into_iter().filter(|(_, most, general)| most < general);
    let mut conditions: Vec<String> =
        narrower.map(|(name, most, _)| format!("{name} ≤ {}", grouped(most))).collect();
    conditions.extend(group.waits_only_at_start.then(|| "a best route waits only at 0".into()));
    if conditions.is_empty() { NO_CONDITIONS.into() } else { conditions.join("; ") }
}
