//! A colour as numbers: reading it from CSS notations, and writing it back.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use csscolorparser::NAMED_COLORS;
use regex::Regex;

/// The CSS name that came too late for Pydantic's list.
const UNKNOWN_NAME: &str = "rebeccapurple";

/// Why something is not a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Unrecognised,
    /// A channel is not between zero and this.
    ChannelRange(u8),
    AlphaRange,
}

/// Red, green, blue and opacity, each from 0 to 1. An opaque colour has no alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rgba {
    pub channels: [f64; 3],
    pub alpha: Option<f64>,
}

/// `value` as a share of `full`.
pub(super) fn share(value: f64, full: u8) -> Result<f64, Fault> {
    let in_range = (0.0..=full.into()).contains(&value);
    in_range
        .then(|| value / f64::from(full))
        .ok_or(Fault::ChannelRange(full))
}

fn to_byte(share: f64) -> u8 {
    (share * 255.0).round_ties_even() as u8
}

fn named_colors() -> impl Iterator<Item = (&'static str, [u8; 3])> {
    NAMED_COLORS
        .entries()
        .map(|(name, bytes)| (name.as_str(), *bytes))
        .filter(|(name, _)| *name != UNKNOWN_NAME)
}

/// Matches `name(a, b, c, alpha)` and `name(a b c / alpha)`, as groups 1 to 4 or 5 to 8.
fn function_pattern(name: &str, [a, b, c]: [&str; 3]) -> Option<Regex> {
    const ALPHA: &str = r"([0-9](?:\.[0-9]+)?|\.[0-9]+|[0-9]{1,2}%)";
    let commas = format!(r"{a}\s*,\s*{b}\s*,\s*{c}(?:\s*,\s*{ALPHA})?");
    let spaces = format!(r"{a}\s+{b}\s+{c}(?:\s*/\s*{ALPHA})?");
    Regex::new(&format!(r"^{name}a?\(\s*(?:{commas}|{spaces})\s*\)$")).ok()
}

