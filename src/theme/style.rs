//! Styles as theme files spell them: `bold #ff8088 on black`.

use ratatui::style::{Color, Modifier, Style};
use serde::Deserialize;

/// A style read from its words.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Spelled(pub(super) Style);

impl TryFrom<String> for Spelled {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let mut style = Style::new();
        let mut words = text.split_whitespace();
        while let Some(word) = words.next() {
            style = match word {
                "bold" => style.add_modifier(Modifier::BOLD),
                "dim" => style.add_modifier(Modifier::DIM),
                "italic" => style.add_modifier(Modifier::ITALIC),
                "underline" => style.add_modifier(Modifier::UNDERLINED),
                "reverse" => style.add_modifier(Modifier::REVERSED),
                "on" => style.bg(colour(words.next().ok_or("expected a colour after `on`")?)?),
                _ => style.fg(colour(word)?),
            };
        }
        Ok(Self(style))
    }
}

fn colour(word: &str) -> Result<Color, String> {
    word.parse().map_err(|_| {
        format!(
            "`{word}` is not a colour (a name, 0 to 255, or #rrggbb), \
             nor bold, dim, italic, underline or reverse"
        )
    })
}

/// The nearest of the 240 xterm colours that are the same in every terminal.
pub(super) fn nearest_index(wanted: [u8; 3]) -> u8 {
    let distance = |index: &u8| -> u32 {
        let pairs = channels(*index).into_iter().zip(wanted);
        pairs.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    (16..=u8::MAX).min_by_key(distance).unwrap_or(u8::MAX)
}

/// The red, green and blue of an xterm colour from 16 up: a cube of six levels, then greys.
pub(super) fn channels(index: u8) -> [u8; 3] {
    if let Some(grey) = index.checked_sub(232) {
        return [8 + 10 * grey; 3];
    }
    let cell = index.saturating_sub(16);
    [cell / 36, cell / 6 % 6, cell % 6].map(|level| if level == 0 { 0 } else { 55 + 40 * level })
}
