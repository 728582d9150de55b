//! Paths that must or must not exist. Their schemas work; validating one asks the disk, which
//! `pathlib` refuses.

use modelpad_engine::errors::custom_error;
use modelpad_value::{Args, ClassDef, Export, Member, Result, Value, key_error, run};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, after_with_info, marked, python_class, refine_string,
};
use crate::compile::hook;
use crate::compile::record::{self, Record};

pub(super) const EXPORTS: &[Export] = &[
    Export::class("PathType", &PATH_TYPE),
    Export::value("FilePath", || path_of_type("file")),
    Export::value("DirectoryPath", || path_of_type("dir")),
    Export::value("NewPath", || path_of_type("new")),
    Export::value("SocketPath", || path_of_type("socket")),
];

static PATH_TYPE: ClassDef = python_class(MODULE_NAME, "PathType")
    .members(&[
        Member::method(CORE_SCHEMA_HOOK, |this, args| {
            hook(args, |source, handler| {
                Ok(after_with_info(
                    this.attr(describe(this)?.validator)?,
                    handler.schema(source)?,
                ))
            })
        }),
        Member::method(JSON_SCHEMA_HOOK, |this, args| {
            refine_string(args, describe(this)?.format)
        }),
        Member::static_method("validate_file", |args| {
            validate_kind(args, "is_file", "file")
        }),
        Member::static_method("validate_directory", |args| {
            validate_kind(args, "is_dir", "directory")
        }),
        Member::static_method("validate_socket", |args| {
            validate_kind(args, "is_socket", "socket")
        }),
        Member::static_method("validate_new", validate_new),
    ])
    .init(|class| record::declare(class, Record::Hashable, &[("path_type", None)]));

struct PathKind {
    validator: &'static str,
    format: &'static str,
}

fn describe(marker: &Value) -> Result<PathKind> {
    let (validator, format) = match marker.attr("path_type")?.expect_str()?.as_str() {
        "file" => ("validate_file", "file-path"),
        "dir" => ("validate_directory", "directory-path"),
        "new" => ("validate_new", "path"),
        "socket" => ("validate_socket", "path"),
        other => return Err(key_error(other)),
    };
    Ok(PathKind { validator, format })
}

fn path_of_type(path_type: &str) -> Result<Value> {
    marked(run::import("pathlib", "Path")?, &PATH_TYPE, path_type)
}

fn validate_kind(args: Args, test: &str, kind: &str) -> Result<Value> {
    let ([path, _info], []) = args.unpack("validate")?;
    if path.call_method(test, &[])?.truthy()? {
        return Ok(path.clone());
    }
    Err(custom_error(
        &format!("path_not_{kind}"),
        &format!("Path does not point to a {kind}"),
        &[],
    ))
}

fn validate_new(args: Args) -> Result<Value> {
    let ([path, _info], []) = args.unpack("validate_new")?;
    let exists = |path: &Value| path.call_method("exists", &[])?.truthy();
    if exists(path)? {
        Err(custom_error("path_exists", "Path already exists", &[]))
    } else if exists(&path.attr("parent")?)? {
        Ok(path.clone())
    } else {
        Err(custom_error(
            "parent_does_not_exist",
            "Parent directory does not exist",
            &[],
        ))
    }
}
