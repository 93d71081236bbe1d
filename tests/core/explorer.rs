//! Views, and the actions that lead from one to the next.

use std::{iter, rc::Rc};

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{check, problems},
    page::{Page, SAMPLE_1, SAMPLE_5, at, solved},
    scene::{DESKTOP, labels},
    tidiness::PHONE,
};
use crate::{
    analysis::chances::Chance,
    explorer::{
        Explorer,
        actions::Action::{self, *},
        comparison::Choice,
        view::{Topic, View},
    },
    figure::{
        frame::Plot,
        overview,
        scene::{Part, point},
    },
    story::moment::describe_miss,
};

#[test]
fn zooming_keeps_to_the_rover_and_fitting_shows_all() {
    let mut page = Page::new("800 70 5 0");
    assert_eq!(page.act(Zoom(2.0)).range(), (200.0, 600.0));
    assert_eq!(page.act(Pan(0.25)).act(StepTo(300.0)).act(Zoom(4.0)).range(), (300.0, 400.0));
    assert_eq!(page.act(Fit).range(), (0.0, 800.0));
}

#[test]
fn every_input_opens_on_pulse_lines_and_on_a_wait_or_else_a_shelter() {
    check(500, problems(1_000_000, 3000, 5000, 40), |problem| {
        let page = Page::new(&problem.to_string());
        let (best, range) = (&page.explorer.solved.best, page.frame().figure.view);
        assert!(page.frame().figure.has_pulse_lines(), "{problem}");
        let waits = best.waits().iter().take(2).map(|wait| wait.from);
        let first_shelter = problem.shelters.first().filter(|_| best.waits().is_empty()).copied();
        let subjects: Vec<u64> = waits.chain(first_shelter).collect();
        assert!(subjects.is_empty() || subjects.iter().any(|&time| range.contains(time as f64)), "{problem}");
    });
}

#[test]
fn a_close_up_says_how_much_it_shows_and_is_one_action_from_any_crowded_view() {
    let extent = |page: &Page| {
        let words = page.explorer.words(page.view);
        (words.extent, words.offers_close_up)
    };
    assert_eq!(extent(&Page::new(SAMPLE_5)), ("The whole journey of 72 s.".into(), false));
    let mut page = Page::new("100000 10 0 2 40000 70000");
    assert_eq!(page.range(), (39_970.0, 40_090.0));
    assert_eq!(extent(&page), ("A close-up: 120 s of 100,000 s.".into(), false));
    assert_eq!(extent(page.act(Fit)), ("The whole journey of 100,000 s.".into(), true));
    assert_eq!(
        extent(page.act(Zoom(2.0)).act(Pan(0.5))),
        ("50,000 s of the journey’s 100,000 s.".into(), true)
    );
    assert_eq!(
        Page::new("99991 10 5 2 50007 70003").range(),
        (69_976.0, 70_096.0),
        "not the wait at the start"
    );
    assert_eq!(page.act(CloseUp).range(), (69_970.0, 70_090.0));
    assert_eq!(page.act(Fit).act(StepTo(500.0)).act(CloseUp).range(), (470.0, 590.0));
}

#[test]
fn a_typed_place_is_visited_or_refused() {
    let mut page = Page::new(SAMPLE_5);
    assert_eq!((page.act(GoToPosition("33".into())).view.rover, page.range()), (Some(39.0), (0.0, 72.0)));
    let refusal = page.explorer.act(page.view, GoToTime("73".into())).unwrap_err();
    assert_eq!(refusal.to_string(), "The time must be from 0 to 72.");
}

/// The times that `›` stops at, each with the seconds then in view.
fn events(text: &str) -> Vec<(f64, f64)> {
    let mut page = Page::new(text);
    page.act(Fit);
    let step = || {
        let view = page.act(NextEvent(true)).view;
        (view.topic == Topic::Rover).then(|| (view.rover.unwrap(), view.until - view.from))
    };
    iter::from_fn(step).take(99).collect()
}

#[test]
fn events_include_a_few_hits_and_zoom_only_to_be_read() {
    assert_eq!(events(SAMPLE_5), [0.0, 20.0, 39.0, 40.0, 60.0].map(|time| (time, 72.0)));
    assert_eq!(events("1000000 300000 5 1 600000"), [3e5, 6e5, 9e5].map(|time| (time, 1e6)));
    let short_wait = events("999999999500 1000 1000000 2 1000 500000000999");
    assert!(short_wait.iter().all(|&(_, span)| span < 100.0) && short_wait.len() > 2, "{short_wait:?}");
}

#[test]
fn an_event_that_is_in_plain_sight_keeps_the_view_among_crowded_shelters_too() {
    for size in [DESKTOP, PHONE] {
        let mut page = Page::sized(&scattered(11_231, 10, 20_000, 2000), size);
        let (from, until) = page.act(Zoom(0.6)).range();
        assert!(!page.explorer.solved.best.waits().is_empty() && until - from > 19.0 * 11_231.0);
        for _ in 0..12 {
            assert_eq!(page.act(NextEvent(true)).range(), (from, until));
        }
    }
}

