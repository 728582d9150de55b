//! `modelpad explain`.

use std::path::PathBuf;

use modelpad_session::explain::{self, Explanation, NoStep, WhatIf};
use modelpad_session::report::{Marked, Role};
use serde::Serialize;

use super::{Context, Error, Status, refuse_syntax};
use crate::output::print_json;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The Python file, or - for standard input
    file: PathBuf,
    /// Explain only the step on this line, with its whole trace
    #[arg(long, value_name = "N")]
    line: Option<usize>,
    /// Print the summaries, the what-ifs and the traces as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Explained {
    #[serde(flatten)]
    explanation: Explanation,
    what_if: WhatIf,
}

pub(super) fn run(args: Args, context: &Context) -> Result<Status, Error> {
    let (file, settings) = context.open(&args.file)?;
    let text = file.text();
    let explanations = match args.line {
        None => explain::why_all(text, &settings),
        line => explain::step_on(text, &settings, line)
            .map(|step| Vec::from_iter(explain::why(text, &settings, step))),
    };
    let explanations = match explanations {
        Err(NoStep::Syntax(problem)) => return Ok(refuse_syntax(&file, &problem)),
        explanations => explanations?,
    };
    let steps: Vec<_> = explanations.iter().map(|it| it.step).collect();
    let what_ifs = explain::what_if_each(text, &settings, &steps);
    let explained = explanations
        .into_iter()
        .zip(what_ifs)
        .map(|(explanation, what_if)| Explained {
            explanation,
            what_if,
        });
    if args.json {
        print_json(&explained.collect::<Vec<_>>())?;
        return Ok(Status::Success);
    }
    let console = context.console()?;
    for (
        index,
        Explained {
            explanation,
            what_if,
        },
    ) in explained.enumerate()
    {
        let gap = Marked::of(Role::Plain, if index == 0 { "" } else { "\n" });
        let trace = args
            .line
            .map(|_| explanation.marked_trace())
            .unwrap_or_default();
        console.print(
            &gap.then(explanation.marked())
                .then(what_if.marked())
                .then(trace),
        )?;
    }
    Ok(Status::Success)
}
