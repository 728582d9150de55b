//! Validators of collections.

mod generator;
mod length;
mod mapping;
mod sequence;
mod tuple;

pub(super) use generator::Generator;
pub(super) use length::Length;
pub(super) use mapping::MappingKind;
pub(super) use sequence::Collection;
pub(super) use tuple::Tuple;

use crate::errors::{Checked, Failure};
use crate::state::State;
use crate::trace::{self, Note};

/// Runs `work` on one item of a collection. If the input may have been cut short and this is its
/// last item, then errors omit the item.
#[inline]
pub(super) fn allowing_partial<T>(
    is_last: bool,
    state: &mut State,
    work: impl FnOnce(&mut State) -> Checked<T>,
) -> Checked<T> {
    let exactness = state.exactness;
    match state.in_part(is_last, work) {
        Err(Failure::Invalid(_)) if is_last && state.is_partial() => {
            trace::note(|| Note::DroppedPartial);
            state.exactness = exactness;
            Err(Failure::Omit)
        }
        other => other,
    }
}
