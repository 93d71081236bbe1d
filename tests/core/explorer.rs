use std::iter;

use super::{
    families::{family, scattered},
    inputs::{check, small_problems},
    scene::{DESKTOP, labels},
};
use crate::{
    analysis::chances::Chance,
    explorer::{Explorer, comparison::Choice, examples::generate},
    figure::{
        frame::{Frame, Panel},
        scene::{Part, point},
    },
    story::{legs::leg_count, moment::describe_miss},
};

pub const SAMPLE_5: &str = "65 20 100 3 14 25 33";

pub fn explorer(text: &str) -> Explorer {
    let mut explorer = Explorer::new(text.as_bytes()).unwrap();
    explorer.resize(DESKTOP);
    explorer
}

fn draws(explorer: &Explorer, part: Part) -> bool {
    explorer.diagram(false).scene.layers.iter().any(|layer| layer.0 == part)
}

fn view(explorer: &Explorer) -> (f64, f64) {
    (explorer.view().from, explorer.view().until)
}

#[test]
fn zooming_keeps_to_the_rover_and_fitting_shows_all() {
    let mut explorer = explorer("800 7 5 0");
    explorer.zoom(2.0);
    assert_eq!(view(&explorer), (200.0, 600.0));
    explorer.pan(0.25);
    explorer.move_rover(300.0, 0.0);
    explorer.zoom(4.0);
    assert_eq!(view(&explorer), (300.0, 400.0));
    explorer.fit();
    assert_eq!(view(&explorer), (0.0, 800.0));
}

#[test]
fn a_typed_place_is_visited_or_refused() {
    let mut explorer = explorer(SAMPLE_5);
    explorer.visit_position("33").unwrap();
    assert_eq!((explorer.rover_time(), view(&explorer)), (Some(39.0), (0.0, 72.0)));
    assert_eq!(explorer.visit_time("73").unwrap_err().to_string(), "The time must be from 0 to 72.");
}

/// The times that `›` stops at, each with the seconds then in view.
fn events(explorer: &mut Explorer) -> Vec<(f64, f64)> {
    let step =
        || explorer.visit_event(true).then(|| (explorer.rover_time().unwrap(), explorer.view().span()));
    iter::from_fn(step).take(99).collect()
}

#[test]
fn events_include_a_few_hits_and_zoom_only_to_be_read() {
    assert_eq!(events(&mut explorer(SAMPLE_5)), [0.0, 20.0, 39.0, 40.0, 60.0].map(|time| (time, 72.0)));
    let far_apart = events(&mut explorer("1000000 300000 5 1 600000"));
    assert_eq!(far_apart, [3e5, 6e5, 9e5].map(|time| (time, 1e6)));
    let short_wait = events(&mut explorer("999999999500 1000 1000000 2 1000 500000000999"));
    assert!(short_wait.iter().all(|&(_, span)| span < 100.0) && short_wait.len() > 2, "{short_wait:?}");
}

#[test]
fn the_marked_rows_are_a_chain_from_the_start_to_a_least_finish() {
    check(1500, small_problems(), |problem| {
        let explorer = explorer(&problem.to_string());
        let rows = (0..=problem.shelters.len()).filter(|&row| explorer.is_in_best_chain(row));
        let chain: Vec<_> = rows.map(|row| explorer.entry(row)).collect();
        assert!(chain.windows(2).all(|pair| pair[1].from == pair[0].position), "{problem}");
        assert_eq!(chain.last().unwrap().finish, explorer.best().itinerary.damage, "{problem}");
        let largest = explorer.largest_entry().columns();
        for row in 0..=problem.shelters.len() {
            assert!(iter::zip(explorer.entry(row).columns(), largest).all(|(own, most)| own <= most));
        }
    });
}

#[test]
fn a_chosen_shelter_has_its_row_and_the_row_before() {
    let mut explorer = explorer(SAMPLE_5);
    assert_eq!(explorer.chosen_entries(), None);
    explorer.compare(Some(Choice::Via("33"))).unwrap();
    assert_eq!(explorer.chosen_entries(), Some([3, 1]));
    assert_eq!((explorer.visit_entry(2), explorer.rover_time()), (25, Some(31.0)));
}

#[test]
fn another_d_gives_a_new_route_and_a_new_table_in_the_same_view() {
    let mut explorer = explorer("18 4 5 2 8 15");
    let entry = |explorer: &Explorer| explorer.moment(8).entry.unwrap();
    assert_eq!(entry(&explorer), "Least damage at shelter 8 as a pulse comes: 13, from the start.");
    explorer.show(2.0, 10.0);
    explorer.compare(Some(Choice::NeverStopping)).unwrap();
    explorer.set_hit_damage("0").unwrap();
    assert_eq!(entry(&explorer), "Least damage at shelter 8 as a pulse comes: 8, from the start.");
    assert_eq!((explorer.best().arrival(), explorer.input_hit_damage()), (18, 5));
    assert!(view(&explorer) == (2.0, 10.0) && !draws(&explorer, Part::Rival));
}

