//! A URL with at most one host.

use std::cell::Cell;

use modelpad_value::{Class, Object};
use url::{Position, SyntaxViolation};

use super::{Reading, URL, unparsable};
use crate::errors::{ErrorKind, ErrorType};

/// `pydantic_core.Url`
#[derive(Clone)]
pub struct Url {
    pub(crate) parsed: url::Url,
    /// Whether to hide the `/` that the parser puts in place of an empty path.
    pub(crate) path_is_empty: bool,
}

impl Url {
    pub(crate) fn parse(text: &str, reading: Reading) -> Result<Self, ErrorKind> {
        if text.is_empty() {
            return Err(unparsable("input is empty"));
        }
        let violation = Cell::new(None);
        let record = |found| {
            if found != SyntaxViolation::EmbeddedCredentials {
                violation.set(Some(found));
            }
        };
        let parsed = url::Url::options()
            .syntax_violation_callback(Some(&record))
            .parse(text)
            .map_err(unparsable)?;
        if let Some(violation) = violation.get().filter(|_| reading.strict) {
            return Err(ErrorType::UrlSyntaxViolation.with([violation.description().into()]));
        }
        let path_is_empty = reading.preserve_empty_path
            && parsed.is_special()
            && parsed.path() == "/"
            && !has_path(text);
        Ok(Self {
            parsed,
            path_is_empty,
        })
    }

    /// `str(url)`
    pub fn text(&self) -> String {
        if !self.path_is_empty {
            return self.parsed.to_string();
        }
        format!(
            "{}{}",
            &self.parsed[..Position::BeforePath],
            &self.parsed[Position::AfterPath..]
        )
    }

    /// `url.path`
    pub fn path(&self) -> Option<&str> {
        Some(self.parsed.path()).filter(|path| !path.is_empty() && !self.path_is_empty)
    }

    /// The host with its punycode decoded.
    pub(super) fn unicode_host(&self) -> Option<String> {
        let host = self.parsed.host_str()?;
        let is_encoded =
            self.parsed.is_special() && host.split('.').any(|label| label.starts_with("xn--"));
        let decoded = is_encoded
            .then(|| idna::domain_to_unicode(host))
            .filter(|(_, outcome)| outcome.is_ok());
        Some(decoded.map_or_else(|| host.to_owned(), |(decoded, _)| decoded))
    }

    /// The text with the host's punycode decoded.
    pub(super) fn unicode_text(&self) -> String {
        let mut text = self.text();
        if let (Some(host), Some(decoded)) = (self.parsed.host_str(), self.unicode_host())
            && host != decoded
        {
            // Pydantic takes the host to follow the scheme, even where credentials come between.
            let start = self.authority_start();
            text.replace_range(start..start + host.len(), &decoded);
        }
        text
    }

    /// The offset just past `scheme://`.
    pub(super) fn authority_start(&self) -> usize {
        self.parsed.scheme().len() + "://".len()
    }
}

/// Whether anything of a path follows the authority in the text as it was given.
fn has_path(text: &str) -> bool {
    let after_scheme = text.split_once(':').map_or(text, |(_, rest)| rest);
    let from_authority = after_scheme.trim_start_matches(['/', '\\']);
    from_authority
        .chars()
        .find(|next| matches!(next, '/' | '\\' | '?' | '#'))
        .is_some_and(|next| matches!(next, '/' | '\\'))
}

impl Object for Url {
    fn class(&self) -> Class {
        URL.class()
    }
}
