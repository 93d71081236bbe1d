//! The wasm edge. [`solve`] is for anyone; [`Explorer`] and the rest serve the page alone.

mod canvas;
mod explorer;
mod lists;
mod solved;

use js_sys::{Error, Object, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::{
    Note, Refusal, Wait,
    explorer::examples,
    reader,
    task::limits::{MAX_HIT_DAMAGE, check_text_size},
};
pub use {explorer::Explorer, solved::Solved};

/// The best itinerary for an input, and what else was read.
#[derive(Serialize, Tsify)]
struct Solution {
    /// `arrival + d × hits`.
    damage: u128,
    arrival: u64,
    hits: u64,
    waits: Vec<Wait>,
    /// An answer that came with the input.
    expected: Option<u128>,
    notes: Vec<Note>,
}

/// What a `Refusal` has that any `Error` does not. Its `message` is `reason` after its line.
#[derive(Serialize, Tsify)]
struct RefusalDetails {
    #[tsify(type = "\"Refusal\"")]
    name: &'static str,
    line: Option<usize>,
    reason: String,
}

#[wasm_bindgen(typescript_custom_section)]
const REFUSAL: &str = "
/** What is thrown for a text that cannot be read. */
export interface Refusal extends Omit<Error, \"name\">, RefusalDetails {}
";

/// Logs a panic and throws it, so that the page can show more than "unreachable".
#[wasm_bindgen(start, private)]
fn report_panics() {
    std::panic::set_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        wasm_bindgen::throw_str(&info.to_string());
    }));
}

/// Reads an input, given as text or as the bytes of a file, and finds a best itinerary.
/// Throws a `Refusal` if the input cannot be read.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] input: &JsValue,
) -> Result<JsValue, JsValue> {
    let reading = crate::read(&bytes_of(input)?)?;
    let best = crate::solve(&reading.problem);
    Ok(to_js(&Solution {
        damage: best.damage.into(),
        arrival: best.arrival,
        hits: best.hits,
        waits: best.waits,
        expected: reading.expected.map(u128::from),
        notes: reading.notes,
    }))
}

/// The text of a file, whatever its encoding. Throws a `Refusal` for an archive or the like.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsValue> {
    reader::check_is_text(bytes)?;
    Ok(reader::decode(bytes).into_owned())
}

/// The failure in a judge's `report` whose input went to the file `name`, with that input in its place.
#[wasm_bindgen(js_name = reportWithInput)]
pub fn report_with_input(report: &str, name: &str, input: &str) -> Option<String> {
    reader::report::with_input(report, name, input)
}

/// The file that a judge's report says its input is in.
#[wasm_bindgen(js_name = fileNamedByReport)]
pub fn file_named_by_report(text: &str) -> Option<String> {
    reader::file_named_by_report(text).map(String::from)
}

/// Refuses a text by its size alone, before anyone reads or copies it.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(bytes: f64) -> Result<(), JsValue> {
    Ok(check_text_size(bytes as u64)?)
}

/// An input for test group `group`, from 1 to 7.
#[wasm_bindgen]
pub fn generate(group: usize, size: &str, seed: &str) -> Result<String, JsValue> {
    Ok(examples::generate(group, size, seed)?)
}

/// A `d` as the user has typed it.
#[wasm_bindgen(js_name = readHitDamage)]
pub fn read_hit_damage(text: &str) -> Result<u32, JsValue> {
    Ok(crate::explorer::read_hit_damage(text)? as u32)
}

/// The limit on `d`.
#[wasm_bindgen(js_name = largestHitDamage)]
pub fn largest_hit_damage() -> u32 {
    MAX_HIT_DAMAGE as u32
}

/// A `u128` crosses as a BigInt, where a `u64` is a number.
fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect_throw("only damage can pass 2^53")
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn bytes_of(input: &JsValue) -> Result<Vec<u8>, Refusal> {
    match input.dyn_ref::<Uint8Array>() {
        Some(bytes) => check_text_size(bytes.length().into()).map(|()| bytes.to_vec()),
        None => input
            .as_string()
            .map(String::into_bytes)
            .ok_or_else(|| Refusal::new("The input is not text or bytes.")),
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        let error = Error::new(&refusal.to_string());
        let details = RefusalDetails { name: "Refusal", line: refusal.line(), reason: refusal.cause };
        Object::assign(&error, to_js(&details).unchecked_ref()).into()
    }
}
