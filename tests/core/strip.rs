use proptest::{collection::vec, sample::select};
use roxmltree::Document;

use super::{
    families::{FAMILIES, family, scattered},
    inputs::{best_route, check, problem, sample_1, small_plans},
    oracles::{Second, simulate},
    scene::{DESKTOP, SAMPLE_1, Solved},
};
use crate::{
    Problem, Wait,
    analysis::rivals::never_stopping,
    figure::{
        Figure,
        scene::{Mark, Part, Point, Rect, Scene, point},
        strip,
    },
    task::timeline::Timeline,
    wording::numbers::counted,
};

fn alone(problem: &Problem, route: &Timeline) -> Scene {
    strip::scene_of(Figure::whole(problem, route, DESKTOP))
}

fn labels(scene: &Scene) -> Vec<&str> {
    scene.labels.iter().map(|label| &label.text[..]).collect()
}

/// A strip with dots, read back from its pixels.
#[derive(Debug, PartialEq)]
struct Seen {
    /// A character for each dot, in order of time: `o` if it is open and `#` if it is filled.
    dots: String,
    /// The position of each dot.
    positions: Vec<u64>,
    arches: Vec<u64>,
    hit_bolts: Vec<u64>,
    sheltered_bolts: Vec<u64>,
}

fn seen(problem: &Problem, route: &Timeline) -> Seen {
    let scene = alone(problem, route);
    let Some(&Mark::Rule(start, end)) = scene.marks(Part::Axis).next() else { panic!("no ruler") };
    let position = |at: Point| ((at.x - start.x) / (end.x - start.x) * problem.base as f64).round() as u64;
    let anchors = |part| {
        scene.marks(part).map(|mark| match *mark {
            Mark::Dot(at, _) | Mark::Arch(at, _) | Mark::Bolt(at, _) => at,
            _ => panic!("{mark:?}"),
        })
    };
    let mut dots: Vec<(Point, char)> =
        anchors(Part::Second).map(|at| (at, 'o')).chain(anchors(Part::Hit).map(|at| (at, '#'))).collect();
    // Time runs down the page in a wait at the start, and up it in any other.
    dots.sort_by_key(|&(at, _)| (position(at), if position(at) == 0 { at.y } else { -at.y } as i64));
    let positions_of = |part| anchors(part).map(position).collect();
    Seen {
        dots: dots.iter().map(|dot| dot.1).collect(),
        positions: dots.iter().map(|dot| position(dot.0)).collect(),
        arches: positions_of(Part::Arch),
        hit_bolts: positions_of(Part::HitBolt),
        sheltered_bolts: positions_of(Part::ShelteredBolt),
    }
}

#[test]
fn the_statements_three_situations_have_its_dots_hits_and_bolts() {
    let (first, third) = (sample_1(), problem("18 10 100 2 8 15"));
    let expected = |dots: &str, positions: Vec<u64>, hit_bolts: &[u64], sheltered_bolts: &[u64]| Seen {
        dots: dots.into(),
        positions,
        arches: vec![8, 15],
        hit_bolts: hit_bolts.into(),
        sheltered_bolts: sheltered_bolts.into(),
    };
    assert_eq!(
        seen(&first, &never_stopping(&first)),
        expected("oooo#ooooooo#ooo#oo", (0..=18).collect(), &[4, 12, 16], &[8])
    );
    assert_eq!(
        seen(&first, &best_route(&first)),
        expected("oooo#ooooooo#ooooooo", (0..=15).chain(15..=18).collect(), &[4, 12], &[8, 15])
    );
    assert_eq!(
        seen(&third, &best_route(&third)),
        expected(&"o".repeat(21), [0, 0].into_iter().chain(0..=18).collect(), &[], &[8])
    );
}

#[test]
fn its_only_words_are_the_rulers_numbers() {
    let scene = alone(&sample_1(), &best_route(&sample_1()));
    assert_eq!(labels(&scene), ["0", "18", "8", "15", "5", "10"]);
}

