//! `parse_obj_as` and its siblings, which wrap a type in a `__root__` model.

use modelpad_value::{Args, Dict, Export, Result, Value, run};

use super::hints;
use super::model::{Blueprint, load_text};
use super::support::{ROOT, keywords};

pub(super) const EXPORTS: &[Export] = &[
    Export::function("parse_obj_as", |args| {
        let ([annotation, input], [], [name]) =
            args.bind_all("parse_obj_as", ["type_", "obj"], [], ["type_name"])?;
        parse(annotation, input.clone(), name)
    }),
    Export::function("parse_raw_as", parse_raw_as),
    Export::function("schema_of", |args| describe("schema_of", "schema", args)),
    Export::function("schema_json_of", |args| {
        describe("schema_json_of", "schema_json", args)
    }),
    Export::function("parse_file_as", |_| {
        Err(modelpad_value::unsupported(
            "reading files (`parse_file_as`)",
        ))
    }),
];

/// The models made so far, by their type and name.
#[derive(Default)]
struct Wrappers(Dict);

/// `name` is a string, or a function of the type.
fn wrapper(annotation: &Value, name: Option<&Value>) -> Result<Value> {
    let (wrappers, key) = (
        run::state::<Wrappers>(),
        Value::tuple([annotation.clone(), name.into()]),
    );
    if let Some(known) = wrappers.0.get(&key)? {
        return Ok(known);
    }
    let mut blueprint = Blueprint::new(match name.and_then(Value::non_none) {
        None => format!("ParsingModel[{}]", hints::display(annotation)?).into(),
        Some(Value::Str(name)) => name.clone(),
        Some(make_name) => make_name.call(std::slice::from_ref(annotation))?.str()?,
    });
    blueprint.add_field(&ROOT.into(), annotation.clone(), Value::Ellipsis);
    let model = blueprint.build_unlisted()?;
    wrappers.0.insert(key, model.clone()).map(|()| model)
}

fn parse(annotation: &Value, input: Value, name: Option<&Value>) -> Result<Value> {
    wrapper(annotation, name)?
        .call(Args::new(&[], &keywords([(ROOT, input)])))?
        .attr(ROOT)
}

fn parse_raw_as(args: Args) -> Result<Value> {
    let (ours, for_loading) = args.partition_keywords(&["type_", "type_name", "json_loads"]);
    let (first, rest) = args.positional.split_at(args.positional.len().min(1));
    let ([annotation], [], [name, json_loads]) = Args::new(first, &ours).bind_all(
        "parse_raw_as",
        ["type_"],
        [],
        ["type_name", "json_loads"],
    )?;
    let json_loads = json_loads
        .cloned()
        .map_or_else(|| run::import("json", "loads"), Ok)?;
    parse(
        annotation,
        load_text(
            "parse_raw_as",
            Args::new(rest, &for_loading.to_keywords()?),
            &json_loads,
        )??,
        name,
    )
}

fn describe(function: &str, method: &str, args: Args) -> Result<Value> {
    let (ours, passed_on) = args.partition_keywords(&["type_", "title"]);
    let ([annotation], [], [title]) =
        Args::new(args.positional, &ours).bind_all(function, ["type_"], [], ["title"])?;
    wrapper(annotation, title)?.call_method(method, Args::new(&[], &passed_on.to_keywords()?))
}
