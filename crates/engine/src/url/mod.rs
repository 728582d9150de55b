//! The values `Url` and `MultiHostUrl`. The `url` crate parses them, as it does for Pydantic.

mod build;
mod members;
mod multi_host;
mod single;

pub use members::{MULTI_HOST_URL, URL};
pub use multi_host::MultiHostUrl;
pub use single::Url;

use crate::errors::{ErrorKind, ErrorType};

/// How URL text is read.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reading {
    /// Whether to refuse what a browser would quietly mend.
    pub strict: bool,
    /// Whether `http://host` stays without a final slash.
    pub preserve_empty_path: bool,
}

pub(crate) fn unparsable(reason: impl ToString) -> ErrorKind {
    ErrorType::UrlParsing.with([reason.to_string().into()])
}
