//! Makes `#[test]` mean a test in the browser, in a crate that imports this one with `#[macro_use]`.
//!
//! On wasm, a plain `#[test]` compiles and is never run. An import in each file would do too, but a
//! file that forgot it would be skipped in silence. Only another crate can rename a macro for all files.

pub use wasm_bindgen_test::wasm_bindgen_test as test;
