//! `min_length` and `max_length` of collections.

use crate::errors::{Checked, ErrorType};
use crate::input::Input;

#[derive(Clone, Copy)]
pub(crate) struct Length {
    /// What the messages call the collection.
    pub noun: &'static str,
    pub min: Option<usize>,
    pub max: Option<usize>,
}

impl Length {
    #[inline]
    pub fn allows(self, count: usize) -> bool {
        (self.min.unwrap_or(0)..=self.max.unwrap_or(usize::MAX)).contains(&count)
    }

    /// Fails as soon as `count` items are too many. `total` is how many the input has, if known.
    #[inline]
    pub fn check_max(self, count: usize, total: Option<usize>, input: Input) -> Checked<()> {
        match self.max {
            Some(max) if count > max => {
                input.fail(ErrorType::TooLong.with([self.noun.into(), max.into(), total.into()]))
            }
            _ => Ok(()),
        }
    }

    #[inline]
    pub fn check_min(self, count: usize, input: Input) -> Checked<()> {
        match self.min {
            Some(min) if count < min => {
                input.fail(ErrorType::TooShort.with([self.noun.into(), min.into(), count.into()]))
            }
            _ => Ok(()),
        }
    }
}
