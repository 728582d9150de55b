//! How each role of text and each part of the screen looks, for every front end.

mod ansi;
mod file;
mod style;

use std::collections::HashMap;
use std::env;

use modelpad_session::report::Role;
use ratatui::style::{Color, Modifier, Style};
use serde::Deserialize;

use crate::settings_file::config_folder;
pub(crate) use file::ThemeError;

/// A part of the playground's screen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Element {
    /// What everything else is drawn over.
    Base,
    /// The lines between panes.
    Border,
    /// The border and the title of the pane that has the keyboard.
    Focus,
    /// The selected row of the pane that has the keyboard.
    Selected,
    /// The selected row of any other pane.
    SelectedIdle,
    /// Selected text.
    Selection,
    /// A match of a search.
    Found,
    /// What the last toggle changed.
    Changed,
    /// The source of a rejected value or a syntax error.
    Offending,
    /// The palette, help and dialogs.
    Popup,
    /// The name of a key.
    Key,
}

/// The colours that a terminal can show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Colours {
    /// None: `NO_COLOR` is set.
    None,
    /// The 256 of xterm.
    Indexed,
    /// Any mix of red, green and blue.
    True,
}

/// A style for every [`Role`] and [`Element`].
#[derive(Debug, Clone)]
pub(crate) struct Theme {
    name: String,
    text: HashMap<Role, Style>,
    screen: HashMap<Element, Style>,
}

impl Theme {
    /// The theme that `--theme` asks for, or else the user's own, fitted to this terminal.
    pub(crate) fn load(choice: Option<&str>) -> Result<Self, ThemeError> {
        let theme = file::load(choice, config_folder().as_deref())?;
        Ok(theme.limited_to(Colours::from_environment()))
    }

    /// The names of the built-in themes, then those in the config folder.
    pub(crate) fn names() -> Vec<String> {
        file::names(config_folder().as_deref())
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn role(&self, role: Role) -> Style {
        self.text.get(&role).copied().unwrap_or_default()
    }

    pub(crate) fn element(&self, element: Element) -> Style {
        self.screen.get(&element).copied().unwrap_or_default()
    }

    fn limited_to(mut self, colours: Colours) -> Self {
        for style in self.text.values_mut().chain(self.screen.values_mut()) {
            style.fg = style.fg.and_then(|colour| colours.nearest(colour));
            style.bg = style.bg.and_then(|colour| colours.nearest(colour));
        }
        if colours == Colours::None {
            // What a background set apart has to stay apart.
            for (element, modifier) in [
                (Element::Selected, Modifier::REVERSED),
                (Element::Selection, Modifier::REVERSED),
                (Element::SelectedIdle, Modifier::BOLD),
            ] {
                self.screen.insert(element, modifier.into());
            }
            self.text.insert(Role::Muted, Modifier::DIM.into());
        }
        self
    }
}

impl Default for Theme {
    /// The built-in default, whatever the environment says.
    fn default() -> Self {
        file::load(None, None).expect("the built-in themes are tested")
    }
}

impl Colours {
    fn from_environment() -> Self {
        if env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
            Self::None
        } else if matches!(env::var("COLORTERM").as_deref(), Ok("truecolor" | "24bit")) {
            Self::True
        } else {
            Self::Indexed
        }
    }

    fn nearest(self, colour: Color) -> Option<Color> {
        match (self, colour) {
            (Self::None, _) => None,
            (Self::Indexed, Color::Rgb(red, green, blue)) => {
                Some(Color::Indexed(style::nearest_index([red, green, blue])))
            }
            _ => Some(colour),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn luminance(colour: Color) -> f64 {
        let channels = match colour {
            Color::Rgb(red, green, blue) => [red, green, blue],
            Color::Indexed(index) => style::channels(index),
            named => panic!("{named} depends on the terminal"),
        };
        let [red, green, blue] = channels.map(|channel| (f64::from(channel) / 255.0).powf(2.2));
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    #[track_caller]
    fn assert_contrast(theme: &Theme, background: Color, least: f64) {
        for (role, style) in &theme.text {
            let Some(colour) = style.fg else { continue };
            let ratio = (luminance(colour) + 0.05) / (luminance(background) + 0.05);
            let contrast = ratio.max(ratio.recip());
            assert!(contrast >= least, "{}: {role:?} {contrast}", theme.name);
        }
    }

    #[test]
    fn the_default_is_readable_on_light_and_dark() {
        for background in [Color::Rgb(255, 255, 255), Color::Rgb(30, 30, 30)] {
            assert_contrast(&Theme::default(), background, 3.3);
        }
    }

    #[test]
    fn themes_are_readable_on_their_own_backgrounds() {
        for (name, least) in [("dark", 4.5), ("light", 4.5), ("high-contrast", 7.0)] {
            let theme = file::load(Some(name), None).unwrap();
            assert_contrast(&theme, theme.element(Element::Base).bg.unwrap(), least);
        }
    }

    #[test]
    fn without_colour_a_selection_still_shows() {
        let theme = file::load(Some("dark"), None).unwrap();
        let theme = theme.limited_to(Colours::None);
        let mut styles = theme.text.values().chain(theme.screen.values());
        assert!(styles.all(|style| style.fg.is_none() && style.bg.is_none()));
        assert_eq!(theme.element(Element::Selected), Modifier::REVERSED.into());
    }
}
