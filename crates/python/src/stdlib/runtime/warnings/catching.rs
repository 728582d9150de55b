//! `catch_warnings`, and the records that it keeps.

use modelpad_value::{
    Args, Class, ClassDef, List, Member, Object, Result, Shared, Str, Value, run, runtime_error,
    unsupported,
};

use super::{DETAILS, SHOW_HOOK, State, filters, installed_hook};
use crate::import;

struct CatchWarnings {
    record: bool,
    /// The arguments for `simplefilter`, if an action was given.
    filter: Option<Vec<(Str, Value)>>,
    saved: Shared<Option<Saved>>,
}

#[derive(Clone)]
struct Saved {
    filters: Vec<Value>,
    log: Option<List>,
    hook: Value,
}

impl Object for CatchWarnings {
    fn class(&self) -> Class {
        CATCH_WARNINGS.class()
    }
}

pub(super) static CATCH_WARNINGS: ClassDef =
    ClassDef::new("warnings", "catch_warnings").members(&[
        Member::constructor(|class, _| Ok(modelpad_value::Instance::new(class.clone()).into())),
        Member::method("__init__", init),
        Member::nullary("__enter__", enter),
        Member::method("__exit__", exit),
        Member::nullary("__repr__", |this| {
            let record = if settings(this)?.record {
                "record=True"
            } else {
                ""
            };
            Ok(format!("{}({record})", this.type_name()).into())
        }),
    ]);

/// The hidden slot that holds the settings, which a subclass's `__init__` passes on to ours.
const SETTINGS: &str = "<settings>";

fn settings(this: &Value) -> Result<std::rc::Rc<CatchWarnings>> {
    let held = this
        .expect_instance()?
        .slot(SETTINGS)
        .and_then(|held| held.downcast_rc());
    held.ok_or_else(|| runtime_error("catch_warnings.__init__ was not called"))
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let names = ["record", "module", "action", "category", "lineno", "append"];
    let ([], [], [record, module, action, ..]) =
        args.bind_all("catch_warnings.__init__", [], [], names)?;
    if module.and_then(Value::non_none).is_some() {
        return Err(unsupported("`module` in `warnings.catch_warnings`"));
    }
    let settings = CatchWarnings {
        record: record.map_or(Ok(false), Value::truthy)?,
        filter: action
            .and_then(Value::non_none)
            .map(|_| args.partition_keywords(&names[2..]).0),
        saved: Shared::default(),
    };
    this.expect_instance()?
        .set_slot(SETTINGS, Value::object(settings));
    Ok(Value::None)
}

fn enter(this: &Value) -> Result<Value> {
    let (settings, state) = (settings(this)?, run::state::<State>());
    if settings.saved.borrow().is_some() {
        return Err(runtime_error(format!(
            "Cannot enter {} twice",
            this.repr()?
        )));
    }
    settings.saved.set(Some(Saved {
        filters: state.filters.to_vec(),
        log: state.log.get(),
        hook: installed_hook().unwrap_or_else(|| state.default_hook.clone()),
    }));
    state.shown.borrow_mut().clear();
    if let Some(filter) = &settings.filter {
        filters::simple_filter(Args::new(&[], filter))?;
    }
    if !settings.record {
        return Ok(Value::None);
    }
    let log = List::new();
    state.log.set(Some(log.clone()));
    import::import_module("warnings")?.set_attr(SHOW_HOOK, &state.default_hook)?;
    Ok(log.into())
}

fn exit(this: &Value, _details: Args) -> Result<Value> {
    let Some(saved) = settings(this)?.saved.get() else {
        return Err(runtime_error(format!(
            "Cannot exit {} without entering first",
            this.repr()?
        )));
    };
    filters::replace(saved.filters);
    run::state::<State>().log.set(saved.log);
    import::import_module("warnings")?.set_attr(SHOW_HOOK, saved.hook)?;
    Ok(Value::None)
}

pub(super) static WARNING_MESSAGE: ClassDef = ClassDef::new("warnings", "WarningMessage")
    .with_dict()
    .members(&[
        Member::method("__init__", |this, args| {
            let extras = ["file", "line", "source"];
            let (required, optional) = args.bind("WarningMessage.__init__", DETAILS, extras)?;
            let values = required.map(Some).into_iter().chain(optional);
            for (name, value) in DETAILS.into_iter().chain(extras).zip(values) {
                this.set_attr(name, value)?;
            }
            Ok(Value::None)
        }),
        Member::nullary("__str__", |this| {
            let shown = |name: &str| this.attr(name)?.repr();
            Ok(format!(
                "{{message : {}, category : {}, filename : {}, lineno : {}, line : {}}}",
                shown("message")?,
                this.attr("category")?.attr("__name__")?.repr()?,
                shown("filename")?,
                shown("lineno")?,
                shown("line")?
            )
            .into())
        }),
    ]);
