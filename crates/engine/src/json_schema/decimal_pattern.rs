//! Regular expressions for the strings that a constrained `Decimal` accepts and produces.

use modelpad_value::{Result, run};

/// The constraints that a pattern expresses.
#[derive(Clone, Copy)]
pub(super) struct DecimalLimits {
    pub digits: Option<i64>,
    pub places: Option<i64>,
    pub allows_inf_nan: bool,
}

/// `Decimal` switches to an exponent for numbers below 10 to the minus this.
const PLAIN_PLACES: i64 = 6;

/// From `least` to `most` digits.
fn digits(least: i64, most: i64) -> String {
    match (least, most) {
        _ if least > most || most == 0 => String::new(),
        (1, 1) => "[0-9]".into(),
        (0, 1) => "[0-9]?".into(),
        _ if least == most => format!("[0-9]{{{least}}}"),
        _ => format!("[0-9]{{{least},{most}}}"),
    }
}

/// A point and up to `places` digits, then any zeros.
fn fraction(places: i64) -> String {
    if places == 0 {
        r"\.0+".into()
    } else {
        format!(r"\.{}0*", digits(1, places))
    }
}

/// Any zeros, then up to `count` digits.
fn padded_whole(count: i64) -> String {
    if count == 0 {
        "0+".into()
    } else {
        format!("0*{}", digits(1, count))
    }
}

/// The numbers from 1 to `limit`, without leading zeros.
fn numbers_up_to(limit: i64) -> String {
    let text = limit.to_string();
    let length = text.len() as i64;
    let mut forms: Vec<String> = (0..length - 1)
        .map(|rest| format!("[1-9]{}", digits(rest, rest)))
        .collect();
    for (index, digit) in text.bytes().enumerate() {
        let rest = length - index as i64 - 1;
        let (low, high) = (
            i64::from(index == 0),
            i64::from(digit - b'0') - i64::from(rest > 0),
        );
        let class = match high - low {
            ..0 => continue,
            0 => low.to_string(),
            1.. => format!("[{low}-{high}]"),
        };
        forms.push(format!("{}{class}{}", &text[..index], digits(rest, rest)));
    }
    match &forms[..] {
        [only] => only.clone(),
        _ => format!("(?:{})", forms.join("|")),
    }
}

impl DecimalLimits {
    /// A pattern has an alternative for each digit or place.
    fn check_size(self) -> Result<()> {
        let alternatives = self.digits.max(self.places).unwrap_or(0);
        run::reserve(usize::try_from(alternatives).unwrap_or(0), 64)
    }

    pub(super) fn input_pattern(self) -> Result<String> {
        self.check_size()?;
        let number = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)";
        let exponent = "[eE][+-]?[0-9]+";
        let split = |whole: &str, optional_whole: &str, places: i64| {
            vec![
                format!(r"{whole}(?:\.{}0*)?", digits(0, places)),
                format!("{optional_whole}{}", fraction(places)),
            ]
        };
        let mut forms = match (self.digits, self.places) {
            (None, None) => vec![format!("{number}(?:{exponent})?")],
            (None, Some(places)) => split("[0-9]+", "[0-9]*", places),
            (Some(total), Some(places)) => {
                let whole = total.saturating_sub(places).max(0);
                split(
                    &padded_whole(whole),
                    &format!("0*{}", digits(0, whole)),
                    places.min(total),
                )
            }
            (Some(total), None) => {
                let pointed = (0..total.max(1))
                    .map(|whole| format!("0*{}{}", digits(whole, whole), fraction(total - whole)));
                [format!(r"{}(?:\.0*)?", padded_whole(total))]
                    .into_iter()
                    .chain(pointed)
                    .collect()
            }
        };
        if self.digits.or(self.places).is_some() {
            forms.push(format!("{number}{exponent}"));
        }
        if self.allows_inf_nan {
            forms.push("[iI][nN][fF](?:[iI][nN][iI][tT][yY])?|[sS]?[nN][aA][nN][0-9]*".into());
        }
        Ok(format!("^[+-]?(?:{})$", forms.join("|")))
    }

    pub(super) fn output_pattern(self) -> Result<String> {
        self.check_size()?;
        let mut forms = self.plain_outputs();
        forms.push("0E[+-][1-9][0-9]*".into());
        let mantissa = r"[1-9](?:\.[0-9]+)?";
        match self.digits.map(|total| {
            total
                .saturating_sub(self.places.unwrap_or(0))
                .saturating_sub(1)
        }) {
            None => forms.push(format!(r"{mantissa}E\+[1-9][0-9]*")),
            Some(largest @ 1..) => forms.push(format!(r"{mantissa}E\+{}", numbers_up_to(largest))),
            Some(_) => {}
        }
        match self.digits.into_iter().chain(self.places).min() {
            None => forms.push(format!("{mantissa}E-[1-9][0-9]*")),
            Some(places) => forms.extend(
                (PLAIN_PLACES + 1..=places)
                    .map(|power| format!("[1-9](?:{})?E-{power}", fraction(places - power))),
            ),
        }
        if self.allows_inf_nan {
            forms.push("Infinity|s?NaN[0-9]*".into());
        }
        Ok(format!("^-?(?:{})$", forms.join("|")))
    }

    /// The forms without an exponent.
    fn plain_outputs(self) -> Vec<String> {
        match (self.digits, self.places) {
            (None, None) => vec![r"(?:0|[1-9][0-9]*)(?:\.[0-9]+)?".into()],
            (None, Some(places)) => vec![format!("(?:0|[1-9][0-9]*)(?:{})?", fraction(places))],
            (Some(total), Some(places)) if total <= places => {
                vec![format!("0(?:{})?", fraction(total))]
            }
            (Some(total), Some(places)) => {
                vec![format!(
                    "(?:0|[1-9]{})(?:{})?",
                    digits(0, total.saturating_sub(places) - 1),
                    fraction(places)
                )]
            }
            (Some(total), None) => {
                let wholes = (0..total).map(|rest| {
                    format!(
                        "[1-9]{}(?:{})?",
                        digits(rest, rest),
                        fraction(total - rest - 1)
                    )
                });
                [format!(r"0(?:\.{}0*)?", digits(1, total))]
                    .into_iter()
                    .chain(wholes)
                    .collect()
            }
        }
    }
}
