//! The wasm edge. [`solve`] is for anyone; [`Explorer`] and the rest serve the page alone.

mod canvas;
mod explorer;
mod navigation;
mod views;

use js_sys::{Error, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Note, Refusal, Wait, explorer::examples, reader, task::limits::check_text_size};
pub use explorer::Explorer;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = concat!(include_str!("types/solution.d.ts"), include_str!("types/explorer.d.ts"));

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
    #[derive(Serialize)]
    struct Solution {
        damage: Exact,
        arrival: u64,
        hits: u64,
        waits: Vec<Wait>,
        expected: Option<Exact>,
        notes: Vec<Note>,
    }
    let reading = crate::read(&bytes_of(input)?)?;
    let best = crate::solve(&reading.problem);
    Ok(to_js(&Solution {
        damage: best.damage.into(),
        arrival: best.arrival,
        hits: best.hits,
        waits: best.waits,
        expected: reading.expected.map(Exact::from),
        notes: reading.notes,
    }))
}

/// The text of a file, whatever its encoding. Throws a `Refusal` for an archive or the like.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsValue> {
    reader::check_is_text(bytes)?;
    Ok(reader::decode(bytes).into_owned())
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

/// Crosses into JavaScript as a BigInt, where a `u64` would be a number.
type Exact = u128;

fn to_js(value: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(value).expect_throw("only damage can pass 2^53")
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
        error.set_name("Refusal");
        let line = refusal.line().map_or(Self::UNDEFINED, Self::from);
        for (key, value) in [("line", line), ("reason", refusal.cause.into())] {
            Reflect::set(&error, &key.into(), &value).expect_throw("a new error takes properties");
        }
        error.into()
    }
}