#[test]
fn dots_and_bolts_agree_with_the_simulation() {
    check(600, small_plans(), |(problem, waits)| {
        // Waits this short leave every second its dot.
        let waits = Wait::schedule(waits.iter().map(|wait| (wait.position, wait.seconds() % 5)));
        let seconds = simulate(&problem, &waits);
        let seen = seen(&problem, &Timeline::price(&problem, waits));
        assert_eq!(seen.dots, seconds.iter().map(|it| if it.hit { '#' } else { 'o' }).collect::<String>());
        assert_eq!(seen.positions, seconds.iter().map(|it| it.position).collect::<Vec<_>>());
        let positions_where = |holds: fn(&Second) -> bool| {
            let mut positions: Vec<u64> =
                seconds.iter().filter(|it| holds(it)).map(|it| it.position).collect();
            positions.dedup();
            positions.retain(|&position| position < problem.base);
            positions
        };
        assert_eq!(seen.hit_bolts, positions_where(|it| it.hit));
        assert_eq!(seen.sheltered_bolts, positions_where(|it| it.sheltered));
        assert!(problem.shelters.iter().chain(&seen.sheltered_bolts).all(|it| seen.arches.contains(it)));
        assert!(seen.arches.iter().all(|&arch| problem.is_sheltered(arch)));
    });
}

#[test]
fn what_has_no_room_is_told_in_words() {
    let words = |text: &str, stops: &[(u64, u64)]| {
        let problem = problem(text);
        let scene = alone(&problem, &Timeline::price(&problem, Wait::schedule(stops.to_vec())));
        labels(&scene).into_iter().filter(|label| label.contains(' ')).collect::<Vec<_>>().join("; ")
    };
    assert_eq!(words("18 4 5 2 8 15", &[(0, 1), (8, 1000)]), "1 s; 1,000 s; 251 sheltered pulses");
    assert_eq!(words("1000 2000 5 0", &[(500, 1), (501, 90)]), "90 s; 2 waits (1 length not shown)");
    // A third pulse comes on arrival, and is not drawn.
    assert_eq!(words("6 3 5 1 2", &[(2, 6)]), "2 sheltered pulses");
    assert_eq!(words("1000000000000 1 5 0", &[]), "about 1 trillion hits");
    assert_eq!(words("100000 99999 5 5 1 2 3 4 5", &[]), "5 shelters");
    let many: Vec<(u64, u64)> = (1..=60).map(|index| (index * 10, 9)).collect();
    assert_eq!(words("1000 2000 5 0", &many), "60 waits (lengths not shown)");
    // Two of these four bolts run together, and so do their arches.
    let shelters = "100000 101000 300000 500000";
    assert!(words(&format!("1000000 1000 5 4 {shelters}"), &[]).ends_with("; 4 sheltered pulses"));
}

#[test]
fn a_mark_can_be_told_from_its_neighbours_or_is_counted_and_no_hit_is_under_an_arch() {
    let clusters = vec((0..18u64, select(&[0, 0, 1, 2, 3000, 999_999])), 0..12);
    check(600, (clusters, select(&[0, 5, 1_000_000])), |(clusters, hit_damage)| {
        let period = 1_000_000;
        let mut shelters: Vec<u64> = clusters.iter().map(|(pulse, off)| (pulse + 1) * period + off).collect();
        shelters.sort_unstable();
        shelters.dedup();
        let problem = Problem { base: 20 * period + 1, period, hit_damage, shelters };
        for route in [best_route(&problem), never_stopping(&problem)] {
            let scene = alone(&problem, &route);
            let words = labels(&scene).join("; ");
            let bounds = |part| scene.marks(part).map(Mark::bounds);
            let says = |count: u64, noun| words.split("; ").any(|it| it.starts_with(&counted(count, noun)));
            let on_the_way = route.sheltered_by(route.arrival() - 1);
            for (part, count, noun) in [
                (Part::Arch, problem.shelters.len() as u64, "shelter"),
                (Part::HitBolt, route.itinerary.hits, "hit"),
                (Part::ShelteredBolt, on_the_way, "sheltered pulse"),
            ] {
                let is_alone = |it: &Rect| bounds(part).filter(|other| other.overlaps(it)).count() == 1;
                assert!(bounds(part).filter(is_alone).count() as u64 >= count || says(count, noun), "{noun}");
            }
            let lengths = labels(&scene).iter().filter(|it| it.ends_with(" s")).count();
            assert_eq!(lengths < route.waits().len(), words.contains(" not shown)"), "{words}");
            for hit in bounds(Part::Hit).map(Rect::centre) {
                assert!(bounds(Part::Arch).all(|arch| !(arch.left - 2.0..arch.right + 2.0).contains(&hit.x)));
            }
        }
    });
}

