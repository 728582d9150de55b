//! Holding large allocations to the memory limit. A refused allocation would abort the process,
//! so whatever a script can make large asks first.

use super::limits::{Exceeded, MIB, charge, charge_later, fail_later, has_room, limits};
use crate::Result;

/// Bulk work on this many bytes counts as one step.
const BYTES_PER_STEP: usize = 256;
/// Fewer bytes cost too little to count.
const BULK: usize = 4096;

/// Asks before allocating `count` items of `size` bytes, where a script chose the count.
#[inline]
pub fn reserve(count: usize, size: usize) -> Result<()> {
    let bytes = count.saturating_mul(size);
    if !fits(bytes) {
        return Err(Exceeded::Memory.into());
    }
    charge((bytes / BYTES_PER_STEP) as u64)
}

/// Asks before making a `str` or `bytes` of `length` bytes.
#[inline]
pub fn reserve_text(length: usize) -> Result<()> {
    reserve(length, 1)?;
    if is_too_long(length) {
        return Err(Exceeded::Text.into());
    }
    Ok(())
}

/// Asks before `text` takes up to `more` bytes, if its buffer would have to grow for that.
#[inline]
pub fn make_room(text: &mut String, more: usize) -> Result<()> {
    if text.capacity() - text.len() < more {
        reserve_text(text.len().saturating_add(more))?;
        text.reserve(more);
    }
    Ok(())
}

/// Adds to a text whose length a script controls.
#[inline]
pub fn append(text: &mut String, more: &str) -> Result<()> {
    make_room(text, more.len())?;
    text.push_str(more);
    Ok(())
}

/// Counts bytes that have been allocated, whether or not their maker asked first. That brings the
/// next look at the memory in use nearer.
#[inline]
pub(crate) fn count_bytes(bytes: usize) {
    if bytes >= BULK {
        charge_later((bytes / BYTES_PER_STEP) as u64);
    }
}

/// Counts a `str` or `bytes` that has been made.
#[inline]
pub(crate) fn count_text(length: usize) {
    count_bytes(length);
    if is_too_long(length) {
        fail_later(Exceeded::Text);
    }
}

#[inline]
fn fits(bytes: usize) -> bool {
    bytes < MIB || has_room(bytes)
}

#[inline]
fn is_too_long(length: usize) -> bool {
    length >= MIB && length > limits().longest_text()
}

/// Like [`reserve`], some steps ahead of an allocation that cannot fail.
#[cold]
pub(crate) fn reserve_ahead(bytes: usize) {
    if !fits(bytes) {
        fail_later(Exceeded::Memory);
    }
}
