//! Playback with a second route on show.

use super::{
    explorer::explorer,
    scene::{DESKTOP, labels, read_back},
    tidiness::PHONE,
};
use crate::{
    explorer::{Explorer, comparison::Choice},
    figure::{frame::Panel, scene::Part},
};

fn sample_1_against(choice: Choice) -> Explorer {
    let mut explorer = explorer("18 4 5 2 8 15");
    explorer.compare(Some(choice)).unwrap();
    explorer
}

#[test]
fn the_statements_example_runs_to_29_against_33_in_large_figures() {
    let mut explorer = sample_1_against(Choice::NeverStopping);
    for size in [DESKTOP, PHONE] {
        explorer.resize(size);
        for (time, damages) in
            [(0.0, ["0", "0"]), (15.5, ["25", "25"]), (16.0, ["26", "31"]), (19.0, ["29", "33"])]
        {
            explorer.move_rover(time, 2.0);
            let labels = explorer.diagram(false).scene.labels;
            let large: Vec<_> =
                labels.iter().filter(|label| label.font_size() >= 24).map(|it| &it.text).collect();
            assert_eq!(large, damages);
        }
    }
    assert!(labels(explorer.figure()).contains("|damage by time 19|29|vs|33|"));
    explorer.resize(DESKTOP);
    assert!(labels(explorer.figure()).contains("|damage by time 19|29|best route|33|never stopping|"));
    assert!(!explorer.svg().contains("damage by time"));
}

#[test]
fn the_best_route_does_not_race_itself() {
    let mut explorer = sample_1_against(Choice::Via("15"));
    explorer.move_rover(16.0, 2.0);
    assert!(!labels(explorer.figure()).contains("damage by time"));
}

#[test]
fn each_rover_keeps_to_its_route_and_stays_at_the_base() {
    let mut explorer = sample_1_against(Choice::Plan("8 12"));
    for (time, first, second) in
        [(10.0, (10, 10), (8, 10)), (25.0, (18, 19), (13, 25)), (30.0, (18, 19), (18, 30))]
    {
        explorer.move_rover(time, 0.0);
        for panel in [Panel::Upper, Panel::Lower] {
            let places =
                [Part::Rover, Part::RivalRover].map(|part| read_back(explorer.figure(), part, panel));
            assert_eq!(places, [[first], [second]]);
        }
    }
}