/// Everything is inside the picture, which reaches no further than it must.
fn check_cropped(scene: &Scene) {
    let marks = scene.layers.iter().flat_map(|layer| &layer.1).map(Mark::bounds);
    let all: Vec<Rect> = marks.chain(scene.labels.iter().map(|label| label.bounds())).collect();
    let corner = point(scene.size.width, scene.size.height);
    let margins: [&dyn Fn(&Rect) -> f64; 4] =
        [&|it| it.left, &|it| it.top, &|it| corner.x - it.right, &|it| corner.y - it.bottom];
    for (side, margin) in margins.into_iter().enumerate() {
        let least = all.iter().map(margin).fold(f64::MAX, f64::min);
        assert!((4.0..20.0).contains(&least), "side {side} has a margin of {least}");
    }
    assert!(corner.x <= 1100.0 && corner.y <= 450.0, "{corner:?}");
}

#[test]
fn any_plan_is_cropped_to_its_content() {
    check(
        600,
        (small_plans(), select(&[1, 1000, 100_000_000_000])),
        |((problem, waits), stretch): (_, u64)| {
            let waits = Wait::schedule(waits.iter().map(|wait| (wait.position, wait.seconds() * stretch)));
            check_cropped(&alone(&problem, &Timeline::price(&problem, waits)));
        },
    );
}

#[test]
fn a_large_input_gives_a_small_well_formed_strip() {
    let crowded = [20, 60, 150, 3000].map(|count| scattered(10, 100, count, 30));
    for text in FAMILIES.map(|name| family(name, 100_000)).iter().chain(&crowded) {
        let problem = problem(text);
        let route = best_route(&problem);
        check_cropped(&alone(&problem, &route));
        let svg = strip::document_of(Figure::whole(&problem, &route, DESKTOP));
        assert!(svg.len() < 100_000 && Document::parse(&svg).is_ok(), "{} bytes", svg.len());
    }
}

#[test]
fn the_page_exports_a_strip_for_each_route_on_show() {
    let solved = Solved::new(SAMPLE_1);
    assert_eq!(
        strip::document_of(solved.figure(DESKTOP)),
        crate::strip_svg(&sample_1(), &crate::solve(&sample_1()))
    );
    let rival = solved.never_stopping();
    let figure = Figure { rival: Some(&rival), ..solved.figure(DESKTOP) };
    let names =
        ["Never stopping: damage 33 = 18 s + 3 hits × 5", "Best route: damage 29 = 19 s + 2 hits × 5"];
    assert!(strip::document_of(figure).contains(&format!("<title>{}</title>", names.join(". "))));
    let scene = strip::scene_of(figure);
    assert_eq!(labels(&scene).into_iter().filter(|it| it.contains(' ')).collect::<Vec<_>>(), names);
    let in_upper_half = |mark: &Mark| matches!(mark, Mark::Dot(at, _) if at.y < scene.size.height / 2.0);
    assert_eq!(
        scene.marks(Part::Hit).map(in_upper_half).collect::<Vec<_>>(),
        [true, true, true, false, false]
    );
}

#[test]
fn the_best_route_is_not_paired_with_itself() {
    let solved = Solved::new(SAMPLE_1);
    let (figure, again) = (solved.figure(DESKTOP), solved.via(15));
    assert_eq!(strip::document_of(Figure { rival: Some(&again), ..figure }), strip::document_of(figure));
}
