//! Taking a URL apart as Pydantic 1 does, which is far more loosely than the URL standard.

use std::sync::LazyLock;

use regex::{Captures, Regex};

const BEFORE_HOST: &str =
    r"(?:(?<scheme>[a-zA-Z][a-zA-Z0-9+.-]+)://)?(?:(?<user>[^\s:/]*)(?::(?<password>[^\s/]*))?@)?";
const AFTER_HOST: &str = r"(?<path>/[^\s?#]*)?(?:\?(?<query>[^\s#]*))?(?:#(?<fragment>[^\s#]*))?";
const HOST: &str = r"(?<host>\[[0-9a-fA-F]*:[0-9a-fA-F:]+\]|[^\s/:?#]+)?(?::(?<port>[0-9]+))?";
const LONGEST_LABEL: usize = 63;

static ONE_HOST: LazyLock<Regex> =
    LazyLock::new(|| at_start(&format!("{BEFORE_HOST}{HOST}{AFTER_HOST}")));
static MANY_HOSTS: LazyLock<Regex> =
    LazyLock::new(|| at_start(&format!("{BEFORE_HOST}(?<hosts>[^/]*){AFTER_HOST}")));
static HOST_ALONE: LazyLock<Regex> = LazyLock::new(|| at_start(HOST));

fn at_start(pattern: &str) -> Regex {
    Regex::new(&format!("^{pattern}")).expect("the patterns of this module are valid")
}

/// The parts that a text begins with, by the names that `get_default_parts` uses.
pub(super) struct Parts<'a> {
    pub named: Vec<(&'static str, Option<&'a str>)>,
    /// What follows them.
    pub rest: &'a str,
}

pub(super) fn split_url(text: &str, has_many_hosts: bool) -> Parts<'_> {
    split(
        text,
        if has_many_hosts {
            &MANY_HOSTS
        } else {
            &ONE_HOST
        },
    )
}

pub(super) fn split_host(text: &str) -> Parts<'_> {
    split(text, &HOST_ALONE)
}

fn split<'a>(text: &'a str, pattern: &Regex) -> Parts<'a> {
    let found: Option<Captures> = pattern.captures(text);
    let part = |name| Some(found.as_ref()?.name(name)?.as_str());
    let host_if = |kind| (kind, part("host").filter(|host| host_kind(host) == kind));
    let others = [
        "scheme", "user", "password", "hosts", "port", "path", "query", "fragment",
    ];
    let named = others
        .into_iter()
        .map(|name| (name, part(name)))
        .chain(["ipv4", "ipv6", "domain"].map(host_if));
    Parts {
        named: named.collect(),
        rest: &text[found.as_ref().map_or(0, |it| it.get_match().end())..],
    }
}

fn host_kind(host: &str) -> &'static str {
    let is_octet =
        |part: &str| (1..=3).contains(&part.len()) && part.bytes().all(|it| it.is_ascii_digit());
    match host {
        _ if host.starts_with('[') && host.contains(':') => "ipv6",
        _ if host.split('.').count() == 4 && host.split('.').all(is_octet) => "ipv4",
        _ => "domain",
    }
}

/// A well-formed domain name.
pub(super) struct Domain {
    /// In ASCII.
    pub host: String,
    pub top_level: Option<String>,
    /// Pydantic also counts a name as international when it lacks an ASCII top-level domain.
    pub is_international: bool,
}

impl Domain {
    pub fn parse(host: &str) -> Option<Self> {
        let labels: Vec<&str> = host.strip_suffix('.').unwrap_or(host).split('.').collect();
        if !labels.iter().all(|label| is_label(label)) {
            return None;
        }
        let last = labels
            .last()
            .filter(|last| labels.len() > 1 && last.chars().count() > 1);
        let top_level =
            last.filter(|last| last.chars().all(char::is_alphabetic) || last.starts_with("xn--"));
        let is_plain = host.is_ascii() && top_level.is_some_and(|it| !it.contains('-'));
        Some(Self {
            host: to_ascii(host)?,
            top_level: top_level.and_then(|it| to_ascii(it)),
            is_international: !is_plain,
        })
    }
}

fn is_label(label: &str) -> bool {
    let is_allowed = |it: char| it.is_ascii_alphanumeric() || it >= 'a' || it == '_' || it == '-';
    let is_trimmed = !label.starts_with('-') && !label.ends_with('-');
    (1..=LONGEST_LABEL).contains(&label.chars().count())
        && is_trimmed
        && label.chars().all(is_allowed)
}

fn to_ascii(name: &str) -> Option<String> {
    let encode = |label: &str| match label.is_ascii() {
        true => Some(label.to_owned()),
        false => idna::domain_to_ascii(&label.replace('ß', "ss")).ok(),
    };
    Some(
        name.split('.')
            .map(encode)
            .collect::<Option<Vec<_>>>()?
            .join("."),
    )
}