#[test]
fn every_step_goes_on_from_what_is_in_view() {
    let nudge = Nudge { longer: false, to_pulse: false };
    let steps = [true, false].map(|it| [NextEvent(it), NextShelter(it), NextHandle(it)]);
    for step in steps.into_iter().flatten().chain([nudge, StepBy(1.0)]) {
        for left_behind in [Leave, StepTo(0.0), NextHandle(true)] {
            let mut page = Page::new(&family("always-waiting", 2000));
            let (from, until) =
                page.act(left_behind).act(Fit).act(Leave).act(Zoom(200.0)).act(ShowFrom(5e7)).range();
            let after = page.act(step.clone()).range();
            assert!(from < after.1 && after.0 < until, "{from}: {after:?}");
        }
    }
}

#[test]
fn another_d_gives_a_new_route_in_the_same_view_and_leaves_the_first_as_it_was() {
    let mut page = Page::new(SAMPLE_1);
    let varied = Explorer::new(Rc::new(page.explorer.solved.with_hit_damage(0)), Choice::None, "").unwrap();
    assert!(page.act(Choose(15)).line().ends_with("waits 1 s there for the pulse at time 16."));
    let standing = |explorer: Explorer| explorer.standing(explorer.fitted(page.view)).unwrap().margin;
    let margins = [&page.explorer, &varied].map(|it| standing(it.choosing(Some(15), false)));
    assert_eq!(margins, ["the best route itself", "1 more"]);
    page.act(Clear);
    let range = |view: View| (varied.fitted(view).from, varied.fitted(view).until);
    assert_eq!([range(page.act(Fit).view), range(page.act(Zoom(2.0)).view)], [(0.0, 18.0), (5.0, 15.0)]);
}

#[test]
fn a_second_route_costs_more_or_ties_or_is_the_best_itself() {
    for (text, choice, detail, margin) in [
        (SAMPLE_5, Choice::Plan, "0 6\n33 1", "the best route itself"),
        (SAMPLE_5, Choice::Plan, "14 6\n33 1", "a tie"),
        (SAMPLE_1, Choice::Straight, "", "4 more"),
    ] {
        let mut page = Page::new(text);
        page.compare(choice, detail);
        assert_eq!(page.explorer.standing(page.view).unwrap().margin, margin);
    }
    assert!(Explorer::new(Rc::new(solved(SAMPLE_5)), Choice::Plan, "x").is_err());
}

#[test]
fn a_click_chooses_just_the_shelter_that_the_words_are_about() {
    for (text, size) in [(SAMPLE_5, PHONE), (SAMPLE_1, DESKTOP), (&scattered(100, 10, 200, 3), PHONE)] {
        let mut page = Page::sized(text, size);
        let (opening, mut chosen) = (page.view, 0);
        for pointer in (0..120).flat_map(|x| (0..9).map(move |y| (f64::from(x) / 120.0, f64::from(y) / 9.0)))
        {
            let pointer = at(point(pointer.0 * size.width, pointer.1 * size.height));
            let words = page.act(Point(pointer)).line();
            let shelter = page.act(Click(pointer)).handle().filter(|_| page.view.topic == Topic::Shelter);
            assert_eq!(words.contains(" shelter "), shelter.is_some(), "{words}");
            assert!(shelter.is_none_or(|it| {
                words.contains(&format!("shelter {}", crate::wording::numbers::grouped(it)))
            }));
            chosen += usize::from(shelter.is_some());
            page.act(Clear).view = opening;
        }
        assert!(chosen > 20);
    }
    let mut page = Page::sized(SAMPLE_5, PHONE);
    let beside_25 = page.frame().on_route(Plot::Upper, 31.0).moved(9.0, 0.0);
    assert_eq!((page.act(Click(at(beside_25))).view.topic, page.handle()), (Topic::Shelter, Some(25)));
}

#[test]
fn pointing_at_a_chance_means_its_shelter() {
    let mut page = Page::new(SAMPLE_5);
    page.view.chances = true;
    let pointer = at(page.frame().place_chance(Chance { position: 25, waited: 15 }).moved(4.0, 3.0));
    assert_eq!(
        page.act(Point(pointer)).line(),
        "A chance: the route leaves 9 s too early for the pulse at time 40."
    );
    assert_eq!((page.act(Click(pointer)).view.topic, page.handle()), (Topic::Shelter, Some(25)));
    assert_eq!(
        describe_miss(page.problem(), &page.explorer.solved.best, Chance { position: 33, waited: 27 }),
        "A chance: the route leaves 20 s too early for the pulse at time 60. It is sheltered from another pulse here."
    );
}

#[test]
fn among_crowded_shelters_a_click_on_a_chance_chooses_its_shelter() {
    let mut page = Page::new(&family("huge-period", 3000).replacen("1000000 3000", "10000 3000", 1));
    page.act(Fit).view.chances = true;
    let (frame, best) = (page.frame(), &page.explorer.solved.best);
    let passed: Vec<_> = frame.cloud().points.into_iter().filter(|it| !it.is_taken_by(best)).collect();
    assert!(passed.len() > 10);
    for chance in passed {
        assert_eq!(frame.spot_at(frame.place_chance(chance)).shelter, Some(chance.position));
    }
}

