//! Dates, times, decimals and UUIDs.
