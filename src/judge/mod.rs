//! Judges a program by its outputs: chooses the tests, scores them and shrinks a failure.
