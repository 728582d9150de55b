//! Marked text with escape codes, for the front ends that print lines.

use anstyle::{Ansi256Color, AnsiColor, Effects, RgbColor};
use modelpad_session::report::Marked;
use ratatui::style::{Color, Modifier, Style};

use super::Theme;

impl Theme {
    /// `text` with this theme's escape codes around each piece.
    pub(crate) fn paint(&self, text: &Marked) -> String {
        let pieces = text.pieces().iter().map(|piece| {
            let style = ansi_style(self.role(piece.role));
            format!("{style}{}{style:#}", piece.text)
        });
        pieces.collect()
    }
}

fn ansi_style(style: Style) -> anstyle::Style {
    let effects = [
        (Modifier::BOLD, Effects::BOLD),
        (Modifier::DIM, Effects::DIMMED),
        (Modifier::ITALIC, Effects::ITALIC),
        (Modifier::UNDERLINED, Effects::UNDERLINE),
        (Modifier::REVERSED, Effects::INVERT),
    ];
    let colours = anstyle::Style::new()
        .fg_color(style.fg.and_then(ansi_colour))
        .bg_color(style.bg.and_then(ansi_colour));
    effects
        .into_iter()
        .filter(|(modifier, _)| style.add_modifier.contains(*modifier))
        .fold(colours, |style, (_, effect)| style | effect)
}

fn ansi_colour(colour: Color) -> Option<anstyle::Color> {
    let named = match colour {
        Color::Reset => return None,
        Color::Rgb(red, green, blue) => return Some(RgbColor(red, green, blue).into()),
        Color::Indexed(index) => return Some(Ansi256Color(index).into()),
        Color::Black => AnsiColor::Black,
        Color::Red => AnsiColor::Red,
        Color::Green => AnsiColor::Green,
        Color::Yellow => AnsiColor::Yellow,
        Color::Blue => AnsiColor::Blue,
        Color::Magenta => AnsiColor::Magenta,
        Color::Cyan => AnsiColor::Cyan,
        Color::Gray => AnsiColor::White,
        Color::DarkGray => AnsiColor::BrightBlack,
        Color::LightRed => AnsiColor::BrightRed,
        Color::LightGreen => AnsiColor::BrightGreen,
        Color::LightYellow => AnsiColor::BrightYellow,
        Color::LightBlue => AnsiColor::BrightBlue,
        Color::LightMagenta => AnsiColor::BrightMagenta,
        Color::LightCyan => AnsiColor::BrightCyan,
        Color::White => AnsiColor::BrightWhite,
    };
    Some(named.into())
}

#[cfg(test)]
mod tests {
    use modelpad_session::report::Role;

    use super::*;

    #[test]
    fn only_styled_pieces_get_codes() {
        let text = Marked::plain("a").with(Role::Heading, "b");
        assert_eq!(Theme::default().paint(&text), "a\x1b[1mb\x1b[0m");
    }
}
