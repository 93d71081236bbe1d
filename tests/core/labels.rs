//! Which words and numbers a figure has. A scene leaves out a label that has no room, and says nothing.

use super::{
    scene::{DESKTOP, SAMPLE_1, SAMPLE_5, Solved, labels, viewing},
    tidiness::PHONE,
};
use crate::figure::{
    Figure,
    frame::{Frame, Plot},
    scene::{Size, Tone},
};

fn in_tone(figure: Figure, tone: Tone) -> String {
    let labels = figure.scene().labels.into_iter().filter(|label| label.tone == tone);
    labels.map(|label| label.text).collect::<Vec<_>>().join(" ")
}

fn legend(figure: Figure) -> String {
    let bottom = Frame::new(figure).layout.header_bottom;
    let header = figure.scene().labels.into_iter().filter(|label| label.anchor.y < bottom);
    header.map(|label| label.text).collect::<Vec<_>>().join("|")
}

/// Of 10,000 shelters, only two are worth a wait.
fn two_used() -> Solved {
    let position = |index: u64| match index {
        3000 => 300_000_000 - 2,
        8000 => 800_000_000 - 3,
        _ => index * 100_003 - 50_000,
    };
    let shelters: Vec<String> = (1..=10_000).map(|index| position(index).to_string()).collect();
    Solved::new(&format!("1000000001 1000000 56 10000 {}", shelters.join(" ")))
}

#[test]
fn shelters_and_pulses_are_labelled_while_they_have_room() {
    for (text, shelters, pulses) in [
        (SAMPLE_1, "8 15", "4 8 12 16"),
        ("18 10 100 2 8 15", "8 15", "10 20"),
        ("18 4 100 0", "", "4 8 12 16"),
        (SAMPLE_5, "14 25 33", "20 40 60"),
        ("1000 300 100 4 190 195 580 585", "190 195 580 585", "300 600 900"),
        ("1000000000 300000000 5 1 456789123", "456,789,123", "p 2p 3p"),
        ("1000000000 345678912 5 1 25000000", "25,000,000", "p 2p"),
        ("1000 7 0 9 500 501 502 503 504 505 506 507 508", "", ""),
    ] {
        for size in [DESKTOP, PHONE] {
            let found =
                [Tone::Shelter, Tone::Pulse].map(|tone| in_tone(Solved::new(text).figure(size), tone));
            assert_eq!(found, [shelters, pulses], "{text} at {size:?}");
        }
    }
}

#[test]
fn round_numbers_fill_the_room_that_is_left() {
    let round = in_tone(Solved::new(SAMPLE_5).figure(DESKTOP), Tone::Quiet);
    assert_eq!(round, "↑ time (s) 0 ↑ time waited (s) 0 5 position 65 base 0 5 10 20 40 45 50 55 60");
}

#[test]
fn the_word_base_never_stands_under_a_shelters_number() {
    let has_word = |text| labels(Solved::new(text).with_chances(DESKTOP)).contains("|base|");
    assert_eq!([SAMPLE_5, "1000000000 1000000 56 1 989999997"].map(has_word), [true, false]);
    assert!(labels(Solved::new("1000 42 14 2 500 997").figure(DESKTOP)).contains("|base at 1,000|"));
}

#[test]
fn deep_in_a_long_journey_the_labels_count_from_the_axis_origin() {
    let solved = Solved::new("1000000000000 7 1000000 2 999999999985 999999999991");
    let figure = viewing(&solved.problem, &solved.route, 999_999_999_976.0, 999_999_999_999.0);
    assert_eq!(in_tone(figure, Tone::Shelter), "+85 +91");
    assert_eq!(in_tone(figure, Tone::Pulse), "+78 +85 +92 +99");
    assert!(labels(figure).contains("|position, from 999,999,999,900|"));
}

#[test]
fn the_legend_names_each_mark_and_leaves_the_margin_to_the_page() {
    for (text, names) in [
        (SAMPLE_1, "route|wait|shelter|pulse|hit|sheltered"),
        ("18 10 100 2 8 15", "route|wait|shelter|pulse|sheltered"),
        ("18 4 100 0", "route|start, base|pulse|hit"),
        (
            "1000000000000 3 5 0",
            "route|start, base|Too many to draw: about 333 billion pulses; about 333 billion hits",
        ),
    ] {
        assert_eq!(legend(Solved::new(text).figure(DESKTOP)), names);
    }
    let solved = Solved::new(SAMPLE_5);
    let rival = solved.via(25);
    assert_eq!(
        legend(Figure { rival: Some(&rival), ..solved.figure(DESKTOP) }),
        "route|wait|shelter|pulse|hit|sheltered|sheltering at 25"
    );
}

#[test]
fn a_few_bands_among_very_many_shelters_are_not_taken_for_all() {
    let solved = two_used();
    for size in [DESKTOP, Size { width: 360.0, height: 420.0 }] {
        let figure = solved.with_chances(size);
        let words = "route|wait|shelter used|10,000 shelters|Too many to draw: 1,000 pulses; 998 hits";
        assert_eq!(legend(figure), words);
        assert_eq!(in_tone(figure, Tone::Shelter), "299,999,998 799,999,997");
    }
}

#[test]
fn every_wait_of_the_samples_has_its_length_in_both_plots() {
    for size in [DESKTOP, PHONE] {
        for (text, lengths) in
            [(SAMPLE_1, "1 s 1 s"), ("18 10 100 2 8 15", "2 s 2 s"), (SAMPLE_5, "6 s 1 s 6 s 1 s")]
        {
            assert_eq!(in_tone(Solved::new(text).figure(size), Tone::Wait), lengths);
        }
        let solved = Solved::new(SAMPLE_5);
        let rival = solved.via(25);
        assert_eq!(in_tone(Figure { rival: Some(&rival), ..solved.figure(size) }, Tone::Rival), "9 s 9 s");
    }
}

#[test]
fn waits_that_are_too_close_to_part_share_a_bar_and_are_counted() {
    let solved = Solved::new("1000000 1000000 0 0");
    let plan = solved.plan("", &[(500_000, 7), (503_000, 9), (800_000, 4)]);
    let figure = Figure::whole(&solved.problem, &plan.route, DESKTOP);
    assert!(in_tone(figure, Tone::Wait).starts_with("2 waits 4 s "));
}

#[test]
fn an_axis_writes_all_its_numbers_one_way() {
    let solved = Solved::new("1000000000000 98765432 0 2 500000986028 500001024836");
    let figure = viewing(&solved.problem, &solved.route, 500_000_900_000.0, 500_001_100_000.0);
    assert_eq!(in_tone(figure, Tone::Shelter), "+986,028 +1,024,836");
    assert!(labels(figure).contains("|+950,000|"));
}

#[test]
fn a_chance_is_explained_once_and_only_where_one_is_drawn() {
    let explanations =
        |text| labels(Solved::new(text).with_chances(DESKTOP)).matches("could be sheltered").count();
    assert_eq!([SAMPLE_5, SAMPLE_1, "18 4 100 0"].map(explanations), [1, 0, 0]);
}

#[test]
fn the_length_of_a_short_wait_at_the_start_stands_right_beside_it() {
    let solved = Solved::new("156 20 5 3 19 54 99");
    for figure in [solved.figure(DESKTOP), solved.figure(PHONE), solved.figure(DESKTOP).for_export()] {
        let length = figure.scene().labels.into_iter().find(|label| label.text == "1 s").unwrap();
        assert!(length.bounds().distance(Frame::new(figure).on_route(Plot::Upper, 1.0)) < 10.0, "{length:?}");
    }
}