#[test]
fn a_shelter_costs_more_or_ties_or_is_taken_already() {
    let verdict =
        |text, shelter| explorer(text).compare(Some(Choice::Via(shelter))).unwrap().unwrap().verdict;
    assert_eq!(
        verdict(SAMPLE_5, "25"),
        "Sheltering from a pulse there costs 8 more than the best. That pulse is at time 40."
    );
    assert_eq!(
        verdict(SAMPLE_5, "33"),
        "The best route is sheltered from a pulse there. That pulse is at time 40."
    );
    assert_eq!(
        verdict("4 3 1 3 1 2 3", "3"),
        "The best route is sheltered from a pulse there. That pulse is at time 3."
    );
    assert_eq!(
        verdict("18 4 1 2 8 15", "15"),
        "Sheltering from a pulse there ties: it is as good as the best. That pulse is at time 16."
    );
}

#[test]
fn a_refused_choice_leaves_no_second_route() {
    let mut explorer = explorer(SAMPLE_5);
    for refused in [Choice::Plan("x"), Choice::Via("26"), Choice::Via("-1")] {
        explorer.compare(Some(Choice::Via("25"))).unwrap();
        assert!(draws(&explorer, Part::RivalChance));
        assert!(explorer.compare(Some(refused)).is_err() && !draws(&explorer, Part::Rival));
    }
}

#[test]
fn pointing_at_a_chance_means_its_shelter() {
    let mut explorer = explorer(SAMPLE_5);
    let pointer =
        Frame::new(explorer.figure()).place_chance(Chance { position: 25, waited: 15 }).moved(4.0, 3.0);
    let moment = explorer.hover(pointer);
    assert_eq!((moment.time, explorer.shelter_at(pointer)), (31, Some(25)));
    assert_eq!(moment.miss.unwrap(), "A chance: the route leaves 9 s too early for the pulse at time 40.");
    assert_eq!(moment.entry.unwrap(), "Least damage at shelter 25 as a pulse comes: 40, from shelter 14.");

    let start = Frame::new(explorer.figure()).on_route(Panel::Upper, 0.0);
    assert_eq!(explorer.shelter_at(start), None);
}

#[test]
fn a_chance_on_another_lap_says_that_its_shelter_is_used() {
    let explorer = explorer(SAMPLE_5);
    assert_eq!(
        describe_miss(explorer.problem(), explorer.best(), Chance { position: 33, waited: 27 }),
        "A chance: the route leaves 20 s too early for the pulse at time 60. It is sheltered from another pulse here."
    );
}

#[test]
fn among_crowded_shelters_a_click_on_a_chance_chooses_its_shelter() {
    let explorer = explorer(&family("huge-period", 3000).replacen("1000000 3000", "10000 3000", 1));
    let frame = Frame::new(explorer.figure());
    let points = frame.cloud().points;
    assert!(points.len() > 20);
    assert!(
        points.iter().all(|&chance| explorer.shelter_at(frame.place_chance(chance)) == Some(chance.position))
    );
}

#[test]
fn a_click_beside_the_marks_or_among_specks_chooses_nothing() {
    let clicks =
        || (0..90).flat_map(|x| (0..54).map(move |y| point(f64::from(x) * 10.0, f64::from(y) * 10.0)));
    for text in [scattered(11_231, 10, 100_000, 2000), scattered(100, 10, 20_000, 3)] {
        let explorer = explorer(&text);
        let frame = Frame::new(explorer.figure());
        assert!(clicks().filter_map(|click| frame.clicked_shelter(click)).count() <= 2);
    }
    let explorer = explorer(SAMPLE_5);
    let on_band = Frame::new(explorer.figure()).place(Panel::Upper, 25.0, 60.0);
    let clicks = [on_band.moved(9.0, 0.0), on_band.moved(30.0, 0.0), point(on_band.x, 10.0)];
    assert_eq!(clicks.map(|click| explorer.shelter_at(click)), [Some(25), None, None]);
}

#[test]
fn the_switch_is_offered_where_it_changes_the_picture() {
    let far_from_any_chance = "1000000000000 1000000 1 2 1000000 2000000";
    for (text, is_offered) in
        [("18 4 5 2 8 15", true), (SAMPLE_5, true), ("18 4 100 0", false), (far_from_any_chance, false)]
    {
        let mut explorer = explorer(text);
        let [on, off] = [true, false].map(|shown| {
            explorer.show_chances(shown);
            assert_eq!(explorer.has_chances(), is_offered, "{text}");
            explorer.svg()
        });
        assert_eq!(on != off, is_offered, "{text}");
    }
}

#[test]
fn a_costly_shelter_among_very_many_leaves_the_steps_as_they_are() {
    let mut explorer = explorer(&scattered(987_654, 100, 100_000, 20_000));
    let step = |explorer: &Explorer| Frame::new(explorer.figure()).waited.unit();
    let (before, problem) = (step(&explorer), explorer.problem());
    let costly =
        problem.shelters.iter().find(|&&shelter| problem.phase(shelter) > 800_000).unwrap().to_string();
    explorer.compare(Some(Choice::Via(&costly))).unwrap();
    assert!(step(&explorer) > 0.8 * before && labels(explorer.figure()).contains("|↑ second route: up to "));
}