/// The three arguments and the opacity of a CSS colour function.
fn arguments<'a>(pattern: &Option<Regex>, text: &'a str) -> Option<([&'a str; 3], Option<f64>)> {
    let captures = pattern.as_ref()?.captures(text)?;
    let mut groups = captures
        .iter()
        .skip(1)
        .flatten()
        .map(|group| group.as_str());
    let channels = [groups.next()?, groups.next()?, groups.next()?];
    let alpha = groups.next().map(|alpha| {
        alpha
            .strip_suffix('%')
            .map_or_else(|| number(alpha), |percent| number(percent) / 100.0)
    });
    Some((channels, alpha))
}

/// A number that a pattern has already matched.
fn number(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

impl Rgba {
    pub fn new(channels: [f64; 3], alpha: Option<f64>) -> Result<Rgba, Fault> {
        match alpha.filter(|alpha| alpha.is_nan() || (alpha - 1.0).abs() > 1e-9) {
            Some(alpha) if !(0.0..=1.0).contains(&alpha) => Err(Fault::AlphaRange),
            alpha => Ok(Rgba { channels, alpha }),
        }
    }

    pub fn parse(text: &str) -> Result<Rgba, Fault> {
        const NUMBER: &str = r"([0-9]{1,3}(?:\.[0-9]+)?)";
        const PERCENT: &str = r"([0-9]{1,3}(?:\.[0-9]+)?)%";
        const ANGLE: &str = r"(-?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:deg|rad|turn)?)";
        static RGB: LazyLock<Option<Regex>> =
            LazyLock::new(|| function_pattern("rgb", [NUMBER; 3]));
        static HSL: LazyLock<Option<Regex>> =
            LazyLock::new(|| function_pattern("hsl", [ANGLE, PERCENT, PERCENT]));

        let lower = text.to_lowercase();
        let text = lower.trim();
        let named = named_colors()
            .find(|(name, _)| *name == lower)
            .map(|(_, bytes)| bytes.to_vec());
        if let Some(bytes) = named.or_else(|| hex_bytes(text)) {
            let shares: Vec<f64> = bytes
                .into_iter()
                .map(|byte| f64::from(byte) / 255.0)
                .collect();
            Rgba::new([shares[0], shares[1], shares[2]], shares.get(3).copied())
        } else if let Some((channels, alpha)) = arguments(&RGB, text) {
            let [red, green, blue] = channels.map(|channel| share(number(channel), 255));
            Rgba::new([red?, green?, blue?], alpha)
        } else if let Some(([hue, saturation, lightness], alpha)) = arguments(&HSL, text) {
            Rgba::new(
                from_hsl(
                    turns(hue),
                    share(number(saturation), 100)?,
                    share(number(lightness), 100)?,
                ),
                alpha,
            )
        } else {
            Err(Fault::Unrecognised)
        }
    }

    pub fn bytes(self) -> [u8; 3] {
        self.channels.map(to_byte)
    }

    /// Of several names for one colour, the last in the alphabet.
    pub fn name(self) -> Option<&'static str> {
        named_colors()
            .filter(|(_, bytes)| *bytes == self.bytes())
            .map(|(name, _)| name)
            .max()
    }

    pub fn hex(self) -> String {
        let bytes = || self.bytes().into_iter().chain(self.alpha.map(to_byte));
        let is_short = bytes().all(|byte| byte % 0x11 == 0);
        let digits = bytes().map(|byte| {
            if is_short {
                format!("{:x}", byte / 0x11)
            } else {
                format!("{byte:02x}")
            }
        });
        std::iter::once("#".to_owned()).chain(digits).collect()
    }

    /// Hue, saturation and lightness, each from 0 to 1.
    pub fn hsl(self) -> [f64; 3] {
        let [red, green, blue] = self.channels;
        let (high, low) = (red.max(green).max(blue), red.min(green).min(blue));
        let (chroma, lightness) = (high - low, (high + low) / 2.0);
        if chroma == 0.0 {
            return [0.0, 0.0, lightness];
        }
        let [no_red, no_green, no_blue] = self.channels.map(|channel| (high - channel) / chroma);
        let sixths = match high {
            _ if high == red => no_blue - no_green,
            _ if high == green => 2.0 + no_red - no_blue,
            _ => 4.0 + no_green - no_red,
        };
        let room = if lightness <= 0.5 {
            high + low
        } else {
            2.0 - high - low
        };
        [(sixths / 6.0).rem_euclid(1.0), chroma / room, lightness]
    }
}

/// The three or four bytes of `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`.
fn hex_bytes(text: &str) -> Option<Vec<u8>> {
    let text = text
        .strip_prefix('#')
        .or_else(|| text.strip_prefix("0x"))
        .unwrap_or(text);
    let digits: Vec<u8> = text
        .chars()
        .map(|digit| Some(digit.to_digit(16)? as u8))
        .collect::<Option<_>>()?;
    match digits.len() {
        3 | 4 => Some(digits.iter().map(|digit| digit * 0x11).collect()),
        6 | 8 => Some(
            digits
                .chunks(2)
                .map(|pair| pair[0] * 16 + pair[1])
                .collect(),
        ),
        _ => None,
    }
}

fn turns(angle: &str) -> f64 {
    let size = angle.trim_end_matches(char::is_alphabetic);
    let full = match &angle[size.len()..] {
        "rad" => TAU,
        "turn" => 1.0,
        _ => 360.0,
    };
    number(size).rem_euclid(full) / full
}

/// The conversion in CSS Color Level 3.
fn from_hsl(hue: f64, saturation: f64, lightness: f64) -> [f64; 3] {
    let high = if lightness <= 0.5 {
        lightness * (1.0 + saturation)
    } else {
        lightness + saturation - lightness * saturation
    };
    let low = 2.0 * lightness - high;
    [1.0 / 3.0, 0.0, -1.0 / 3.0].map(|shift: f64| match (hue + shift).rem_euclid(1.0) {
        rising if rising < 1.0 / 6.0 => low + (high - low) * rising * 6.0,
        ..0.5 => high,
        falling if falling < 2.0 / 3.0 => low + (high - low) * (2.0 / 3.0 - falling) * 6.0,
        _ => low,
    })
}