#[test]
fn a_costly_shelter_among_very_many_leaves_the_steps_as_they_are() {
    let mut page = Page::new(&scattered(987_654, 100, 100_000, 20_000));
    let (before, problem) = (page.act(Fit).frame().waited.unit(), page.problem());
    let costly = *problem.shelters.iter().find(|&&shelter| problem.phase(shelter) > 800_000).unwrap();
    assert!(page.act(Choose(costly)).frame().waited.unit() > 0.8 * before);
    assert!(labels(page.frame().figure).contains("second route"));
}

/// The places that an action goes to, until there is no further one.
fn walk(page: &mut Page, action: &Action) -> Vec<u64> {
    let step = || {
        matches!(page.act(action.clone()).view.topic, Topic::Shelter | Topic::Wait)
            .then(|| page.handle().unwrap())
    };
    iter::from_fn(step).take(9).collect()
}

#[test]
fn the_keys_step_through_the_shelters_and_the_handles_both_ways() {
    let mut page = Page::new(SAMPLE_5);
    assert_eq!([true, false].map(|it| walk(&mut page, &NextShelter(it))), [vec![14, 25, 33], vec![25, 14]]);
    assert_eq!(page.line(), "There is nothing earlier to go to.");
    assert_eq!(
        page.act(StepTo(31.0)).act(NextShelter(true)).handle(),
        Some(25),
        "the one at the rover comes first"
    );
    page.act(Clear);
    assert_eq!(
        [true, false].map(|it| walk(&mut page, &NextHandle(it))),
        [vec![0, 14, 25, 33], vec![25, 14, 0]]
    );
    page.act(Choose(25)).view.handle = None;
    assert_eq!(page.act(NextShelter(true)).view.chosen, Some(33));
}

#[test]
fn chances_are_off_until_asked_for_on_screen_and_in_exports() {
    let mut page = Page::new(SAMPLE_5);
    for shown in [false, true] {
        let svg = page.explorer.figure(page.view).to_svg();
        assert_eq!([!page.marks(Part::Chance).is_empty(), svg.contains("\"Chance\"")], [shown; 2]);
        page.view.chances = true;
    }
}

#[test]
fn running_totals_show_in_playback_and_stepping_only() {
    let mut page = Page::new(SAMPLE_5);
    let in_the_open = at(page.frame().on_route(Plot::Upper, 50.0));
    for (action, shown) in [
        (Play, true),
        (Pause, true),
        (Click(in_the_open), false),
        (StepBy(1.0), true),
        (GoToTime("5".into()), false),
        (NextEvent(true), true),
        (Choose(25), false),
    ] {
        assert_eq!(page.act(action).frame().figure.shows_totals, shown);
    }
}

#[test]
fn the_waiting_is_weighed_against_never_stopping() {
    let line = |text: &str| solved(text).summary().benefit;
    assert_eq!(line(SAMPLE_1), "Never stopping costs 33. Waiting 1 s in all means 1 hit fewer, and saves 4.");
    assert_eq!(line("18 4 0 2 8 15"), "Waiting gains nothing here: no route beats never stopping.");
}

#[test]
fn the_clock_the_overview_and_go_all_run_until_the_later_rover_arrives() {
    let mut page = Page::new(SAMPLE_1);
    let line = page.compare(Choice::Straight, "").act(StepTo(99.0)).line();
    assert!(line.ends_with("Second rover (never stopping): at the base, at time 18; damage 33."), "{line}");

    page.compare(Choice::Plan, "8 12").act(Play).act(Advance { seconds: 99.0, speed: 1.0, glides: true });
    assert_eq!((page.view.rover, overview::time_scale(&page.frame().figure).high), (Some(30.0), 30.0));
    assert_eq!(page.act(NextEvent(true)).view.topic, Topic::NothingLater);
    assert_eq!(page.act(NextEvent(false)).view.rover, Some(16.0));
    assert_eq!(page.act(GoToTime("25".into())).view.rover, Some(25.0));
    assert_eq!(page.compare(Choice::None, "").view.rover, Some(19.0));
}

#[test]
fn a_view_that_was_made_for_another_input_does_no_harm() {
    let mut views = Vec::new();
    for name in FAMILIES {
        let mut page = Page::new(&family(name, 300));
        views.push(page.act(NextHandle(false)).act(Point(at(point(400.0, 200.0)))).view);
        views.push(page.act(NextEvent(false)).view);
        views.push(page.act(NextShelter(false)).view);
        views.push(page.act(Nudge { longer: true, to_pulse: false }).view);
    }
    let mut page = Page::new(SAMPLE_1);
    for view in views {
        page.view = page.explorer.fitted(view);
        assert!(page.view.until <= 19.0 && !page.marks(Part::Route).is_empty() && page.line().len() < 200);
        let places = [page.view.chosen, page.handle(), page.view.edit.map(|edit| edit.position)];
        assert!(places.into_iter().flatten().all(|it| [0, 8, 15].contains(&it)), "{:?}", page.view);
    }
}
