//! An interpreter for the Python of model files, with its standard library.

pub mod stdlib;
