//! [`crate::explorer`] for JavaScript: the input, the answer and the questions about it.

#![expect(missing_docs, reason = "each method converts the values of one that is documented there")]

use wasm_bindgen::prelude::*;

use super::{bytes_of, to_js};
use crate::explorer::{
    self,
    checking::{OutputFile, Outputs},
    comparison::Choice,
    questions::Price,
};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "{ name: string; text: string }")]
    pub type TextFile;
    #[wasm_bindgen(method, getter)]
    fn name(this: &TextFile) -> String;
    #[wasm_bindgen(method, getter)]
    fn text(this: &TextFile) -> String;
}

#[wasm_bindgen]
pub struct Explorer(pub(super) explorer::Explorer);

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array")] input: &JsValue,
    ) -> Result<Self, JsValue> {
        Ok(Self(explorer::Explorer::new(&bytes_of(input)?)?))
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Price")]
    pub fn answer(&self) -> JsValue {
        to_js(&Price::of(self.0.best()))
    }

    #[wasm_bindgen(getter)]
    pub fn arrival(&self) -> f64 {
        self.0.best().arrival() as f64
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Pasted")]
    pub fn pasted(&self) -> JsValue {
        to_js(&self.0.pasted())
    }

    /// The input's first line, with the `d` in force.
    #[wasm_bindgen(getter)]
    pub fn header(&self) -> Vec<u64> {
        let problem = self.0.problem();
        vec![problem.base, problem.period, problem.hit_damage, problem.shelters.len() as u64]
    }

    #[wasm_bindgen(getter)]
    pub fn fingerprint(&self) -> u64 {
        self.0.problem().fingerprint()
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Note[]")]
    pub fn notes(&self) -> JsValue {
        to_js(&self.0.reading().notes)
    }

    #[wasm_bindgen(getter, js_name = hitDamage)]
    pub fn hit_damage(&self) -> u32 {
        self.0.problem().hit_damage as u32
    }

    #[wasm_bindgen(getter, js_name = inputHitDamage)]
    pub fn input_hit_damage(&self) -> u32 {
        self.0.input_hit_damage() as u32
    }

    #[wasm_bindgen(js_name = setHitDamage)]
    pub fn set_hit_damage(&mut self, text: &str) -> Result<(), JsValue> {
        Ok(self.0.set_hit_damage(text)?)
    }

    #[wasm_bindgen(js_name = hitDamageRange, unchecked_return_type = "[number, number]")]
    pub fn hit_damage_range(&self) -> JsValue {
        to_js(&self.0.hit_damage_range())
    }

    /// `kind` is a link's `rival`, and `text` its plan or its shelter.
    #[wasm_bindgen(unchecked_return_type = "Standing | undefined")]
    pub fn compare(&mut self, kind: &str, text: &str) -> Result<JsValue, JsValue> {
        let choice = match kind {
            "straight" => Some(Choice::NeverStopping),
            "start" => Some(Choice::WaitingOnlyAtStart),
            "via" => Some(Choice::Via(text)),
            "plan" => Some(Choice::Plan(text)),
            _ => None,
        };
        Ok(to_js(&self.0.compare(choice)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Moment")]
    pub fn moment(&self, time: f64) -> JsValue {
        to_js(&self.0.moment(time as u64))
    }

    /// The user's own number as text, and the verdict.
    #[wasm_bindgen(unchecked_return_type = "[printed: string, verdict: Verdict | undefined]")]
    pub fn check(
        &self,
        typed: &str,
        own: Option<TextFile>,
        jurys: Option<TextFile>,
        is_text_outdated: bool,
    ) -> JsValue {
        let [own, jurys] =
            [own, jurys].map(|file| file.map(|file| OutputFile { name: file.name(), text: file.text() }));
        let outputs = Outputs { typed, own, jurys, is_text_outdated };
        to_js(&(self.0.own_output(&outputs).map_or("", |(_, text)| text), self.0.verdict(&outputs)))
    }

    #[wasm_bindgen(unchecked_return_type = "Membership[]")]
    pub fn groups(&self) -> JsValue {
        to_js(&self.0.groups().as_slice())
    }
}
