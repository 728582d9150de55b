//! The pictures in the README and the manual, drawn from the real program's screen.
//!
//! `UPDATE_DOCS=1 cargo test --release --test app picture` draws them again.

use std::{env, fs};

use vt100::{Cell, Color, Screen};

use crate::pty::{Pty, ctrl};
use crate::sandbox::{Sandbox, in_repository};

const SIZE: (u16, u16) = (104, 32);
/// The width and the height of a cell, in pixels.
const CELL: (u16, u16) = (9, 18);
const MARGIN: u16 = 8;

const SESSION: &str = "\
from pydantic import BaseModel, Field

class Oven(BaseModel):
    degrees: int = Field(le=300)
    trays: list[int] = []
    label: str | None = None

oven = Oven(degrees='180')
oven.trays = ['1', 2.0]
oven.degrees = 'hot'
oven.label = 7
";

#[test]
fn the_pictures_are_of_the_present_screen() {
    for theme in ["dark", "light"] {
        let sandbox = Sandbox::with("oven.py", SESSION);
        let arguments = ["--theme", theme, "oven.py"];
        let mut pty = Pty::start_with(&sandbox, &arguments, SIZE, &[("COLORTERM", "truecolor")]);
        pty.wait_for("Config: Oven")
            .send(ctrl('t'))
            .send(" ")
            .wait_for("passes with");

        let path = in_repository(&format!("docs/screen-{theme}.svg"));
        if env::var_os("UPDATE_DOCS").is_some() {
            fs::write(&path, svg(pty.wait_for_quiet().screen())).unwrap();
        }
        let committed = fs::read_to_string(&path).unwrap();
        pty.wait_until(
            "the picture in docs/; UPDATE_DOCS=1 draws it again",
            |screen| without_status(&svg(screen)) == without_status(&committed),
        );
    }
}

/// The picture without the row that has the time of the run in it.
fn without_status(picture: &str) -> Vec<&str> {
    picture
        .lines()
        .filter(|row| !row.contains("Pydantic"))
        .collect()
}

/// The screen as SVG, one line of the file to a row.
fn svg(screen: &Screen) -> String {
    let (width, height) = (SIZE.0 * CELL.0 + 2 * MARGIN, SIZE.1 * CELL.1 + 2 * MARGIN);
    let base = hex(screen.cell(0, 0).unwrap().bgcolor());
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' width='{width}' \
         font-family='DejaVu Sans Mono, Menlo, Consolas, monospace' font-size='15'>\n\
         <rect width='{width}' height='{height}' rx='8' fill='{base}'/>\n"
    );
    for row in 0..SIZE.1 {
        let cells = (0..SIZE.0).filter_map(|column| Some((column, screen.cell(row, column)?)));
        let cells: Vec<_> = cells.collect();
        for run in cells.chunk_by(|(_, one), (_, other)| look(one) == look(other)) {
            svg += &draw_run(run, MARGIN + row * CELL.1, &base);
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

/// Draws neighbouring cells that look alike.
fn draw_run(run: &[(u16, &Cell)], top: u16, base: &str) -> String {
    let left = |column: u16| MARGIN + column * CELL.0;
    let (column, cell) = run[0];
    let (colour, background) = (hex(cell.fgcolor()), hex(cell.bgcolor()));
    let rectangle = |y, height, fill| {
        let (x, width) = (left(column), run.len() as u16 * CELL.0);
        format!("<rect x='{x}' y='{y}' width='{width}' height='{height}' fill='{fill}'/>")
    };
    let mut svg = String::new();
    if background != base {
        svg += &rectangle(top, CELL.1, &background);
    }
    if cell.underline() {
        svg += &rectangle(top + CELL.1 - 2, 1, &colour);
    }
    // Each word is placed and stretched by itself, so that any font keeps to the grid.
    for word in run
        .split(|(_, cell)| cell.contents().trim().is_empty())
        .filter(|it| !it.is_empty())
    {
        let text: String = word.iter().map(|(_, cell)| cell.contents()).collect();
        let text = text
            .replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('>', "&gt;");
        let (x, y, length) = (left(word[0].0), top + 14, word.len() as u16 * CELL.0);
        let weight = if cell.bold() {
            " font-weight='bold'"
        } else {
            ""
        };
        svg += &format!(
            "<text x='{x}' y='{y}' textLength='{length}' fill='{colour}'{weight}>{text}</text>"
        );
    }
    svg
}

fn look(cell: &Cell) -> (Color, Color, bool, bool) {
    (
        cell.fgcolor(),
        cell.bgcolor(),
        cell.bold(),
        cell.underline(),
    )
}

fn hex(colour: Color) -> String {
    match colour {
        Color::Rgb(red, green, blue) => format!("#{red:02x}{green:02x}{blue:02x}"),
        other => panic!("the dark and light themes name every colour, but found {other:?}"),
    }
}
