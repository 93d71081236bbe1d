//! The picture of a chosen row, read as a student would, and held to the candidates that are listed for it.

use std::{cell::Cell, collections::BTreeMap};

use proptest::{prelude::*, sample::select};

use super::{
    families::{FAMILIES, family},
    inputs::{check, problems},
    page::{Page, SAMPLE_5, at},
    scene::SMALLEST,
    tidiness::{PHONE, PHONE_ON_ITS_SIDE, check_clear, overlap},
};
use crate::{
    explorer::{actions::Action::*, comparison::Choice, view::Lesson},
    figure::scene::{Label, Mark, Part, Rect, Scene, Size, point},
};

/// The canvas of a 1366 × 657 window is no smaller.
const LAPTOP: Size = Size { width: 720.0, height: 450.0 };
const SIZES: [Size; 5] = [LAPTOP, PHONE, PHONE_ON_ITS_SIDE, SMALLEST, Size { width: 840.0, height: 900.0 }];

fn row(text: &str, shelter: u64, lesson: Lesson, size: Size) -> Page {
    let mut page = Page::sized(text, size);
    page.open(lesson).act(Choose(shelter));
    page
}

fn words(scene: &Scene) -> String {
    scene.labels.iter().map(|label| label.text.as_str()).collect::<Vec<_>>().join(" ")
}

fn numbers(text: &str) -> Vec<u64> {
    text.replace(',', "").split(|it: char| !it.is_ascii_digit()).flat_map(str::parse).collect()
}

/// What can be seen of one strip.
#[derive(Debug)]
struct Strip {
    name: String,
    /// The pixels of its start, of its hits and of its end.
    start: f64,
    hits: Vec<f64>,
    end: f64,
    left_out: u64,
    wait: u64,
    /// The numbers in damage(y), periods × p, hits × d and the total.
    sum: Vec<Vec<u64>>,
    words: String,
    has_period_more: bool,
}

/// From the top down. The last is the finish.
fn strips(scene: &Scene) -> Vec<Strip> {
    let mut lines = BTreeMap::new();
    for line in scene.marks(Part::Route).map(Mark::bounds).filter(|it| it.height() == 0.0) {
        lines.entry(line.top as u64).and_modify(|all: &mut Rect| *all = all.joined(line)).or_insert(line);
    }
    let is_name = |label: &&Label| label.text.starts_with("y = ");
    let headings =
        scene.labels.iter().filter(|it| it.text == "in all").map(|it| it.anchor.y).fold(0.0, f64::max);
    let totals: Vec<usize> = (0..scene.labels.len())
        .filter(|&it| {
            scene.labels[it].text.starts_with("= ") && scene.labels[it].anchor.x == scene.size.width - 8.0
        })
        .collect();
    assert_eq!((totals.len(), scene.labels.iter().filter(is_name).count() + 1), (lines.len(), lines.len()));
    let mut top = headings;
    let read = |(line, total): (Rect, usize)| {
        let bottom = scene.labels[total]
            .anchor
            .y
            .max(line.top + 15.0 * f64::from(scene.labels[total].anchor.y == line.top));
        let near: Vec<&Label> =
            scene.labels.iter().filter(|it| it.anchor.y > top && it.anchor.y <= bottom).collect();
        top = bottom;
        let on_line = |part| {
            scene.marks(part).map(|it| it.bounds().centre()).filter(move |it| (it.y - line.top).abs() < 1e-6)
        };
        let count =
            near.iter().position(|it| it.text == "more hits").map(|it| numbers(&near[it - 1].text)[0]);
        Strip {
            name: scene.labels[total - 4].text.clone(),
            start: line.left,
            hits: on_line(Part::Hit).map(|it| it.x).collect(),
            end: line.right,
            left_out: count.unwrap_or(0),
            wait: near.iter().find(|it| it.text.starts_with("wait ")).map_or(0, |it| numbers(&it.text)[0]),
            sum: scene.labels[total - 3..=total].iter().map(|it| numbers(&it.text)).collect(),
            words: near.iter().map(|it| format!("|{}|", it.text)).collect(),
            has_period_more: on_line(Part::PeriodMore).count() > 0,
        }
    };
    lines.into_values().zip(totals).map(read).collect()
}

/// No label touches a mark, and no two of the marks that stand for something touch each other.
fn check_apart(scene: &Scene) {
    check_clear(scene);
    let all =
        |parts: &[Part]| -> Vec<Mark> { parts.iter().flat_map(|&it| scene.marks(it)).cloned().collect() };
    let signs = all(&[Part::Arch, Part::HitBolt, Part::ShelteredBolt]);
    let [hits, ends] = [all(&[Part::Hit]), all(&[Part::Sheltered, Part::Wait])];
    for (index, sign) in signs.iter().enumerate() {
        assert!(signs[..index].iter().all(|other| !overlap(sign, other)), "{sign:?}");
    }
    assert!(hits.iter().all(|hit| ends.iter().all(|end| !hit.touches(end.bounds(), 8.0))));
    for label in &scene.labels {
        let (bounds, marks) = (label.bounds(), [&signs[..], &hits, &ends, &all(&[Part::Route])].concat());
        assert!(marks.iter().all(|mark| !mark.touches(bounds, 0.01)), "{label:?}");
        assert!(bounds.left >= 0.0 && bounds.right <= scene.size.width, "{label:?}");
        assert!(bounds.bottom <= scene.size.height, "{label:?}");
    }
}

