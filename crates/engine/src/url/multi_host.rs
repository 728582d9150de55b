//! A URL whose authority may list several hosts, as database addresses do.

use modelpad_value::{Class, Object};
use url::{ParseError, Position};

use super::{MULTI_HOST_URL, Reading, Url, unparsable};
use crate::errors::ErrorKind;

/// `pydantic_core.MultiHostUrl`
#[derive(Clone)]
pub struct MultiHostUrl {
    /// The hosts before the last, each as a URL of its own.
    pub(crate) leading: Vec<Url>,
    /// The URL with only the last host.
    pub(crate) last: Url,
}

impl MultiHostUrl {
    pub(crate) fn parse(text: &str, reading: Reading) -> Result<Self, ErrorKind> {
        if text.is_empty() {
            return Err(unparsable("input is empty"));
        }
        let (prefix, rest) = split_after_scheme(text)
            .ok_or_else(|| unparsable(ParseError::RelativeUrlWithoutBase))?;
        let is_special = ["http", "https", "ws", "wss", "ftp", "file"]
            .iter()
            .any(|scheme| {
                prefix
                    .trim_start()
                    .split(':')
                    .next()
                    .is_some_and(|own| own.eq_ignore_ascii_case(scheme))
            });
        let authority_end =
            rest.find(|next| matches!(next, '/' | '?' | '#') || (is_special && next == '\\'));
        let authority = &rest[..authority_end.unwrap_or(rest.len())];
        let Some((leading, _)) = authority.rsplit_once(',') else {
            return Url::parse(text, reading).map(Self::from);
        };
        let parse_host = |part: &str| {
            let url = Url::parse(&format!("{prefix}{part}"), reading)?;
            if url.parsed.has_host() {
                Ok(url)
            } else {
                Err(unparsable(ParseError::EmptyHost))
            }
        };
        let last = &rest[leading.len() + 1..];
        Ok(Self {
            leading: leading
                .split(',')
                .map(parse_host)
                .collect::<Result<_, _>>()?,
            last: parse_host(last)?,
        })
    }

    /// `str(url)`
    pub fn text(&self) -> String {
        self.join(Url::text)
    }

    pub(super) fn unicode_text(&self) -> String {
        self.join(Url::unicode_text)
    }

    /// Every host, as a URL of its own.
    pub(super) fn hosts(&self) -> impl Iterator<Item = &url::Url> {
        let all = self.leading.iter().chain([&self.last]);
        all.map(|url| &url.parsed).filter(|url| url.has_host())
    }

    fn join(&self, render: fn(&Url) -> String) -> String {
        let mut text = render(&self.last);
        let start = self.last.authority_start();
        for host in self.leading.iter().rev() {
            let whole = render(host);
            let authority = whole
                .get(start..)
                .unwrap_or(&host.parsed[Position::BeforeUsername..]);
            text.insert_str(start, &format!("{},", authority.trim_end_matches('/')));
        }
        text
    }
}

/// Splits after `scheme:` and the slashes that follow it.
fn split_after_scheme(text: &str) -> Option<(&str, &str)> {
    let (scheme, rest) = text.split_once(':')?;
    let scheme = scheme.trim_start_matches(|next| next <= ' ');
    let is_valid = !scheme.is_empty()
        && scheme
            .chars()
            .all(|next| next.is_ascii_alphanumeric() || "+-.".contains(next));
    let rest = rest.trim_start_matches(['/', '\\']);
    is_valid.then(|| text.split_at(text.len() - rest.len()))
}

impl From<Url> for MultiHostUrl {
    fn from(last: Url) -> Self {
        Self {
            leading: Vec::new(),
            last,
        }
    }
}

impl Object for MultiHostUrl {
    fn class(&self) -> Class {
        MULTI_HOST_URL.class()
    }
}
