//! The judge, against programs that are plain functions.