#[test]
fn the_keyboard_steps_through_the_shelters_both_ways() {
    let mut explorer = explorer(SAMPLE_5);
    let mut walk = |forwards| {
        let step = || {
            let shelter = explorer.visit_shelter(forwards)?;
            explorer.compare(Some(Choice::Via(&shelter.to_string()))).unwrap();
            Some(shelter)
        };
        iter::from_fn(step).take(9).collect::<Vec<_>>()
    };
    assert_eq!([walk(true), walk(false)], [vec![14, 25, 33], vec![25, 14]]);
    explorer.move_rover(31.0, 0.0);
    assert_eq!(explorer.visit_shelter(true), Some(25), "the one at the rover comes first");
}

#[test]
fn one_switch_hides_the_chances_on_screen_and_in_exports() {
    let mut explorer = explorer(SAMPLE_5);
    for shown in [true, false] {
        explorer.show_chances(shown);
        let in_png = explorer.export().scene.layers.iter().any(|layer| layer.0 == Part::Chance);
        assert_eq!([draws(&explorer, Part::Chance), in_png, explorer.svg().contains("Chance")], [shown; 3]);
    }
}

#[test]
fn no_row_is_longer_than_the_longest() {
    for text in [generate(3, "full", "5").unwrap(), family("random", 3000), family("always-waiting", 999)] {
        let explorer = explorer(&text);
        let longest = explorer.longest_rows();
        assert_eq!(longest.len(), 2);
        for row in (0..leg_count(explorer.best())).map(|index| explorer.row(index)) {
            let same_kind = longest.iter().find(|it| it.action == row.action).unwrap_or(&longest[0]);
            let fits = |own: &str, most: &str| own.len() <= most.len();
            assert!(row.action == "arrive" || fits(&row.sentence, &same_kind.sentence), "{}", row.sentence);
            assert!(
                fits(&row.times, &same_kind.times) && fits(&row.pulses, &same_kind.pulses),
                "{}",
                row.times
            );
        }
    }
}

#[test]
fn a_chosen_row_has_its_own_sum_and_both_endings_where_they_differ() {
    let working = |choice| explorer(SAMPLE_5).compare(Some(choice)).unwrap().unwrap().working;
    assert_eq!(
        working(Choice::Via("25")).unwrap(),
        "Damage at shelter 25: 20 + 1 × (20 + 100) − 100 = 40, coming from shelter 14, with ⌈11 / 20⌉ = 1. \
         Driving straight on, with every later pulse a hit, finishes at 180."
    );
    let both = working(Choice::Via("14")).unwrap();
    assert!(both.ends_with("finishes at 271; going on in the best way, as drawn, ends at 172."), "{both}");
    assert_eq!(working(Choice::NeverStopping), None);
}

#[test]
fn the_best_route_is_no_tie_with_itself() {
    let caption = |text, choice| {
        let mut explorer = explorer(text);
        explorer.compare(Some(choice)).unwrap();
        explorer.figure().rival.unwrap().caption(explorer.best())
    };
    assert_eq!(caption(SAMPLE_5, Choice::Via("14")), "sheltering at 14: the best route itself");
    assert_eq!(caption(SAMPLE_5, Choice::Plan("0 6\n33 1")), "your plan: the best route itself");
    assert_eq!(caption(SAMPLE_5, Choice::Plan("14 6\n33 1")), "your plan: a tie");
}

#[test]
fn the_waiting_is_weighed_against_never_stopping() {
    let line = |text: &str| explorer(text).benefit();
    assert_eq!(
        line("18 4 5 2 8 15"),
        "Never stopping costs 33. Waiting 1 s in all means 1 hit fewer, and saves 4."
    );
    assert_eq!(line("18 4 0 2 8 15"), "Waiting gains nothing here: no route beats never stopping.");
}

#[test]
fn the_rovers_row_is_the_last_at_or_before_it() {
    let mut explorer = explorer(SAMPLE_5);
    assert_eq!(explorer.rover_row(), None);
    for (position, row) in [("0", 0), ("13", 0), ("14", 1), ("32", 2), ("65", 3)] {
        explorer.visit_position(position).unwrap();
        assert_eq!(explorer.rover_row(), Some(row));
    }
}

#[test]
fn the_clock_runs_until_the_later_rover_arrives() {
    let mut explorer = explorer("18 4 5 2 8 15");
    explorer.compare(Some(Choice::NeverStopping)).unwrap();
    assert_eq!(explorer.end_time(), 19);
    let race = explorer.moment(19).race.unwrap();
    assert_eq!(race, "Second rover (never stopping): at the base, at time 18; damage 33.");

    explorer.compare(Some(Choice::Plan("8 12"))).unwrap();
    explorer.move_rover(99.0, 0.0);
    assert_eq!((explorer.rover_time(), explorer.moment(30).damage), (Some(30.0), 29));
    assert!(
        !explorer.visit_event(true) && explorer.visit_event(false) && explorer.rover_time() == Some(16.0)
    );
    explorer.move_rover(25.0, 0.0);
    explorer.compare(None).unwrap();
    assert_eq!(explorer.rover_time(), Some(19.0));
}