/// Holds every strip to the list's candidate from the same place, and to the rules. Gives how many are broken.
fn check_strips(page: &Page, scene: &Scene) -> usize {
    let (problem, x) = (page.problem(), page.view.chosen.unwrap());
    let (p, d) = (problem.period, problem.hit_damage);
    let mut strips = strips(scene);
    let (finish, broken) = (strips.pop().unwrap(), strips.iter().filter(|it| it.left_out > 0).count());
    let [listed, by_range] = page.explorer.workings().unwrap().map(|working| {
        working
            .rows
            .iter()
            .map(|cells| numbers(&cells[..].join(" ")).into_iter().collect())
            .collect::<Vec<Vec<u64>>>()
    });
    let has_ranges = page.view.lesson == Lesson::Ranges;
    let mut periods = Vec::new();
    for strip in &strips {
        let (y, so_far, total) = (numbers(&strip.name)[0], strip.sum[0][0], strip.sum[3][0]);
        let hits = strip.hits.len() as u64 + strip.left_out;
        // The strip lasts from one pulse to another, and every pulse between is a hit.
        assert!(x - y + strip.wait == (hits + 1) * p && strip.wait < p, "{strip:?}");
        assert_eq!((strip.sum[2][0], total), (hits, so_far + (hits + 1) * p + hits * d));
        let is_least_of_range = has_ranges && by_range.iter().any(|it| it.ends_with(&[y, total]));
        assert!(listed.contains(&vec![y, so_far, hits + 1, total]) || is_least_of_range, "{strip:?}");
        let is_in_b = has_ranges && (p - y % p) % p > (p - x % p) % p;
        assert_eq!(strip.sum[1][0] + u64::from(is_in_b), hits + 1);
        assert_eq!([strip.name.ends_with("in B"), strip.has_period_more], [is_in_b; 2]);
        assert_eq!(strip.name.ends_with("in A"), has_ranges && !is_in_b);

        let is_least = listed.iter().all(|it| it[3] >= total);
        assert_eq!(strip.words.contains("|least|") || strip.words.contains("|a tie|"), is_least);
        if strip.left_out == 0 {
            let passes_a_shelter = (1..=hits).any(|pulse| problem.shelters.contains(&(y + pulse * p)));
            assert_eq!(strip.words.contains("but charged as"), passes_a_shelter);
        } else {
            assert!(strip.hits.len() >= 3, "its first hit and its last two");
        }
        assert_eq!(strip.end, finish.end);
        if let [.., before, last] = strip.hits[..] {
            assert!(strip.end - last <= last - before + 1e-6, "no pulse seems to be missing at the end");
        }
        periods.extend(strip.hits.first().map(|first| first - strip.start));
        periods.extend(strip.hits.windows(2).skip(usize::from(strip.left_out > 0)).map(|it| it[1] - it[0]));
    }
    assert!(periods.iter().all(|period| (period - periods[0]).abs() < 1e-3), "one scale: {periods:?}");
    assert_eq!(strips.iter().filter(|it| it.words.contains("|least|")).count(), 1);

    let earlier = 1 + problem.shelters.iter().filter(|&&it| it < x).count();
    assert_eq!(words(scene).contains("Only the cheapest"), strips.len() < earlier);
    if has_ranges {
        let is_drawn = |range: &&Vec<u64>| strips.iter().any(|it| numbers(&it.name)[0] == range[2]);
        assert!(by_range.iter().filter(|it| it.len() == 4).all(|it| is_drawn(&it)));
    } else {
        let dearest = strips.iter().map(|it| it.sum[3][0]).max().unwrap();
        assert!(listed.iter().filter(|it| it[3] < dearest).count() < strips.len());
    }

    let (damage, hits) =
        (listed.iter().map(|it| it[3]).min().unwrap(), finish.hits.len() as u64 + finish.left_out);
    assert!(hits * p < problem.base - x && problem.base - x <= (hits + 1) * p);
    let total = damage + problem.base - x + hits * d;
    assert_eq!([finish.sum[0][0], finish.sum[3][0]], [damage, total]);
    assert_eq!(
        words(scene).contains("this is the answer"),
        total == page.explorer.solved.best.itinerary.damage
    );
    broken
}

