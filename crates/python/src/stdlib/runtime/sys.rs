//! `sys`.

use modelpad_value::exception::{RECURSION_ERROR, SYSTEM_EXIT};
use modelpad_value::run::Stream;
use modelpad_value::{
    Args, Class, ClassDef, Exception, Export, Member, Module, ModuleDef, Object, Result, Set,
    Value, type_error, value_error,
};

use crate::builtins::only;
use crate::{import, runtime, vm};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "sys",
    &[
        Export::value("stdout", || {
            Ok(Value::object(StandardStream(Stream::Stdout)))
        }),
        Export::value("stderr", || {
            Ok(Value::object(StandardStream(Stream::Stderr)))
        }),
        Export::value("__stdout__", || {
            Ok(Value::object(StandardStream(Stream::Stdout)))
        }),
        Export::value("__stderr__", || {
            Ok(Value::object(StandardStream(Stream::Stderr)))
        }),
        Export::value("modules", || Ok(runtime::current().modules.clone().into())),
        Export::value("argv", || {
            Ok(Value::list([
                import::import_module("__main__")?.attr_opt("__file__")?
            ]))
        }),
        Export::value("path", || {
            let folder = runtime::current().options.folder.clone();
            Ok(Value::list(
                folder.map(|folder| folder.display().to_string()),
            ))
        }),
        Export::value("platform", || Ok("linux".into())),
        Export::value("byteorder", || Ok("little".into())),
        Export::value("maxsize", || Ok(i64::MAX.into())),
        Export::value("maxunicode", || Ok(u32::from(char::MAX).into())),
        Export::value("warnoptions", || Ok(Value::List(Default::default()))),
        Export::value("stdlib_module_names", || {
            Ok(Value::FrozenSet(Set::from_names(
                import::STANDARD_NAMES.split_whitespace(),
            )))
        }),
        Export::from("_sys_info", "version"),
        Export::from("_sys_info", "version_info"),
        Export::from("_sys_info", "hexversion"),
        Export::from("_sys_info", "implementation"),
        Export::from("_sys_info", "float_info"),
        Export::from("_sys_info", "int_info"),
        Export::from("_sys_info", "hash_info"),
        Export::from("_sys_info", "flags"),
        Export::function("exit", exit),
        Export::function("exception", |args| {
            constant(args, "exception", vm::handled_exception())
        }),
        Export::function("exc_info", exc_info),
        Export::function("_getframe", get_frame),
        Export::function("getrecursionlimit", |args| {
            constant(args, "getrecursionlimit", vm::recursion_limit())
        }),
        Export::function("setrecursionlimit", set_recursion_limit),
        Export::function("getdefaultencoding", |args| {
            constant(args, "getdefaultencoding", "utf-8")
        }),
        Export::function("getfilesystemencoding", |args| {
            constant(args, "getfilesystemencoding", "utf-8")
        }),
        Export::function("get_int_max_str_digits", |args| {
            constant(args, "get_int_max_str_digits", 4300)
        }),
        Export::function("gettrace", |args| constant(args, "gettrace", Value::None)),
        Export::function("intern", |args| {
            Ok(only(args, "intern")?.expect_str()?.into())
        }),
        Export::unsupported("stdin"),
        Export::unsupported("executable"),
        Export::unsupported("prefix"),
        Export::unsupported("meta_path"),
        Export::unsupported("excepthook"),
        Export::unsupported("getsizeof"),
        Export::unsupported("getrefcount"),
        Export::unsupported("settrace"),
        Export::unsupported("setprofile"),
        Export::unsupported("set_int_max_str_digits"),
    ],
);

/// The result of a function that takes no arguments.
fn constant(args: Args, function: &str, result: impl Into<Value>) -> Result<Value> {
    let ([], []) = args.unpack(function)?;
    Ok(result.into())
}

pub(crate) fn exit(args: Args) -> Result<Value> {
    let ([], [status]) = args.unpack("exit")?;
    Err(Exception::new(SYSTEM_EXIT.class(), status.cloned()))
}

fn exc_info(args: Args) -> Result<Value> {
    let details = vm::handled_exception()
        .map(|error| [error.class().into(), error.value(), error.traceback()]);
    constant(args, "exc_info", Value::tuple(details.unwrap_or_default()))
}

fn get_frame(args: Args) -> Result<Value> {
    let ([], [depth]) = args.unpack("_getframe")?;
    let frame = vm::caller(depth.map_or(Ok(0), Value::to_i64)?.max(0) as usize);
    Ok(frame
        .ok_or_else(|| value_error("call stack is not deep enough"))?
        .to_value())
}

fn set_recursion_limit(args: Args) -> Result<Value> {
    let limit = only(args, "setrecursionlimit")?.to_i64()?;
    let depth = vm::call_stack().len();
    if limit < 1 {
        return Err(value_error(
            "recursion limit must be greater or equal than 1",
        ));
    }
    if limit as usize <= depth {
        return Err(RECURSION_ERROR.error(format!(
            "cannot set the recursion limit to {limit} at the recursion depth {depth}: the limit is too low"
        )));
    }
    vm::set_recursion_limit(limit as usize);
    Ok(Value::None)
}

/// What a script has put in place of `sys.stdout` or `sys.stderr`, if anything.
pub(crate) fn replacement_for(stream: Stream) -> Option<Value> {
    let sys = import::loaded_module("sys")?;
    let current = sys
        .downcast::<Module>()?
        .globals()
        .get_name(name_of(stream))?;
    let is_original = current
        .downcast::<StandardStream>()
        .is_some_and(|own| own.0 == stream);
    (!is_original).then_some(current)
}

fn name_of(stream: Stream) -> &'static str {
    match stream {
        Stream::Stdout => "stdout",
        Stream::Stderr => "stderr",
    }
}

struct StandardStream(Stream);

impl Object for StandardStream {
    fn class(&self) -> Class {
        STANDARD_STREAM.class()
    }
}

static STANDARD_STREAM: ClassDef = ClassDef::new("_io", "TextIOWrapper").members(&[
    Member::unary("write", write),
    Member::unary("writelines", |this, lines| {
        lines
            .iter()?
            .try_for_each(|line| write(this, &line?).map(drop))?;
        Ok(Value::None)
    }),
    Member::nullary("flush", |_| Ok(Value::None)),
    Member::nullary("isatty", |_| Ok(false.into())),
    Member::nullary("writable", |_| Ok(true.into())),
    Member::getter("closed", |_| Ok(false.into())),
    Member::getter("encoding", |_| Ok("utf-8".into())),
    Member::getter("name", |this| {
        Ok(format!("<{}>", name_of(this.expect::<StandardStream>()?.0)).into())
    }),
    Member::nullary("__repr__", |this| {
        let name = this.attr("name")?.repr()?;
        Ok(format!("<_io.TextIOWrapper name={name} mode='w' encoding='utf-8'>").into())
    }),
]);

fn write(this: &Value, text: &Value) -> Result<Value> {
    let Some(text) = text.as_str() else {
        return Err(type_error(format!(
            "write() argument must be str, not {}",
            text.type_name()
        )));
    };
    runtime::current().write_directly(this.expect::<StandardStream>()?.0, text)?;
    Ok(text.char_count().into())
}
