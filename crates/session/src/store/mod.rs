//! Saving that loses nothing.