#[test]
fn the_drawn_strips_are_the_listed_candidates() {
    let scaled = (problems(200, 25, 40, 9), select(&[1, 1, 1000, 4_000_000_000]), any::<bool>());
    let (looks, broken) = ((select(&SIZES), select(&[Lesson::Recurrence, Lesson::Ranges])), Cell::new(0));
    check(250, (scaled, looks), |((mut problem, scale, scales_period), (size, lesson))| {
        problem.base *= scale;
        problem.period *= if scales_period { scale } else { 1 };
        problem.shelters.iter_mut().for_each(|shelter| *shelter = *shelter * scale - *shelter % scale.min(7));
        for (index, &x) in problem.shelters.iter().enumerate() {
            let page = row(&problem.to_string(), x, lesson, size);
            let [shown, exported] = [page.explorer.scene(page.view), page.explorer.export(page.view)];
            for scene in [&shown, &exported] {
                broken.set(broken.get() + check_strips(&page, scene));
                check_apart(scene);
            }
            let names = |scene| strips(scene).into_iter().map(|it| it.name).collect::<Vec<_>>();
            assert_eq!(names(&shown), names(&exported));
            assert!(size != LAPTOP || names(&shown).len() > (index + 1).min(5));
        }
    });
    assert!(broken.get() > 500, "{broken:?}");
}

#[test]
fn the_longest_legs_and_the_most_candidates_can_be_read_at_any_size() {
    let extremes = [
        "1000000000000 1 1000000 3 1 2 999999999999",
        "1000000000000 7 1000000 6 1 2 3 4 5 999999999999",
        "1000000000000 999999999999 1000000 3 1 2 999999999998",
        "10 2 0 9 1 2 3 4 5 6 7 8 9",
    ];
    for text in extremes.map(String::from).into_iter().chain(FAMILIES.map(|name| family(name, 5000))) {
        let mut page = Page::new(&text);
        let shelters = page.problem().shelters.clone();
        for x in [0, shelters.len() / 2, shelters.len() - 1].map(|index| shelters[index]) {
            for lesson in [Lesson::Recurrence, Lesson::Ranges] {
                page.open(lesson).act(Choose(x));
                for Size { width, height } in SIZES {
                    (page.view.width, page.view.height) = (width, height);
                    let scene = page.explorer.scene(page.view);
                    check_strips(&page, &scene);
                    check_apart(&scene);
                    assert!((scene.size.width * scene.magnification - width).abs() < 1e-6);
                }
            }
        }
    }
}

#[test]
fn a_row_says_its_damage_its_finish_and_which_finish_is_the_answer() {
    let said = |x| {
        let page = row(SAMPLE_5, x, Lesson::Recurrence, LAPTOP);
        words(&page.explorer.scene(page.view))
    };
    for (x, phrases) in [
        (
            33,
            [
                "damage(33) = 40",
                "y = 14 20 + 1 × 20 + 0 × 100 = 40 least",
                "finish(33) = 172",
                "this is the answer",
            ],
        ),
        (25, ["damage(25) = 40", "wait 9 s", "25 40 + 40 s + 1 × 100 = 180", "finish(33) = 172"]),
        (0, ["damage(0) = 0", "finish(0) = 365", "0 0 + 65 s + 3 × 100 = 365", "finish(33) = 172"]),
    ] {
        assert!(phrases.iter().all(|it| said(x).contains(it)), "{}", said(x));
        assert_eq!(["p = 20", "d = 100"].map(|it| said(x).matches(it).count()), [1, 1]);
    }
    let page = row("120 17 30 5 20 34 58 75 101", 75, Lesson::Recurrence, LAPTOP);
    assert!(strips(&page.explorer.scene(page.view))[0].words.contains("at a shelter, but charged as a hit"));
}

#[test]
fn a_row_stands_still_and_letting_go_leaves_the_journey_as_it_was() {
    let mut page = Page::new(SAMPLE_5);
    page.compare(Choice::Plan, "14 6").act(Zoom(1.5));
    let before = page.explorer.scene(page.view).layers;
    page.open(Lesson::Ranges);
    assert_eq!(page.explorer.scene(page.view).layers, before);
    assert!(page.explorer.workings().is_none());

    let (chosen, pointer) = (page.act(Choose(25)).view, at(point(300.0, 200.0)));
    let nudge = Nudge { longer: true, to_pulse: false };
    for action in
        [Zoom(2.0), ZoomAt(0.5, pointer), Pan(0.25), Fit, Play, Point(pointer), Click(pointer), nudge]
    {
        assert_eq!(page.act(action).view, chosen);
    }
    assert_eq!(page.act(NextShelter(true)).view.chosen, Some(33));
    assert!(page.explorer.words(page.view).is_row);
    page.act(Clear);
    assert_eq!(page.explorer.scene(page.view).layers, before);
}

#[test]
fn a_canvas_of_no_size_or_no_sense_does_no_harm() {
    for text in [SAMPLE_5, "9000 10 1000 2 25 33"] {
        for length in [0.0, 1.0, f64::NAN, f64::INFINITY] {
            let page = row(text, 33, Lesson::Ranges, Size { width: length, height: length });
            assert!(words(&page.explorer.scene(page.view)).contains("finish(33)"));
        }
    }
}
