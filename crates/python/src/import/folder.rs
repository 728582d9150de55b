//! Modules and packages in the script's folder: the only files that a script can make us read.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use modelpad_value::exception::IMPORT_ERROR;
use modelpad_value::{Module, Result, Value};

use super::{execute, initialize};
use crate::program::Program;
use crate::runtime::Runtime;
use crate::source::{Origin, Source};

/// More than the parser takes, so that it is the one to refuse a file that is too large.
const MAX_FILE_BYTES: u64 = 64 << 20;

enum Found {
    Module(PathBuf),
    /// A folder, with its `__init__.py` if it has one.
    Package(PathBuf, Option<PathBuf>),
}

pub(super) fn has_module(runtime: &Runtime, name: &str) -> bool {
    find(runtime, name).is_some()
}

pub(super) fn load(runtime: &Runtime, name: &str) -> Result<Option<Value>> {
    let Some(found) = find(runtime, name) else {
        return Ok(None);
    };
    let module = Module::new(name);
    let globals = module.globals();
    let file = match found {
        Found::Module(file) => {
            globals.set_name(
                "__package__",
                name.rsplit_once('.').map_or("", |(parent, _)| parent),
            );
            Some(file)
        }
        Found::Package(folder, init) => {
            globals.set_name("__package__", name);
            globals.set_name("__path__", Value::list([folder.display().to_string()]));
            init
        }
    };
    globals.set_name(
        "__file__",
        file.as_ref().map(|file| file.display().to_string()),
    );
    let run =
        |module: &Module| file.map_or(Ok(()), |file| execute(&compile(&file)?, module.globals()));
    initialize(runtime, name, module, run).map(Some)
}

fn find(runtime: &Runtime, name: &str) -> Option<Found> {
    let is_identifier =
        |part: &str| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || c == '_');
    if !name.split('.').all(is_identifier) {
        return None;
    }
    // An empty path, as the parent of a bare file name is, means the current folder.
    let root = Path::new(".")
        .join(runtime.options.folder.as_ref()?)
        .canonicalize()
        .ok()?;
    // Links are followed first, so that none leads out of the folder or to another kind of file.
    let resolve = |path: PathBuf| {
        path.canonicalize()
            .ok()
            .filter(|real| real.starts_with(&root))
    };
    let source_file = |path| {
        resolve(path).filter(|real| real.is_file() && real.extension() == Some("py".as_ref()))
    };
    let base = root.join(name.replace('.', "/"));
    let folder = resolve(base.clone()).filter(|real| real.is_dir());
    let init = source_file(base.join("__init__.py"));
    match source_file(base.with_extension("py")) {
        Some(file) if init.is_none() => Some(Found::Module(file)),
        _ => Some(Found::Package(folder?, init)),
    }
}

fn compile(path: &Path) -> Result<Program> {
    let name = path.display().to_string();
    let mut text = String::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES).read_to_string(&mut text))
        .map_err(|error| IMPORT_ERROR.error(format!("cannot read {name}: {error}")))?;
    let text = text.strip_prefix('\u{feff}').unwrap_or(&text);
    Ok(Program::from_source(&Source::new(
        name,
        text,
        Origin::Import,
    ))?)
}
