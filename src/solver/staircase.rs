//! Patience sorting on a circle.

use std::collections::VecDeque;

use crate::Problem;

/// The owner of a step that no shelter has moved.
pub const START: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Step {
    pub phase: u64,
    pub cost: i64,
    pub owner: u32,
}

pub struct Staircase {
    steps: VecDeque<Step>,
}

impl Staircase {
    pub fn build(problem: &Problem, mut on_link: impl FnMut(u32)) -> Self {
        let (period, hit_damage) = (problem.period as i64, problem.hit_damage as i64);
        let step_count = problem.period.div_ceil(problem.hit_damage) + 1;
        let mut steps = VecDeque::from([Step { phase: 0, cost: 0, owner: START }]);
        for (owner, &shelter) in (0..).zip(&problem.shelters) {
            let phase = problem.phase(shelter);
            let next = steps.partition_point(|step| step.phase <= phase);
            let before = steps[next.checked_sub(1).unwrap_or(steps.len() - 1)];
            on_link(before.owner);
            let cost = before.cost + if next == 0 { period } else { -hit_damage };
            let step = Step { phase, cost, owner };
            if next < steps.len() {
                steps[next] = step;
            } else {
                if steps.len() as u64 == step_count {
                    steps.pop_front();
                }
                steps.push_back(step);
            }
        }
        Self { steps }
    }

    pub fn cheapest(&self, finish: impl Fn(u64) -> u64) -> (u64, Step) {
        let endings =
            self.steps.iter().map(|&step| (finish(step.phase).wrapping_add_signed(step.cost), step));
        endings.min_by_key(|ending| ending.0).expect("a staircase has a step")
    }
}
