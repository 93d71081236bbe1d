//! The wasm exports and the canvas, in a real browser: `wasm-pack test --headless`.
#![cfg(target_arch = "wasm32")]

use js_sys::{Array, JSON, Reflect, Uint8Array};
use tycho::web::{Explorer, Solved, generate, solve};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

wasm_bindgen_test_configure!(run_in_browser);

const SAMPLE_1: &str = "18 4 5 2\n8\n15\n";
const HIT_RED: [u8; 3] = [0xcc, 0x3a, 0x2e];
const WAIT_AMBER: [u8; 3] = [0xe8, 0x94, 0x10];

fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap()
}

fn solved(text: &str) -> Solved {
    Solved::new(&Uint8Array::from(text.as_bytes())).unwrap()
}

fn damage(text: &str) -> JsValue {
    get(&get(&solved(text).summary(), "price"), "damage")
}

fn sample_1() -> Explorer {
    Explorer::new(&solved(SAMPLE_1), "none".into(), "").unwrap()
}

fn view<View: JsCast>() -> View {
    JSON::parse(r#"{"width": 800, "height": 500, "from": 0, "until": 19}"#).unwrap().unchecked_into()
}

fn painted(ratio: f64, dark: bool) -> (HtmlCanvasElement, Vec<[u8; 3]>) {
    let document = web_sys::window().unwrap().document().unwrap();
    let canvas: HtmlCanvasElement = document.create_element("canvas").unwrap().unchecked_into();
    sample_1().paint(view(), &canvas, ratio, dark).unwrap();
    let context: CanvasRenderingContext2d = canvas.get_context("2d").unwrap().unwrap().unchecked_into();
    let image = context.get_image_data(0.0, 0.0, canvas.width().into(), canvas.height().into()).unwrap();
    (canvas, image.data().chunks(4).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect())
}

#[wasm_bindgen_test]
fn solve_gives_sample_1_from_text_and_from_bytes() {
    for input in [JsValue::from(SAMPLE_1), Uint8Array::from(SAMPLE_1.as_bytes()).into()] {
        let best = solve(&input).unwrap();
        assert_eq!(get(&best, "damage"), JsValue::from(29u64));
        assert_eq!([get(&best, "arrival"), get(&best, "hits")], [19, 2]);
        let wait = Array::from(&get(&best, "waits")).get(0);
        assert_eq!(["position", "from", "until"].map(|key| get(&wait, key)), [15, 15, 16]);
    }
}

#[wasm_bindgen_test]
fn damage_past_2_to_the_53_crosses_as_an_exact_bigint() {
    let text = "1000000000000 7 999999 3\n3\n10\n500000000001\n";
    for damage in [get(&solve(&text.into()).unwrap(), "damage"), damage(text)] {
        assert!(damage.is_bigint());
        assert_eq!(u64::try_from(damage).unwrap(), 142_857_999_997_857_149);
    }
}

#[wasm_bindgen_test]
fn bad_input_throws_a_refusal_with_its_line() {
    let refusal = solve(&"18 4 5 2\n8\nx".into()).unwrap_err();
    assert!(refusal.is_instance_of::<js_sys::Error>());
    assert_eq!(get(&refusal, "name"), "Refusal");
    assert_eq!(get(&refusal, "line"), 3);
    assert_eq!(get(&solve(&JsValue::NULL).unwrap_err(), "name"), "Refusal");
}

#[wasm_bindgen_test]
fn a_seed_gives_the_same_input_as_natively() {
    assert_eq!(generate(2, "small", "1").unwrap(), include_str!("fixtures/formats/group-2-small-seed-1.in"));
    assert!(generate(0, "small", "1").is_err() && generate(2, "small", "-1").is_err());
}

#[wasm_bindgen_test]
fn the_canvas_shows_hits_and_the_wait_where_they_happen() {
    let explorer = sample_1();
    let (_, pixels) = painted(1.0, false);
    let seconds_in = |colour: [u8; 3]| {
        // The legend above the plots and the pulses' times to their left use these colours too.
        let in_plots = (0..).zip(&pixels).filter(|(at, _)| at / 800 >= 40 && at % 800 >= 56);
        let times = in_plots.filter(|(_, pixel)| **pixel == colour).map(|(at, _)| {
            let point = JSON::parse(&format!(r#"{{"point": {{"x": {}, "y": {}}}}}"#, at % 800, at / 800));
            get(&get(&explorer.act(view(), point.unwrap()).unwrap(), "spot"), "second").as_f64().unwrap()
                as u64
        });
        times.collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>()
    };
    assert_eq!(seconds_in(HIT_RED), [4, 12]);
    assert_eq!(seconds_in(WAIT_AMBER), [15, 16]);
}

#[wasm_bindgen_test]
fn hairlines_are_sharp_at_any_pixel_ratio() {
    const PULSE_LINE: [u8; 3] = [0xc9, 0x6c, 0x62];
    for ratio in [1.0, 1.25, 1.5, 2.0, 3.0] {
        let (canvas, pixels) = painted(ratio, false);
        assert_eq!([canvas.width(), canvas.height()].map(f64::from), [800.0 * ratio, 500.0 * ratio]);
        let column = pixels.chunks(canvas.width() as usize).skip((40.0 * ratio) as usize);
        let solid = column.filter(|row| row[(110.0 * ratio) as usize] == PULSE_LINE).count();
        assert_eq!(solid as f64, 4.0 * f64::round(ratio), "at {ratio}");
    }
}

#[wasm_bindgen_test]
fn a_png_export_is_twice_the_size_of_its_svg() {
    let explorer = sample_1();
    let (canvas, _) = painted(1.0, false);
    for strip in [false, true] {
        explorer.paint_export(view(), &canvas, strip).unwrap();
        let size = format!("svg\" width=\"{}\" height=\"{}\"", canvas.width() / 2, canvas.height() / 2);
        assert!(explorer.svg(view(), strip).unwrap().contains(&size), "{size}");
        assert_eq!(canvas.height() < 400, strip);
    }
}

#[wasm_bindgen_test]
fn the_dark_theme_has_dark_paper() {
    assert_eq!(painted(1.0, false).1[0], [0xff; 3]);
    assert_eq!(painted(1.0, true).1[0], [0x19, 0x1d, 0x24]);
}
